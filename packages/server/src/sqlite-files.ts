/**
 * An SQLite file in the site cannot be served as other files are. When a process closes any
 * descriptor of a file, POSIX drops all its locks on that file, and so those of a load on another
 * thread. And a load changes the file in place, under a download. So the descriptors stay open, and
 * readers get a copy that was made between two transactions.
 */
import { existsSync, type Stats } from 'node:fs';
import { type FileHandle, mkdtemp, open, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { BUSY_AFTER_MS, busy } from './reply.js';

const MAGIC = 'SQLite format 3\0';
/** The header holds a counter that each transaction raises. */
const HEADER_BYTES = 100;
const CHUNK_BYTES = 1 << 20;
const PAUSE_MS = 20;
/** A site may have a database for each document. Only those that changed last can be in use. */
const MOST_KEPT = 64;

interface Copy {
  folder: string;
  version: string;
  /** The stats of the original file. */
  stats: Stats;
}

interface CachedFile {
  path: string;
  stats: Stats;
  /** There are several handles if the first requests for the file came at once. */
  handles: [FileHandle, ...FileHandle[]];
  copy?: Copy;
  /** Whatever uses `handles` or `copy` waits for this. */
  queue: Promise<unknown>;
}

const identityOf = ({ dev, ino }: Stats): string => `${dev}:${ino}`;

async function headerOf(handle: FileHandle): Promise<string> {
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(HEADER_BYTES), 0, HEADER_BYTES, 0);
  return buffer.toString('latin1', 0, bytesRead);
}

/** These files hold half a transaction, or locks, and are of no use to a reader. */
export function isSqliteSideFile(path: string): boolean {
  const database = path.replace(/-(?:journal|wal|shm)$/, '');
  return database !== path && existsSync(database) && /\.\w+$/.test(database);
}

/** SQLite leaves the start of its journal zero until it begins to change the database itself. */
async function isHalfWritten(path: string): Promise<boolean> {
  const journal = await open(`${path}-journal`).catch(() => undefined);
  if (!journal) return false;
  return /^[^\0]/.test(await headerOf(journal).finally(() => journal.close()));
}

/** Returns undefined in the middle of a transaction. */
async function versionOf({ path, handles: [handle] }: CachedFile): Promise<string | undefined> {
  const { size, mtimeMs, ctimeMs } = await handle.stat();
  const version = [size, mtimeMs, ctimeMs, await headerOf(handle)].join();
  return (await isHalfWritten(path)) ? undefined : version;
}

async function* chunksOf(handle: FileHandle): AsyncGenerator<Buffer> {
  for (let position = 0; ; ) {
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    const { bytesRead } = await handle.read(chunk, 0, CHUNK_BYTES, position);
    if (bytesRead === 0) return;
    position += bytesRead;
    yield chunk.subarray(0, bytesRead);
  }
}

const discard = (copy: Pick<Copy, 'folder'> | undefined): Promise<void> | undefined =>
  copy && rm(copy.folder, { recursive: true, force: true }).catch(() => undefined);

/** Returns undefined if the file changed while it was copied. */
async function copyOf(kept: CachedFile, version: string): Promise<Copy | undefined> {
  const folder = await mkdtemp(join(tmpdir(), 'pincite-'));
  let copy: Copy | undefined;
  try {
    const stats = await kept.handles[0].stat();
    await writeFile(join(folder, 'copy'), chunksOf(kept.handles[0]));
    if ((await versionOf(kept)) === version) copy = { folder, version, stats };
    return copy;
  } finally {
    if (!copy) await discard({ folder });
  }
}

/** While a load is under way, the copy from before it will do. */
async function consistentCopy(kept: CachedFile, deadline: number): Promise<Copy> {
  // Whatever tidies the temporary folder may have removed the copy.
  if (kept.copy && !existsSync(join(kept.copy.folder, 'copy'))) kept.copy = undefined;
  for (;;) {
    const version = await versionOf(kept);
    const fresh = version && version !== kept.copy?.version && (await copyOf(kept, version));
    if (fresh) {
      await discard(kept.copy);
      kept.copy = fresh;
    }
    if (kept.copy) return kept.copy;
    if (performance.now() > deadline) throw busy();
    await setTimeout(PAUSE_MS);
  }
}

export class SqliteFiles {
  readonly #kept = new Map<string, CachedFile>();

  has(stats: Stats): boolean {
    return this.#kept.has(identityOf(stats));
  }

  /** Takes over the handle if it is of an SQLite file, and says whether it did. */
  async adopt(path: string, handle: FileHandle, stats: Stats): Promise<boolean> {
    if (!(await headerOf(handle)).startsWith(MAGIC)) return false;
    const known = this.#kept.get(identityOf(stats));
    if (known) {
      known.handles.push(handle);
      return true;
    }
    const others = [...this.#kept.values()].sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
    for (const [index, other] of others.entries())
      if (other.path === path || index >= MOST_KEPT) void this.#release(other);
    this.#kept.set(identityOf(stats), { path, stats, handles: [handle], queue: Promise.resolve() });
    return true;
  }

  /** Opens a copy of a file that was adopted. The caller closes it. */
  openCopy(stats: Stats): Promise<{ handle: FileHandle; stats: Stats }> {
    const kept = this.#kept.get(identityOf(stats));
    if (!kept) throw busy();
    kept.stats = stats;
    const deadline = performance.now() + BUSY_AFTER_MS;
    const opened = kept.queue.then(async () => {
      const copy = await consistentCopy(kept, deadline);
      return { handle: await open(join(copy.folder, 'copy')), stats: copy.stats };
    });
    kept.queue = opened.catch(() => undefined);
    return opened;
  }

  /** No load may be under way in this process. */
  async close(): Promise<void> {
    await Promise.all([...this.#kept.values()].map((kept) => this.#release(kept)));
  }

  async #release(kept: CachedFile): Promise<void> {
    this.#kept.delete(identityOf(kept.stats));
    await kept.queue;
    await Promise.allSettled([...kept.handles.map((each) => each.close()), discard(kept.copy)]);
  }
}
