/** The order of a project that lists no files: by name, with a folder's index first. */
import type { Place } from '@pincite/model';
import type { Item } from '@pincite/parse-book/bind';
import { fileItem, groupItem } from './description.js';
import { INDEX, joined, withoutExtension } from './paths.js';

const isIndex = (path: string): boolean => INDEX.test(withoutExtension(path));

function titleFrom(name: string): string {
  const words = name.replace(/[-_]/g, ' ');
  return words === words.toLowerCase() ? words.charAt(0).toUpperCase() + words.slice(1) : words;
}

/** A group that opens with its folder's index, or with a page of its own title, is that file, with the others below it. */
export function grouped(title: string, items: Item[], place: Place): Item {
  const [first, ...rest] = items;
  const opensWithIndex =
    first?.kind === 'file' &&
    (isIndex(first.path) || first.listedTitle === title) &&
    !first.items?.length;
  if (!opensWithIndex) return groupItem(title, place, { items });
  return { ...first, listedTitle: title, items: rest };
}

/** `paths` are from `folder`, in the order of their names. */
export function inFolderOrder(paths: readonly string[], folder: string, place: Place): Item[] {
  const files = paths.filter((path) => !path.includes('/'));
  const below = new Map<string, string[]>();
  for (const [name = '', ...rest] of paths.map((path) => path.split('/'))) {
    if (rest.length > 0) below.set(name, [...(below.get(name) ?? []), rest.join('/')]);
  }
  return [
    ...[...files.filter(isIndex), ...files.filter((name) => !isIndex(name))].map((name) =>
      fileItem(joined(folder, name), place, { listedTitle: titleFrom(withoutExtension(name)) }),
    ),
    ...[...below].map(([name, inner]) =>
      grouped(titleFrom(name), inFolderOrder(inner, joined(folder, name), place), place),
    ),
  ];
}
