/** Puts each file of a book after the files that it `requires`. */
import type { Plan, Reporter } from '@pincite/model';
import { describePlan, documentUnits, planOutline } from '@pincite/plan';
import { type Entry, plainText, type Unit, type UnitGroup } from '@pincite/units';
import type { ParsedFile } from './parsed-file.js';
import type { GroupItem, Item } from './plan.js';

type FileUnit = Unit<{ item: Item }>;
type Group = UnitGroup<FileUnit> & { item: GroupItem };

const hasRequirements = ({ tree }: ParsedFile): boolean =>
  tree.metadata?.other?.some(({ kind }) => kind === 'requires') ?? false;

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
  const entriesOf = (item: Item): FileUnit | Group | never[] =>
    item.kind === 'file'
      ? (units.get(item) ?? [])
      : { item, title: plainText(item.title), entries: item.items.flatMap(entriesOf) };
  return planOutline<FileUnit>(items.flatMap(entriesOf));
}

function itemOf(entry: Entry<FileUnit>): Item {
  if (!('entries' in entry)) return entry.attributes.item;
  return { ...(entry as Group).item, items: entry.entries.map(itemOf) };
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
