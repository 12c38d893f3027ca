import { expect, test } from 'vitest';
import { read } from './support.js';

const CITING = '## One\n\nSee [@north; @vale].\n\n';

test.for([
  ['at the end', '', ['3 Bibliography', '4 North', '5 Vale']],
  ['under a last empty heading', '## Reading', ['3 Reading', '4 North', '5 Vale']],
  [
    'under an empty References',
    '## References\n\n## Appendix\n\nMore',
    ['3 References', '3a North', '3b Vale', '4 Appendix', '5 More'],
  ],
  [
    'in a fenced div',
    '::: {#refs}\n:::\n\n## Appendix\n\nMore',
    ['2a North', '2b Vale', '3 Appendix', '4 More'],
  ],
  ['in a div', '<div id="refs"></div>\n\nMore', ['2a North', '2b Vale', '3 More']],
  ['in a div that ends the text', 'More\n\n<div id="refs"></div>', ['3 More', '4 North', '5 Vale']],
  [
    'under a heading of that name',
    '## Read {#refs}\n\n## Appendix',
    ['3 Read', '3a North', '3b Vale', '4 Appendix'],
  ],
])('the list goes %s, and moves no number', ([, rest, expected]) => {
  const { numbered, warnings } = read(CITING + rest);
  expect([numbered.slice(2), warnings]).toEqual([expected, []]);
});

test('entries have hanging indents, under a heading in the language of the document', () => {
  const [heading, entry] = read(CITING, { head: 'lang: fr' }).document.tree.children.slice(2);
  expect(heading).toMatchObject({ depth: 2, children: [{ value: 'Bibliographie' }] });
  expect(entry).toMatchObject({ indent: { first: 0, rest: 1 }, anchors: [{ id: 'ref-north' }] });
});

test('nocite lists works that are not cited', () => {
  expect(read('Text', { head: 'nocite: "@vale, @north"' }).texts).toHaveLength(4);
  expect(read('Text', { head: 'nocite: "@*"' }).texts).toHaveLength(5);
  expect(read('Text').texts).toEqual(['Text']);
});
