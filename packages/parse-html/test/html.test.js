import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { reporterFor, textOf } from '@pincite/model';
import { parseHtml } from '@pincite/parse-html';
import { htmlToInlines } from '@pincite/parse-html/fragment';
import { parseMarkdown } from '@pincite/parse-markdown';
import fc from 'fast-check';
import { casesIn, compiled, describeReading, jsonLines, pincite, scratch } from 'test-support';
import { VFile } from 'vfile';
import { describe, expect, test } from 'vitest';

const read = (text, context) => compiled(text, { parse: parseHtml, path: 'index.html', context });
const textsOf = ({ document }) => document.passages.map(({ node }) => textOf(node));

test.for(casesIn(new URL('cases', import.meta.url), '.html', '.tree'))(
  '$file',
  async ({ input, expected }) => {
    await expect(describeReading(read(input))).toMatchFileSnapshot(expected);
  },
);

test('a fragment has the positions of its file', () => {
  const point = { line: 7, column: 5 };
  const place = { start: point, end: point, file: 'part.muse' };
  const anchors = [];
  const report = reporterFor(new VFile());
  const nodes = htmlToInlines('<a href=a>one</a>\n <a id=b href=b>two</a>', {
    report,
    place,
    anchors,
  });
  expect(nodes[0].position).toMatchObject({ start: point, file: 'part.muse' });
  expect(nodes[2].position.start).toEqual({ line: 8, column: 2 });
  expect(anchors.map(({ name }) => name)).toEqual(['b']);
});

test('the encoding is taken from <meta>', () => {
  const page = Buffer.from('<meta charset="koi8-r"><p>\xcd\xc1\xd1\xcb', 'latin1');
  const { stdout } = pincite(['objects', join(scratch({ 'a.HTM': page }), 'a.HTM')]);
  expect(jsonLines(stdout)[0].text).toBe('маяк');
});

describe('a document on many pages', () => {
  const withPages = (files) =>
    read(files['index.html'], { include: (path) => files[path] && { path, text: files[path] } });
  const HOWTO = {
    'index.html': `<title>Mooring</title><a href="m-1.html">Next</a> Previous Contents<hr><h1>Mooring</h1>
      <p>How to tie up.<h2><a name=toc1>1.</a> <a href="m-1.html">Ropes</a></h2>
      <ul><li>2.1 <a href="m-2.html#s">Knots</a></ul>`,
    'm-1.html': `<link href="index.html#toc1" rel=contents><a href="m-2.html">Next</a> Previous<hr>
      <h2><a name=s>1. Ropes</a></h2><p>See <a href="m-2.html#s">knots</a>.`,
    'm-2.html': `<a href="m-1.html">Next</a> <a href="m-1.html">Previous</a><hr>
      <h2><a name=s>2. Knots</a></h2><p>See <a href="m-1.html">ropes</a>.`,
  };

  test('is joined, without its bars and contents, and its links stay within it', () => {
    const reading = withPages(HOWTO);
    const { passages, titleHeading } = reading.document;
    expect(textsOf(reading)).toEqual([
      'Mooring',
      'How to tie up.',
      '1. Ropes',
      'See knots.',
      '2. Knots',
      'See ropes.',
    ]);
    expect([3, 5].map((at) => passages[at].node.children[1].destination.id)).toEqual(['o5', 'o3']);
    expect(passages[4].node.position.file).toBe('m-2.html');
    expect(titleHeading.ocn).toBe('1');
    expect(reading.messages).toEqual([]);
  });

  test('is one document in a folder', () => {
    const cwd = scratch({ ...HOWTO, 'notice.html': '<p>Closed on Sunday' });
    expect(pincite(['build', '.', '-f', 'text'], { cwd }).status).toBe(0);
    const built = readdirSync(join(cwd, '_site'), { recursive: true }).map((path) =>
      basename(path),
    );
    expect(built.filter((name) => name.endsWith('.txt')).sort()).toEqual([
      'index.txt',
      'notice.txt',
    ]);
  });

  test('takes subsections before the next section', () => {
    const reading = withPages({
      'index.html': '<link rel=next href=a.html><h1>Top</h1>',
      'a.html':
        '<link rel=up href=index.html><link rel=next href=b.html><h2>A</h2><ul class=section-toc><li><a href=a1.html>A1</a></ul>',
      'a1.html': '<link rel=up href=a.html><h3>A1</h3>',
      'b.html': '<link rel=prev href=a.html><h2>B</h2>',
    });
    expect(textsOf(reading)).toEqual(['Top', 'A', 'A1', 'B']);
  });

  test('is read as far as it goes when a next page is missing', () => {
    const cwd = scratch({ 'a.html': '<link rel=next href=b.html><p id=x><a name=x></a>Saved' });
    const { stdout, stderr, status } = pincite(['objects', 'a.html'], { cwd });
    expect([status, ...jsonLines(stdout).map(({ text }) => text)]).toEqual([0, 'Saved']);
    expect(stderr.match(/\[[a-z-]+\]$/gm)).toEqual(['[broken-link]']);
  });

  test('leaves alone a page that does not point back, and does not mind a missing one', () => {
    const folder = scratch({
      'index.html': '<ul><li><a href=other.html>Other</a><li><a href=gone.html>Gone</a></ul>',
      'other.html': '<p>Elsewhere',
    });
    const { stdout, status } = pincite(['objects', join(folder, 'index.html')]);
    expect([status, ...jsonLines(stdout).map(({ text }) => text)]).toEqual([0, 'Other', 'Gone']);
  });
});

test('no word is lost in any soup of tags', () => {
  const tags =
    'details figure figcaption ruby rt p b a li ul dl dt dd table tr td th caption h2 pre code blockquote br q summary what'.split(
      ' ',
    );
  const piece = fc.constantFrom('word', ...tags.flatMap((tag) => [`<${tag}>`, `</${tag}>`]));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) => {
      const html = pieces.map((each, index) => `${each} w${index}x `).join('');
      const text = textsOf(read(html)).join(' ');
      expect(text.match(/w\d+x/g)?.length ?? 0).toBe(pieces.length);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.for([
  '<blockquote>',
  '<b>',
  '<table><td>',
  '<ul><li>',
  '<title>',
  '<a href="',
  '<!--',
  '<td rowspan=9999 colspan=9999>',
  '<b><div></b>',
  '<h2><a id=x></a></h2>',
  '<code><a href=#>',
  '<ruby>a<rt>',
  '<math><mfrac>',
  '<span style="font-weight:bold">',
  '<a href=#fn1>1</a><p id=fn1>',
  '<p style="mso-list:l0 level2"><span style="mso-list:ignore">o</span>',
])('20,000 times %s keeps the text', (opener) => {
  expect(textsOf(read(`${opener.repeat(20_000)}end`)).join()).toContain('end');
});

test('HTML within Markdown is read in the same way, and in its language', () => {
  const text = `---\nlang: de\n---\nEr <span hidden>nie </span>sagt <q>*ja*</q>: <math><msup><mn>10</mn><mn>3</mn></msup></math>.`;
  const reading = compiled(text, { parse: parseMarkdown, path: 'a.md' });
  expect(textsOf(reading)).toEqual(['Er sagt „ja“: 10³.']);
  expect(reading.messages.map(({ ruleId }) => ruleId)).toEqual(['hidden-left-out']);
});

test('a long chain of notes keeps every one', () => {
  const notes = Array.from(
    { length: 2000 },
    (_, at) => `<li id=fn${at}>w${at}x<a href=#fn${at + 1}>1</a>`,
  );
  const { document } = read(`<p>Start<a href=#fn0>1</a><ol>${notes.join('')}</ol>`);
  const text = [document.tree, ...document.notes].map(textOf).join(' ');
  expect(text.match(/w\d+x/g)).toHaveLength(2000);
});
