// Faults of the machine. The last good output stays whole, and the next build mends the rest.
import { execFile } from 'node:child_process';
import { closeSync, openSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from '@photostructure/sqlite';
import pg from 'pg';
import { jsonLines, need, PINCITE, pincite, run, scratch } from 'test-support';
import { expect, onTestFinished, test, vi } from 'vitest';
import { throwawayServer } from '../../../tools/postgres-server.js';

const book = (word, passages = 1) =>
  `:A~ Title\n\n1~ One\n\n${`The ${word} comes in over the bar.\n\n`.repeat(passages)}`;
const BUILD = ['build', '-f', 'text,html,sqlite'];

const started = (args, cwd) =>
  new Promise((resolve) => {
    execFile(process.execPath, [PINCITE, ...args], { cwd }, (error, _, stderr) =>
      resolve({ status: error?.code ?? 0, stderr }),
    );
  });

const inShell = (bash, script, args, cwd) =>
  run(bash, ['-c', script, 'bash', process.execPath, PINCITE, ...args], { cwd });

function holders(word, cwd, ...flags) {
  const { stdout, stderr, status } = pincite(['search', word, '--json', ...flags], { cwd });
  expect(status, stderr).toBe(0);
  return [...new Set(jsonLines(stdout).map(({ document }) => document))];
}

function pagesIn(site) {
  const isPage = (path) =>
    !/^(?:\.pincite|pincite\.db$)/.test(path) && statSync(join(site, path)).isFile();
  const paths = readdirSync(site, { recursive: true }).filter(isPage);
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(site, path), 'utf8')]));
}

function expectMended(cwd) {
  expect(pincite(BUILD, { cwd }).status).toBe(0);
  expect(pincite([...BUILD, '-o', '_clean'], { cwd }).status).toBe(0);
  expect(pagesIn(join(cwd, '_site'))).toEqual(pagesIn(join(cwd, '_clean')));
  expect(holders('flood', cwd)).toEqual(['a']);
}

// A cap on the size of files fails a write midway as a full disk does, and needs no privilege.
test('a build that runs out of room', (context) => {
  const cwd = scratch({ 'a.sst': book('ebb') });
  pincite(BUILD, { cwd });
  const good = pagesIn(join(cwd, '_site'));
  writeFileSync(join(cwd, 'a.sst'), book('flood', 3000));
  const { status, stderr } = inShell(need(context, 'bash'), 'ulimit -f 64; exec "$@"', BUILD, cwd);
  expect(stderr).toMatch(/Cannot write .*a\.txt: it is larger than the system allows/);
  expect(status).toBe(1);
  expect(pagesIn(join(cwd, '_site'))).toEqual(good);
  expect(holders('ebb', cwd)).toEqual(['a']);
  expectMended(cwd);
});

test.runIf(process.platform === 'linux')('standard output on a full disk', () => {
  const full = openSync('/dev/full', 'w');
  onTestFinished(() => closeSync(full));
  const options = { cwd: scratch({ 'a.sst': book('ebb') }), stdio: ['ignore', full, 'pipe'] };
  const { status, stderr } = pincite(['convert', 'a.sst', '-t', 'text'], options);
  expect(stderr).toMatch(/^error: Cannot write to standard output: .*no space left.*\n$/);
  expect(status).toBe(1);
});

test.for([['objects'], ['convert', '-t', 'text']])(
  '%s piped to head ends quietly',
  (args, context) => {
    const cwd = scratch({ 'a.sst': book('ebb', 5000) });
    const script = 'set -o pipefail; "$@" | head -n 1';
    const result = inShell(need(context, 'bash'), script, [...args, 'a.sst'], cwd);
    expect(result).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringContaining('Title'),
    });
  },
);

test('a locked SQLite file is waited for, and then named', { tags: 'slow' }, async () => {
  const cwd = scratch({ 'a.sst': book('ebb') });
  pincite(BUILD, { cwd });
  writeFileSync(join(cwd, 'a.sst'), book('flood'));
  const other = new DatabaseSync(join(cwd, '_site/pincite.db'));
  other.exec('BEGIN IMMEDIATE');
  const { status, stderr } = await started(BUILD, cwd);
  other.close();
  expect(stderr).toMatch(/pincite\.db: database is locked/);
  expect(status).toBe(1);
  expect(holders('ebb', cwd)).toEqual(['a']);
  expectMended(cwd);
});

test('PostgreSQL that stops in the middle of a load', { tags: 'slow' }, async (context) => {
  const server = throwawayServer() ?? context.skip('needs PostgreSQL');
  onTestFinished(server.stop);
  const cwd = scratch({ 'a.sst': book('ebb') });
  const load = ['db', 'load', 'a.sst', '--db', server.url];
  expect(pincite(load, { cwd }).status).toBe(0);
  writeFileSync(join(cwd, 'a.sst'), book('flood'));

  // The lock holds the load within its transaction, so that the server stops just there.
  const other = new pg.Client(server.url).on('error', () => undefined);
  await other.connect();
  await other.query('BEGIN; LOCK pincite_passages IN SHARE MODE');
  const loading = started(load, cwd);
  const waiting = async () =>
    (await other.query('SELECT 1 FROM pg_locks WHERE NOT granted')).rowCount;
  await vi.waitUntil(waiting, { timeout: 60_000 });
  server.crash();
  const { status, stderr } = await loading;
  expect(stderr).toMatch(/Cannot write to the database .*terminat/i);
  expect(stderr).not.toContain('throwaway-secret');
  expect(status).toBe(1);

  server.start();
  expect(holders('ebb', cwd, '--db', server.url)).toEqual(['a']);
  expect(pincite(load, { cwd }).status).toBe(0);
  expect(holders('flood', cwd, '--db', server.url)).toEqual(['a']);
});
