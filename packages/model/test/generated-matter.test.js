import { expect, test } from 'vitest';
import { compile, generatedMatter, SILENT } from '../src/index.js';

const text = (value) => [{ type: 'text', value }];
const heading = (depth, value) => ({ type: 'heading', depth, children: text(value) });
const paragraph = (...index) => ({ type: 'paragraph', children: text('Words.'), index });
const compiled = (...children) => compile({ type: 'root', children }, { report: SILENT });

const BOOK = {
  ...compiled(
    heading(1, 'Tides'),
    paragraph({ term: 'ebb' }, { term: 'eddy', subterm: 'back' }),
    heading(2, 'Springs'),
    paragraph({ term: 'flood' }),
  ),
  facts: [{ element: 'creator', label: 'Author', value: 'The harbour office' }],
};
const names = (parts) => parts.map(({ name }) => name);

test('the contents precede the text, and the index and the facts follow it', () => {
  const { front, back } = generatedMatter(BOOK);
  expect(front).toMatchObject([{ name: 'contents', title: BOOK.labels.contents, kind: 'list' }]);
  expect(back).toMatchObject([
    { name: 'book-index', title: BOOK.labels.index, kind: 'list', isAlphabetical: true },
    { name: 'metadata', title: BOOK.labels.about, kind: 'facts', facts: BOOK.facts },
  ]);
});

test('an entry of the contents leads to its heading, and has its number unless that is hidden', () => {
  expect(generatedMatter(BOOK).front[0].entries).toMatchObject([
    { depth: 0, text: 'Tides', label: text('Tides'), target: { id: 'o1', ocn: '1' } },
    { depth: 1, text: 'Springs', target: { id: 'o3', ocn: '3' } },
  ]);
  const [first] = generatedMatter(BOOK, { numbers: false }).front[0].entries;
  expect(first.target).toEqual({ id: 'o1', ocn: undefined });
});

test('subentries of the index follow their entry, and each letter is given once', () => {
  const lines = generatedMatter(BOOK).back[0].entries.map(({ initial, depth, text, locators }) => [
    initial,
    depth,
    text,
    locators.map(({ label }) => label),
  ]);
  expect(lines).toEqual([
    ['E', 0, 'ebb', ['2']],
    [undefined, 0, 'eddy', []],
    [undefined, 1, 'back', ['2']],
    ['F', 0, 'flood', ['4']],
  ]);
});

test.each([{ contents: false }, { hasOwnContents: true }])(
  '%o leaves out the contents',
  (options) => {
    const { front, back } = generatedMatter(BOOK, options);
    expect([names(front), names(back)]).toEqual([[], ['book-index', 'metadata']]);
  },
);

test('an empty part is left out', () => {
  expect(generatedMatter(compiled(paragraph()))).toEqual({ front: [], back: [] });
});

test('no segment takes the name of a back part, which would share its file', () => {
  const taken = names(generatedMatter(BOOK).back);
  const { segments } = compiled(...taken.flatMap((name) => [heading(1, name), paragraph()]));
  expect(segments).toHaveLength(taken.length + 1);
  expect(names(segments).filter((name) => taken.includes(name))).toEqual([]);
});
