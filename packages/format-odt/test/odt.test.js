import { readFileSync } from 'node:fs';
import { toOdt } from '@pincite/format-odt';
import { checkFormat, kindSamples, samples, writeSample } from '@pincite/testing';
import { strFromU8, unzipSync } from 'fflate';
import { compiled, need, run, scratch, written } from 'test-support';
import { expect, test } from 'vitest';
import { elementsIn, numeral, parseXml, textIn } from '../../../tools/test-support/xml.js';

const BOOK = readFileSync(new URL('cases/book.sst', import.meta.url), 'utf8');

const partOf = (odt, path = 'content.xml') => strFromU8(unzipSync(odt)[path]);
const valuesOf = (elements, pattern) =>
  elements.flatMap(({ attributes }) =>
    Object.entries(attributes).flatMap(([name, value]) => (pattern.test(name) ? value : [])),
  );

/** A list with the labels that a word processor counts out. */
function counted({ attributes, children }) {
  let count = 0;
  return children
    .map((item) => {
      if (item.name !== 'text:list-item') return textIn(item, shown);
      count = Number(item.attributes['text:start-value'] ?? count + 1);
      return `${numeral(count, attributes['text:style-name'])}. ${textIn(item, shown)}`;
    })
    .join('');
}

function shown(node) {
  if (node.name === 'text:list' && /^Numbering/.test(node.attributes['text:style-name']))
    return counted(node);
  if (node.name === 'text:note') return '';
  if (['text:s', 'text:tab', 'text:line-break'].includes(node.name)) return ' ';
  if (node.name !== 'text:p' && node.name !== 'text:h') return undefined;
  return `\n${node.children.map((child) => textIn(child, shown)).join('')}\n`;
}

function read([file]) {
  const root = parseXml(partOf(file.content));
  const elements = elementsIn(root);
  const passages = new Map();
  for (const element of elements) {
    const mark = element.children.find(({ name }) => name === 'text:bookmark-start');
    const id = element.attributes['table:name'] ?? mark?.attributes['text:name'];
    if (id && !passages.has(id)) passages.set(id, textIn(element, shown));
  }
  const styles = [...elements, ...elementsIn(parseXml(partOf(file.content, 'styles.xml')))];
  const defined = new Set(valuesOf(styles, /^style:name$/));
  const marks = elements.filter(({ name }) => /^text:bookmark(-start)?$/.test(name));
  return {
    text: [root, ...elementsIn(root, 'text:note-body')].map((each) => textIn(each, shown)).join(''),
    passages,
    languages: valuesOf(elements, /:language(?:-asian|-complex)?$/),
    anchors: valuesOf(marks, /^text:name$/),
    links: valuesOf(elements, /^xlink:href$/).flatMap((href) => /^#(.*)/.exec(href)?.[1] ?? []),
    complaints: valuesOf(styles, /style-name$/).filter((name) => !defined.has(name)),
  };
}

function pandoc(context, content) {
  const cwd = scratch({ 'test.odt': content });
  return run(need(context, 'pandoc'), ['test.odt', '-s', '-t', 'html', '--wrap=none'], { cwd });
}

function odtOf(...children) {
  const { document, report, messages } = compiled('', {
    parse: () => ({ type: 'root', children }),
  });
  const [{ content }] = toOdt(document, { report, name: 'test', options: {} });
  return { root: parseXml(partOf(content)), messages };
}

const text = (value) => [{ type: 'text', value }];
const said = (value) => ({ type: 'paragraph', children: text(value) });
const grid = () => ({
  type: 'table',
  children: [{ type: 'tableRow', children: [{ type: 'tableCell', children: text('Cell') }] }],
});

test('conforms, and defines every style that it uses', () => checkFormat(toOdt, { read }));

test('conforms with every kind of content', { tags: 'slow' }, () =>
  checkFormat(toOdt, { read, kinds: true, samples: kindSamples }),
);

test('pandoc finds the headings, notes, lists, tables and links', async (context) => {
  const { stdout } = pandoc(context, (await written(toOdt, BOOK)).content);
  expect(stdout).toMatch(/<h1.*Leaving/);
  expect(stdout).toMatch(/class="footnotes.*At springs/s);
  expect(stdout).toMatch(/<ul>.*A chart.*<ol.*Check the bilge/s);
  expect(stdout).toMatch(/<table.*06:58/s);
  expect(stdout).toContain('<em>dries</em>');
  expect(stdout).toContain('href="https://example.org/tides"');
});

test.for(samples)('pandoc reads $name', async (sample, context) => {
  const [{ content }] = await writeSample(toOdt, sample);
  expect(pandoc(context, content).status).toBe(0);
});

test('every picture is in the package and its manifest', async () => {
  const [{ content }] = await writeSample(
    toOdt,
    samples.find(({ name }) => name === 'images'),
  );
  const pictures = valuesOf(elementsIn(parseXml(partOf(content)), 'draw:image'), /href/);
  expect(pictures.length).toBeGreaterThan(3);
  for (const path of pictures) {
    expect(unzipSync(content)[path].length).toBeGreaterThan(0);
    expect(partOf(content, 'META-INF/manifest.xml')).toContain(`"${path}"`);
  }
});

test('the metadata is stored, and shown after the index', async () => {
  const { content } = await written(toOdt, BOOK);
  expect(partOf(content, 'meta.xml')).toContain('<dc:creator>Harbour Office</dc:creator>');
  expect(read([{ content }]).text).toMatch(/Contents.*When to leave.*Index.*Free to copy/s);
});

test('options set the paper, and leave out the contents', async () => {
  const { content } = await written(toOdt, BOOK, { paper: 'a5', contents: false });
  expect(partOf(content, 'styles.xml')).toContain('fo:page-width="14.8cm"');
  expect(partOf(content)).not.toContain('table-of-content');
});

test('code keeps its spaces and tabs', async () => {
  const { content } = await written(toOdt, 'code{\n\na\n b   c\td\n\n}code');
  expect(partOf(content)).toContain(
    'a<text:line-break/><text:s text:c="1"/>b<text:s text:c="3"/>c<text:tab/>d',
  );
});

test('a list ends before a table, and counts on after it', () => {
  const items = [[said('One'), grid(), said('More')], [said('Two')]];
  const children = items.map((blocks) => ({ type: 'listItem', children: blocks }));
  const { root } = odtOf({ type: 'list', ordered: true, children });
  const lists = elementsIn(root, 'text:list');
  expect(lists.flatMap((list) => elementsIn(list, 'table:table'))).toEqual([]);
  expect(elementsIn(root, 'table:table')).toHaveLength(1);
  expect(valuesOf(elementsIn(root), /start-value/)).toEqual(['1', '2']);
});

test('a table in a note becomes text, with a warning', () => {
  const note = { type: 'note', children: [grid()] };
  const { root, messages } = odtOf({ type: 'paragraph', children: [...text('See'), note] });
  expect(textIn(elementsIn(root, 'text:note-body')[0])).toBe('Cell');
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(['table-as-text']);
});

test.for([
  ['sr-Latn', 'fo:language="sr" fo:script="Latn"'],
  ['zh-Hant', 'style:language-asian="zh" style:script-asian="Hant"'],
])('the language %s keeps its script', async ([language, attributes]) => {
  const { content } = await written(toOdt, `@title: T\n :language: ${language}\n\nText.`);
  expect(partOf(content, 'styles.xml')).toContain(attributes);
});

test('a number that ODF cannot count to is a fixed label', () => {
  const children = ['Cellar', 'Ground'].map((floor) => ({
    type: 'listItem',
    children: [said(floor)],
  }));
  const { root } = odtOf({ type: 'list', ordered: true, start: -1, children });
  expect(valuesOf(elementsIn(root, 'text:list-level-style-number'), /num-suffix/)[0]).toBe('-1.');
  expect(elementsIn(root, 'text:list')).toHaveLength(2);
});
