import { jsonOption, type Reading } from '../../reading.js';

const known = new WeakMap<Reading, Set<unknown> | undefined>();

/** The last parts of the names of the project's extensions and plugins, if there is a project. */
function namesIn(reading: Reading): Set<unknown> | undefined {
  if (!known.has(reading)) {
    const names = jsonOption(reading, 'extensions');
    known.set(reading, Array.isArray(names) ? new Set(names) : undefined);
  }
  return known.get(reading);
}

/** Signs that could be prose are markup only if the project has that extension. A lone file has them all. */
export const hasExtension = (reading: Reading, name: string): boolean =>
  namesIn(reading)?.has(name) ?? true;

/** A lone file has no plugins. */
export const hasPlugin = (reading: Reading, name: string): boolean =>
  namesIn(reading)?.has(name) ?? false;
