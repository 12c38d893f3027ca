import { existsSync, realpathSync, rmdirSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isWithin } from '@pincite/source';
import { type Cache, namesIn } from '../cache/cache.js';
import { type Stamp, stampsOf } from '../cache/entry.js';
import { readLines } from '../cache/journal.js';
import { digestOfFile } from '../common/digest.js';

function removeEmptyFolders(folder: string, output: string): void {
  try {
    for (let each = folder; each !== output; each = dirname(each)) rmdirSync(each);
  } catch {
    // It holds something, and so do those above it.
  }
}

/** Whether two paths that differ in letter case at most are one file on this file system. */
function isSameFile(one: string, other: string): boolean {
  const inode = (path: string): bigint | undefined =>
    statSync(path, { bigint: true, throwIfNoEntry: false })?.ino;
  return one === other || inode(one) === inode(other);
}

function* liveFiles(cache: Cache): Generator<string> {
  for (const section of ['documents', 'collections'] as const) {
    for (const name of cache.names(section))
      yield* stampsOf(cache.get(section, name)).map(([path]) => path);
  }
}

/** The files in the journals that no entry names. Documents can share a file, such as an image. */
function leftOver(cache: Cache): Stamp[] {
  const noted = new Map<string, Stamp[]>();
  for (const name of namesIn(cache.path('journal'))) {
    for (const stamp of readLines<Stamp>(cache.path('journal', name))) {
      const key = stamp[0].toLowerCase();
      noted.set(key, [...(noted.get(key) ?? []), stamp]);
    }
  }
  for (const live of noted.size > 0 ? liveFiles(cache) : []) {
    const isOther = ([path]: Stamp): boolean =>
      !isSameFile(join(cache.output, path), join(cache.output, live));
    const others = noted.get(live.toLowerCase())?.filter(isOther);
    if (others) noted.set(live.toLowerCase(), others);
  }
  return [...noted.values()].flat();
}

/** Removes the files that Pincite wrote and no longer wants, unless someone has changed them. */
export function removeStaleFiles(cache: Cache): void {
  const { output } = cache;
  cache.assertLocked();
  for (const [path, , digest] of leftOver(cache)) {
    const file = join(output, path);
    if (!existsSync(dirname(file)) || !isWithin(realpathSync(output), realpathSync(dirname(file))))
      continue;
    const found = digestOfFile(file);
    if (found === digest || (found && isWithin(cache.path(), file))) rmSync(file);
    removeEmptyFolders(dirname(file), output);
  }
  for (const folder of [cache.path('journal'), cache.unfinished])
    rmSync(folder, { recursive: true, force: true });
}
