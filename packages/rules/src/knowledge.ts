/** Loads the units and overrides of a rule set. */
import { basename, posix } from 'node:path';
import { didYouMean, placeAt, type Reporter, type SourceText } from '@pincite/model';
import { catalogOf, groupBy } from '@pincite/units';
import { checkGlobals, lineageOf } from './brands.js';
import { isKnownBrand } from './config.js';
import { isYaml, overrideFiles, unitFiles } from './find.js';
import { disambiguateIds, namesOf } from './ids.js';
import { type ReadUnit, readUnit } from './read-unit.js';
import { openReading, type Reading, type ReadOptions } from './reading.js';
import { SEVERITY_KEYS, severityOf } from './severity.js';
import type { Config, Knowledge, Override, Rule } from './types.js';
import { unitOf } from './unit.js';
import { readYaml } from './value.js';
import { readYamlUnits } from './yaml-units.js';

/** An id may come once in each brand. A repeat is given another. */
function withOwnIds(read: ReadUnit[], report: Reporter): Rule[] {
  disambiguateIds(read.map(({ rule }) => rule));
  const units = read.map(({ rule, place }) => ({
    ...unitOf(rule),
    references: [],
    provenance: { place },
  }));
  for (const { entries } of groupBy(units, ({ attributes }) => [attributes.brand])) {
    catalogOf(entries, report);
  }
  return units.map(({ id, attributes }) => ({ ...attributes, id }));
}

function readOverrides({ path, text }: SourceText, config: Config, report: Reporter): Override[] {
  const file = readYaml(text, placeAt(path, 1), report);
  if (!file) return [];
  const brand = file.get('brand').text() ?? posix.basename(posix.dirname(path));
  if (!isKnownBrand(file.get('brand'), config.brands, brand)) return [];
  const isList = Array.isArray(file.data);
  if (!isList) file.expectKeys(['overrides', 'brand']);
  return (isList ? file : file.get('overrides')).items().flatMap((item) => {
    item.expectKeys(['id', ...SEVERITY_KEYS, 'reason']);
    const [id, severity] = [item.get('id').text(), severityOf(item, config)];
    const isGraded =
      severity || (item.get('severity').data ?? item.get('enforcement').data) !== undefined;
    if (!id || !isGraded) item.error('bad-value', 'An override needs an "id" and a "severity"');
    const reason = item.get('reason').text();
    return id && severity ? [{ brand, id, severity, reason, place: item.get('id').place }] : [];
  });
}

/** Warns of what a brand, a `requires:` or an override does not reach. */
export function checkReferences(
  { units, overrides }: Knowledge,
  config: Config,
  report: Reporter,
): void {
  checkGlobals(units, config, report);
  const all = new Set(units.flatMap(namesOf));
  for (const { id, references = [] } of units) {
    for (const { target, place } of references.filter((each) => !all.has(each.target))) {
      const reason = `"${id}" requires "${target}", but no unit has that id.${didYouMean(target, all)}`;
      report.warn('unknown-reference', reason, place);
    }
  }
  for (const brand of new Set(overrides.map((each) => each.brand))) {
    const lineage = new Set(lineageOf(brand, config));
    const ids = new Set(units.filter((unit) => lineage.has(unit.brand)).flatMap(namesOf));
    for (const { id, place } of overrides.filter(
      (each) => each.brand === brand && !ids.has(each.id),
    )) {
      report.warn(
        'unknown-reference',
        `${brand} has no unit "${id}" to override.${didYouMean(id, ids)}`,
        place,
      );
    }
  }
}

export async function readKnowledge(config: Config, reading: Reading): Promise<Knowledge> {
  const { reader, report } = reading;
  const from = { path: basename(config.file), text: '' };
  const textsOf = (paths: string[]) => paths.flatMap((path) => reader.include(path, from) ?? []);
  const read = textsOf(await unitFiles(config, reading)).flatMap(
    (text) => (isYaml(text.path) ? readYamlUnits : readUnit)(text, config, report) ?? [],
  );
  const overrides = textsOf(await overrideFiles(config, reading)).flatMap((text) =>
    readOverrides(text, config, report),
  );
  return { units: withOwnIds(read, report), overrides };
}

/** The units that a configuration's sources match, of all brands, and the brands' overrides. */
export async function loadKnowledge(config: Config, options: ReadOptions = {}): Promise<Knowledge> {
  const reading = openReading(config.file, options);
  const knowledge = await readKnowledge(config, reading);
  checkReferences(knowledge, config, reading.report);
  return knowledge;
}
