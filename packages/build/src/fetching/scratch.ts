/** Where pods are unpacked and downloads are kept, until the process ends. */
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Fault, portablePath } from '@pincite/model';
import { causeOf } from '@pincite/source';

let scratch: string | undefined;

function createScratch(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'pincite-')));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  process.once('exit', remove);
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => {
      // A command with a handler of its own, such as `serve`, ends in good order.
      if (process.listenerCount(signal) > 0) return;
      remove();
      process.kill(process.pid, signal);
    });
  }
  return folder;
}

export function newFolder(): string {
  scratch ??= createScratch();
  return mkdtempSync(join(scratch, 'import-'));
}

/** Never replaces a file, as a name that differs only in letter case would on some systems. */
export function place(folder: string, path: string, content: Uint8Array): string {
  const file = join(folder, path);
  try {
    if (process.platform === 'win32' && portablePath(path) !== path)
      throw new Error('Windows does not allow that name');
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content, { flag: 'wx' });
  } catch (error) {
    throw new Fault('unwritable', `Cannot store "${path}": ${causeOf(error)}`);
  }
  return file;
}
