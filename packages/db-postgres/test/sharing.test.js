// A server with several schemas, users and clients, and a pooler before it.
import { spawn } from 'node:child_process';
import { chownSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { search } from '@pincite/db';
import pg from 'pg';
import { need, scratch } from 'test-support';
import { afterAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { account, throwawayServer } from '../../../tools/postgres-server.js';
import { sql } from '../../../tools/test-support/postgres.js';
import { record } from '../../db/test/library.js';
import { using } from './support.js';

let server;

afterAll(() => server?.stop());

beforeEach(async (context) => {
  server ??= throwawayServer() ?? context.skip('needs PostgreSQL');
  await sql(
    server.url,
    'DROP SCHEMA IF EXISTS public, staging, pincite CASCADE; CREATE SCHEMA public; CREATE SCHEMA staging',
  );
  await load(server.url, 'published');
});

const withOptions = (options, url = server.url) => `${url}?options=${encodeURIComponent(options)}`;
const withPath = (path, url) => withOptions(`-csearch_path=${path}`, url);
const load = (url, id) => using(url, (store) => store.put(record(id, 'en', ['gull'])));
const drop = (url) => using(url, (store) => store.drop(), false);
const gulls = async (store) => (await search(store, 'gull')).hits.map(({ document }) => document);
const found = (url) => using(url, gulls, false);

/** The URL of a PgBouncer in transaction mode, which has two sessions for all its clients. */
async function pooled(context) {
  vi.stubEnv('PATH', `${process.env.PATH}:/usr/sbin`);
  onTestFinished(() => vi.unstubAllEnvs());
  const program = need(context, 'pgbouncer');
  const { username, password } = new URL(server.url);
  const folder = scratch({ users: `"${username}" "${password}"\n` });
  const settings = `[databases]\n* = host=${server.folder}\n[pgbouncer]\nunix_socket_dir = ${folder}
listen_port = 5432\nauth_type = scram-sha-256\nauth_file = users\npool_mode = transaction
default_pool_size = 2\nserver_round_robin = 1\n`;
  writeFileSync(join(folder, 'settings.ini'), settings);
  const owner = account();
  if (owner) chownSync(folder, owner.uid, owner.gid);
  const child = spawn(program, ['settings.ini'], { cwd: folder, stdio: 'ignore', ...owner });
  onTestFinished(() => child.kill('SIGKILL'));
  await vi.waitUntil(() => existsSync(join(folder, '.s.PGSQL.5432')), { timeout: 60_000 });
  return server.url.replace(encodeURIComponent(server.folder), encodeURIComponent(folder));
}

test('load, search and drop keep to the first schema of the path', async () => {
  const url = withPath('staging,public');
  await expect(drop(url)).rejects.toThrow(/no Pincite tables in the schema "staging".*"public"/);
  await load(url, 'draft');
  await using(url, async (store) => {
    expect(await gulls(store)).toEqual(['draft']);
    await drop(url);
    await expect(gulls(store)).rejects.toThrow('does not exist');
  });
  for (const attempt of [drop, found, (each) => load(each, 'draft')])
    await expect(attempt(withPath('stagign,public'))).rejects.toThrow('"stagign"');
  expect(await found(server.url)).toEqual(['published']);
});

test('the path may come from the role or the environment, and have any name', async () => {
  await sql(server.url, 'CREATE SCHEMA "A ""b"", c"');
  const odd = withOptions('-c work_mem=8MB --search_path="A\\ ""b"",\\ c",public');
  await load(odd, 'odd');
  expect(await sql(server.url, 'SELECT id FROM "A ""b"", c".pincite_documents')).toEqual([
    { id: 'odd' },
  ]);
  await sql(server.url, 'ALTER ROLE pincite SET search_path = STAGING, public');
  onTestFinished(() => sql(server.url, 'ALTER ROLE pincite RESET search_path'));
  await load(server.url, 'draft');
  expect(await found(withPath('Staging'))).toEqual(['draft']);
  vi.stubEnv('PGOPTIONS', '-c search_path=public');
  onTestFinished(() => vi.unstubAllEnvs());
  expect(await found(server.url)).toEqual(['published']);
});

test("tables in public stay in use when a schema gets the user's name, but are not dropped", async () => {
  await sql(server.url, 'CREATE SCHEMA pincite');
  await load(server.url, 'second');
  expect(await found(server.url)).toEqual(['published', 'second']);
  await load(withPath('pincite'), 'mine');
  expect(await found(server.url)).toEqual(['mine']);
  await drop(server.url);
  await expect(drop(server.url)).rejects.toThrow('put "public" first');
  await drop(withPath('public'));
});

test('loads and searches work behind PgBouncer, and leave nothing in its sessions', async (context) => {
  const url = await pooled(context);
  const ids = ['a', 'b', 'c', 'd'];
  await Promise.all(ids.map((id) => load(withPath('staging,public', url), id)));
  const searches = (store) => Promise.all(Array.from({ length: 20 }, () => gulls(store)));
  expect(await using(withPath('staging', url), searches)).toEqual(Array(20).fill(ids));
  expect(await using(url, searches)).toEqual(Array(20).fill(['published']));
  for (const _ of [1, 2])
    expect(await sql(url, 'SHOW statement_timeout')).toEqual([{ statement_timeout: '0' }]);
});

test.for(['directly', 'pooled'])(
  'reading has a time limit, and loading has none: %s',
  async (way, context) => {
    const url = way === 'pooled' ? await pooled(context) : server.url;
    // The title of a document shows the limit under which it is read, and its source that of its load.
    await sql(
      server.url,
      `ALTER TABLE pincite_documents RENAME TO stored;
    CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql AS
      $$ BEGIN UPDATE stored SET source = current_setting('statement_timeout'); RETURN NULL; END $$;
    CREATE TRIGGER note AFTER DELETE ON pincite_passages EXECUTE FUNCTION note();
    CREATE VIEW pincite_documents AS
      SELECT key, id, language, current_setting('statement_timeout') AS title, source, passages FROM stored`,
    );
    const listed = await using(url, (store) => store.remove('none').then(() => store.list()));
    expect(listed).toMatchObject([{ title: '10s', source: '0' }]);
  },
);

test("a search that waits for a lock ends at the URL's own limit", async () => {
  const other = new pg.Client(server.url);
  await other.connect();
  onTestFinished(() => other.end());
  await using(withOptions('-cstatement_timeout=1000'), async (store) => {
    await other.query('BEGIN; LOCK pincite_passages');
    await expect(gulls(store)).rejects.toThrow('statement timeout');
    await other.query('COMMIT');
    expect(await gulls(store)).toEqual(['published']);
  });
});
