import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { isAddress } from '../common/names.js';

export const POD_EXTENSION = /\.(?:zip|txz|tar\.xz)$/i;

/** Whether a source on a command line is a URL or a pod, and so no file to read where it lies. */
export function isImport(location: string, cwd: string): boolean {
  if (isAddress(location)) return true;
  return (
    POD_EXTENSION.test(location) &&
    statSync(resolve(cwd, location), { throwIfNoEntry: false })?.isFile() === true
  );
}
