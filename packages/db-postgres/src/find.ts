import type { Found, Match, Numbering, Page } from '@pincite/db';
import { type Phrase, type Query, soughtPhrases } from '@pincite/db/driver';
import type { Database, Tables } from './schema.js';
import { NOTE_BOUNDARY, phraseNeedle, phraseQuery, WEIGHTS } from './vector.js';

type Bind = (value: string | number) => string;

const MATCH =
  'd.id AS document, d.language, d.title, p.ocn, p.kind, p.heading, p.url, p.text, p.notes';
/** Has ts_rank divide by the logarithm of the passage's length. */
const BY_LENGTH = 1;

function inWords(phrase: Phrase, bind: Bind): string {
  const needle = bind(phraseNeedle(phrase));
  if (!phrase.heading) return `strpos(p.words, ${needle}) > 0`;
  return `(p.kind = 'heading' AND strpos(split_part(p.words, '${NOTE_BOUNDARY}', 1), ${needle}) > 0)`;
}

function inVector(phrase: Phrase, bind: Bind): string {
  return `p.vector @@ ${bind(phraseQuery(phrase))}::tsquery`;
}

function condition(query: Query, test: typeof inVector, tables: Tables, bind: Bind): string {
  if (query.type === 'phrase') return test(query, bind);
  if (query.type === 'not') return `NOT (${condition(query.child, test, tables, bind)})`;
  if (query.type === 'field') {
    const documents = `SELECT key FROM ${tables.documents} WHERE strpos(fields, ${bind(query.needle)}) > 0`;
    return `p.document = ANY (ARRAY(${documents}))`;
  }
  const conditions = query.children.map((child) => condition(child, test, tables, bind));
  return `(${conditions.join(query.type === 'or' ? ' OR ' : ' AND ')})`;
}

/** `a -b` as one tsquery, with which the index rules out passages before they are read. */
function conjunction(query: Query): string | undefined {
  if (query.type !== 'and' || !query.children.some(({ type }) => type === 'phrase'))
    return undefined;
  const operands = query.children.map((child) => {
    const [sign, operand] = child.type === 'not' ? ['!', child.child] : ['', child];
    return operand.type === 'phrase' && `${sign}(${phraseQuery(operand)})`;
  });
  return operands.every(Boolean) ? operands.join(' & ') : undefined;
}

/** The few passages that have no vector are read through, by way of an index of their own. */
function matching(query: Query, tables: Tables, bind: Bind): string {
  const long = `p.words IS NOT NULL AND ${condition(query, inWords, tables, bind)}`;
  const whole = conjunction(query);
  const indexed = whole
    ? `p.vector @@ ${bind(whole)}::tsquery`
    : condition(query, inVector, tables, bind);
  return `${indexed} OR (${long})`;
}

function scoreOf(phrases: Phrase[], bind: Bind): string {
  if (phrases.length === 0) return '0';
  const sought = bind(phrases.map(phraseQuery).join(' | '));
  return `coalesce(ts_rank('${WEIGHTS}', p.vector, ${sought}::tsquery, ${BY_LENGTH}), 0)`;
}

function select<Row extends object>(
  { connections }: Database,
  sql: (bind: Bind) => string,
): Promise<Row[]> {
  const values: Array<string | number> = [];
  const text = sql((value) => `$${values.push(value)}`);
  return connections.select<Row>(text, values);
}

export async function find(
  database: Database,
  query: Query,
  { offset, limit, numbers }: Page,
): Promise<Found> {
  const { tables } = database;
  // One statement, so that the count and the page are of one moment. `OFFSET 0` has the scores
  // computed first; otherwise counting would hold on to the vector of every hit.
  // Rows are fetched by their place on the disk, which leaves the planner no second join to weigh.
  const rows = await select<Match & { total: number }>(
    database,
    (bind) => `
      SELECT ${MATCH}, d.total FROM (
        SELECT m.*, d.id, d.language, d.title, count(*) OVER ()::integer AS total FROM (
          SELECT p.ctid AS place, p.document, p.rank,
            ${scoreOf(numbers ? [] : soughtPhrases(query), bind)} AS score
          FROM ${tables.passages} AS p WHERE ${matching(query, tables, bind)} OFFSET 0
        ) AS m JOIN ${tables.documents} AS d ON d.key = m.document
        ORDER BY score DESC, d.id, d.language, m.rank LIMIT ${bind(limit)} OFFSET ${bind(offset)}
      ) AS d JOIN ${tables.passages} AS p ON p.ctid = d.place
      ORDER BY d.score DESC, d.id, d.language, d.rank`,
  );
  const matches = rows.map(({ total: _, ...match }) => match);
  if (rows.length > 0 || offset === 0) return { total: rows[0]?.total ?? 0, matches };
  const { total } = await find(database, query, { offset: 0, limit: 1, numbers: true });
  return { total, matches };
}

export async function passages(database: Database, id: string, ocn: string): Promise<Match[]> {
  // PostgreSQL stores no NUL, and refuses to look for one.
  if (`${id}${ocn}`.includes('\0')) return [];
  const { tables } = database;
  return select<Match>(
    database,
    (bind) =>
      `SELECT ${MATCH} FROM ${tables.passages} AS p JOIN ${tables.documents} AS d ON d.key = p.document
      WHERE d.id = ${bind(id)} AND p.ocn = ${bind(ocn)} ORDER BY d.language`,
  );
}

export async function numberings(database: Database, id: string): Promise<Numbering[]> {
  if (id.includes('\0')) return [];
  const rows = await select<{ numbering: Numbering }>(
    database,
    (bind) =>
      `SELECT numbering FROM ${database.tables.documents} WHERE id = ${bind(id)} ORDER BY language`,
  );
  return rows.map(({ numbering }) => numbering);
}
