/** What a page's project, its folders and its front matter state. A later one overrides an earlier. */
import { parseDocument } from 'yaml';
import { fieldsOf } from '../../front-matter.js';
import type { Field } from '../../front-matter-keys.js';
import { jsonOption, type Reading } from '../../reading.js';

/** The fields of a YAML file that may lie `levels` folders above the page. */
function fieldsAbove({ include, page, report }: Reading, name: string, levels: number): Field[] {
  const source = include?.('../'.repeat(levels) + name, page, undefined, { optional: true });
  if (!source) return [];
  try {
    const document = parseDocument(source.text, { schema: 'failsafe', uniqueKeys: false });
    if (document.errors[0]) throw document.errors[0];
    return fieldsOf('', document.toJS({ mapAsMap: true }));
  } catch {
    report.warn('bad-front-matter', `"${source.path}" is not YAML, and is passed over`);
    return [];
  }
}

const depthOf = ({ page }: Reading): number => page.path.split('/').length - 1;

export const variablesOf = (reading: Reading): Map<string, string> =>
  new Map(fieldsAbove(reading, '_variables.yml', depthOf(reading)));

const pageSettings = new WeakMap<Reading, ReadonlyMap<string, string>>();

/** The front matter, over the `_metadata.yml` of each folder down to the page's. */
export function pageSettingsOf(reading: Reading): ReadonlyMap<string, string> {
  const known = pageSettings.get(reading);
  if (known) return known;
  const depth = depthOf(reading);
  const folders = Array.from({ length: depth + 1 }, (_, index) =>
    fieldsAbove(reading, '_metadata.yml', depth - index),
  );
  const settings = new Map([...folders.flat(), ...(reading.frontMatter ?? [])]);
  pageSettings.set(reading, settings);
  return settings;
}

export function settingsOf(reading: Reading): Map<string, string> {
  const project = fieldsOf('', jsonOption(reading, 'projectFields') ?? {});
  return new Map([...project, ...pageSettingsOf(reading)]);
}
