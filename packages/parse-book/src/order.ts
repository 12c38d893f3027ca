/** Puts each file of a book after the files that it `requires`. */
import type { Plan, Reporter } from '@pincite/model';
import { describePlan, documentUnits, planOutline } from '@pincite/plan';
import { type Entry, plainText, type Unit, type UnitGroup } from '@pincite/units';
import type { Item } from './items.js';
import type { ParsedFile } from './parsed-file.js';

type FileUnit = Unit<{ item: Item }>;
type Group = UnitGroup<FileUnit> & { item: Item };

const hasRequirements = ({ tree }: ParsedFile): boolean =>
  tree.metadata?.other?.some(({ kind }) => kind === 'requires') ?? false;

const titleOf = (item: Item): string =>
  item.kind === 'file' ? (item.title ?? item.path) : item.title;

function orderByDependencies(items: Item[], parsedFiles: readonly ParsedFile[], report: Reporter) {
  const documents = parsedFiles.map(({ item, name, path, text, tree: { metadata = {} } }) => ({
    id: metadata.id ?? path.replace(/(?<=[^/.])\.[^./]*$/, ''),
    title: item.title ?? metadata.title ?? name,
    source: { path, text },
    ...{ item, metadata },
  }));
  const units = new Map<Item, FileUnit>(
    documentUnits(documents, report).map((unit) => [unit.attributes.item, unit]),
  );
  // A file with children keeps its place above them, as a chapter does.
  const entriesOf = (item: Item): FileUnit | Group | never[] =>
    item.kind === 'file' && !item.items?.length
      ? (units.get(item) ?? [])
      : { item, title: plainText(titleOf(item)), entries: (item.items ?? []).flatMap(entriesOf) };
  return planOutline<FileUnit>(items.flatMap(entriesOf));
}

function itemOf(entry: Entry<FileUnit>): Item {
  if (!('entries' in entry)) return entry.attributes.item;
  // The item itself changes, since its parsed file is looked up by it.
  return Object.assign((entry as Group).item, { items: entry.entries.map(itemOf) });
}

export function planOfFiles(
  items: Item[],
  parsedFiles: readonly ParsedFile[],
  report: Reporter,
): Plan {
  return describePlan(orderByDependencies(items, parsedFiles, report));
}

export function inReadingOrder(
  items: Item[],
  parsedFiles: readonly ParsedFile[],
  report: Reporter,
): Item[] {
  if (!parsedFiles.some(hasRequirements)) return items;
  return orderByDependencies(items, parsedFiles, report).entries.map(itemOf);
}
