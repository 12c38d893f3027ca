import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { need, PINCITE, pincite, run, scratch } from 'test-support';
import { expect, test } from 'vitest';
import { postgresUrl } from '../../../tools/test-support/postgres.js';

const FORMATS = ['-f', 'html,html-segments,text,sqlite,site'];

/** Documents in two languages, each of which links to a passage of the next. */
function library(count) {
  const document = (at) =>
    `@title: Book ${at}\n\n:A~ @title\n\n1~one One\n\nTide ${at}. { On }book${(at + 1) % count}.sst#two\n\n1~two Two\n\nEbb.\n`;
  const paths = (at) =>
    (at % 3 ? ['en'] : ['en', 'de']).map((language) => [`${language}/book${at}.sst`, document(at)]);
  return scratch(Object.fromEntries(Array.from({ length: count }, (_, at) => paths(at)).flat()));
}

function succeeds(args, cwd) {
  const result = pincite(args, { cwd });
  expect(result.status, result.stderr).toBe(0);
  return result;
}

const hits = (target, cwd) =>
  succeeds(['search', 'tide OR ebb', '--json', '--limit', '99', '--db', target], cwd).stdout;

/** Every file with its bytes, except the database, which is taken by what it finds. */
function contentOf(cwd, output) {
  const paths = readdirSync(join(cwd, output), { recursive: true }).sort();
  const content = (path) =>
    path.endsWith('pincite.db') ? hits(path, cwd) : readFileSync(path, 'latin1');
  return paths
    .filter((path) => statSync(join(cwd, output, path)).isFile())
    .map((path) => [path, content(join(cwd, output, path))]);
}

test('init starts a project that builds without a warning, and only once', () => {
  const cwd = scratch();
  succeeds(['init'], cwd);
  expect(succeeds(['build', '--strict', ...FORMATS], cwd).stderr).toBe(
    'Built 1 document in _site\n',
  );
  expect(succeeds(['build', '-v', ...FORMATS], cwd).stderr).toContain('first.sst: unchanged');
  expect(pincite(['init'], { cwd }).status).toBe(1);
});

test('a mistake in the configuration is wrong usage, and names its place', () => {
  const { status, stderr } = pincite(['check'], {
    cwd: scratch({ 'pincite.config.yaml': 'version: 1\ntitel: x\n' }),
  });
  expect(status).toBe(2);
  expect(stderr).toContain(
    'pincite.config.yaml:2:1 error There is no key "titel". Did you mean "title"?',
  );
});

test('workers, and shards under GNU Parallel, give the site of one thread', {
  tags: 'slow',
}, (context) => {
  const parallel = need(context, 'parallel');
  const cwd = library(9);
  succeeds(['build', ...FORMATS, '-j', '1', '-o', 'one'], cwd);
  succeeds(['build', ...FORMATS, '-j', '3', '-o', 'workers'], cwd);
  const shard = [process.execPath, PINCITE, 'build', ...FORMATS, '--shard', '{}/3'];
  const shards = run(parallel, ['--will-cite', '-q', '-j3', ...shard, ':::', '1', '2', '3'], {
    cwd,
    env: { PARALLEL_HOME: scratch() },
  });
  expect(shards.status, shards.stderr).toBe(0);
  expect(existsSync(join(cwd, '_site/index.html'))).toBe(false);
  expect(succeeds(['build', ...FORMATS], cwd).stderr).toBe(
    'Built 0 documents in _site (12 unchanged)\n',
  );
  const expected = contentOf(cwd, 'one');
  expect(contentOf(cwd, '_site')).toEqual(expected);
  expect(contentOf(cwd, 'workers')).toEqual(expected);
  expect(
    readFileSync(join(cwd, 'workers/pincite.db')).equals(readFileSync(join(cwd, 'one/pincite.db'))),
  ).toBe(true);
});

test('after builds that were killed, the next equals a clean one', { tags: 'slow' }, async () => {
  const cwd = library(24);
  const entries = join(cwd, '_site/.pincite/documents');
  for (const count of [2, 11, 20]) {
    const child = spawn(process.execPath, [PINCITE, 'build', '-j', '1', ...FORMATS], {
      cwd,
      stdio: 'ignore',
    });
    const exit = once(child, 'exit');
    while (
      child.exitCode === null &&
      !(existsSync(entries) && readdirSync(entries).length >= count)
    )
      await setTimeout(1);
    child.kill('SIGKILL');
    await exit;
  }
  rmSync(join(cwd, 'en'), { recursive: true });
  succeeds(['build', ...FORMATS], cwd);
  succeeds(['build', ...FORMATS, '-o', 'clean'], cwd);
  expect(contentOf(cwd, '_site')).toEqual(contentOf(cwd, 'clean'));
});

test('shards load one PostgreSQL at once, and the last step removes what is gone', {
  tags: 'slow',
}, async (context) => {
  const parallel = need(context, 'parallel');
  const [sharded, whole] = [await postgresUrl(context), await postgresUrl(context)];
  const cwd = library(6);
  const build = ['build', '-f', 'html', '--db'];
  const shard = [process.execPath, PINCITE, ...build, sharded, '--shard', '{}/3'];
  const shards = run(parallel, ['--will-cite', '-q', '-j3', ...shard, ':::', '1', '2', '3'], {
    cwd,
    env: { PARALLEL_HOME: scratch() },
  });
  expect(shards.status, shards.stderr).toBe(0);
  expect(hits(sharded, cwd)).toContain('"language":"de"');
  rmSync(join(cwd, 'de'), { recursive: true });
  succeeds([...build, sharded], cwd);
  succeeds([...build, whole, '-o', 'whole'], cwd);
  expect(hits(whole, cwd).trim().split('\n')).toHaveLength(12);
  expect(hits(sharded, cwd)).toBe(hits(whole, cwd));
});
