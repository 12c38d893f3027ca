/** Chooses the one schema that a store keeps to. PostgreSQL itself would look through all of the path. */
import type { Connections } from './connections.js';

export interface SchemaChoice {
  schema: string;
  /** Whether the user's own schema comes first in the path, and was passed over as empty. */
  isFallback: boolean;
  /** The schemas of the path that hold Pincite's tables. */
  holders: string[];
}

interface Catalogue {
  path: string;
  user: string;
  usable: string[];
  holders: string[];
}

const CATALOGUE = `
SELECT current_setting('search_path') AS path, current_user::text AS user,
  ARRAY(SELECT nspname::text FROM pg_namespace WHERE has_schema_privilege(oid, 'USAGE')) AS usable,
  ARRAY(SELECT schemaname::text FROM pg_tables WHERE tablename = 'pincite_schema') AS holders`;

const USER = '$user';
/** PostgreSQL cuts a longer name off. */
const LONGEST_NAME_BYTES = 63;

function namesIn(path: string): string[] {
  return [...path.matchAll(/"((?:[^"]|"")*)"|[^\s,]+/g)]
    .map(
      ([bare, quoted]) =>
        quoted?.replaceAll('""', '"') ?? bare.replace(/[A-Z]/g, (letter) => letter.toLowerCase()),
    )
    .map((name) =>
      Buffer.from(name)
        .toString('utf8', 0, LONGEST_NAME_BYTES)
        .replace(/\uFFFD$/, ''),
    )
    .filter((name) => name !== 'pg_catalog' && name !== 'pg_temp');
}

/**
 * Chooses the first schema of the path. `"$user"` is an exception, since it is there without anyone
 * having asked for it: tables in `public` stay in use when a schema gets the user's name.
 */
export async function chooseSchema(
  connections: Connections,
  searchPath: string | undefined,
): Promise<SchemaChoice> {
  const [{ path, user, usable, holders: all }] = (await connections.select(CATALOGUE)) as [
    Catalogue,
  ];
  const written = namesIn(searchPath ?? path).filter(
    (name) => name !== USER || usable.includes(user),
  );
  const names = written.map((name) => (name === USER ? user : name));
  const holders = names.filter((name) => all.includes(name) && usable.includes(name));
  const [first, second] = names;
  if (first === undefined) throw new Error('its search path names no schema');
  if (!usable.includes(first))
    throw new Error(`the schema "${first}" of its search path does not exist, or may not be used`);
  if (written[0] === USER && second && second !== first && holders[0] === second)
    return { schema: second, isFallback: true, holders };
  return { schema: first, isFallback: false, holders };
}
