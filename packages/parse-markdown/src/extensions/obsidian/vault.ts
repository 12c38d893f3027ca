/** Finds a file of an Obsidian vault by its name. */
import type { SiteFiles } from '@pincite/model';
import { pathFrom } from '../../paths.js';
import { inFolder, siteFolders } from '../../site.js';

const keyOf = (path: string): string => path.normalize('NFC').toLowerCase();
const stepsUp = (path: string): number => path.match(/\.\.\//g)?.length ?? 0;
const length = (path: string): number => path.split('/').length;

/** The folder with Obsidian's settings, or else the one that was named. */
function vaultOf(site: SiteFiles): string {
  return (
    siteFolders(site).find((folder) => site.has(inFolder(folder, '.obsidian'))) ?? site.folder()
  );
}

/** A path starts at the note's folder or at the vault's, or else it is the end of the file's path. */
function fileAt(path: string, from: string, site: SiteFiles): string | undefined {
  const vault = vaultOf(site);
  const name = path.slice(path.lastIndexOf('/') + 1);
  const files = site.named(name, vault);
  const starts = path.startsWith('/') ? [] : [pathFrom(from, path)];
  const fromTop = inFolder(vault, path);
  const wanted =
    path.includes('/') && !path.startsWith('.') ? [fromTop, ...starts] : [...starts, fromTop];
  for (const each of wanted) {
    const file = files.find((candidate) => keyOf(candidate) === keyOf(each));
    if (file) return file;
  }
  // The paths of files start at the document's folder, so they lack the names of the folders above it.
  const ending = keyOf(`/${path.replace(/^(?:\.{0,2}\/)+/, '')}`);
  const ownPath = `/${site.path}`;
  return files
    .filter((file) => keyOf(`/${pathFrom(ownPath, file)}`).endsWith(ending))
    .sort((a, b) => stepsUp(a) - stepsUp(b) || length(a) - length(b))[0];
}

/** A note may be named without its extension. Of several files, the nearest is meant. */
export function vaultFile(path: string, from: string, site: SiteFiles): string | undefined {
  return fileAt(`${path}.md`, from, site) ?? fileAt(path, from, site);
}
