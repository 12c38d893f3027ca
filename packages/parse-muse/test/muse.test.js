import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { textOf } from '@pincite/model';
import { parseMuse } from '@pincite/parse-muse';
import fc from 'fast-check';
import { casesIn, compiled, describeReading, jsonLines, pincite, scratch } from 'test-support';
import { expect, test } from 'vitest';

const read = (text, context, path = 'test.muse') =>
  compiled(text, { parse: parseMuse, path, context });
const texts = (...source) => read(...source).document.passages.map(({ node }) => textOf(node));
const withFiles = (files) => {
  const find = (path) => (path in files ? { path, text: files[path] } : undefined);
  return { include: find, settings: find };
};

test.for(casesIn(new URL('cases', import.meta.url), '.muse', '.tree'))(
  '$file',
  ({ input, expected }) => expect(describeReading(read(input))).toMatchFileSnapshot(expected),
);

test('an included file is Muse, or what its tag says, and keeps its own lines', () => {
  const main = '<include file="a">\n\n<include file="a" markup="example">';
  const { passages } = read(main, withFiles({ a: '#title A\n\n* Oars' })).document;
  expect(passages.map(({ node }) => [node.type, textOf(node), node.position.start.line])).toEqual([
    ['heading', 'Oars', 3],
    ['code', '#title A\n\n* Oars', 1],
  ]);
});

test('a poem is a document, and can be quoted without its notes', () => {
  const poem = 'Ebb\n\n2024-05-04\n\nOut,\n  and out.\n\nIn.\n\n\nWritten on the quay.\n';
  const verse = ['Ebb', 'Out,\n\u00a0\u00a0and out.', 'In.'];
  expect(texts(poem, {}, 'ebb.poem')).toEqual([...verse, 'Written on the quay.']);
  expect(read(poem, {}, 'ebb.poem').document.metadata.dates[0].value).toBe('2024-05-04');
  expect(texts('<poem title="ebb">', withFiles({ 'ebb.poem': poem }))).toEqual(verse);
});

test('citations come from a BibTeX file, and are listed', () => {
  const bib = String.raw`@string{hp = "Harbour Press"}
@book{t:1, author = {M{\"u}ster, A. and {Tide Office}}, title = "On {T}ides", year = 1999, publisher = hp}`;
  const text = '#bibsource works\n\n<cite>t:1</cite> <cite type="year">t:1</cite>';
  expect(texts(text, withFiles({ 'works.bib': bib }))).toEqual([
    '(Müster & Tide Office, 1999) (1999)',
    'Bibliography',
    'Müster, A.; Tide Office (1999). On Tides. Harbour Press.',
  ]);
});

const cited = (bib) => read('#bibsource w\n\n<cite>a</cite>', withFiles({ 'w.bib': bib }));
const lastText = ({ document }) => textOf(document.passages.at(-1).node);

test.for([
  ['$\\alpha$-helix and $\\Omega$', 'α-helix and Ω'],
  ['$3 \\times 4 \\leq x^{12}$', '3 × 4 ≤ x^{12}'],
  ['\\emph{Ash} \\& {\\bf lime} for \\$5', 'Ash & lime for $5'],
  ['Stra\\ss e, \\c{c}, na\\"{\\i}ve', 'Straße, ç, naïve'],
])('the TeX %s is read', ([tex, title]) => {
  const reading = cited(`@book{a, title = {${tex}}}`);
  expect([lastText(reading), reading.messages]).toEqual([`${title}.`, []]);
});

test('an unknown TeX command stays, with a warning', () => {
  const reading = cited('@book{a, title = {A $\\frac{1}{2}$ {C}one}}');
  expect(lastText(reading)).toBe('A \\frac{1}{2} Cone.');
  expect(describeReading(reading)).toMatch(/has \\frac, which stays/);
});

test('an entry inherits from its crossref, and a missing one is named', () => {
  const paper = '@inproceedings{a, author = {Ann Example}, title = {Ash}, crossref = {P}}\n';
  const book = '@proceedings{p, title = {Glazes}, year = 2001, publisher = {Guild}}';
  expect(lastText(cited(paper + book))).toBe('Ann Example (2001). Ash. Glazes, Guild.');
  expect(describeReading(cited(paper))).toContain('refers to "P"');
});

test.for([
  ['https://example.org/%s.html', 'https://example.org/index.html'],
  ['https://example.org/', 'https://example.org/'],
])('the bare name of the site %s leads to its default page', ([site, url]) => {
  const { document } = read('See Charts.', { options: { interWiki: `Charts=${site}` } });
  expect(document.passages[0].node.children[1].url).toBe(url);
});

test.for([
  ['#title A\nlong title\n#topics kilns\n\na -- b', 'a -- b'],
  ['#title A\n\n<em>a</em> -- b', 'a -- b'],
  ['#title A\n\n<em>a</em> -- _b_', 'a — b'],
  ['#title A\n<em>a</em> -- b', 'a — b'],
  ['#title A\n\n#notes\na -- b', 'a — b'],
  ['a -- b\n\n<example>\n<em>a</em>\n</example>', 'a — b'],
])('the dialect of %j is told by what it holds', ([text, first]) =>
  expect(texts(text)[0]).toBe(first),
);

test('a short title that is left out is named, and a shielded bar keeps the whole heading', () => {
  const { document, messages } = read(
    '#pubdate 2020\n\n* Clay | Glaze\n\n* Clay <verbatim>|</verbatim> Glaze',
  );
  expect(document.passages.map(({ node }) => textOf(node))).toEqual(['Glaze', 'Clay | Glaze']);
  expect(messages).toMatchObject([{ ruleId: 'short-title', line: 3 }]);
});

test('Amusewiki includes a file by a line', () =>
  expect(texts('#pubdate 2020\n\nA\n\n#include b', withFiles({ b: 'B' }))).toEqual(['A', 'B']));

test.for(['emacs', 'amusewiki'])(
  'no word is lost in %s, whatever marks stand around it',
  (dialect) => {
    const marks =
      '* ** _ = | || :: > - 1. [1] [[ ]] <quote> </quote> <verse> </verse> <em> </em> <sup> </sup> >>> <<< ---';
    const piece = fc.constantFrom(...marks.split(' '), ' ', ' ', '\n', '\n ', '\n\n', ' word ');
    const count = (text) => text.split('word').length;
    const keepsWords = (pieces) => {
      const text = pieces.join('');
      const { passages, notes } = read(text, { options: { dialect } }).document;
      const shown = [...passages.map(({ node }) => node), ...notes].map(textOf).join(' ');
      expect(count(shown)).toBe(count(text));
    };
    fc.assert(fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), keepsWords), {
      seed: 1,
      numRuns: 300,
    });
  },
);

test.for(['*a ', '=a ', '[[a ', '<quote>', '<code>', '<em>', ' - ', 'a :: ', '[1] '])(
  'reads %j many times over',
  (opening) => {
    for (const header of ['', '#pubdate 2020\n\n'])
      expect(texts(`${header}${opening.repeat(5000)}end</quote>`).join()).toContain('end');
  },
);

test('a program runs only with --allow-exec, and anew in each build', () => {
  const cwd = scratch({ 'a.muse': 'Wind: <command>cat wind</command>.\n', wind: '*west*\n' });
  const refused = pincite(['objects', 'a.muse'], { cwd });
  expect(jsonLines(refused.stdout)[0].text).toBe('Wind: .');
  expect(refused.stderr).toContain('<command> is left out without --allow-exec');
  const built = () => {
    pincite(['build', 'a.muse', '-f', 'text', '--allow-exec'], { cwd });
    return readFileSync(join(cwd, '_site/en/txt/a.txt'), 'utf8');
  };
  expect(built()).toContain('west');
  writeFileSync(join(cwd, 'wind'), 'east');
  expect(built()).toContain('Wind: east.');
}, 60_000);

test('a project has WikiNames, InterWiki links, an index, and the words of its literals', () => {
  const cwd = scratch({
    'home.muse': `TideTables NoSuchPage Charts::Bar <literal style="html"><b>Ahoy</b></literal>

<markup><lisp>(muse-index-as-string t t)</lisp></markup>`,
    'TideTables.muse': 'High at noon.',
  });
  const options = ['-O', 'muse.wikiNames=true', '-O', 'muse.interWiki=Charts=https://example.org/'];
  pincite(['build', '.', '-f', 'html', ...options], { cwd });
  const page = readFileSync(join(cwd, '_site/en/html/home.html'), 'utf8');
  expect(page.match(/TideTables\.html">TideTables</g)).toHaveLength(2);
  expect(page).toContain(' NoSuchPage <a href="https://example.org/Bar">Charts::Bar</a> Ahoy');
}, 60_000);
