/** Inheritance between brands. */
import { Fault, type Reporter } from '@pincite/model';
import { namesOf } from './ids.js';
import { type Config, GLOBAL, type Knowledge, type Override, type Rule, SHARED } from './types.js';
import { choices } from './value.js';

/** A brand after all that it includes. Each comes once, so a shared ancestor undoes nothing. */
export function lineageOf(brand: string, { brands }: Config): string[] {
  const seen = new Set<string>();
  const lineage: string[] = [];
  const visit = (name: string): void => {
    if (seen.has(name)) return;
    seen.add(name);
    for (const included of brands.get(name)?.include ?? []) visit(included);
    lineage.push(name);
  };
  visit(brand);
  return lineage;
}

function replacing(inherited: Rule, own: Rule): Rule {
  return {
    ...own,
    tags: [...new Set([...inherited.tags, ...own.tags])],
    provenance: { ...own.provenance, replaces: inherited.sourcePath },
  };
}

function overridden(rule: Rule, { brand, severity, reason }: Override): Rule {
  const change = { brand, from: rule.severity, to: severity, ...(reason && { reason }) };
  const overrides = [...(rule.provenance.overrides ?? []), change];
  return { ...rule, severity, provenance: { ...rule.provenance, overrides } };
}

/** Rules in order, each of which is found by its id or its alias. */
class RuleList {
  readonly all: Rule[] = [];
  readonly #indexes = new Map<string, number>();

  add(unit: Rule): void {
    const [index = this.all.length] = namesOf(unit).flatMap(
      (name) => this.#indexes.get(name) ?? [],
    );
    const inherited = this.all[index];
    this.all[index] = inherited ? replacing(inherited, unit) : unit;
    for (const name of namesOf(unit)) this.#indexes.set(name, index);
  }

  apply(override: Override): void {
    const index = this.#indexes.get(override.id) ?? -1;
    const rule = this.all[index];
    if (rule) this.all[index] = overridden(rule, override);
  }
}

export interface BrandRequest {
  config: Config;
  units: readonly Rule[];
  overrides?: Knowledge['overrides'];
  brand: string;
}

/** The rules that hold for a brand: one for each id, in the place of the first that had it. */
export function resolveForBrand({ config, units, overrides = [], brand }: BrandRequest): Rule[] {
  if (brand !== GLOBAL && !config.brands.has(brand)) {
    const hint = choices(brand, [GLOBAL, ...config.brands.keys()]);
    throw new Fault('unknown-brand', `The configuration has no brand "${brand}".${hint}`);
  }
  const rules = new RuleList();
  for (const name of lineageOf(brand, config)) {
    for (const unit of units.filter((each) => each.brand === name)) rules.add(unit);
    for (const override of overrides.filter((each) => each.brand === name)) rules.apply(override);
  }
  return rules.all;
}

/** Madrigal gives every brand the global and shared units, whatever it includes. */
export function checkGlobals(units: readonly Rule[], config: Config, report: Reporter): void {
  for (const [brand, { standalone }] of config.brands) {
    const lineage = lineageOf(brand, config);
    if (standalone || lineage.some((each) => config.brands.get(each)?.standalone)) continue;
    for (const common of [GLOBAL, SHARED]) {
      if (brand === GLOBAL || brand === SHARED || lineage.includes(common)) continue;
      if (!units.some((unit) => unit.brand === common)) continue;
      const reason = `"${brand}" lacks the ${common} units, which Madrigal gives to every brand. Add "${common}" to its "include", or state "standalone: true"`;
      report.warn('globals-left-out', reason, config.brands.get(brand)?.place);
    }
  }
}
