import { readFileSync } from 'node:fs';
import { toDocbook } from '@pincite/format-docbook';
import { checkFormat } from '@pincite/testing';
import { compiled, need, run, written } from 'test-support';
import { expect, test } from 'vitest';
import {
  elementsIn,
  jingComplaints,
  numeral,
  parseXml,
  readXml,
  textIn,
} from '../../../tools/test-support/xml.js';

const SCHEMA = '/usr/share/xml/docbook/schema/rng/5.0/docbook.rng';
const BOOK = readFileSync(new URL('cases/book.sst', import.meta.url), 'utf8');

const text = (value) => [{ type: 'text', value }];
const said = (value) => ({ type: 'paragraph', children: text(value) });
const heading = (depth, value, more) => ({
  type: 'heading',
  depth,
  children: text(value),
  ...more,
});
const question = (depth, value) => heading(depth, value, { role: 'question' });
const part = (depth, value) => heading(depth, value, { rank: 'part' });
const division = (role, ...children) => ({ type: 'division', role, children });

function docbookOf(children) {
  const { document, report } = compiled('', { parse: () => ({ type: 'root', children }) });
  return toDocbook(document, { report, name: 'test', options: { numbers: false } })[0].content;
}

/** What a style sheet adds: the labels of equations and of the items of a list. */
function labelled({ name, attributes, children }) {
  const inner = (nodes) => nodes.map((node) => textIn(node, shown)).join('');
  if (name === 'equation') return `${inner(children)} (${attributes.label})`;
  if (name !== 'orderedlist') return undefined;
  let count = Number(attributes.startingnumber ?? 1) - 1;
  const items = children.filter((child) => child.name);
  return items
    .map((item) => {
      count = Number(item.attributes.override ?? count + 1);
      return `\n${numeral(count, attributes.numeration)}. ${inner(item.children)}`;
    })
    .join('');
}

const moved = ({ name }) => name === 'footnote';
const shown = (node) => (moved(node) ? '' : labelled(node));

test('conforms', () => {
  const reader = { linkOf: ({ linkend }) => linkend, moved, replace: labelled };
  return checkFormat(toDocbook, { read: ([file]) => readXml(file.content, reader), kinds: true });
});

test('is valid DocBook 5', { tags: 'slow' }, async (context) => {
  expect(await jingComplaints(context, SCHEMA, toDocbook)).toBe('');
});

test('writes a book', async () => {
  await expect((await written(toDocbook, BOOK)).content).toMatchFileSnapshot('cases/book.xml');
});

test('can leave out the contents', async () => {
  expect((await written(toDocbook, BOOK, { contents: false })).content).not.toContain('<toc');
});

test('pandoc finds the chapters, notes and tables', async (context) => {
  const { content: input } = await written(toDocbook, BOOK);
  const { stdout } = run(need(context, 'pandoc'), ['-f', 'docbook', '-t', 'html'], { input });
  expect(stdout).toMatch(/<h1[^>]*>Leaving/);
  expect(stdout).toMatch(/class="footnotes.*At springs/s);
  expect(stdout).toMatch(/<th[^>]*>High water/);
});

test('questions become sets, and stay valid wherever they stand', {
  tags: 'slow',
}, async (context) => {
  const content = docbookOf([
    ...[question(1, 'Loose?'), said('Yes.')],
    ...[heading(1, 'Tides'), said('Intro.'), question(2, 'When?'), said('Noon.')],
    ...[heading(3, 'Detail'), question(3, 'Exactly?'), question(2, 'Unanswered?')],
    ...[heading(2, 'Aside'), question(2, 'Late?'), said('No.')],
    division('faq', division('faq-entry', heading(3, 'Boxed?'), said('Quite.'))),
    ...[part(1, 'Outer'), part(2, 'Inner'), question(1, 'Parted?'), said('So.')],
    ...[part(2, 'Mixed'), heading(1, 'Plain'), question(1, 'Last?')],
  ]);
  const entries = elementsIn(parseXml(content), 'qandaentry').map((entry) =>
    textIn(entry).trim().replace(/\s+/g, ' '),
  );
  expect(entries).toEqual([
    ...['Loose? Yes.', 'When? Noon. Detail Exactly?', 'Exactly?', 'Unanswered?'],
    ...['Late? No. Boxed? Quite.', 'Boxed? Quite.', 'Parted? So.', 'Last?'],
  ]);
  expect(await jingComplaints(context, SCHEMA, () => [{ path: 'faq.xml', content }])).toBe('');
});
