/** Whoever calls a function that writes has begun a transaction. */
import { createHash } from 'node:crypto';
import type { DocumentRecord, Holding, PutResult } from '@pincite/db';
import {
  digestColumnOf,
  fieldsOf,
  numberingOf,
  readDigestColumn,
  rowsOf,
} from '@pincite/db/driver';
import type { Database } from './database.js';
import { KEYS_PER_DOCUMENT } from './schema.js';

/** Stands between two notes, so that no phrase runs from one into the next. */
const NOTE_BOUNDARY = ' § ';

function removeByKey(database: Database, key: number): void {
  // As integers: the text index would scan all its rows for a bound that is a float.
  const range = [key, key + 1].map((each) => BigInt(each * KEYS_PER_DOCUMENT));
  // Not `run`, which fails on the huge last row id that deleting from the text index leaves behind.
  database.statement('DELETE FROM pincite_words WHERE rowid >= ? AND rowid < ?').all(...range);
  database.statement('DELETE FROM pincite_passages WHERE key >= ? AND key < ?').all(...range);
  database.statement('DELETE FROM pincite_documents WHERE key = ?').all(key);
}

function insert(database: Database, record: DocumentRecord, digest: string): void {
  const { id, language, title, source, passages, metadata } = record;
  if (passages.length > KEYS_PER_DOCUMENT) throw new Error(`${id} has too many passages`);
  const { lastInsertRowid: document } = database
    .statement('INSERT INTO pincite_documents VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?)')
    .run(
      id,
      language,
      title,
      source,
      passages.length,
      digest,
      fieldsOf(record),
      JSON.stringify(metadata),
      JSON.stringify(numberingOf(record)),
    );
  const addPassage = database.statement(
    'INSERT INTO pincite_passages VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)',
  );
  const addWords = database.statement(
    'INSERT INTO pincite_words (rowid, heading, body, notes) VALUES (?, ?, ?, ?)',
  );
  let key = BigInt(document) * BigInt(KEYS_PER_DOCUMENT);
  for (const { passage, position, words } of rowsOf(record)) {
    const { ocn, kind, heading, url, text, notes, indexTerms } = passage;
    const lists = [JSON.stringify(notes), JSON.stringify(indexTerms)];
    addPassage.run(key, document, position, ocn, kind, heading, url, text, ...lists);
    const [own, ...inNotes] = words;
    const columns = kind === 'heading' ? [own, ''] : ['', own];
    addWords.run(key++, ...columns, inNotes.join(NOTE_BOUNDARY));
  }
}

export function put(database: Database, record: DocumentRecord, owner?: string): PutResult {
  const digest = createHash('sha256').update(JSON.stringify(record)).digest('hex');
  const column = digestColumnOf(digest, owner);
  const stored: { key: number; source: string; digest: string } | undefined = database
    .statement('SELECT key, source, digest FROM pincite_documents WHERE id = ? AND language = ?')
    .get(record.id, record.language);
  if (stored && readDigestColumn(stored.digest).digest === digest) {
    if (owner && stored.digest !== column)
      database
        .statement('UPDATE pincite_documents SET digest = ? WHERE key = ?')
        .all(column, stored.key);
    return { outcome: 'unchanged' };
  }
  if (stored) removeByKey(database, stored.key);
  insert(database, record, column);
  return stored ? { outcome: 'replaced', previousSource: stored.source } : { outcome: 'added' };
}

export function holdings(database: Database): Holding[] {
  return database
    .statement('SELECT id, language, digest FROM pincite_documents')
    .all()
    .map(({ id, language, digest }) => ({ id, language, ...readDigestColumn(digest) }));
}

export function remove(database: Database, id: string, language: string | undefined): number {
  const stored: Array<{ key: number }> = database
    .statement(
      'SELECT key FROM pincite_documents WHERE id = ? AND language = coalesce(?, language)',
    )
    .all(id, language ?? null);
  for (const { key } of stored) removeByKey(database, key);
  return stored.length;
}
