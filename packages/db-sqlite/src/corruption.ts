import type { Database } from './database.js';

const SQLITE_CORRUPT = 11;

/** The binding gives some errors without their result code. */
const MALFORMED =
  /^(?:file is not a database|database disk image is malformed|malformed database schema|unsupported file format|fts5: corrupt|invalid fts5 file format|vtable constructor failed)/;

/** SQLite says this when only some of our tables are there. */
const PARTLY_THERE = /^no such table: (?:\w+\.)?pincite_|^table pincite_\w+ already exists/;

const COUNTS_AGREE = `
SELECT (SELECT total(passages) FROM pincite_documents) = count(*)
  AND (SELECT count(*) FROM pincite_words) = count(*) AS agree
FROM pincite_passages`;

class CorruptionError extends Error {}

/** A lock, a full disk, a missing permission and a newer schema are not corruption. */
export function isCorruption(error: Error): boolean {
  return (
    error instanceof CorruptionError ||
    (error as { errcode?: number }).errcode === SQLITE_CORRUPT ||
    MALFORMED.test(error.message) ||
    PARTLY_THERE.test(error.message)
  );
}

/** Reads the whole file, since a load meets only the pages that it changes. */
export function verify(database: Database): void {
  const { quick_check: finding } = database.statement('PRAGMA file.quick_check(1)').get();
  if (finding !== 'ok') throw new CorruptionError('database disk image is malformed');
  if (!database.statement(COUNTS_AGREE).get().agree)
    throw new CorruptionError('passages are missing');
}
