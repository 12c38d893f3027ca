/** Hugo looks for a parameter in the page's front matter, and then in the site's configuration. */
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { fieldsOf } from '../../front-matter.js';
import type { Field } from '../../front-matter-keys.js';
import type { Reading } from '../../reading.js';
import { firstFile, frontMatterValue, inFolder, isShort, siteFolders } from '../../site.js';

const FILES = [
  'hugo',
  'config',
  'config/_default/params',
  'config/_default/hugo',
  'config/_default/config',
];

function paramsIn(path: string, { include, page, report }: Reading): Field[] {
  const source = include?.(path, { path: '', text: '', includedBy: page }, undefined, {
    dispensable: true,
  });
  if (!source) return [];
  try {
    const data = path.endsWith('.toml')
      ? parseToml(source.text)
      : parseYaml(source.text, { schema: 'failsafe', logLevel: 'error', merge: true });
    const fields = fieldsOf(/\bparams\.\w+$/.test(path) ? 'params' : '', data);
    return fields.filter(isShort).map(([key, value]) => [key.toLowerCase(), value]);
  } catch (error) {
    const [cause] = String(error instanceof Error ? error.message : error).split('\n');
    report.warn('missing-include', `Cannot read the parameters in "${path}": ${cause}`);
    return [];
  }
}

/** A site's configuration may be spread over several files. */
function siteParams(reading: Reading): Map<string, string> {
  const { site } = reading;
  if (!site) return new Map();
  const filesIn = (folder: string): string[] =>
    FILES.flatMap(
      (name) => firstFile(site, [inFolder(folder, name)], ['.toml', '.yaml', '.yml']) ?? [],
    );
  const paths =
    siteFolders(site)
      .map(filesIn)
      .find((files) => files.length > 0) ?? [];
  return new Map(paths.flatMap((path) => paramsIn(path, reading)));
}

/** The configuration is read only if the page lacks a parameter. */
export function paramsOf(reading: Reading): (key: string) => string | undefined {
  let ofSite: Map<string, string> | undefined;
  return (key) => {
    const own = frontMatterValue(reading, `params.${key}`) ?? frontMatterValue(reading, key);
    if (own !== undefined) return own;
    ofSite ??= siteParams(reading);
    return ofSite.get(`params.${key.toLowerCase()}`);
  };
}
