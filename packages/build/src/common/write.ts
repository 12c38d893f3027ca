import {
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Fault, type OutputFile } from '@pincite/model';
import { causeOf, isWithin } from '@pincite/source';

function holds(path: string, bytes: Uint8Array): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  return (
    stats?.isFile() === true && stats.size === bytes.length && readFileSync(path).equals(bytes)
  );
}

export function unwritable(path: string, error: unknown): Fault {
  return new Fault('unwritable', `Cannot write ${path}: ${causeOf(error)}`);
}

/** Tries first and makes the folder second, since it is nearly always there. */
export function inFolder(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    mkdirSync(dirname(path), { recursive: true });
    write();
  }
}

const IN_USE = new Set(['EPERM', 'EACCES', 'EBUSY']);
const WAITS_MS = [10, 20, 50, 100, 200, 500, 1000];

/** Windows replaces no file that is open, and a virus scanner opens every new one for a moment. */
function replace(path: string, draft: string, waits = WAITS_MS): void {
  try {
    renameSync(draft, path);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (process.platform !== 'win32' || !IN_USE.has(code)) throw error;
    if (waits.length === 0) throw new Error('it is read-only, or another program has it open');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, waits[0]);
    replace(path, draft, waits.slice(1));
  }
}

/** Shards on several machines may share a folder, and their process ids with it. */
const WRITER = `${Math.random().toString(36).slice(2)}-${process.pid}`;

/** Writes a file whole or not at all, and leaves one alone that already has this content. */
export function writeWhole(
  path: string,
  content: string | Uint8Array,
  drafts = dirname(path),
): void {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  const draft = join(drafts, `.${WRITER}.tmp`);
  try {
    if (holds(path, bytes)) return;
    inFolder(draft, () => writeFileSync(draft, bytes));
    inFolder(path, () => replace(path, draft));
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw unwritable(path, error);
    writeWhole(path, bytes);
  }
}

/** Writes the files of a format, the main one last, so that it never names one that is missing. */
export function writeOutputs(folder: string, files: readonly OutputFile[]): void {
  for (const { path, content } of files.toReversed()) {
    const target = resolve(folder, path);
    if (!isWithin(folder, target))
      throw new Fault('unwritable', `"${path}" lies outside the output folder`);
    writeWhole(target, content);
  }
}
