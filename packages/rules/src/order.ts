import { type PlannedUnits, planOutline } from '@pincite/plan';
import { namesOf } from './ids.js';
import type { Config, Rule } from './types.js';
import { type RuleUnit, unitOf } from './unit.js';

/** By the configuration's order of domains, but each rule after those that it requires. */
export function planRules(rules: readonly Rule[], { domains }: Config): PlannedUnits<RuleUnit> {
  const ranks = new Map([...domains.keys()].map((name, index) => [name, index]));
  const rankOf = ({ domain }: Rule): number => ranks.get(domain) ?? ranks.size;
  const units = rules.toSorted((one, other) => rankOf(one) - rankOf(other)).map(unitOf);
  // Where all brands stand together, an id may name several rules.
  const namesakes = new Map<string, string[]>();
  for (const unit of units) {
    const { id, brand } = unit.attributes;
    if (namesakes.has(id)) unit.id = `${brand}/${id}`;
    for (const name of namesOf(unit.attributes))
      namesakes.set(name, [...(namesakes.get(name) ?? []), unit.id]);
  }
  for (const unit of units) {
    unit.references = unit.references.flatMap((reference) =>
      (namesakes.get(reference.target) ?? []).map((target) => ({ ...reference, target })),
    );
  }
  return planOutline(units);
}

export function inReadingOrder(rules: readonly Rule[], config: Config): Rule[] {
  return planRules(rules, config).units.map(({ attributes }) => attributes);
}
