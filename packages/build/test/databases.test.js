import {
  copyFileSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from '@photostructure/sqlite';
import { build, loadProject, Toolchain } from '@pincite/build';
import { search } from '@pincite/db';
import postgres from '@pincite/db-postgres/plugin';
import { openSqlite } from '@pincite/db-sqlite';
import sqlite from '@pincite/db-sqlite/plugin';
import html from '@pincite/format-html/plugin';
import sisu from '@pincite/parse-sisu/plugin';
import { scratch } from 'test-support';
import { describe, expect, test } from 'vitest';
import { postgresUrl } from '../../../tools/test-support/postgres.js';
import { record } from '../../db/test/library.js';
import { digestOf } from '../src/common/digest.ts';
import { config, sst } from './support.js';

/** It has only what release 1.0 asked of a driver. */
const outside = {
  drivers: [
    {
      name: 'outside',
      description: 'A driver without the optional methods',
      accepts: (target) => target.endsWith('.outside'),
      load: async () => async (target, options) => {
        const { holdings, verify, putAll, ...store } = await openSqlite(target, options);
        return { ...store, put: (each) => store.put(each) };
      },
    },
  ],
};

const toolchain = new Toolchain([sisu, html, sqlite, postgres, outside]);

const site = (files = { 'a.sst': sst('A', 'Ebb.'), 'b.sst': sst('B', 'Ebb.') }) =>
  scratch({ 'pincite.config.yaml': config({ formats: ['html', 'sqlite'] }), ...files });

/** Builds, and gives the severity and rule of each diagnostic. */
async function faultsOf(cwd, extra) {
  const { options } = await loadProject({ cwd, toolchain });
  const { diagnostics } = await build({ ...options, ...extra });
  return diagnostics.map(({ severity, rule }) => `${severity} ${rule}`);
}

const built = async (cwd, database) => expect(await faultsOf(cwd, { database })).toEqual([]);

async function using(target, work) {
  const store = await toolchain.openStore(target, { create: false });
  return work(store).finally(() => store.close());
}

const holders = (target, query) =>
  using(target, async (store) =>
    (await search(store, query, { numbers: true })).hits.map(({ document }) => document),
  );

function edit(cwd) {
  writeFileSync(join(cwd, 'a.sst'), sst('A', 'Flood.'));
  rmSync(join(cwd, 'b.sst'));
}

async function expectEdited(target) {
  expect([await holders(target, 'flood'), await holders(target, 'ebb')]).toEqual([['a'], []]);
}

function execute(path, statement) {
  const database = new DatabaseSync(path);
  database.exec(statement);
  database.close();
}

test.for(['all.db', 'all.outside'])(
  'two databases named %s are both kept in step',
  async (name) => {
    const cwd = site();
    const targets = ['stage', 'live'].map((folder) => join(cwd, folder, name));
    for (const target of targets) await built(cwd, target);
    edit(cwd);
    for (const target of targets) {
      await built(cwd, target);
      await expectEdited(target);
    }
  },
);

test.for(['_site/pincite.db', 'all.db'])(
  'an older %s that is copied back is updated',
  async (path) => {
    const cwd = site();
    const [file, backup] = [join(cwd, path), join(scratch(), 'backup')];
    await built(cwd, 'all.db');
    await using(file, (store) => store.put(record('guest', 'en', ['Gull.'])));
    copyFileSync(file, backup);
    edit(cwd);
    await built(cwd, 'all.db');
    copyFileSync(backup, file);
    await built(cwd, 'all.db');
    await expectEdited(file);
    expect(await holders(file, 'gull')).toEqual(['guest']);
  },
);

test.for(['sqlite', 'postgres'])(
  'a document that moves to another site stays in %s',
  async (driver, context) => {
    const target = driver === 'sqlite' ? join(scratch(), 'all.db') : await postgresUrl(context);
    const [one, other] = [site(), site({ 'c.sst': sst('C', 'Ebb.') })];
    for (const cwd of [one, other]) await built(cwd, target);
    renameSync(join(one, 'b.sst'), join(other, 'b.sst'));
    for (const cwd of [other, one]) await built(cwd, target);
    expect(await holders(target, 'ebb')).toEqual(['a', 'b', 'c']);
    rmSync(join(other, 'b.sst'));
    await built(other, target);
    expect(await holders(target, 'ebb')).toEqual(['a', 'c']);
  },
);

test('the log of release 1.0 still says which documents to remove', async () => {
  const cwd = site();
  const [target, logs] = [join(cwd, 'stage/all.db'), join(cwd, '_site/.pincite/databases')];
  await built(cwd, target);
  execute(target, 'UPDATE pincite_documents SET digest = substr(digest, 1, 64)');
  rmSync(join(logs, `file-${digestOf('stage/all.db')}`));
  writeFileSync(join(logs, digestOf('all.db')), '\n["a","en","0"]\n["b","en","0"]');
  edit(cwd);
  await built(cwd, target);
  await expectEdited(target);
});

test('a build without changes leaves the databases alone', async () => {
  const cwd = site();
  const contents = () =>
    ['all.db', '_site/pincite.db'].map((path) => readFileSync(join(cwd, path), 'hex'));
  await built(cwd, 'all.db');
  const before = contents();
  await built(cwd, 'all.db');
  expect(contents()).toEqual(before);
});

describe('a damaged database', () => {
  const rewritten = (change) => (file) => writeFileSync(file, change(readFileSync(file)));
  const overwritten = rewritten(() => 'This is not a database at all.');

  test.for([
    ['overwritten', overwritten],
    ['cut short', rewritten((bytes) => bytes.subarray(0, 10_000))],
    [
      'zeroed in the passages',
      rewritten((bytes) => {
        const start = bytes.indexOf('More words') & ~4095;
        return bytes.fill(0, start, start + 4096);
      }),
    ],
    ['without a table', (file) => execute(file, 'DROP TABLE pincite_words')],
    ['without its passages', (file) => execute(file, 'DELETE FROM pincite_passages')],
  ])('is made anew in the site, when it is %s', async ([, damage]) => {
    const cwd = site();
    const file = join(cwd, '_site/pincite.db');
    await built(cwd);
    damage(file);
    expect(await faultsOf(cwd)).toEqual(['warning damaged-database']);
    expect(await holders(file, 'ebb')).toEqual(['a', 'b']);
    await built(cwd);
  });

  test("is left alone if it is the user's, and so is a newer one", async () => {
    const cwd = site();
    const [own, theirs] = [join(cwd, '_site/pincite.db'), join(cwd, 'all.db')];
    const expectKept = async (file, database) => {
      const before = readFileSync(file);
      expect(await faultsOf(cwd, { database, force: true })).toEqual(['error database']);
      expect(readFileSync(file).equals(before)).toBe(true);
    };
    await built(cwd, theirs);
    overwritten(theirs);
    await expectKept(theirs, theirs);
    execute(own, 'UPDATE pincite_schema SET version = 99');
    await expectKept(own);
    overwritten(own);
    await expectKept(own, '_site/pincite.db');
    rmSync(own);
    symlinkSync(theirs, own);
    await expectKept(own);
  });
});
