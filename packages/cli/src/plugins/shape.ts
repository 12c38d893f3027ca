/** Checks a plugin as it is loaded, so that a slip is reported with the plugin's name. */

type Expectation = 'a string' | 'a function' | 'an array';

const ENTRY = { name: 'a string', description: 'a string', load: 'a function' } as const;

/** The lists of a plugin, and what each of their entries must have. */
const LISTS: Record<string, Record<string, Expectation>> = {
  parsers: { ...ENTRY, extensions: 'an array' },
  formats: { ...ENTRY, suffix: 'a string' },
  collections: ENTRY,
  transforms: { ...ENTRY, stage: 'a string', isNeeded: 'a function' },
  projects: { ...ENTRY, fileNames: 'an array' },
  drivers: { ...ENTRY, accepts: 'a function' },
};

/** A name goes into `-f A,B`, `-O NAME.OPTION` and the names of folders. */
const ENTRY_NAME = /^[a-z][a-z\d-]*$/;

function entryProblems(entry: Record<string, unknown>, list: string, path: string): string[] {
  const problems = Object.entries(LISTS[list] ?? {})
    .filter(([field, expected]) => {
      const value = entry[field];
      return expected !== (Array.isArray(value) ? 'an array' : `a ${typeof value}`);
    })
    .map(([field, expected]) => `${path}.${field} must be ${expected}`);
  if (typeof entry.name === 'string' && !ENTRY_NAME.test(entry.name))
    problems.push(`${path}.name must be a small letter, then small letters, digits or hyphens`);
  return problems;
}

/** What is wrong with the default export of a `./plugin` module. */
export function shapeProblems(exported: unknown): string[] {
  const plugin: Record<string, unknown> = Object(exported);
  const lists = Object.keys(LISTS).filter((list) => plugin[list] !== undefined);
  if (lists.length === 0)
    return [`its default export must be an object with any of ${Object.keys(LISTS).join(', ')}`];
  return lists.flatMap((list) => {
    const entries = plugin[list];
    if (!Array.isArray(entries)) return [`${list} must be an array`];
    return entries.flatMap((entry, index) =>
      entryProblems(Object(entry), list, `${list}[${index}]`),
    );
  });
}
