import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { Fault } from '@pincite/model';
import { type Limits, pastLimit } from './limits.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'a part of its path is no folder',
  EEXIST: 'a file is in the way',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'its name is too long',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it is larger than the system allows',
  EROFS: 'the disk is read-only',
};

/** Why a file operation failed, in words for the user. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? error.message;
}

export function isWithin(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps !== '..' && !steps.startsWith(`..${sep}`) && !isAbsolute(steps);
}

/** The path of a file from a folder, with forward slashes on every system. */
export function pathFrom(folder: string, file: string): string {
  return relative(folder, file).replaceAll(sep, '/');
}

/** An absolute path with symbolic links followed, as far as it exists. */
export function realPath(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  // On Windows even the root may be missing.
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

/** The path if it exists, else the same name with its accents composed differently. */
export function existing(path: string): string | undefined {
  if (existsSync(path)) return path;
  if (path.normalize('NFD') === path.normalize('NFC')) return undefined;
  const folder = existing(dirname(path));
  if (!folder || !statSync(folder).isDirectory()) return undefined;
  const wanted = basename(path).normalize('NFC');
  const name = readdirSync(folder).find((each) => each.normalize('NFC') === wanted);
  return name && join(folder, name);
}

/** Whether a file lies in one of the folders once symbolic links are followed. */
export function isReallyWithin(folders: readonly string[], path: string): boolean {
  const real = realpathSync(path);
  return folders.some((folder) => isWithin(folder, real));
}

/** Reads a regular file: never a device or a pipe, which might not end. */
export function readBytes(path: string, limits: Limits): Uint8Array {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Fault('unreadable', 'It is not a regular file');
    if (stats.size > limits.maxBytes) {
      throw new Fault('limit', pastLimit('The size in bytes', 'maxBytes', limits));
    }
    return readFileSync(path);
  } catch (error) {
    if (error instanceof Fault) throw error;
    throw new Fault('unreadable', `It cannot be read: ${causeOf(error)}`);
  }
}

/** The files in and below a folder, by their paths from it. Hidden ones and linked folders are left out. */
export function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
      .flatMap((entry) =>
        entry.isDirectory()
          ? filesIn(join(folder, entry.name)).map((path) => `${entry.name}/${path}`)
          : entry.name,
      )
      .sort();
  } catch (error) {
    throw new Fault('unreadable', causeOf(error));
  }
}
