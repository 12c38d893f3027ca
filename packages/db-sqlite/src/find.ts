import type { Found, Match, Numbering, Page } from '@pincite/db';
import type { Query } from '@pincite/db/driver';
import type { Database } from './database.js';
import { KEYS_PER_DOCUMENT } from './schema.js';
import { selectionOf } from './selection.js';

// One JSON value crosses from SQLite to JavaScript much faster than nine columns do.
const MATCHES = `json_group_array(json_object(
  'document', d.id, 'language', d.language, 'title', d.title, 'ocn', p.ocn, 'kind', p.kind,
  'heading', p.heading, 'url', p.url, 'text', p.text, 'notes', json(p.notes)))`;

// In both statements, SQLite aggregates in the order of the subquery that a CROSS JOIN starts with.
// It promises that only for an ORDER BY within the aggregate, which would sort a second time; so
// the tests of the back ends hold each version of the binding to it.
const BY_NUMBER = `
SELECT ${MATCHES} AS matches
FROM (SELECT key, id, language, title FROM pincite_documents WHERE id = ? ORDER BY language) AS d
CROSS JOIN pincite_passages AS p
  ON p.key >= d.key * ${KEYS_PER_DOCUMENT} AND p.key < (d.key + 1) * ${KEYS_PER_DOCUMENT}
WHERE p.ocn = ?`;

export function find(database: Database, query: Query, { offset, limit, numbers }: Page): Found {
  const { from, score, parameters } = selectionOf(query, !numbers);
  // The count and the page come from one search of the index. Equals go by id and number, so the
  // order in which documents were loaded does not show.
  const sql = `
    WITH hits AS MATERIALIZED (SELECT m.rowid AS key, ${score} AS score FROM ${from})
    SELECT ${MATCHES} AS matches, (SELECT count(*) FROM hits) AS total
    FROM (
      SELECT hits.key AS passage, id, language, title
      FROM hits CROSS JOIN pincite_documents ON pincite_documents.key = hits.key / ${KEYS_PER_DOCUMENT}
      ORDER BY score, id, language, passage LIMIT +$limit OFFSET +$offset
    ) AS d
    CROSS JOIN pincite_passages AS p ON p.key = d.passage`;
  // Without the plus signs, SQLite would plan the statement anew for each limit that is bound.
  const { total, matches } = database
    .statement(sql)
    .get({ ...parameters, $limit: limit, $offset: offset });
  return { total, matches: JSON.parse(matches) };
}

export function passages(database: Database, id: string, ocn: string): Match[] {
  // The binding would cut a name off at a NUL, and so find another.
  if (`${id}${ocn}`.includes('\0')) return [];
  return JSON.parse(database.statement(BY_NUMBER).get(id, ocn).matches);
}

export function numberings(database: Database, id: string): Numbering[] {
  if (id.includes('\0')) return [];
  return database
    .statement('SELECT numbering FROM pincite_documents WHERE id = ? ORDER BY language')
    .all(id)
    .map(({ numbering }) => JSON.parse(numbering));
}
