/** What all pages of a site share, and the files that it needs. */
import { readFileSync } from 'node:fs';
import { dirname, posix, resolve } from 'node:path';
import { encodePath, Fault, type OutputFile, type SiteChrome } from '@pincite/model';
import { isAddress } from '../common/names.js';
import { visiblePath } from '../linking/local-files.js';
import type { SiteOptions } from '../setup/options.js';

const FOLDER = 'styles';
const CSS_REFERENCE = /(?:url\(\s*["']?|@import\s+["'])([^"')?#\n]{1,500})/g;

export function chromeOf({
  title,
  styleSheets = [],
  header = [],
  footer = [],
}: SiteOptions = {}): SiteChrome {
  const urls = styleSheets.map((each) =>
    isAddress(each) ? each : encodePath(posix.join(FOLDER, each)),
  );
  return { title, styleSheets: urls, header, footer };
}

/** The project's style sheets, with the fonts, images and sheets that they name, by source file. */
export function styleFiles(
  { styleSheets = [] }: SiteOptions = {},
  cwd: string,
): Map<string, OutputFile> {
  const files = new Map<string, OutputFile>();
  const add = (file: string): boolean => {
    const path = visiblePath(file, cwd);
    if (!path || files.has(file)) return Boolean(path);
    const content = readFileSync(file);
    files.set(file, { path: posix.join(FOLDER, path), content });
    const references = /\.css$/i.test(file) ? content.toString().matchAll(CSS_REFERENCE) : [];
    for (const [, url = ''] of references) {
      if (/\.(?:css|woff2?|[ot]tf|png|jpe?g|gif|svg|webp|avif)$/i.test(url.trim()))
        add(resolve(dirname(file), url.trim().replaceAll('%20', ' ')));
    }
    return true;
  };
  for (const sheet of styleSheets.filter((each) => !isAddress(each))) {
    if (!add(resolve(cwd, sheet)))
      throw new Fault('missing-style', `The style sheet "${sheet}" is no file in the project`);
  }
  return files;
}
