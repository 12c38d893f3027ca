import { textOf } from '@pincite/model';
import { expect, test } from 'vitest';
import { nodesIn, read, style } from './support.js';

/** What a style prints of the work `a` with these rendering elements. */
function shown(bib, elements, head = '') {
  const files = { 'w.bib': bib, 's.csl': style(`<layout>${elements}</layout>`) };
  return read('[@a]', { files, head: `csl: s.csl\n${head}` });
}
const TITLE = '<text variable="title"/>';

test.for([
  ['The $\\alpha$-Helix of {B}ayes and DNA: A Tale', 'The α-helix of Bayes and DNA: A tale'],
  ['{\\"U}ber {\\v{S}}koda in {New York}', 'Über škoda in New York'],
  ['See \\url{https://example.org/~a--b}', 'See https://example.org/~a--b'],
  ['50\\% of <script> \\& $5', '50% of <script> & $5'],
])('the title %s reads %s', ([tex, title]) => {
  const { texts, warnings } = shown(`@book{a, title = {${tex}}}`, TITLE);
  expect([texts, warnings]).toEqual([[title], []]);
});

test('title case spares protected words, and titles in other languages keep their case', () => {
  const cased = '<text variable="title" text-case="title"/>';
  expect(shown('@book{a, title = {on {pH} and {von} bark}}', cased).texts).toEqual([
    'On pH and von Bark',
  ]);
  expect(shown('@book{a, title = {{B}ayes in Tensor{F}low}}', cased).texts).toEqual([
    'Bayes in TensorFlow',
  ]);
  const german = '@book{a, title = {Die alte Rinde}, langid = {ngerman}}';
  expect(shown(german, cased).texts).toEqual(['Die alte Rinde']);
  expect(shown('@book{a, title = {Die Rinde}}', TITLE, 'lang: de').texts).toEqual(['Die Rinde']);
});

test('faces and powers become nodes', () => {
  const { tree } = shown('@book{a, title = {On \\emph{Malus} at $10^{6}$ H$_2$O}}', TITLE).document;
  const faces = ['emphasis', 'superscript', 'subscript'].map((type) =>
    nodesIn(tree, type).map(textOf),
  );
  expect(faces).toEqual([['Malus'], ['6'], ['2']]);
});

test.for([
  ['Jan van der Berg', 'Berg, J. van der'],
  ['de la Tour, Jr., Ana Bo', 'Tour, A. B. de la, Jr.'],
  ['{Bark and Sap Ltd}', 'Bark and Sap Ltd'],
  ["\\v Silo, I.~J. and Pe\\~na, {\\'E}va", 'Šilo, I. J.; Peña, É.'],
  ['family=Berg, given=Jan, prefix=van', 'Berg, J. van'],
  ['Ada North and others', 'North, A.; et al.'],
])('the name %s is filed as %s', ([tex, name]) => {
  const names =
    '<names variable="author"><name name-as-sort-order="all" initialize-with=". " delimiter="; "/></names>';
  expect(shown(`@book{a, author = {${tex}}}`, names).texts).toEqual([name]);
});

test.for([
  ['year = 2020, month = mar', 'March 2020'],
  ['date = {2020-03-09}', 'March 9, 2020'],
  ['date = {2019/2020}', '2019–2020'],
  ['year = {in press}', 'in press'],
])('the date %s reads %s', ([fields, date]) => {
  expect(shown(`@book{a, ${fields}}`, '<date variable="issued" form="text"/>').texts).toEqual([
    date,
  ]);
});

test('files share their strings, and an entry inherits from its crossref', () => {
  const files = {
    'a.bib':
      '@string(guild = "Guild")\n@proceedings{P, title = {Glazes}, year = 2001, publisher = guild # " Press"}',
    'b.bib':
      '@inproceedings{a, author = {Ann Ash}, title = "Kilns", crossref = {p}, address = guild}',
  };
  const { texts } = read('[@a]', { files, bibliography: '[a.bib, b.bib]' });
  expect(texts.at(-1)).toBe('Ash, Ann. 2001. “Kilns.” In Glazes. Guild: Guild Press.');
});

const JSON_FILE = `[
  {"id": "a", "type": "book", "title": "One {", "issued": {"date-parts": [["2001", 2]]}},
  {"id": "b", "title": "Torn,
  {"id": "c", "type": "book", "title": "Three", "author": [{"family": "Cole"}], "issued": {"raw": "2003"}}
]`;
const YAML_FILE = `references:
- {id: a, type: book, title: "One {", issued: 2001-02-03}
- title: Torn
- {id: c, type: book, title: Three, author: {family: Cole}, issued: [{year: 2003}]}`;
const BIB_FILE = `% A comment
@book{a, title = {One \\{}, year = 2001}
@book{b, title = {Torn,
@book{c, title = {Three}, author = {Cole}, year = 2003}`;

test.for([
  ['w.json', JSON_FILE],
  ['w.yaml', YAML_FILE],
  ['w.bib', BIB_FILE],
])('in %s a broken entry costs only itself', ([path, text]) => {
  const { texts, warnings } = read('[@a; @c]', { files: { [path]: text } });
  expect(texts[0]).toBe('(One { 2001; Cole 2003)');
  expect(warnings).toEqual([expect.stringMatching(`^${path}:3 bad-entry`)]);
});

test('the faults of an entry are named once it is cited', () => {
  const bib =
    '@book{a, title = {\\odd{x}}, publisher = nobody, abstract = {\\other}}\n@book{a, title = {B}}';
  expect(shown(bib, TITLE).warnings).toEqual([
    'w.bib:1 unknown-tex: The entry "a" has \\odd, which stays as it is written',
    'w.bib:1 bad-entry: In the entry "a", "publisher" names "nobody", which is no @string',
    'w.bib:1 bad-entry: The key "a" comes again in line 2 of w.bib. This entry counts',
  ]);
  expect(read('Text', { files: { 'w.bib': bib } }).warnings).toEqual([]);
});

test('many works that look alike are told apart by letters, with a warning', () => {
  const bib = Array.from(
    { length: 80 },
    (_, n) => `@book{k${n}, author = {A Ash and B Birch${n} and C Cole}, year = 2000}\n`,
  ).join('');
  const { texts, warnings } = read('[@k0]', { files: { 'w.bib': bib }, head: 'nocite: "@*"' });
  expect(texts[0]).toBe('(Ash et al. 2000a)');
  expect(warnings).toEqual([expect.stringContaining('limit: So many works')]);
});

test('front matter may describe works itself', () => {
  const head = 'references:\n- id: own\n  type: book\n  title: Own <i>Work</i>\n  issued: 1990';
  const { texts, document } = read('[@own]', { head });
  expect(texts[0]).toBe('(Own Work 1990)');
  expect(document.facts).toEqual([]);
});

test('only harmless addresses become links, and markup stays text', () => {
  const item = { id: 'a', title: '<a href="x">A</a> &#60;', URL: 'javascript:alert(1)' };
  const { document, texts } = read('[@a]', { files: { 'w.json': JSON.stringify([item]) } });
  expect(texts.at(-1)).toMatch(/<a href=.x.>A<\/a> &#60;.*javascript:alert\(1\)/i);
  expect(nodesIn(document.passages.at(-1).node, 'link')).toEqual([]);
});

test.for(['10.1000/182', 'https://example.org/works.bib'])(
  'a file that holds %s has no entry',
  (text) => {
    expect(read('Text', { files: { 'w.bib': text } }).warnings[0]).toContain(
      'This file has no entry',
    );
  },
);
