/** The engine tells works apart by trying each of their names against each other work that looks alike. */
import type { Reporter } from '@pincite/model';
import type { Item } from '../works/work.js';
import { type Element, elementAt } from './xml.js';

/** About 70 works with three authors each, all of one first author and year. */
const MOST_COMPARISONS = 15_000;
const BY_NAMES = ['disambiguate-add-names', 'disambiguate-add-givenname'];

function comparisonsOf(items: Iterable<Item>): number {
  const groups = new Map<string, { works: number; names: number }>();
  for (const { author, editor, issued } of items) {
    const names = [author, editor].find((list) => Array.isArray(list)) ?? [];
    const year =
      typeof issued === 'object' && 'date-parts' in issued && issued['date-parts']?.[0]?.[0];
    const key = `${names[0]?.family ?? names[0]?.literal} ${year}`;
    const group = groups.get(key) ?? { works: 0, names: 0 };
    groups.set(key, { works: group.works + 1, names: group.names + names.length });
  }
  return [...groups.values()].reduce((sum, { works, names }) => sum + (works - 1) * names, 0);
}

/** Changes the style so that it adds no names, if too many works look alike. */
export function limitDisambiguation(style: Element, items: Iterable<Item>, report: Reporter): void {
  const { attrs = {} } = elementAt(style, 'citation') ?? {};
  if (!BY_NAMES.some((name) => attrs[name] === 'true')) return;
  if (comparisonsOf(items) <= MOST_COMPARISONS) return;
  for (const name of BY_NAMES) delete attrs[name];
  attrs['disambiguate-add-year-suffix'] = 'true';
  const reason =
    'So many works share a first author and year that letters tell them apart, and not further names';
  report.warn('limit', reason);
}
