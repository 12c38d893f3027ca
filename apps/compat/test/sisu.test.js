import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { jsonLines, need, pincite, ROOT } from 'test-support';
import { expect, onTestFinished, test } from 'vitest';
import { postgresUrl } from '../../../tools/test-support/postgres.js';
import { chapters, project } from './sisu-support.js';

function succeeding(contents) {
  const folder = project(contents);
  const ours = (line, options) => {
    const result = folder.ours(line, options);
    expect(result.status, result.stderr).toBe(0);
    return result;
  };
  return { ...folder, ours, read: (path) => readFileSync(join(folder.site, path), 'utf8') };
}

const hits = (db) => jsonLines(pincite(['search', 'beacon', '--json', '--db', db]).stdout);

test.for(['language', 'filetype', 'filename'])('by %s, every link lands', (by) => {
  const { ours, read, written, site } = succeeding({
    files: { 'docs/_sisu/css/html.css': 'p {}' },
  });
  ours(`sisu -hwbe --harvest --by-${by} en/doc.ssm`);
  const pages = written().filter((path) => /\.x?html$/.test(path));
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/(?:href|src)="([^":#]*)(?:#([^"]*))?"/g)].map(([, path, id]) => ({
      page,
      target: path ? join(dirname(page), path) : page,
      id,
    })),
  );
  const lands = ({ target, id }) =>
    existsSync(join(site, target)) && (!id || read(target).includes(`id="${id}"`));
  expect(links.filter((link) => !lands(link))).toEqual([]);
  expect(links.map(({ target }) => target)).toContain('_sisu/css/html.css');
  expect(read(pages.find((path) => path.includes('intro')))).toContain('id="4"');
});

test('--allow-outside, as the warnings advise, follows a _sisu/image that is a symbolic link', () => {
  const { ours, read, home, site } = succeeding();
  renameSync(join(home, 'docs/_sisu/image'), join(home, 'images'));
  symlinkSync(join(home, 'images'), join(home, 'docs/_sisu/image'), 'junction');
  const refused = ours('sisu --configure --html-scroll en/doc.ssm').stderr;
  expect(refused).toMatch(/--allow-outside.*not-copied.*--allow-outside.*outside-root/s);
  expect(read('en/html/doc.html')).not.toContain('<img');
  const allowed = ours('sisu --configure --html-scroll --allow-outside en/doc.ssm').stderr;
  expect(allowed).not.toContain('--allow-outside');
  const [, image] = /<img[^>]* src="([^"]+)"/.exec(read('en/html/doc.html'));
  expect(existsSync(join(site, 'en/html', image))).toBe(true);
  expect(existsSync(join(site, '_sisu/image/chart.png'))).toBe(true);
});

test('the options of text, and what is left out', () => {
  const { ours, read } = succeeding();
  ours('sisu -t en/doc.ssm');
  expect(read('en/txt/doc.txt')).toMatch(/\[4\].*Beacons.*Twice a day.*doubts/s);
  ours('sisu -t --footnotes --msdos --wrap=24 --no-ocn --no-annotate en/doc.ssm');
  const text = read('en/txt/doc.txt');
  expect(text).toMatch(/Twice a day.*Keep the beacon to port.\r\n/s);
  expect(text).not.toMatch(/\[4\]|doubts|[^\r\n]{25}/);
});

test('a run leaves other languages and formats alone, and --update brings them up to date', () => {
  const { ours, read, written, home } = succeeding();
  for (const line of ['-t fr/doc.ssm', '-t en/doc.ssm', '-e en/doc.ssm'])
    ours(`sisu --no-manifest ${line}`);
  const files = ['en/epub/doc.epub', 'en/txt/doc.txt', 'fr/txt/doc.txt'];
  appendFileSync(join(home, 'docs/en/part.ssi'), '\nMind the bar.\n');
  ours('sisu --update --no-manifest en/doc.ssm');
  expect(written()).toEqual(files);
  expect(read('en/txt/doc.txt')).toContain('Mind the bar');
});

test('--zap removes only what we wrote for that document', () => {
  const { ours, written, site } = succeeding();
  ours('sisu -ht en/doc.ssm');
  ours('sisu -t --no-manifest fr/doc.ssm');
  writeFileSync(join(site, 'en/html/doc/mine.html'), 'Mine');
  appendFileSync(join(site, 'en/txt/doc.txt'), 'Corrected');
  expect(ours('sisu -Z en/doc.ssm').stderr).toContain('en/txt/doc.txt');
  expect(written()).toEqual(['en/html/doc/mine.html', 'en/txt/doc.txt', 'fr/txt/doc.txt']);
});

test('~/.sisu stands in for _sisu, and shortcuts can be configured', () => {
  const { ours, read, home } = succeeding({
    settings: "flag:\n  act1: '--html-scroll'\n",
    files: {
      '.sisu/sisu_document_make': "@make:\n :substitute: /Text/,'Soundings'\n",
      'docs/own.sst': `${chapters(['1~ One'])}\n{logo.png}image\n`,
    },
  });
  mkdirSync(join(home, '.sisu/image'));
  writeFileSync(
    join(home, '.sisu/image/logo.png'),
    readFileSync(join(home, 'docs/_sisu/image/chart.png')),
  );
  ours('sisu -1 own.sst');
  expect(read('en/html/own.html')).toMatch(/Soundings.*src="..\/..\/_sisu\/image\/logo-/s);
});

test('a sisupod can be built again', (context) => {
  need(context, 'xz');
  const [from, to] = [succeeding(), succeeding()];
  from.ours('sisu -St en/doc.ssm');
  expect(to.ours(`sisu -t ${join(from.site, 'src/doc.ssm.txz')}`).stderr).not.toContain('warning');
  expect(to.read('en/txt/doc.txt')).toBe(from.read('en/txt/doc.txt'));
});

test('the shared SQLite file is filled, served and emptied', async () => {
  const { ours, site, options } = succeeding();
  const db = join(site, 'sisu_sqlite.db');
  ours('sisu --sqlite --recreate');
  ours('sisu --html-seg --sqlite --import en/doc.ssm fr/doc.ssm');
  ours('sisu-sqlite --remove fr/doc.ssm');
  expect(new Set(hits(db).map(({ url }) => url.split('#')[0]))).toEqual(
    new Set(['en/html/doc/c3.html']),
  );

  const server = spawn(
    process.execPath,
    [join(ROOT, 'apps/compat/bin/sisu-webrick'), '--port=0'],
    options,
  );
  onTestFinished(() => server.kill());
  const [url] = /http:\S+\//.exec((await once(server.stderr, 'data'))[0]);
  expect(await (await fetch(`${url}search.html?q=beacon`)).text()).toContain('en/html/doc/c3.html');
  expect((await fetch(`${url}en/html/doc/`)).status).toBe(200);
});

test('PostgreSQL is created, filled and emptied', { tags: 'slow' }, async (context) => {
  need(context, 'createdb');
  const url = new URL(await postgresUrl(context));
  const { ours } = succeeding();
  const env = {
    PGHOST: url.searchParams.get('host') ?? decodeURIComponent(url.hostname),
    PGPORT: url.port || '5432',
    PGUSER: decodeURIComponent(url.username),
    PGPASSWORD: decodeURIComponent(url.password),
  };
  url.pathname = '/SiSU.7a.docs';
  url.searchParams.delete('options');
  ours('sisu --pg --createdb', { env });
  ours('sisu-pg --update en/doc.ssm', { env });
  expect(hits(url.href)).not.toEqual([]);
  ours('sisu --pg --recreate', { env });
  expect(hits(url.href)).toEqual([]);
});

test('-R deletes at the far end only when asked', (context) => {
  need(context, 'rsync');
  const { ours, home } = succeeding({
    settings: 'remote:\n  - path: ../far\n',
    files: { 'far/docs/old.html': '' },
  });
  const isThere = (path) => existsSync(join(home, 'far/docs', path));
  ours('sisu -tR en/doc.ssm');
  expect(ours('sisu -R').stderr).toContain('--delete-remote');
  expect(['en/txt/doc.txt', 'old.html', '_sisu/.pincite'].map(isThere)).toEqual([
    true,
    true,
    false,
  ]);
  ours('sisu -R --delete-remote');
  expect(isThere('old.html')).toBe(false);
});

test.for([
  ['sisu -h --trust en/doc.ssm', /--trust is not supported. Skins are Ruby/],
  ['sisu -hM en/doc.ssm', /-M is not supported.*pincite objects/],
  ['sisu --from-xml en/doc.ssm', /XML import/],
  ['sisu --epbu en/doc.ssm', /--epbu is not supported.*--epub/],
  ['sisu -p --papersize=a9 en/doc.ssm', /"a9" is no paper size/],
  ['sisu -d --import en/doc.ssm', /--sqlite or --pg/],
  ['sisu-html', /Name the documents/],
])('%s is refused', ([line, message]) => {
  const { ours, site } = project();
  const { status, stderr } = ours(line);
  expect(stderr).toMatch(message);
  expect([status, existsSync(site)]).toEqual([2, false]);
});

test('it tells of itself, of a file and of its outputs', () => {
  const { ours, site } = succeeding();
  expect(ours('sisu -V').stdout).toContain(site);
  expect(ours('sisu --identify en/doc.ssm').stdout).toContain('4.0');
  expect(ours('sisu -U en/doc.ssm').stdout).toContain('/out/docs/en/epub/doc.epub');
  expect(existsSync(site)).toBe(false);
});
