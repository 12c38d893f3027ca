import { DatabaseSync, type StatementSyncInstance } from '@photostructure/sqlite';
import { deadlineFromNow, whenUnlocked } from './locks.js';

const MOST_CACHED_STATEMENTS = 64;
const ENCODINGS = ['UTF-8', 'UTF-16le', 'UTF-16be'];

/**
 * A connection that keeps its prepared statements. Its file is attached under the name `file`,
 * because detaching closes a file at once. Closing a connection leaves its own file open until the
 * garbage collector has taken every statement, which this version of the binding cannot finalize.
 */
export class Database {
  readonly connection = new DatabaseSync(':memory:');
  readonly #statements = new Map<string, StatementSyncInstance>();
  #isAttached = false;

  get isAttached(): boolean {
    return this.#isAttached;
  }

  /** SQLite attaches only a file that has the encoding of the connection. */
  attach(path: string, [encoding, ...others] = ENCODINGS): void {
    try {
      this.connection.exec(`PRAGMA encoding = '${encoding}'`);
      this.statement('ATTACH ? AS file').all(path);
      this.#isAttached = true;
    } catch (error) {
      if (others.length === 0 || !/same text encoding/.test(String(error))) throw error;
      this.attach(path, others);
    }
  }

  detach(): void {
    if (this.#isAttached) this.connection.exec('DETACH file');
    this.#isAttached = false;
  }

  statement(sql: string): StatementSyncInstance {
    if (this.#statements.size > MOST_CACHED_STATEMENTS) this.#statements.clear();
    const statement = this.#statements.get(sql) ?? this.connection.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  /** Whether the connection may hold a lock while it is idle, as it does in WAL mode. */
  mayHoldLocks(): boolean {
    try {
      return this.statement('PRAGMA file.journal_mode').get().journal_mode === 'wal';
    } catch {
      return true;
    }
  }

  /** Takes the lock for writing at once, so that `work` meets no lock and runs only once. */
  async transaction<Result>(work: () => Result): Promise<Result> {
    try {
      this.connection.exec('BEGIN IMMEDIATE');
      const result = work();
      // A commit waits for the readers of other processes.
      await whenUnlocked(() => this.connection.exec('COMMIT'), deadlineFromNow());
      return result;
    } catch (error) {
      if (this.connection.isTransaction) this.connection.exec('ROLLBACK');
      throw error;
    }
  }
}
