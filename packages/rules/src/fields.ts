/** The keys of a unit, wherever they are stated. */
import { type Fields, SEVERITY_KEYS } from './severity.js';
import type { Config } from './types.js';
import type { Value } from './value.js';

const FILE_KEYS = ['entries', 'id', 'body'];

/** The keys as they are stated, and then those that the configuration's mappings add. */
function mapped(value: Value, config: Config): Array<[string, Value]> {
  const added = [...(config.fieldMappings ?? [])].flatMap(
    ([key, { from, values }]): Array<[string, Value]> => {
      const source = value.get(from);
      if (value.get(key).data !== undefined || source.data === undefined) return [];
      return [[key, source.replacedBy(values.get(String(source.data)) ?? source.data)]];
    },
  );
  return [...value.entries(), ...added];
}

/** A unit's own keys, over those of its file if it is one of several entries. */
export function fieldsOf(own: Value, config: Config, file?: Value): Fields {
  const owned = mapped(own, config);
  // An entry's severity replaces its file's, whichever key each of them uses.
  const isGraded = owned.some(([key]) => SEVERITY_KEYS.includes(key));
  const inherited = (file ? mapped(file, config) : []).filter(
    ([key]) => !FILE_KEYS.includes(key) && !(isGraded && SEVERITY_KEYS.includes(key)),
  );
  const stated = new Map([...inherited, ...owned]);
  return { get: (key) => stated.get(key) ?? own.get(key), entries: () => [...stated] };
}
