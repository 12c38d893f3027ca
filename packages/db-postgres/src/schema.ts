import pg from 'pg';
import type { Connections } from './connections.js';
import type { SchemaChoice } from './search-path.js';

const SCHEMA_VERSION = 1;

/** Each name is quoted and has its schema, so that no statement depends on the search path. */
export type Tables = Record<'schema' | 'documents' | 'passages', string>;

export interface Database {
  connections: Connections;
  choice: SchemaChoice;
  tables: Tables;
}

// A passage has either `vector` or, if it is too long for one, `words`. `rank` is its place in the
// order of numbers.
const creation = ({ schema, documents, passages }: Tables): string => `
CREATE TABLE ${schema} (version integer NOT NULL);
INSERT INTO ${schema} VALUES (${SCHEMA_VERSION});
CREATE TABLE ${documents} (
  key integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  id text COLLATE "C" NOT NULL,
  language text COLLATE "C" NOT NULL,
  title text NOT NULL,
  source text NOT NULL,
  passages integer NOT NULL,
  digest text NOT NULL,
  fields text NOT NULL,
  metadata json NOT NULL,
  numbering json NOT NULL,
  UNIQUE (id, language)
);
CREATE TABLE ${passages} (
  document integer NOT NULL,
  rank integer NOT NULL,
  position integer NOT NULL,
  ocn text,
  kind text NOT NULL,
  heading text NOT NULL,
  url text NOT NULL,
  text text NOT NULL,
  notes json NOT NULL,
  index_terms json NOT NULL,
  vector tsvector,
  words text,
  PRIMARY KEY (document, rank)
);
ALTER TABLE ${passages} ALTER vector SET STORAGE MAIN;
CREATE INDEX pincite_passages_by_word ON ${passages} USING gin (vector);
CREATE INDEX pincite_long_passages ON ${passages} (document) WHERE words IS NOT NULL;
`;

function tablesIn(schema: string): Tables {
  const table = (name: string): string => `${pg.escapeIdentifier(schema)}.pincite_${name}`;
  return { schema: table('schema'), documents: table('documents'), passages: table('passages') };
}

function createTables({ connections, choice, tables }: Database): Promise<void> {
  return connections.exclusively('schema', async (client) => {
    // Another process may have created the tables first.
    const { rowCount } = await client.query(
      "SELECT FROM pg_tables WHERE tablename = 'pincite_schema' AND schemaname = $1",
      [choice.schema],
    );
    if (!rowCount) await client.query(creation(tables));
  });
}

const howToName = (schema: string): string =>
  `put "${schema}" first in the search path, as ?options=-csearch_path%3DNAME does`;

function missingTablesError({ schema, holders: [other] }: SchemaChoice): Error {
  const hint = other ? `; to use those of "${other}", ${howToName(other)}` : '';
  return new Error(`it holds no Pincite tables in the schema "${schema}"${hint}`);
}

/** Makes sure that the chosen schema has our tables, in a version that we understand. */
export async function openSchema(
  connections: Connections,
  choice: SchemaChoice,
  create: boolean,
): Promise<Database> {
  const database = { connections, choice, tables: tablesIn(choice.schema) };
  if (!choice.holders.includes(choice.schema)) {
    if (!create) throw missingTablesError(choice);
    await createTables(database);
  }
  const [row] = await connections.select<{ version: number }>(
    `SELECT version FROM ${database.tables.schema}`,
  );
  if (!row) throw new Error('its table pincite_schema is empty');
  if (row.version > SCHEMA_VERSION) {
    throw new Error(
      `its schema is version ${row.version}, and this Pincite knows only ${SCHEMA_VERSION}; upgrade Pincite`,
    );
  }
  return database;
}

export async function drop({ connections, choice, tables }: Database): Promise<void> {
  // Otherwise a user who drops their own tables twice would drop everybody's.
  if (choice.isFallback) {
    throw new Error(
      `your own schema holds no Pincite tables; to drop those of "${choice.schema}", ${howToName(choice.schema)}`,
    );
  }
  await connections.exclusively('schema', (client) =>
    client.query(`DROP TABLE ${tables.documents}, ${tables.passages}, ${tables.schema}`),
  );
}
