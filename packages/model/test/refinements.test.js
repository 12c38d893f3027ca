import {
  compile,
  generatedMatter,
  passageText,
  phrasesOf,
  reporterFor,
  reportFallbacks,
  tableGrid,
  textOf,
} from '@pincite/model';
import { VFile } from 'vfile';
import { expect, test } from 'vitest';

const text = (value, fields) => ({ type: 'text', value, ...fields });
const inline = (each) => (typeof each === 'string' ? text(each) : each);
const p = (content, fields) => ({
  type: 'paragraph',
  children: [content].flat().map(inline),
  ...fields,
});
const division = (role, children, fields) => ({ type: 'division', role, children, ...fields });
const reference = (name, form = 'name') => ({
  type: 'link',
  url: `#${name}`,
  reference: form,
  children: [text(`@${name}`)],
});
const cell = (words, fields) => ({
  type: 'tableCell',
  children: words ? [text(words)] : [],
  ...fields,
});
const table = (...rows) => ({
  type: 'table',
  children: rows.map((children) => ({ type: 'tableRow', children })),
});
const list = (...ordinals) => ({
  type: 'list',
  ordered: true,
  children: ordinals.map((ordinal) => ({ type: 'listItem', ordinal, children: [p('item')] })),
});

function compiled(children, metadata) {
  const file = new VFile();
  const report = reporterFor(file);
  const document = compile({ type: 'root', children, metadata }, { report });
  const lines = document.passages.map((each) => `${each.ocn ?? '-'} ${passageText(each)}`);
  const plain = lines.map((line) => line.replaceAll('\u00a0', ' '));
  return { document, report, lines: plain, rules: () => file.messages.map(({ ruleId }) => ruleId) };
}

const article = () => [
  { type: 'heading', depth: 1, anchors: [{ name: 'start' }], children: [text('Tides')] },
  p(['See ', reference('chart'), ', ', reference('sum', 'number'), ', ', reference('start')]),
  division(
    'figure',
    [p('Chart', { anchors: [{ name: 'chart' }] }), p('High', { role: 'caption' })],
    {
      numbered: true,
    },
  ),
  division('figure', [p('Sketch'), p('Low', { role: 'caption' })]),
  division('listing', [{ type: 'code', value: 'ls' }], { numbered: true }),
  { type: 'code', value: 'a + b', math: { label: 'sum' } },
  division('callout', [p(['As in ', reference('3')])], { name: 'warning' }),
];

test('figures and equations are numbered, and references read in the language of the document', () => {
  const metadata = { language: 'de', presentation: { numberHeadingsFrom: 1 } };
  const { lines, document, rules } = compiled(article(), metadata);
  expect(lines).toEqual([
    '1 1. Tides',
    '2 See Abbildung 1, 1, Abschnitt 1',
    '3 Chart',
    '4 Abbildung 1: High',
    '5 Sketch',
    '6 Low',
    '- Listing 1',
    '7 ls',
    '8 $$a + b$$',
    '- Warnung',
    '9 As in ¶ 3',
  ]);
  expect(document.figures.map(({ role, id }) => [role, id])).toEqual([
    ['figure', 'o3'],
    ['listing', 'u1'],
  ]);
  expect(rules()).toEqual([]);
});

test('a compiled tree compiles to the same again, and takes the words of another language', () => {
  const first = compiled(article());
  const again = (metadata) => compiled(structuredClone(first.document.tree.children), metadata);
  expect(again().lines).toEqual(first.lines);
  expect(again({ language: 'de' }).lines).toEqual(compiled(article(), { language: 'de' }).lines);
});

test('a list of figures follows the contents on request, unless it would be empty', () => {
  const { document } = compiled(article(), { presentation: { lists: ['table', 'figure'] } });
  expect(generatedMatter(document).front).toMatchObject([
    { name: 'contents' },
    { title: 'List of figures', entries: [{ text: 'Figure 1: High', target: { ocn: '3' } }] },
  ]);
});

test('a reference that leads nowhere stays as written, with a warning', () => {
  const { lines, rules } = compiled([p(reference('absent'))]);
  expect([lines, rules()]).toEqual([['1 @absent'], ['broken-link']]);
});

test('a span stops at other content, and the head takes in the rows that it spans', () => {
  const grid = table(
    [cell('a', { rowSpan: 2 }), cell('b', { columnSpan: 9 }), cell()],
    [cell(), cell('c', { rowSpan: 2 }), cell('d')],
    [cell('e'), cell('f'), cell('g')],
  );
  compiled([grid]);
  const shape = ({ covered, rowSpan = 1, columnSpan = 1 }) =>
    covered ? '-' : `${rowSpan}x${columnSpan}`;
  expect(grid.children.map((row) => row.children.map(shape).join(' '))).toEqual([
    '2x1 1x2 -',
    '- 1x1 1x1',
    '1x1 1x1 1x1',
  ]);
  expect(tableGrid(grid).head).toHaveLength(2);
});

test('the lines of a cell follow its blocks through every pass', () => {
  const note = { type: 'note', children: [p('Noted')] };
  const broken = { type: 'link', url: '#absent', children: [text('there')] };
  const first = p(['See\n', broken, note], { anchors: [{ name: 'inner' }] });
  const holder = cell('', { blocks: [first, list(4, undefined)] });
  const { lines, document, rules } = compiled([table([holder])]);
  expect(lines).toEqual(['1 See there\n4. item\n5. item']);
  expect(holder.blocks[0].children.map(({ type }) => type)).toEqual(['text', 'text', 'note']);
  expect(document.notes).toEqual([holder.blocks[0].children[2]]);
  expect(document.passagesByName.get('inner').ocn).toBe('1');
  expect(rules()).toEqual(['broken-link']);
});

test('a list keeps the numbers that its author gave', () => {
  const clauses = list(3, 4, 7, undefined, 2);
  compiled([clauses]);
  expect(clauses.start).toBe(3);
  expect(clauses.children.map(({ label, ordinal }) => [label, ordinal])).toEqual([
    ['3.', undefined],
    ['4.', undefined],
    ['7.', 7],
    ['8.', undefined],
    ['2.', 2],
  ]);
});

test('only a passage that runs against its document has a direction', () => {
  const blocks = () => [p('Plain'), p('השומר הדליק and slept'), p('Said', { direction: 'rtl' })];
  const directions = (language) =>
    compiled(blocks(), { language }).document.passages.map(({ node }) => node.direction);
  expect(directions('en')).toEqual([undefined, 'rtl', 'rtl']);
  expect(directions('he')).toEqual(['ltr', undefined, undefined]);
});

test('a phrase takes in its faces and code, but not the note after it', () => {
  const fr = (value) => text(value, { language: 'fr' });
  const phrases = phrasesOf([
    text('He said '),
    fr('très '),
    { type: 'inlineCode', value: 'x' },
    { type: 'emphasis', children: [fr(' bien')] },
    { type: 'note', children: [] },
    text('.'),
  ]);
  expect(phrases.map(({ language, nodes }) => [language, textOf(p(nodes))])).toEqual([
    [undefined, 'He said '],
    ['fr', 'très x bien'],
    [undefined, '.'],
  ]);
  expect(phrasesOf(phrases[1].nodes)).toMatchObject([{ language: undefined }]);
});

test('a format that falls back says so once for each kind', () => {
  const ruby = () => text('', { ruby: { base: '漢', reading: 'kan' } });
  const { document, report, lines, rules } = compiled([p([ruby(), ruby()]), list(1, 5)]);
  expect(lines[0]).toBe('1 漢(kan)漢(kan)');
  reportFallbacks(document, report, { name: 'Plain', shows: ['listNumbers'] });
  expect(rules()).toEqual(['plain-fallback']);
});
