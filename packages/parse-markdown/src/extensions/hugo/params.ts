/** Hugo looks for a parameter in the page's front matter, and then in the site's configuration. */
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { fieldsOf } from '../../front-matter.js';
import type { Reading } from '../../reading.js';
import { firstFile, frontMatterValue, inFolder, siteFolders } from '../../site.js';

const FILES = [
  'hugo',
  'config',
  'config/_default/params',
  'config/_default/hugo',
  'config/_default/config',
];

function siteParams({ site, include, page, report }: Reading): Map<string, string> {
  const paths = site
    ? siteFolders(site).flatMap((folder) => FILES.map((name) => inFolder(folder, name)))
    : [];
  const path = site && firstFile(site, paths, ['.toml', '.yaml', '.yml']);
  const source =
    path &&
    include?.(path, { path: '', text: '', includedBy: page }, undefined, { dispensable: true });
  if (!source) return new Map();
  try {
    const data = path.endsWith('.toml')
      ? parseToml(source.text)
      : parseYaml(source.text, { schema: 'failsafe', logLevel: 'error', merge: true });
    const fields = fieldsOf(/\bparams\.\w+$/.test(path) ? 'params' : '', data);
    return new Map(fields.map(([key, value]) => [key.toLowerCase(), value]));
  } catch (error) {
    const [cause] = String(error instanceof Error ? error.message : error).split('\n');
    report.warn('missing-include', `Cannot read the parameters in "${path}": ${cause}`);
    return new Map();
  }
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
