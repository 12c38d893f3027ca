import { resolve } from 'node:path';
import { Fault, placeAt } from '@pincite/model';
import { openReading, type Reading, type ReadOptions } from './reading.js';
import { type Config, GLOBAL, type Platform } from './types.js';
import { choices, readYaml, Value } from './value.js';

export const CONFIG_FILE = 'madrigal.config.yaml';
const VERSION = 1;
const GROUPINGS = ['brand', 'domain', 'system'] as const;

export function isKnownBrand(value: Value, brands: Config['brands'], name = value.text()): boolean {
  if (name === undefined || name === GLOBAL || brands.has(name)) return true;
  const hint = choices(name, new Set([GLOBAL, ...brands.keys()]));
  value.error('unknown-brand', `The configuration has no brand "${name}".${hint}`);
  return false;
}

/** Reports each cycle once, at the include that closes it. */
function checkCycles(brands: Value): void {
  const finished = new Set<string>();
  const chain = new Set<string>();
  const visit = (name: string): void => {
    chain.add(name);
    for (const item of brands.get(name).get('include').items()) {
      const next = String(item.data);
      if (chain.has(next)) {
        const cycle = [...chain].slice([...chain].indexOf(next));
        item.error('brand-cycle', `A brand includes itself: ${[...cycle, next].join(' → ')}`);
      } else if (!finished.has(next)) visit(next);
    }
    chain.delete(name);
    finished.add(name);
  };
  for (const [name] of brands.entries()) if (!finished.has(name)) visit(name);
}

function brandsOf(value: Value): Config['brands'] {
  const brands: Config['brands'] = new Map();
  for (const [name, brand] of value.entries()) {
    brand.expectKeys(['include', 'systems', 'description', 'standalone']);
    const include = brand.get('include');
    const standalone = brand.get('standalone').data === true;
    const inherited =
      include.data === undefined && name !== GLOBAL && !standalone ? [GLOBAL] : include.texts();
    const systems = brand.get('systems').texts();
    brands.set(name, { include: inherited, systems, standalone, place: brand.place });
  }
  for (const name of brands.keys()) {
    for (const item of value.get(name).get('include').items()) isKnownBrand(item, brands);
  }
  checkCycles(value);
  return brands;
}

function platformOf(value: Value, brands: Config['brands'], formats?: readonly string[]): Platform {
  value.expectKeys(['format', 'groupBy', 'destination', 'brand', 'title', 'description']);
  const text = (key: string): string | undefined => value.get(key).text();
  const [format = '', grouping] = [text('format'), text('groupBy')];
  if (!format) value.error('bad-value', 'A platform needs a "format"');
  else if (formats && !formats.includes(format)) {
    const reason = `There is no format "${format}".${choices(format, formats)}`;
    value.get('format').error('unknown-format', reason);
  }
  const groupBy = GROUPINGS.find((each) => each === grouping);
  if (grouping && !groupBy) {
    const reason = `Units cannot be grouped by "${grouping}".${choices(grouping, GROUPINGS)}`;
    value.get('groupBy').error('bad-value', reason);
  }
  isKnownBrand(value.get('brand'), brands);
  return {
    ...{ format, groupBy, destination: text('destination'), brand: text('brand') },
    ...{ title: text('title'), description: text('description'), place: value.place },
  };
}

function domainOf(value: Value): { description: string | undefined } {
  return {
    description: (typeof value.data === 'string' ? value : value.get('description')).text(),
  };
}

function mappingOf(value: Value): { from: string; values: Map<string, string> } {
  if (typeof value.data === 'string') return { from: value.data, values: new Map() };
  value.expectKeys(['from', 'values']);
  const from = value.get('from').text() ?? '';
  if (!from) value.error('bad-value', 'A field mapping needs a "from"');
  const values = value.get('values').entries();
  return { from, values: new Map(values.map(([word, meaning]) => [word, meaning.text() ?? word])) };
}

function configOf(value: Value, file: string, formats?: readonly string[]): Config {
  value.expectKeys([
    'version',
    'sources',
    'domains',
    'brands',
    'platforms',
    'levels',
    'fieldMappings',
  ]);
  const version = value.get('version');
  if (Number.parseInt(version.text() ?? '', 10) > VERSION) {
    const reason = `This configuration is of version ${version.text()}, and this Pincite knows only ${VERSION}; upgrade Pincite`;
    version.error('bad-value', reason);
  }
  const sources = value.get('sources').texts();
  if (sources.length === 0) {
    value
      .get('sources')
      .error('bad-value', '"sources" must name the units, as in "knowledge/**/*.md"');
  }
  const brands = brandsOf(value.get('brands'));
  const mapOf = <Item>(key: string, read: (each: Value) => Item): Map<string, Item> =>
    new Map(
      value
        .get(key)
        .entries()
        .map(([name, each]) => [name, read(each)]),
    );
  return {
    file: resolve(file),
    sources,
    domains: mapOf('domains', domainOf),
    brands,
    platforms: mapOf('platforms', (each) => platformOf(each, brands, formats)),
    levels: value.get('levels').texts(),
    fieldMappings: mapOf('fieldMappings', mappingOf),
  };
}

/** Undefined, after an error, if the file cannot be read or is no YAML. */
export function readConfig(
  file: string,
  { reader, report }: Reading,
  formats?: readonly string[],
): Config | undefined {
  let text: string;
  try {
    ({ text } = reader.main());
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    report.error(error.ruleId, error.message);
    return undefined;
  }
  const value = readYaml(text, placeAt(undefined, 1), report);
  return value && configOf(value, file, formats);
}

/** Reads and checks a configuration. Throws a `Fault` if it cannot be read at all. */
export function loadConfig(file = CONFIG_FILE, options: ReadOptions = {}): Config {
  const config = readConfig(file, openReading(file, options));
  if (!config) throw new Fault('unreadable', `${file} is no configuration that can be read`);
  return config;
}

export interface Validation {
  valid: boolean;
  errors: string[];
  warnings: string[];
  /** As if it had been read from the working folder. */
  config: Config;
}

/** Checks plain data of the file's shape, and its platforms' formats if `formats` are named. */
export function validateConfig(data: unknown, formats?: readonly string[]): Validation {
  const errors: string[] = [];
  const warnings: string[] = [];
  const report = {
    warn: (_rule: string, reason: string) => warnings.push(reason),
    error: (_rule: string, reason: string) => errors.push(reason),
  };
  const config = configOf(
    new Value(data, { report, placeOf: () => undefined }),
    CONFIG_FILE,
    formats,
  );
  return { valid: errors.length === 0, errors, warnings, config };
}
