import { createHash } from 'node:crypto';
import type { DocumentRecord, Holding, PutResult } from '@pincite/db';
import {
  digestColumnOf,
  fieldsOf,
  numberingOf,
  readDigestColumn,
  rowsOf,
} from '@pincite/db/driver';
import type { PoolClient } from 'pg';
import type { Database, Tables } from './schema.js';
import { vectorOf, wordsOf } from './vector.js';

const PASSAGES_PER_STATEMENT = 2000;

const addDocument = ({ documents }: Tables): string => `
INSERT INTO ${documents}
  (id, language, title, source, passages, digest, fields, metadata, numbering)
VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9) RETURNING key`;

const addPassages = ({ passages }: Tables): string => `
INSERT INTO ${passages} SELECT $1, * FROM json_to_recordset($2) AS given (
  rank integer, position integer, ocn text, kind text, heading text, url text, text text,
  notes json, "indexTerms" json, vector tsvector, words text
)`;

const removal = ({ documents, passages }: Tables): string => `
WITH documents AS (
  DELETE FROM ${documents} WHERE id = $1 AND language = coalesce($2, language) RETURNING key
), passages AS (
  DELETE FROM ${passages} WHERE document = ANY (ARRAY(SELECT key FROM documents))
) SELECT FROM documents`;

async function insert(
  client: PoolClient,
  tables: Tables,
  record: DocumentRecord,
  digest: string,
): Promise<void> {
  const { id, language, title, source, passages, metadata } = record;
  const described = [id, language, title, source, passages.length, digest, fieldsOf(record)];
  const json = [metadata, numberingOf(record)].map((each) => JSON.stringify(each));
  const added = await client.query(addDocument(tables), [...described, ...json]);
  let batch: object[] = [];
  let rank = 0;
  for (const row of rowsOf(record)) {
    const vector = vectorOf(row);
    const words = vector === undefined ? wordsOf(row) : undefined;
    batch.push({ ...row.passage, rank: rank++, position: row.position, vector, words });
    if (batch.length < PASSAGES_PER_STATEMENT && rank < passages.length) continue;
    await client.query(addPassages(tables), [added.rows[0].key, JSON.stringify(batch)]);
    batch = [];
  }
}

export function put(
  { connections, tables }: Database,
  record: DocumentRecord,
  owner: string | undefined,
): Promise<PutResult> {
  const { id, language } = record;
  const digest = createHash('sha256').update(JSON.stringify(record)).digest('hex');
  const column = digestColumnOf(digest, owner);
  return connections.exclusively(`document ${id}`, async (client): Promise<PutResult> => {
    const { rows } = await client.query<{ key: number; source: string; digest: string }>(
      `SELECT key, source, digest FROM ${tables.documents} WHERE id = $1 AND language = $2`,
      [id, language],
    );
    const [stored] = rows;
    if (stored && readDigestColumn(stored.digest).digest === digest) {
      const claim = `UPDATE ${tables.documents} SET digest = $1 WHERE key = $2`;
      if (owner && stored.digest !== column) await client.query(claim, [column, stored.key]);
      return { outcome: 'unchanged' };
    }
    if (stored) await client.query(removal(tables), [id, language]);
    await insert(client, tables, record, column);
    return stored ? { outcome: 'replaced', previousSource: stored.source } : { outcome: 'added' };
  });
}

export async function holdings({ connections, tables }: Database): Promise<Holding[]> {
  const rows = await connections.select<Holding>(
    `SELECT id, language, digest FROM ${tables.documents}`,
  );
  return rows.map((row) => ({ ...row, ...readDigestColumn(row.digest) }));
}

export function remove(
  { connections, tables }: Database,
  id: string,
  language: string | undefined,
): Promise<number> {
  return connections.exclusively(`document ${id}`, async (client) => {
    return (await client.query(removal(tables), [id, language ?? null])).rowCount ?? 0;
  });
}
