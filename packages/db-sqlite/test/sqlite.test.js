import { copyFileSync, existsSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { DatabaseSync } from '@photostructure/sqlite';
import { search } from '@pincite/db';
import { openSqlite } from '@pincite/db-sqlite';
import { scratch } from 'test-support';
import { expect, onTestFinished, test } from 'vitest';
import { LIBRARY, record } from '../../db/test/library.js';

async function load(path, document = LIBRARY[0]) {
  const store = await openSqlite(path, { create: true });
  await store.put(document);
  await store.close();
  return path;
}

function sql(path, text) {
  const database = new DatabaseSync(path);
  const rows = database.prepare(text).all();
  database.close();
  return rows;
}

test('loading the same document again leaves the file alone', async () => {
  const path = await load(join(scratch(), 'new/folder/test.db'));
  const state = () => [statSync(path).mtimeMs, readFileSync(path).toString('base64')];
  const before = state();
  await load(path);
  expect(state()).toEqual(before);
});

test('drop leaves the tables of others', async () => {
  const path = await load(join(scratch(), 'test.db'));
  sql(path, 'CREATE TABLE pincite_mine (a)');
  const store = await openSqlite(path, { create: false });
  await store.drop();
  await store.close();
  expect(sql(path, 'SELECT name FROM sqlite_schema').map(({ name }) => name)).toEqual([
    'pincite_mine',
  ]);
  await expect(openSqlite(path, { create: false })).rejects.toThrow('no Pincite tables');
});

test('refuses a newer schema, a missing file, and a file that is no database', async () => {
  const folder = scratch({ 'notes.txt': 'Some notes, which must not be overwritten.' });
  const path = await load(join(folder, 'test.db'));
  sql(path, 'UPDATE pincite_schema SET version = 99');
  await expect(load(path)).rejects.toThrow(/version 99.*upgrade/);
  await expect(openSqlite(join(folder, 'none.db'), { create: false })).rejects.toThrow(
    'no such file',
  );
  await expect(load(join(folder, 'notes.txt'))).rejects.toThrow('not a database');
});

async function opened(path) {
  const store = await openSqlite(path, { create: true });
  onTestFinished(() => store.close());
  return store;
}

const totalOf = async (store, query) => (await search(store, query)).total;

// Both files have had the same number of transactions, so SQLite itself sees no change in a copy.
test.for([renameSync, copyFileSync])('follows a file that is replaced by %o', async (replace) => {
  const folder = scratch();
  const path = await load(join(folder, 'live.db'), record('a', 'en', ['ebb']));
  const next = await load(join(folder, 'next.db'), record('a', 'en', ['gull']));
  const store = await opened(path);
  expect(await totalOf(store, 'ebb')).toBe(1);
  replace(next, path);
  expect([await totalOf(store, 'ebb'), await totalOf(store, 'gull')]).toEqual([0, 1]);
  rmSync(path);
  await expect(totalOf(store, 'gull')).rejects.toThrow('no such file');
  await load(path, record('a', 'en', ['tern']));
  expect(await totalOf(store, 'tern')).toBe(1);
});

test.for([
  ['a writer', 'BEGIN EXCLUSIVE'],
  ['a reader', 'BEGIN; SELECT * FROM pincite_schema'],
])('waits for the lock of %s without stopping the thread', async ([, locking]) => {
  const path = await load(join(scratch(), 'test.db'));
  const store = await opened(path);
  const other = new DatabaseSync(path);
  other.exec(locking);
  // The records can be read only once.
  const putting = store.putAll([record('a', 'en', ['gull'])].values());
  const searching = totalOf(store, 'gull');
  expect(await Promise.race([putting, setTimeout(30, 'waiting')])).toBe('waiting');
  other.exec('COMMIT');
  other.close();
  expect(await searching).toBe(1);
});

test('an idle store holds no lock on a file in WAL mode', async () => {
  const path = await load(join(scratch(), 'test.db'));
  const other = new DatabaseSync(path);
  other.exec('PRAGMA journal_mode = WAL');
  other.close();
  expect(await totalOf(await opened(path), 'dries')).toBe(1);
  // The last connection to close removes it.
  expect(existsSync(`${path}-shm`)).toBe(false);
});

test('a database in memory keeps its documents', async () => {
  const store = await opened(':memory:');
  await store.put(LIBRARY[0]);
  expect(await totalOf(store, 'dries')).toBe(1);
});

test.for(['UTF-16le', 'UTF-16be'])("shares someone's database in %s", async (encoding) => {
  const path = join(scratch(), 'test.db');
  const other = new DatabaseSync(path);
  other.exec(`PRAGMA encoding = '${encoding}'; CREATE TABLE mine (a)`);
  other.close();
  const store = await opened(path);
  await store.put(LIBRARY[0]);
  expect(await totalOf(store, 'café')).toBe(1);
});

test('opening and every way of reading wait for a lock, and hold none afterwards', async () => {
  const path = await load(join(scratch(), 'test.db'));
  const store = await opened(path);
  const other = new DatabaseSync(path);
  onTestFinished(() => other.close());
  for (const read of [
    () => opened(path),
    () => totalOf(store, 'dries'),
    () => store.list(),
    () => store.holdings(),
    () => store.passages('tides', '1'),
    () => store.numberings('tides'),
  ]) {
    other.exec('BEGIN EXCLUSIVE; UPDATE pincite_documents SET title = random()');
    const reading = read();
    expect(await Promise.race([reading, setTimeout(10, 'waiting')])).toBe('waiting');
    other.exec('COMMIT');
    expect(await reading).toBeTruthy();
  }
});
