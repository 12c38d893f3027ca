/**
 * The layout of an Amusewiki archive. The text `/library/clay-storage` is filed by its initials, as
 * `c/cs/clay-storage.muse`, and the page `/special/about` is `specials/about.muse`.
 */
import { basename, dirname, join, posix } from 'node:path';

/** The root of the archive, if the file lies in a filing folder. */
export function archiveFiling(file: string): string | undefined {
  const folder = dirname(file);
  const path = [dirname(folder), folder, file].map((each) => basename(each)).join('/');
  return /^([a-z\d])\/\1[a-z\d]\/\1.*\.muse$/.test(path) ? dirname(dirname(folder)) : undefined;
}

/** A Muse file outside the filing folders is taken for a text at the root of its archive. */
function placeOf(file: string): { archive: string; section: string } {
  const [filing, folder] = [archiveFiling(file), dirname(file)];
  return !filing && basename(folder) === 'specials'
    ? { archive: dirname(folder), section: '/special' }
    : { archive: filing ?? folder, section: '/library' };
}

/** A key for the page that Amusewiki serves at `path`, as a link in the file `from` names it. */
export function archiveKey(from: string, path = basename(from, '.muse')): string | undefined {
  if (!from.endsWith('.muse')) return undefined;
  const { archive, section } = placeOf(from);
  const address = posix.resolve(section, path).replace(/\.(?:html|muse|pdf|epub)$/, '');
  return join(archive, address).normalize('NFC');
}

/** The format that a link such as `/library/NAME.epub` asks for. */
export function downloadFormat(from: string, path: string): string | undefined {
  return from.endsWith('.muse') ? /\.(pdf|epub)$/.exec(path)?.[1] : undefined;
}
