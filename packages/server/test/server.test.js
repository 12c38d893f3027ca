import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { DatabaseSync } from '@photostructure/sqlite';
import { openSqlite } from '@pincite/db-sqlite';
import { SEARCH_SCRIPT, staticIndex } from '@pincite/db-static';
import { startServer } from '@pincite/server';
import { browserPage, ROOT, run, scratch } from 'test-support';
import { expect, onTestFinished, test, vi } from 'vitest';
import { EDITED, LIBRARY, record } from '../../db/test/library.js';

const SEARCH_PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Search</title>
<script defer src="${SEARCH_SCRIPT}"></script><form><input name="q"><input type="checkbox" name="numbers"></form>
<div id="results" aria-live="polite"></div><noscript>Search needs script</noscript>`;

const RECORDS = [...LIBRARY, EDITED, record('gulls', 'en', Array(45).fill('gull'))];

async function served(options) {
  const folder = scratch({
    'private.txt': 'secret',
    'site/.cache/note.txt': 'secret',
    'site/search.html': SEARCH_PAGE,
    'site/a b/index.html': 'Inside',
  });
  const root = join(folder, 'site');
  const store = await openSqlite(join(folder, 'test.db'), { create: true });
  for (const each of RECORDS) await store.put(each);
  const server = await startServer({ root, store }, { port: 0, ...options });
  onTestFinished(() => server.close().then(() => store.close()));
  const json = async (path) => {
    const response = await fetch(`${server.url}api/v1/${path}`);
    return { status: response.status, ...(await response.json()) };
  };
  return { folder, root, server, url: server.url, json };
}

test('serves the files of the site, and nothing outside or hidden', async () => {
  const { folder, root, url } = await served();
  symlinkSync(join(folder, 'private.txt'), join(root, 'link.txt'));
  const page = await fetch(`${url}a%20b`);
  expect([page.url, await page.text()]).toEqual([`${url}a%20b/`, 'Inside']);
  const headers = { 'if-none-match': page.headers.get('etag') };
  expect((await fetch(page.url, { headers })).status).toBe(304);
  expect((await fetch(page.url, { method: 'POST' })).status).toBe(405);
  // `fetch` would tidy these paths.
  for (const path of [
    '/../private.txt',
    '/%2e%2e%2fprivate.txt',
    '/link.txt',
    '/.cache/note.txt',
    '/%00',
    '/%ff',
  ]) {
    const response = await new Promise((resolve) => get(url, { path }, resolve));
    expect([400, 404], path).toContain(response.statusCode);
    expect(await text(response)).not.toContain('secret');
  }
  await expect(startServer({ root }, { port: Number(new URL(url).port) })).rejects.toThrow(
    'in use',
  );
});

test('the API searches, gives passages by number, and keeps its limits', async () => {
  const { json, server, root } = await served();
  expect(await json('search?q=dries')).toMatchObject({
    total: 1,
    hits: [{ document: 'tides', ocn: '2' }],
  });
  expect(await json('search?q=gull&limit=40&page=2')).toMatchObject({
    pages: 2,
    hits: { length: 5 },
  });
  expect(await json(`search?q=${'a'.repeat(501)}`)).toMatchObject({ status: 400 });
  expect(await json('search?q=gull&limit=-1')).toMatchObject({ status: 400 });
  expect(await json('passage?document=guide/boot&ocn=1')).toMatchObject({ text: 'システムの起動' });
  expect(await json('passage?document=tides&ocn=1&language=de')).toMatchObject({
    text: 'Niedrigwasser',
  });
  expect((await json('passage?document=tides&ocn=1')).error).toContain('de, en');
  expect(await json('passage?document=tides&ocn=99')).toMatchObject({ status: 404 });

  const find = async (_, { limit }) => ({ total: limit * 7, matches: [] });
  server.update({ root, store: { find } });
  expect(await json('search?q=gull&limit=5000')).toMatchObject({ total: 700, pages: 7 });
  server.update({ root });
  expect(await json('search?q=gull')).toMatchObject({ status: 503 });
});

test('the script, from a disk, shows what the server shows without script', {
  tags: 'slow',
}, async (context) => {
  const { root, url } = await served();
  const paths = [];
  for await (const { path, content } of staticIndex(RECORDS)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
    paths.push(path);
  }
  const page = await browserPage(context);
  const plain = await page.context().browser().newPage({ javaScriptEnabled: false });
  const shown = async (tab, base, parameters) => {
    await tab.goto(`${base}search.html?${new URLSearchParams(parameters)}`);
    await tab.waitForSelector('.result-count');
    return [
      await tab.innerHTML('#results'),
      await tab.inputValue('[name=q]'),
      await tab.isChecked('[name=numbers]'),
    ];
  };
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  const disk = `${pathToFileURL(root)}/`;
  for (const [parameters, expected] of [
    [{ q: 'quay "><i>' }, 'No passages'],
    [{ q: 'quay' }, '<mark>quay</mark> &lt;b&gt;&amp;amp;'],
    [{ q: '起動' }, '<mark>起動</mark>'],
    [{ q: 'gull', page: 2 }, 'href="?q=gull&amp;page=3" rel="next"'],
    [{ q: 'beacon', numbers: 'on' }, '<p class="hit-numbers"><a href="en/moved.html#o9">9</a>'],
  ]) {
    fetched.length = 0;
    const byScript = await shown(page, disk, parameters);
    expect(byScript[0]).toContain(expected);
    expect(await shown(plain, url, parameters)).toEqual(byScript);
    expect(fetched.length).toBeLessThan(paths.length / 4);
  }
  expect(await plain.innerText('body')).not.toContain('needs script');
});

test('the API says what became of a number', async () => {
  const { json } = await served();
  const passage = (ocn) => json(`passage?document=edited&ocn=${ocn}`);
  expect(await passage(61)).toEqual({
    status: 410,
    error: 'Passage 61 was withdrawn in edition 2. It stood beside 60.',
    withdrawnIn: 2,
    beside: '60',
    url: 'en/edited.html#o60',
  });
  expect(await passage(62)).toMatchObject({ status: 200, ocn: '60', text: 'seal' });
  expect(await passage(101)).toEqual({
    status: 404,
    error: 'There is no passage 101. The numbers run from 9 to 100.',
  });
  expect((await json('passage?document=edited&ocn=61&language=fr')).status).toBe(404);
});

test('answers ranges and conditions', async () => {
  const { root, url } = await served();
  writeFileSync(join(root, 'talk.mp3'), '0123456789');
  writeFileSync(join(root, 'empty.txt'), '');
  const answer = async (headers, method = 'GET', path = 'talk.mp3') => {
    const response = await fetch(url + path, { headers, method });
    return [response.status, response.headers.get('content-range'), await response.text()];
  };
  const head = await fetch(`${url}talk.mp3`, { method: 'HEAD', headers: { range: 'bytes=2-4' } });
  const { etag, ...headers } = Object.fromEntries(head.headers);
  expect(headers).toMatchObject({ 'accept-ranges': 'bytes', 'content-length': '10' });
  const whole = [200, null, '0123456789'];
  const current = [304, null, ''];
  for (const [given, expected] of [
    [{ range: 'bytes=2-4' }, [206, 'bytes 2-4/10', '234']],
    [{ range: 'bytes=0-0' }, [206, 'bytes 0-0/10', '0']],
    [{ range: 'bytes=7-' }, [206, 'bytes 7-9/10', '789']],
    [{ range: 'bytes=8-99999999999999999999' }, [206, 'bytes 8-9/10', '89']],
    [{ range: 'bytes=-2' }, [206, 'bytes 8-9/10', '89']],
    [{ range: 'bytes=-20' }, [206, 'bytes 0-9/10', '0123456789']],
    [{ range: 'bytes=10-' }, [416, 'bytes */10', '']],
    [{ range: 'bytes=-0' }, [416, 'bytes */10', '']],
    [{ range: 'bytes=4-2' }, whole],
    [{ range: 'bytes=0-1,4-5' }, whole],
    [{ range: 'lines=1-2' }, whole],
    [{ range: 'bytes=2-4', 'if-range': etag }, [206, 'bytes 2-4/10', '234']],
    [{ range: 'bytes=2-4', 'if-range': `W/${etag}` }, whole],
    [{ range: 'bytes=20-', 'if-range': '"older"' }, whole],
    [{ range: 'bytes=2-4', 'if-match': '"older"' }, [412, null, '']],
    [{ range: 'bytes=2-4', 'if-none-match': etag }, current],
    [{ 'if-none-match': `W/${etag}` }, current],
    [{ 'if-none-match': `"a,b", ${etag}, "c"` }, current],
    [{ 'if-none-match': '*' }, current],
    [{ 'if-none-match': '"older"' }, whole],
  ])
    expect(await answer(given), JSON.stringify(given)).toEqual(expected);
  expect(await answer({ 'if-none-match': '*' }, 'HEAD')).toEqual(current);
  expect(await answer({ range: 'bytes=0-' }, 'GET', 'empty.txt')).toEqual([200, null, '']);
});

test('on loopback, answers only to its own names and those that it is given', async () => {
  const { root, server, url } = await served();
  server.update({ root, hosts: ['Docs.example.org', 'bücher.example:8443'] });
  const statusFor = (host) =>
    new Promise((resolve) =>
      get(`${url}search.html`, { headers: { host } }, (each) => resolve(each.resume().statusCode)),
    );
  for (const host of [
    'localhost:80',
    'a.localhost',
    '[::1]:80',
    'docs.EXAMPLE.org.',
    'xn--bcher-kva.example',
  ])
    expect(await statusFor(host), host).toBe(200);
  for (const host of [
    'example.org',
    'localhost.example.org',
    '127.0.0.1.example.org',
    'a@localhost',
  ])
    expect(await statusFor(host), host).toBe(403);
});

test('knows the media type of every format', async () => {
  const { plugins } = await import('../../../apps/pincite/src/plugins.ts');
  const { root, url } = await served();
  const typeOf = async (name) => {
    writeFileSync(join(root, name), 'content');
    return (await fetch(url + name, { method: 'HEAD' })).headers.get('content-type');
  };
  const suffixes = plugins.flatMap(({ formats = [] }) => formats.map(({ suffix }) => suffix));
  expect(suffixes).toContain('.odt');
  for (const suffix of suffixes.filter(Boolean))
    expect(await typeOf(`a${suffix.replace('/', '')}`), suffix).not.toContain('octet-stream');
  expect(await typeOf('a.odt')).toBe('application/vnd.oasis.opendocument.text');
  expect(await typeOf('atom.xml')).toBe('application/atom+xml');
  expect(await typeOf('a.sst')).toBe('text/plain; charset=utf-8');
  expect(await typeOf('pdf')).toBe('application/octet-stream');
});

test('a locked database holds up no page, and a search only for a while', async () => {
  const { folder, url, json } = await served();
  const other = new DatabaseSync(join(folder, 'test.db'));
  other.exec('BEGIN EXCLUSIVE');
  const timers = vi.spyOn(globalThis, 'setTimeout');
  onTestFinished(() => timers.mockRestore());
  const limits = () => timers.mock.calls.filter(([, delay]) => delay === 10_000);
  const searches = [json('search?q=dries'), json('search?q=dries')];
  await vi.waitUntil(() => limits().length === 2, { timeout: 60_000 });
  expect(await (await fetch(`${url}a%20b/`)).text()).toBe('Inside');
  // The time of one search runs out.
  limits()[0][0]();
  expect(await Promise.race(searches)).toMatchObject({ status: 503 });
  other.close();
  expect(await Promise.all(searches)).toContainEqual(expect.objectContaining({ total: 1 }));
});

test('serving a database drops no lock of its load, and gives no half transaction', async () => {
  const { root, url } = await served();
  const path = join(root, 'pincite.db');
  const loader = new DatabaseSync(path);
  onTestFinished(() => loader.close());
  const downloaded = async () => {
    const copy = join(scratch(), 'copy.db');
    writeFileSync(copy, await (await fetch(`${url}pincite.db`)).bytes());
    const database = new DatabaseSync(copy);
    onTestFinished(() => database.close());
    return database.prepare('SELECT sum(length(a)) AS size FROM t').get().size;
  };
  const inOtherProcess = (statement) => {
    const script = `new (require('@photostructure/sqlite').DatabaseSync)(process.argv[1]).exec('${statement}')`;
    return run(process.execPath, ['-e', script, path], { cwd: ROOT }).stderr;
  };
  loader.exec("CREATE TABLE t (a); INSERT INTO t VALUES ('x'); BEGIN IMMEDIATE");
  const heads = [1, 2, 3].map(() => fetch(`${url}pincite.db`, { method: 'HEAD' }));
  for (const { status } of await Promise.all(heads)) expect(status).toBe(200);
  // With so small a cache, SQLite writes to the file before the commit.
  loader.exec('PRAGMA cache_size = 1; UPDATE t SET a = zeroblob(500000)');
  expect(await downloaded()).toBe(1);
  expect((await fetch(`${url}pincite.db-journal`)).status).toBe(404);
  expect(inOtherProcess('SELECT * FROM t')).toContain('database is locked');
  loader.exec('COMMIT');
  expect(await downloaded()).toBe(500_000);
  expect(
    Buffer.from(await (await fetch(`${url}pincite.db`)).bytes()).equals(readFileSync(path)),
  ).toBe(true);
});
