/** Files that are no documents, which a link or a style sheet brings into the site. */
import { realpathSync, statSync } from 'node:fs';
import { basename, relative, sep } from 'node:path';
import { isWithin, pathFrom } from '@pincite/source';
import { CONFIG_FILE } from '../common/names.js';
import type { BuildSetup } from '../setup/setup.js';

/** A browser would run the scripts in these, with the site's authority. */
const ACTIVE = /\.(?:[sx]?html?|xht|svgz?|xml|xslt?|mht(?:ml)?)$/i;

/** The file's path from `root`, if it exists there and is not hidden, also past symbolic links. */
export function visiblePath(file: string, root: string): string | undefined {
  const isVisible = (folder: string, path: string): boolean =>
    isWithin(folder, path) &&
    !relative(folder, path)
      .split(sep)
      .some((part) => part.startsWith('.'));
  try {
    if (!isVisible(root, file) || !statSync(file).isFile()) return undefined;
    if (!isVisible(realpathSync(root), realpathSync(file))) return undefined;
    return pathFrom(root, file).normalize('NFC');
  } catch {
    return undefined;
  }
}

/** Whether a document may publish a file by linking to it. */
export function isPublishable(file: string, root: string, { options, cwd }: BuildSetup): boolean {
  const { toolchain, allowRaw, output, withheld = [] } = options;
  const isWithheld = (each: string): boolean =>
    basename(each) === CONFIG_FILE ||
    toolchain.isMarkedUp(each) ||
    (ACTIVE.test(each) && !allowRaw) ||
    (isWithin(output, each) && !isWithin(output, root)) ||
    withheld.some((pattern) => pattern.test(pathFrom(cwd, each).normalize('NFC')));
  return visiblePath(file, root) !== undefined && ![file, realpathSync(file)].some(isWithheld);
}
