/** Connections to one database, whether they lead straight to it or through a pooler. */
import { createHash } from 'node:crypto';
import pg, { type PoolClient, type QueryConfig } from 'pg';
import type { Settings } from './settings.js';
import type { Transport } from './tls.js';

const CONNECT_TIMEOUT_MS = 30_000;
/** This holds for reading, unless the URL, the role or the server sets a `statement_timeout`. */
const READ_TIMEOUT_MS = 10_000;
/** After this much more, a server that has not even reported the timeout is given up. */
const GRACE_MS = 5000;
/** One word or phrase. Longer queries have shapes without end, and each would stay on the server. */
const MOST_PREPARED_VALUES = 5;

const DESCRIBE_SESSION = `
SELECT pg_backend_pid() AS process, setting::integer AS timeout
FROM pg_settings WHERE name = 'statement_timeout'`;

interface Session {
  /** A pooler may give each transaction to another session, so nothing may be left in one. */
  isPooled: boolean;
  timeout: number;
}

async function startSession(client: PoolClient): Promise<Session> {
  const [row] = (await client.query(timed({ text: DESCRIBE_SESSION }, READ_TIMEOUT_MS))).rows;
  // A pooler greets its client with a process id of its own making.
  const isPooled = row.process !== (client as PoolClient & { processID: number }).processID;
  const timeout: number = row.timeout || READ_TIMEOUT_MS;
  if (!isPooled) await client.query(`SET statement_timeout = ${timeout}`);
  return { isPooled, timeout };
}

function timed(query: QueryConfig, timeout: number): QueryConfig {
  return { ...query, query_timeout: timeout + GRACE_MS } as QueryConfig;
}

/** A rare word is found sooner than its statement is planned, so the server keeps the simple ones. */
function nameOf(text: string, values: readonly unknown[]): string | undefined {
  if (values.length > MOST_PREPARED_VALUES) return undefined;
  return `pincite_${createHash('sha256').update(text).digest('hex').slice(0, 32)}`;
}

/** PostgreSQL's own `hashtext` is internal, and no documented function gives a number for a text. */
function lockKey(subject: string): string {
  return String(createHash('sha256').update(`pincite ${subject}`).digest().readBigInt64BE());
}

/** A server that cannot be reached at all is not tried again with or without TLS. */
function isUnreachable(error: unknown): boolean {
  const { syscall = '', message } = error as NodeJS.ErrnoException;
  const isSystem = error instanceof AggregateError || ['connect', 'getaddrinfo'].includes(syscall);
  return isSystem || /timeout/.test(message);
}

export class Connections {
  readonly #settings: Settings;
  readonly #pools = new Map<Transport, pg.Pool>();
  readonly #sessions = new WeakMap<PoolClient, Session>();
  #working: pg.Pool | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** The rows of one statement that only reads, within the time limit. */
  select<Row extends object>(text: string, values: unknown[] = []): Promise<Row[]> {
    return this.#using(async (client, { isPooled, timeout }) => {
      const run = (query: QueryConfig) => client.query<Row>(timed(query, timeout));
      if (!isPooled) return (await run({ name: nameOf(text, values), text, values })).rows;
      await run({ text: `BEGIN READ ONLY; SET LOCAL statement_timeout = ${timeout}` });
      const { rows } = await run({ text, values });
      await run({ text: 'COMMIT' });
      return rows;
    });
  }

  /** Runs `work` in a transaction, after any other that has the same `subject`. */
  exclusively<Result>(
    subject: string,
    work: (client: PoolClient) => Promise<Result>,
  ): Promise<Result> {
    const { searchPath } = this.#settings;
    return this.#using(async (client) => {
      // Whatever the server's default, each statement must see what the lock's last holder wrote.
      await client.query(
        'BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL statement_timeout TO DEFAULT',
      );
      // Our statements name their schema, but a trigger that someone has added may not.
      if (searchPath)
        await client.query("SELECT set_config('search_path', $1, true)", [searchPath]);
      await client.query('SELECT pg_advisory_xact_lock($1::bigint)', [lockKey(subject)]);
      const result = await work(client);
      await client.query('COMMIT');
      return result;
    });
  }

  async close(): Promise<void> {
    await Promise.all([...this.#pools.values()].map((pool) => pool.end()));
  }

  async #using<Result>(
    work: (client: PoolClient, session: Session) => Promise<Result>,
  ): Promise<Result> {
    const client = await this.#connect();
    try {
      const session = this.#sessions.get(client) ?? (await startSession(client));
      this.#sessions.set(client, session);
      const result = await work(client, session);
      client.release();
      return result;
    } catch (error) {
      // Closing the connection rolls back.
      client.release(true);
      throw error;
    }
  }

  /** Keeps to the transport that works for as long as it has connections. */
  async #connect(): Promise<PoolClient> {
    if (this.#working?.totalCount) return this.#working.connect();
    const errors: unknown[] = [];
    for (const transport of this.#settings.transports) {
      try {
        const pool = this.#poolFor(transport);
        const client = await pool.connect();
        this.#working = pool;
        return client;
      } catch (error) {
        errors.push(error);
        if (isUnreachable(error)) break;
      }
    }
    // Where TLS was only optional, its absence is not what went wrong.
    const causes = errors.filter((error) => !/does not support SSL/.test(String(error)));
    throw new AggregateError(causes.length > 0 ? causes : errors);
  }

  #poolFor(transport: Transport): pg.Pool {
    const known = this.#pools.get(transport);
    if (known) return known;
    const pool = new pg.Pool({
      ...this.#settings.config,
      ssl: transport(),
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      fallback_application_name: 'pincite',
    });
    // A lost connection fails the query that needs it, and must not end the process.
    pool.on('error', () => undefined).on('connect', (each) => each.on('error', () => undefined));
    this.#pools.set(transport, pool);
    return pool;
  }
}
