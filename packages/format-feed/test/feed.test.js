import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { toFeed } from '@pincite/format-feed';
import { compile, SILENT } from '@pincite/model';
import { kindSamples, writeSample } from '@pincite/testing';
import { pincite, run, scratch, written } from 'test-support';
import { expect, test } from 'vitest';

const BASE = 'https://example.org/harbour/';
const READER = fileURLToPath(new URL('read-feeds.py', import.meta.url));

/** What feedparser reads. The system's Python may not be the first on the path. */
function parsed(context, cwd, ...paths) {
  const hasReader = (python) => run(python, ['-c', 'import feedparser']).status === 0;
  const python = ['/usr/bin/python3', 'python3'].find(hasReader);
  if (!python) context.skip('needs feedparser');
  return JSON.parse(run(python, [READER, ...paths], { cwd }).stdout);
}

const post = (fields, text = 'Text.') => `---\n${fields}\n---\n\n${text}\n`;
const LOG = `# Log

## 20240310 [Birds]: Terns & gulls

One \\<b> came. Two came.[^1] Three came. See [the ice](#2024-01-05).

![A dot](dot.svg)

[^1]: Counted twice.

## About

No entry.

## 2024-01-05

Ice.
`;
const BLOG = {
  'pincite.config.yaml': `version: 1\ntitle: Harbour\nbaseUrl: ${BASE}\nexclude: [private.md]
formats: [html-segments, site, feed]\noptions: {feed: {page-size: 2}}`,
  'log.md': LOG,
  'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  'posts/horn.md': post(
    'title: The horn\nauthor: The Pilots\ndate: 2024-02-01-14-30\ncategory: birds',
    '[Listen](horn.mp3), or read [the log](../log.md).',
  ),
  'posts/horn.mp3': '12345',
  'draft.md': post('title: Draft\ndate: 2024-05-01\ndraft: true'),
  'private.md': post('title: Private\ndate: 2024-05-01'),
  'vague.md': post('title: Vague\ndate: 2024-05'),
};

test('a build writes three feeds that a reader accepts, and the pages of a blog', (context) => {
  const cwd = scratch(BLOG);
  const site = join(cwd, '_site');
  const page = (path) => readFileSync(join(site, path), 'utf8');
  expect(pincite(['build', '--strict'], { cwd })).toMatchObject({ status: 0 });
  const feeds = parsed(context, site, 'atom.xml', 'rss.xml', 'feed.rdf');
  expect(feeds.map(({ version }) => version)).toEqual(['atom10', 'rss20', 'rss10']);
  for (const { fault, title, entries, version } of feeds) {
    expect([fault, title]).toEqual([null, 'Harbour']);
    expect(entries).toMatchObject([
      { title: 'Terns & gulls', date: '2024-03-10 00:00', tags: ['Birds'] },
      { title: 'The horn', date: '2024-02-01 14:30', author: 'The Pilots' },
      { title: '2024-01-05', date: '2024-01-05 00:00', summary: 'Ice.' },
    ]);
    const [terns, horn] = entries;
    expect(terns.summary).toBe(`One ${version === 'atom10' ? '<' : '&lt;'}b> came. Two came.`);
    expect(terns.html).toContain('Counted twice.');
    const urls = entries.flatMap(({ link, html }) => [
      link,
      ...[...html.matchAll(/(?:href|src)="([^"#]*)/g)].map(([, url]) => url),
    ]);
    expect(urls.length).toBeGreaterThan(8);
    const lands = (url) => url.startsWith(BASE) && existsSync(join(site, url.slice(BASE.length)));
    expect(urls.filter((url) => !lands(url))).toEqual([]);
    // feedparser does not know the enclosures of RDF.
    if (version !== 'rss10')
      expect(horn.enclosures).toEqual([
        [expect.stringMatching(/^https:.*horn\.mp3$/), 'audio/mpeg', '5'],
      ]);
  }
  const titles = (path) =>
    [...page(path).matchAll(/entry-title.*?<bdi>(.*?)</g)].map(([, each]) => each);
  expect(titles('blog/index.html')).toEqual(['Terns &amp; gulls', 'The horn']);
  expect(titles('blog/index.2.html')).toEqual(['2024-01-05']);
  expect(titles('blog/category/birds.html')).toHaveLength(2);
  expect(page('blog/index.html')).toContain('rel="next" href="../blog/index.2.html"');
  expect(page('index.html')).toMatch(
    /<link rel="alternate" type="application\/atom\+xml".*"atom.xml">/,
  );

  // A new entry moves the numbers of the others, but neither their ids nor their addresses.
  writeFileSync(join(cwd, 'log.md'), LOG.replace('## 2', '## 1 April 2024 – New\n\nNews.\n\n$&'));
  rmSync(join(cwd, 'posts/horn.md'));
  expect(pincite(['build', '--strict', '--drafts'], { cwd })).toMatchObject({ status: 0 });
  const identity = ({ id, link }) => [id, link];
  const [fresh, ...old] = parsed(context, site, 'atom.xml')[0].entries;
  expect(fresh.title).toBe('New');
  expect(old.map(identity)).toEqual([0, 2].map((at) => identity(feeds[0].entries[at])));
});

test('one document converts to a feed', (context) => {
  const cwd = scratch({
    'a.md': post(
      'title: A\ndate: 2024-02-01\nenclosure: {url: "https://example.org/a.ogg", length: 7}',
    ),
  });
  const args = ['convert', 'a.md', '-t', 'feed', '-o', 'a.xml', '-O', 'feed.summaries=true'];
  expect(pincite(args, { cwd }).stderr).toContain('[no-base-url]');
  expect(parsed(context, cwd, 'a.xml')[0].entries).toMatchObject([
    { html: null, summary: 'Text.', enclosures: [['https://example.org/a.ogg', 'audio/ogg', '7']] },
  ]);
});

async function entriesOf(text, options) {
  const { content } = await written(toFeed, text, options);
  return [...content.matchAll(/<entry.*?<title>(.*?)<.*?<published>(.*?)</gs)].map(
    ([, title, date]) => `${date} ${title}`,
  );
}

test.each([
  ['20040317: Title of it', '2004-03-17T00:00:00Z Title of it'],
  ['March 17, 2004: A: B', '2004-03-17T00:00:00Z A: B'],
  ['Wednesday, 17 March 2004', '2004-03-17T00:00:00Z Wednesday, 17 March 2004'],
  ['2004-03-17 09:30 Early start', '2004-03-17T09:30:00Z Early start'],
  ['2004-03-17T09:30+02:00 [a] - Zoned', '2004-03-17T07:30:00Z Zoned'],
])('reads the heading %j', async (heading, entry) => {
  expect(await entriesOf(`:A~ Log\n\n1~ ${heading}\n\nText.`)).toEqual([entry]);
});

test.each(['2004: A year', 'March 2004', '20041317: No month', '01/02/2004: Either'])(
  'invents no date for %j',
  async (heading) => {
    await expect(entriesOf(`:A~ Log\n\n1~ ${heading}\n\nText.`)).rejects.toThrow('needs an entry');
  },
);

test('entries may stand under undated headings, and the newest are kept', async () => {
  const text = ':A~ Log\n\n1~ Spring\n\n2~ 2024-03-01: A\n\n2~ 2024-03-03: C\n\n2~ 2024-03-02: B';
  const entries = await entriesOf(text, { limit: 2 });
  expect(entries.map((entry) => entry.at(-1))).toEqual(['C', 'B']);
});

test('a dated article with one dated heading is no journal', async () => {
  const text =
    '@date:\n :published: 2024-05-05\n\n:A~ Gale\n\n1~ 1953-01-31\n\nA.\n\n1~ After\n\nB.';
  expect(await entriesOf(text)).toEqual(['2024-05-05T00:00:00Z Gale']);
});

test('a title may hold the date', async () => {
  expect(await entriesOf(':A~ 20240505: Gale\n\nA.')).toEqual(['2024-05-05T00:00:00Z Gale']);
});

test("Muse's journal and Blosxom's entries are read as Muse writes them", (context) => {
  const cwd = scratch({
    'journal.muse': '#title Log\n\n* 20040317: Gale\n\n<qotd>\nA quote.\n</qotd>\n\nIt blew.\n',
    'post.muse': '#title Calm\n#date 2004-03-17-18-05\n#category weather\n\nIt stopped.\n',
  });
  expect(pincite(['build', '-f', 'html,feed', '--base-url', BASE], { cwd }).status).toBe(0);
  expect(parsed(context, cwd, '_site/rss.xml')[0].entries).toMatchObject([
    { title: 'Calm', date: '2004-03-17 18:05', tags: ['weather'] },
    { title: 'Gale', summary: 'It blew.', html: expect.stringContaining('A quote.') },
  ]);
});

test('an entry has its formulas and figures, with nothing folded', async () => {
  const contentOf = async (name) => {
    const { tree } = kindSamples.find((sample) => sample.name === name).document();
    tree.metadata.dates = [{ kind: 'published', value: '2024-02-01' }];
    const document = () => compile(tree, { report: SILENT });
    return (await writeSample(toFeed, { name, document }))[0].content;
  };
  expect(await contentOf('formulas')).toMatch(/&lt;math alttext=.*&lt;mfrac&gt;/);
  expect(await contentOf('figures')).toContain('&lt;figcaption&gt;');
  const callouts = await contentOf('callouts');
  expect(callouts).toContain('Ship oars.');
  expect(callouts).not.toContain('&lt;details');
  expect(callouts).toMatch(/<summary[^>]*>Moorings vary\.</);
});
