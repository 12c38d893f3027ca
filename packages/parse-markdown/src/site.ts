/** Finds the files that the addresses of a generated site or a vault stand for. */
import { decodeReference, encodePath, type Image, type Link, type SiteFiles } from '@pincite/model';
import { pathBetween, pathFrom } from './paths.js';
import { type Reading, readingOf } from './reading.js';
import type { Extension } from './tokens.js';

interface Address {
  type: 'link' | 'image';
  /** It is decoded, and has no query and no fragment. */
  path: string;
  /** The file that holds the address. Like all paths here, it starts at the main document's folder. */
  from: string;
}

/** Returns the file that an address means, if there is one. */
export type Locate = (address: Address, site: SiteFiles, reading: Reading) => string | undefined;

export const inFolder = (folder: string, path: string): string =>
  pathFrom(folder ? `${folder}/` : '', path.replace(/^\/+/, ''));

const depthOf = (folder: string): number =>
  folder.split('/').filter((step) => step === '..').length;
const up = (steps: number): string => '../'.repeat(steps).slice(0, -1);

/** The folders at which a site may start: the one that was named, those below it, then those above. */
export function siteFolders(site: SiteFiles): string[] {
  const [named, root] = [depthOf(site.folder()), depthOf(site.root())];
  const below = Array.from({ length: named + 1 }, (_, steps) => up(named - steps));
  const above = Array.from({ length: Math.max(0, root - named) }, (_, steps) =>
    up(named + steps + 1),
  );
  return [...below, ...above];
}

/** A site's address may begin with a language or with `docs`, though its files' paths do not. */
export function pathsFromRoot(path: string, site: SiteFiles): string[] {
  const forms = new Set([path, path.replace(/^\/(?:docs|[a-z]{2}(?:-[a-z]{2,4})?)(?=\/|$)/i, '')]);
  return [...forms].flatMap((form) => siteFolders(site).map((folder) => inFolder(folder, form)));
}

/** The first of these paths that is there with one of the endings. */
export function firstFile(
  site: SiteFiles,
  paths: string[],
  endings: readonly string[] = [''],
): string | undefined {
  return paths
    .map((path) => path.replace(/\/$/, '') || '.')
    .flatMap((path) => endings.map((ending) => path + ending))
    .find((path) => site.has(path))
    ?.replace(/^\.\//, '');
}

/** The file in one of the folders, such as `static`, whose content a site has at its root. */
export function staticFile(
  site: SiteFiles,
  path: string,
  names: readonly string[],
): string | undefined {
  const folders = siteFolders(site)
    .flatMap((folder) => names.map((name) => inFolder(folder, name)))
    .filter((folder) => site.has(folder));
  return firstFile(
    site,
    folders.map((folder) => inFolder(folder, path)),
  );
}

export const hasFileExtension = (path: string): boolean => /\.[a-z][a-z\d]{0,7}$/i.test(path);

function relocate(node: Link | Image, reading: Reading, locate: Locate): void {
  const { site, page } = reading;
  if (!site || /^(?:[a-z][a-z\d+.-]*:|\/\/|[#?]|$)/i.test(node.url)) return;
  const [, written = '', fragment = ''] = /^([^?#]*)[^#]*(.*)$/s.exec(node.url) ?? [];
  const from = node.position?.file ?? page.path;
  const file = locate({ type: node.type, path: decodeReference(written), from }, site, reading);
  if (file === undefined) return;
  const path = pathBetween(from, file);
  if (path === undefined && node.position) node.position = { ...node.position, file: page.path };
  node.url = encodePath(path ?? pathBetween(page.path, file) ?? file);
  if (node.type === 'link') node.url += fragment;
}

/** An extension that turns each address into the path of the file that it means. */
export const addresses =
  (locate: Locate): Extension =>
  (engine) =>
    engine.core.ruler.push('addresses', (state) => {
      const reading = readingOf(state);
      reading.relocate = (node) => relocate(node, reading, locate);
    });

/** A value of the front matter, by its key in any letter case. A nested key has dots. */
export function frontMatterValue({ frontMatter }: Reading, key: string): string | undefined {
  return frontMatter && lowerCased(frontMatter).get(key.toLowerCase());
}

/** A longer value, repeated for each use of it, would not be linear. */
export const isShort = ([, value]: [string, string]): boolean => value.length <= 2_000;

const lowerCasedMaps = new WeakMap<object, Map<string, string>>();

function lowerCased(values: ReadonlyMap<string, string>): Map<string, string> {
  const map =
    lowerCasedMaps.get(values) ??
    new Map([...values].filter(isShort).map(([key, value]) => [key.toLowerCase(), value]));
  lowerCasedMaps.set(values, map);
  return map;
}

/** Changes each text of the metadata, which is shown as it is and so can hold no markup. */
export function changeTexts(data: object, change: (text: string) => string): void {
  for (const [key, value] of Object.entries(data)) {
    if (typeof value === 'string') Reflect.set(data, key, change(value));
    else if (typeof value === 'object' && value) changeTexts(value, change);
  }
}

/** Gives a document the id of its address, where that is stated from its folder or from the root. */
export function setAddress({ site, metadata }: Reading, address: string): void {
  if (!site || !metadata) return;
  const path = address.startsWith('/') ? address : pathFrom(site.id, address);
  const id =
    path
      .replace(/\.html$/, '')
      .split('/')
      .filter(Boolean)
      .join('/') || 'index';
  if (id === site.id || /(?:^|\/)\.|[\\:*?"<>|]/.test(id)) delete metadata.id;
  else metadata.id = id;
}
