/** A unit whose id was made from the name of its file can be found by that name too. */
import type { Rule } from './types.js';

export function namesOf({ id, alias }: Rule): string[] {
  return alias === undefined ? [id] : [id, alias];
}

/** Gives a unit the name of its file as its id, where another of its brand has the same id. */
export function disambiguateIds(rules: readonly Rule[]): void {
  const keyOf = ({ brand, id }: Rule): string => `${brand}\n${id}`;
  const counts = new Map<string, number>();
  for (const rule of rules) counts.set(keyOf(rule), (counts.get(keyOf(rule)) ?? 0) + 1);
  for (const rule of rules) {
    if (rule.alias === undefined || counts.get(keyOf(rule)) === 1) continue;
    rule.id = rule.alias;
    delete rule.alias;
  }
}
