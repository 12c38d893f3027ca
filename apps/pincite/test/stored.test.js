// What users stored with a release opens, whole, in every later one. The fixtures were written by
// that release from project/books/ferry.sst, and are never written again.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from '@photostructure/sqlite';
import { toZip } from '@pincite/zip';
import { jsonLines, pincite, serving, storedBy } from 'test-support';
import { beforeEach, describe, expect, test } from 'vitest';
import { postgresUrl, sql } from '../../../tools/test-support/postgres.js';

const BOOK = 'project/books/ferry.sst';
const IMAGE = readFileSync(
  new URL('fixtures/1.0/project/books/chain.svg', import.meta.url),
  'utf8',
);
let cwd;
let passages;

const read = (path) => readFileSync(join(cwd, path), 'utf8');
const edit = (path, from, to) => writeFileSync(join(cwd, path), read(path).replace(from, to));

function output(...args) {
  const { status, stdout, stderr } = pincite(args, { cwd });
  expect(status, stderr).toBe(0);
  expect(stderr).not.toContain('warning');
  return stdout;
}

function expectFormerNumbers(source) {
  expect(JSON.parse(output('cite', source, '6', '--json')).numbers).toEqual(['5']);
  expect(pincite(['cite', source, '4'], { cwd }).stderr).toContain('withdrawn in edition 2');
}

/** Checks a site that was built by the stored configuration. */
function expectConfiguredSite(site) {
  const page = read(`${site}/html/ferry.en.html`);
  for (const part of ['The Ferry Office', 'https://example.org/slipway', 'id="o9a"'])
    expect(page).toContain(part);
  expect(read(`${site}/html/${/images\/chain[^"]+/.exec(page)}`)).toBe(IMAGE);
  expect(read(`${site}/sitemap.xml`)).toContain('https://example.org/ferry/html/ferry.en.html');
  expect(read(`${site}/txt/ferry.en.txt`)).toContain('The ferry leaves the north bank *on the\n');
  const db = ['--db', `${site}/pincite.db`, '--json'];
  expect(jsonLines(output('db', 'list', ...db))).toMatchObject([{ id: 'ferry' }]);
  expect(jsonLines(output('search', 'keywords:crossing cart', ...db))).toMatchObject([
    { ocn: '11' },
  ]);
}

/** Restores what `pg_dump --inserts` wrote of the schema `public`, into a schema of the test's own. */
async function restoredDump(context) {
  const url = await postgresUrl(context);
  const [{ schema }] = await sql(url, 'SELECT current_schema() AS schema');
  await sql(url, read('ferry.sql').replaceAll('public.pincite_', `${schema}.pincite_`));
  return url;
}

beforeEach(() => {
  cwd = storedBy('1.0');
  passages = jsonLines(read('passages.jsonl')).map(({ file, line, ...passage }) => passage);
  expect(passages).toHaveLength(14);
});

describe('release 1.0 stored', () => {
  test('a lock, with inserted, merged and withdrawn numbers', () => {
    expect(jsonLines(output('objects', BOOK))).toMatchObject(passages);
    expectFormerNumbers(BOOK);
    // Only the stored word pairs can tell that this is still passage 9a.
    edit(BOOK, 'Wave off the last passenger.', 'Wave off the last passenger kindly.');
    output('lock', BOOK);
    const numbers = (all) => all.map(({ ocn }) => ocn);
    expect(numbers(jsonLines(output('objects', BOOK)))).toEqual(numbers(passages));
  });

  test('a certificate', () => {
    output('verify', BOOK, 'ferry.digest');
    edit(BOOK, 'spate', 'fog');
    const { stdout } = pincite(['verify', BOOK, 'ferry.digest', '--json'], { cwd });
    expect(jsonLines(stdout)).toMatchObject([{ kind: 'note', change: 'changed', ocn: '3' }]);
  });

  test('a JSON tree', () => {
    expect(jsonLines(output('objects', 'ferry.json'))).toMatchObject(passages);
    output('convert', 'ferry.json', '-t', 'json', '-o', 'again/ferry.json');
    expect(JSON.parse(read('again/ferry.json')).tree).toMatchObject(
      JSON.parse(read('ferry.json')).tree,
    );
    expect(read(`again/images/${/chain-\w+\.svg/.exec(read('again/ferry.json'))}`)).toBe(IMAGE);
  });

  test('a pod', () => {
    expect(jsonLines(output('objects', 'ferry.zip'))).toMatchObject(passages);
    expectFormerNumbers('ferry.zip');
    output('build', 'ferry.zip', '-o', 'site');
    expectConfiguredSite('site');
  });

  test('a configuration', () => {
    cwd = join(cwd, 'project');
    output('build');
    expectConfiguredSite('_public');
    output('build', '--target', 'print');
    expect(read('_print/odt/ferry.en.odt')).toContain('opendocument.text');
  });

  test.for(['SQLite', 'PostgreSQL'])(
    'a database in %s, which also takes new documents',
    async (kind, context) => {
      const db = kind === 'SQLite' ? 'ferry.db' : await restoredDump(context);
      const found = (query) =>
        jsonLines(output('search', query, '--db', db, '--json')).map(({ ocn }) => ocn);
      expect(found('title:chain author:office')).toEqual(passages.map(({ ocn }) => ocn));
      expect(found('spate OR cafe OR "quiet dogs"').sort()).toEqual(['14', '3', '9']);

      writeFileSync(join(cwd, 'fog.sst'), ':A~ Fog\n\nThe ferry waits.');
      const { url } = await serving(cwd, ['fog.sst', '-f', 'html', '--db', db]);
      const passage = async (document, ocn) =>
        (await fetch(`${url}api/v1/passage?document=${document}&ocn=${ocn}`)).json();
      for (const each of passages.filter(({ ocn }) => ocn))
        expect(await passage('ferry', each.ocn)).toMatchObject(each);
      expect(await passage('ferry', '6')).toMatchObject({ ocn: '5' });
      expect(await passage('ferry', '4')).toMatchObject({ withdrawnIn: 2, beside: '3' });
      expect(await passage('fog', '2')).toMatchObject({ text: 'The ferry waits.' });
    },
  );
});

describe('a newer version is refused, and left as it is, in', () => {
  function expectRefusal(file, ...commands) {
    const stored = readFileSync(join(cwd, file));
    for (const args of commands) {
      const { status, stdout, stderr } = pincite(args, { cwd });
      expect(status).toBeGreaterThan(0);
      expect(stdout).toBe('');
      expect(stderr).toContain(file.split('/').at(-1));
      expect(stderr).toMatch(/\b99\b/);
      expect(stderr).toMatch(/newer|update|upgrade/i);
    }
    expect(readFileSync(join(cwd, file)).equals(stored)).toBe(true);
  }

  test('a lock', () => {
    edit(`${BOOK}.lock`, 'pincite-lock 1', 'pincite-lock 99');
    expectRefusal(`${BOOK}.lock`, ['objects', BOOK], ['lock', BOOK]);
  });

  test('a certificate', () => {
    edit('ferry.digest', 'pincite-digest 1', 'pincite-digest 99');
    expectRefusal('ferry.digest', ['verify', BOOK, 'ferry.digest']);
  });

  test('a JSON tree', () => {
    edit('ferry.json', '"version":1', '"version":99');
    expectRefusal('ferry.json', ['objects', 'ferry.json']);
  });

  test('a pod', () => {
    const entries = [
      { path: 'pincite.pod.json', content: '{"version": 99}' },
      { path: 'ferry.sst', content: read(BOOK) },
    ];
    writeFileSync(join(cwd, 'ferry.zip'), toZip(entries));
    expectRefusal('ferry.zip', ['objects', 'ferry.zip'], ['build', 'ferry.zip']);
  });

  test('a configuration', () => {
    cwd = join(cwd, 'project');
    edit('pincite.config.yaml', 'version: 1', 'version: 99\nsomethingNew: true');
    expectRefusal('pincite.config.yaml', ['build']);
  });

  test('a database', () => {
    const database = new DatabaseSync(join(cwd, 'ferry.db'));
    database.exec('UPDATE pincite_schema SET version = 99');
    database.close();
    const commands = [
      ['search', 'ferry'],
      ['db', 'load', BOOK],
      ['db', 'drop'],
    ];
    expectRefusal('ferry.db', ...commands.map((args) => [...args, '--db', 'ferry.db']));
  });
});
