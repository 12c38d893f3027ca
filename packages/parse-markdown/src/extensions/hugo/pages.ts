/** Hugo's pages have addresses such as `/section/page/`, and files such as `section/page/index.de.md`. */
import { baseLanguage, languageCode, type SiteFiles } from '@pincite/model';
import { pathFrom } from '../../paths.js';
import { type Reading, readingOf } from '../../reading.js';
import {
  addresses,
  changeTexts,
  firstFile,
  frontMatterValue,
  hasFileExtension,
  inFolder,
  type Locate,
  pathsFromRoot,
  setAddress,
  staticFile,
} from '../../site.js';
import type { Extension } from '../../tokens.js';

/** Themes show a link in an author's name or a description as Markdown. */
const LINK = /\[([^[\]]{1,200})\]\([^()\s]{1,500}\)/g;
const INDEX = /(?:^|\/)_?index(?:\.[\w-]+)?\.\w+$/;

const suffixOf = (path: string): string | undefined =>
  /\.([a-z]{2}(?:-[a-z]{2,4})?)\.\w+$/i.exec(path)?.[1];

function endingsFor(from: string, { language = 'en' }: Reading): string[] {
  const suffixes = new Set(
    [suffixOf(from), '', baseLanguage(language)].flatMap((each) => each ?? []),
  );
  return [...suffixes].flatMap((suffix) =>
    ['', '/_index', '/index'].map((name) => `${name}${suffix && `.${suffix}`}.md`),
  );
}

/** Hugo writes addresses in lower case, and `ref` finds a page anywhere by its name alone. */
function byName(path: string, site: SiteFiles): string | undefined {
  const name = path.split('/').findLast(Boolean) ?? '';
  const ending = `/${path.replace(/^(?:\.{0,2}\/)+|\/$/g, '')}.md`
    .toLowerCase()
    .replaceAll(' ', '-');
  const files = [...new Set([name, name.replaceAll('-', ' ')])]
    .flatMap((each) => site.named(`${each}.md`, site.folder()))
    .filter((file) =>
      `/${pathFrom(`/${site.path}`, file)}`.toLowerCase().replaceAll(' ', '-').endsWith(ending),
    );
  return files.length === 1 ? files[0] : undefined;
}

const locate: Locate = ({ type, path, from }, site, reading) => {
  // A page that is no index has an address one step below its file's folder.
  const asAddress = INDEX.test(from) ? from : `${from.replace(/(?:\.[a-z]{2})?\.\w+$/, '')}/`;
  const isSource = path.endsWith('.md');
  const pathsOf = (written: string): string[] => {
    if (written.startsWith('/')) return pathsFromRoot(written, site);
    const beside = [pathFrom(asAddress, written), pathFrom(from, written)];
    return [...(isSource ? beside.reverse() : beside), inFolder(site.folder(), written)];
  };
  if (type === 'image' || (hasFileExtension(path) && !/\.(?:md|html)$/.test(path))) {
    const fromRoot = path.replace(/^(?:\.{1,2}\/)+/, '');
    const file = firstFile(site, pathsOf(path)) ?? staticFile(site, fromRoot, ['static', 'assets']);
    if (file || type === 'image') return file;
  }
  const page = path.replace(/(?:(?<=^|\/)_?index)?\.(?:md|html)$/, '');
  return firstFile(site, pathsOf(page), endingsFor(from, reading)) ?? byName(page, site);
};

/** The document's id follows its address, and its language the ending of its name. */
function identify(reading: Reading): void {
  const { site, metadata, page } = reading;
  if (metadata) changeTexts(metadata, (text) => text.replace(LINK, '$1'));
  if (!site || !metadata) return;
  const suffix = suffixOf(page.path);
  const language = suffix && languageCode(suffix);
  const own = site.id.slice(
    site.id.lastIndexOf('/') + 1,
    language ? -suffix.length - 1 : undefined,
  );
  if (language) metadata.language ??= language;
  const slug = own === '_index' ? undefined : frontMatterValue(reading, 'slug');
  const name =
    slug && own === 'index' ? `../${slug}/index` : (slug ?? own.replace(/^_index$/, 'index'));
  const url = frontMatterValue(reading, 'url');
  if (!metadata.id) setAddress(reading, url?.startsWith('/') ? url : name);
}

export const hugoPages: Extension = (engine) => {
  addresses(locate)(engine);
  engine.core.ruler.push('identity', (state) => identify(readingOf(state)));
};
