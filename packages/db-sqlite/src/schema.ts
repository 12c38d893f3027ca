import type { Database } from './database.js';

const SCHEMA_VERSION = 1;

/**
 * A passage's key is its document's key times this, plus its place in the order of numbers. So a
 * row of the text index tells its document and its order without a look at the passage.
 */
export const KEYS_PER_DOCUMENT = 2 ** 24;

// The prefix lets our tables share a file with others. The text index holds no text of its own,
// and its `ascii` tokenizer leaves the tokens of @pincite/db as they are.
const SCHEMA = `
CREATE TABLE file.pincite_schema (version INTEGER NOT NULL);
INSERT INTO pincite_schema VALUES (${SCHEMA_VERSION});
CREATE TABLE file.pincite_documents (
  key INTEGER PRIMARY KEY,
  id TEXT NOT NULL,
  language TEXT NOT NULL,
  title TEXT NOT NULL,
  source TEXT NOT NULL,
  passages INTEGER NOT NULL,
  digest TEXT NOT NULL,
  fields TEXT NOT NULL,
  metadata TEXT NOT NULL,
  numbering TEXT NOT NULL,
  UNIQUE (id, language)
);
CREATE TABLE file.pincite_passages (
  key INTEGER PRIMARY KEY,
  document INTEGER NOT NULL,
  position INTEGER NOT NULL,
  ocn TEXT,
  kind TEXT NOT NULL,
  heading TEXT NOT NULL,
  url TEXT NOT NULL,
  text TEXT NOT NULL,
  notes TEXT NOT NULL,
  index_terms TEXT NOT NULL
);
CREATE VIRTUAL TABLE file.pincite_words USING fts5 (
  heading, body, notes, content = '', contentless_delete = 1, tokenize = 'ascii'
);
`;

export const DROP = `
DROP TABLE file.pincite_words;
DROP TABLE file.pincite_passages;
DROP TABLE file.pincite_documents;
DROP TABLE file.pincite_schema;
`;

function storedVersion(database: Database): number | undefined {
  const exists = database.statement(
    "SELECT 1 FROM file.sqlite_schema WHERE name = 'pincite_schema'",
  );
  if (!exists.get()) return undefined;
  return database.statement('SELECT version FROM pincite_schema').get()?.version;
}

export async function createSchema(database: Database): Promise<void> {
  if (storedVersion(database) !== undefined) return;
  await database.transaction(() => {
    // Another process may have been quicker.
    if (storedVersion(database) === undefined) database.connection.exec(SCHEMA);
  });
}

/** Makes sure that the file has our tables, in a version that we understand. */
export function checkSchema(database: Database): void {
  const version = storedVersion(database);
  if (version === undefined) throw new Error('it holds no Pincite tables');
  if (version > SCHEMA_VERSION) {
    throw new Error(
      `its schema is version ${version}, and this Pincite knows only ${SCHEMA_VERSION}; upgrade Pincite`,
    );
  }
}
