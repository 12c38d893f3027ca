import { once } from 'node:events';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { browserPage, jsonLines, pincite, scratch, serving } from 'test-support';
import { expect, test } from 'vitest';
import { postgresUrl } from '../../../tools/test-support/postgres.js';

const book = (text) => `:A~ Tides\n\n1~one One\n\n${text}\n\nThe harbour dries.\n`;
const PATIENCE = { timeout: 60_000 };

const watching = (cwd) => serving(cwd, ['--watch', '-f', 'html,sqlite']);

test.for(['sqlite', 'postgres'])('db and search work on %s', async (driver, context) => {
  const cwd = scratch({ 'tides.sst': book('Low water.'), 'other/tides.ssm': book('Neaps.') });
  const db = driver === 'postgres' ? ['--db', await postgresUrl(context)] : [];
  const command = (...args) => pincite([...args, ...db], { cwd });
  expect(command('db', 'load', 'tides.sst').stderr).toContain('1 added');
  const found = command('search', '-water', '-heading:tides', '--numbers');
  expect(found.stdout).toContain('Tides (tides, en)\n  2, 4\n');
  expect(command('db', 'load', 'other').stderr).toMatch(/replaces "tides".*tides\.sst/);
  expect(jsonLines(command('db', 'list', '--json').stdout)).toMatchObject([
    { id: 'tides', passages: 4 },
  ]);
  expect(command('db', 'remove', 'tide')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('"tides"'),
  });
  expect(command('db', 'remove', 'tides').status).toBe(0);
  expect(command('db', 'drop').status).toBe(0);
  expect(command('db', 'list').stderr).toContain('no Pincite tables');
});

test('a mistyped flag is no query, and its password is not repeated', () => {
  const { status, stderr } = pincite(
    ['search', 'a', '--dbb=postgres://me:hunter2@host.invalid/db'],
    { cwd: scratch() },
  );
  expect([status, stderr]).toEqual([2, expect.stringContaining('me:***@')]);
});

test('--watch reloads the page, and shows faults there until they are mended', {
  tags: 'slow',
}, async (context) => {
  const cwd = scratch({ 'tides.ssm': book('Low water.') });
  const { url, child } = await watching(cwd);
  const page = await browserPage(context);
  page.setDefaultTimeout(PATIENCE.timeout);
  await page.goto(`${url}en/html/tides.html`);
  writeFileSync(join(cwd, 'tides.ssm'), book('<< parts/springs.ssi'));
  await page.locator('#pincite-problems', { hasText: 'tides.ssm:5' }).waitFor();
  mkdirSync(join(cwd, 'parts'));
  writeFileSync(join(cwd, 'parts/springs.ssi'), 'Spring tides.');
  await page.getByText('Spring tides.').waitFor();
  expect(await page.locator('#pincite-problems').count()).toBe(0);
  writeFileSync(join(cwd, 'pincite.config.yaml'), 'version: 1\ntitel: Tides\n');
  await page.locator('#pincite-problems', { hasText: 'pincite.config.yaml:2' }).waitFor();
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('50 clients meet no error and no half document while the site is rebuilt', async () => {
  const edition = (number) => book(`Edition${number} gull.\n\n`.repeat(300));
  const cwd = scratch({ 'tides.sst': edition(0) });
  const { url } = await watching(cwd);
  const read = async (path) => {
    const response = await fetch(url + path);
    expect(response.status).toBe(200);
    return response.text();
  };
  let isRebuilding = true;
  const clients = Array.from({ length: 50 }, async () => {
    while (isRebuilding) {
      expect(await read('search.html?q=gull')).toContain('300 passages');
      expect(await read('en/html/tides.html')).toContain('</html>');
    }
  });
  const editor = async () => {
    for (const number of [1, 2, 3]) {
      writeFileSync(join(cwd, 'tides.sst'), edition(number));
      await expect
        .poll(() => read(`api/v1/search?q=edition${number}`), PATIENCE)
        .toContain('"total":300');
    }
  };
  const editing = editor().finally(() => {
    isRebuilding = false;
  });
  await Promise.all([editing, ...clients]);
});

test("serve follows a replaced database, and answers to a proxy's name and the base URL's", async () => {
  const cwd = scratch({ 'tides.sst': book('Low water.'), '_next/tides.sst': book('Neaps.') });
  const names = ['--allow-host', 'proxy.example', '--base-url', 'https://tides.example/a/'];
  const { url } = await serving(cwd, ['-f', 'html', '--db', 'live.db', ...names]);
  const total = async () => (await (await fetch(`${url}api/v1/search?q=neaps`)).json()).total;
  expect(await total()).toBe(0);
  pincite(['db', 'load', '_next/tides.sst', '--db', 'next.db'], { cwd });
  renameSync(join(cwd, 'next.db'), join(cwd, 'live.db'));
  expect(await total()).toBe(1);
  const statuses = ['proxy.example', 'tides.example', 'other.example'].map(async (host) => {
    const [response] = await once(get(`${url}search.html`, { headers: { host } }), 'response');
    return response.resume().statusCode;
  });
  expect(await Promise.all(statuses)).toEqual([200, 200, 403]);
});
