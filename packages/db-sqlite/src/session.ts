/** Runs work on an SQLite file that other processes may lock, change or replace at any moment. */
import { existsSync, mkdirSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { Database } from './database.js';
import { deadlineFromNow, whenUnlocked } from './locks.js';
import { checkSchema, createSchema } from './schema.js';

/** Changes when a file is written or replaced. It opens no descriptor, so it drops no lock. */
function stateOf(file: string): string | undefined {
  const stats = statSync(file, { bigint: true, throwIfNoEntry: false });
  return stats && [stats.dev, stats.ino, stats.size, stats.mtimeNs, stats.ctimeNs].join();
}

export class Session {
  /** Absolute, except for the names by which SQLite means a database that has no file. */
  readonly #path: string;
  readonly #database = new Database();
  /** The state of the file just before it was attached. */
  #state: string | undefined;
  #mayCreate: boolean;
  #isClosed = false;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(path: string, create: boolean) {
    this.#path = /^(?::memory:$|file:|$)/.test(path) ? path : resolve(path);
    this.#mayCreate = create;
  }

  /** Runs `work` after all that was asked for earlier. It runs again if it meets a lock. */
  read<Result>(work: (database: Database) => Result | Promise<Result>): Promise<Result> {
    const deadline = deadlineFromNow();
    const attempt = async () => work(await this.#current());
    const result = this.#queue.then(() =>
      whenUnlocked(attempt, deadline).finally(() => this.#releaseLocks()),
    );
    this.#queue = result.catch(() => undefined);
    return result;
  }

  /** Runs `work` in a transaction. */
  write<Result>(work: (database: Database) => Result): Promise<Result> {
    return this.read((database) => database.transaction(() => work(database)));
  }

  /** Lets a caller finish who is between two calls, as a request to the server may be. */
  async close(): Promise<void> {
    let last: Promise<unknown>;
    do {
      last = this.#queue;
      await last.then(() => setImmediate());
    } while (last !== this.#queue);
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#database.detach();
    this.#database.connection.close();
  }

  /**
   * A connection goes on reading a file that was renamed over or removed, and it trusts its cached
   * pages if a copy with the same change counter is written over the file. So any change reopens it.
   */
  async #current(): Promise<Database> {
    if (this.#isClosed) throw new Error('it is closed');
    const database = this.#database;
    const state = stateOf(this.#path);
    if (database.isAttached && state === this.#state) return database;
    database.detach();
    if (this.#mayCreate) mkdirSync(dirname(this.#path), { recursive: true });
    else if (!existsSync(this.#path) && !this.#path.startsWith('file:'))
      throw new Error('there is no such file; "pincite build" makes one');
    database.attach(this.#path);
    try {
      if (this.#mayCreate) await createSchema(database);
      checkSchema(database);
    } catch (error) {
      database.detach();
      throw error;
    }
    // If the file vanishes later, an empty one in its place would hide the loss.
    this.#mayCreate = false;
    this.#state = state;
    return database;
  }

  /**
   * If its owner has put the file in WAL mode, even an idle connection holds locks. POSIX drops them
   * when any code of this process closes the file, as a build does that looks for documents.
   */
  #releaseLocks(): void {
    if (this.#database.isAttached && this.#database.mayHoldLocks()) this.#database.detach();
  }
}
