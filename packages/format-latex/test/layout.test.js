import { toContext, toLatex, toSlides } from '@pincite/format-latex';
import { compiled, written } from 'test-support';
import { expect, test } from 'vitest';
import { writtenKinds } from '../../../tools/test-support/kinds.js';
import { typeset } from './engines.js';
import { illustrated } from './pictures.js';

const SLOW = 120_000;
const many = (count, write) => Array.from({ length: count }, (_, index) => write(index + 1));
const text = (value) => ({ type: 'text', value });
const paragraph = (...children) => ({ type: 'paragraph', children });

async function write(format, children, options = {}, context = {}) {
  const { document, report, messages } = compiled('', {
    parse: () => ({ type: 'root', children }),
  });
  return { files: await format(document, { report, name: 'test', options, ...context }), messages };
}

/** More of everything than one page holds, downwards and across. */
const OVERFULL = [
  '1~ Soundings~{ Headnote. }~',
  `See https://example.org/${'a1'.repeat(90)}/lastpath today.`,
  '{dot.gif }image {label.svg }image {wide.svg }image',
  `code{\n\n${'x'.repeat(300)} lastcode\n\n}code`,
  `table{~h c2; 30; 70;\n\nDepth~{ Columnnote. }~\nPlace\n\n${many(70, (row) => `row${row}.\nsand`).join('\n\n')}\n\n}table`,
  `${'Mud and shingle. '.repeat(200)}lastword~{ Lastnote. }~`,
].join('\n\n');

test.for([
  ['latex', toLatex, 'xelatex', { paper: 'a5' }, /^419\.\d+ x 595/],
  [
    'landscape latex',
    toLatex,
    'xelatex',
    { paper: 'letter', orientation: 'landscape' },
    /^792 x 612/,
  ],
  ['slides', toSlides, 'xelatex', {}, /^453\.\d+ x 255/],
  ['lecture notes', toSlides, 'xelatex', { 'lecture-notes': true }, /A4/],
  ['context slides', toContext, 'context', { slides: true }, /^680\.\d+ x 382/],
])(
  'nothing falls off the pages of %s',
  { timeout: SLOW, tags: 'slow' },
  async ([, format, engine, options, size], context) => {
    const { files } = await illustrated(format, OVERFULL, options);
    const pdf = typeset(context, engine, files);
    expect(pdf.complaints).toEqual([]);
    expect(pdf.overhangs).toEqual([]);
    expect(pdf.size).toMatch(size);
    expect(pdf.images).toEqual(['1x1', '120x60', '2700x30']);
    expect(pdf.pages).toBeGreaterThan(1);
    const words = ['Headnote', 'lastpath', 'lastcode', 'Columnnote', 'lastword', 'Lastnote'];
    const shown = pdf.text.replace(/-?\n/g, '');
    expect(
      [...words, ...many(70, (row) => `row${row}.`)].filter((word) => !shown.includes(word)),
    ).toEqual([]);
  },
);

test('marked slides are frames, and what stands between them is kept', async () => {
  const heading = { type: 'heading', depth: 1, children: [text('First')] };
  const slide = (...children) => ({ type: 'division', role: 'slide', children });
  const { files } = await write(toSlides, [
    slide(heading, paragraph(text('One'))),
    paragraph(text('Between')),
    slide(paragraph(text('Two'))),
  ]);
  const [, , ...frames] = files[0].content.split('\\begin{frame}');
  expect(frames.map((frame) => frame.match(/First|One|Between|Two/g))).toEqual([
    ['First', 'One'],
    ['Between'],
    ['Two'],
  ]);
});

test.for([
  ['latex', toLatex, 'latex'],
  ['slides', toSlides, 'latex'],
  ['context', toContext, 'context'],
])('only its own raw markup passes into %s, and only if allowed', async ([, format, own]) => {
  const raws = () =>
    ['latex', 'context'].map((name) =>
      paragraph({ type: 'raw', format: name, value: `\\raw${name}` }),
    );
  const passed = async (allowRaw) =>
    (await write(format, raws(), {}, { allowRaw })).files[0].content.match(/\\raw\w+/g);
  expect(await passed(true)).toEqual([`\\raw${own}`]);
  expect(await passed(false)).toBeNull();
});

test('a row that no page could hold is set as text, with a warning', async () => {
  const source = `table{ c2; 50; 50;\n\n${'Mud. '.repeat(900)}\nSand\n\n}table`;
  const { content, messages } = await written(toLatex, source);
  expect(content).not.toContain('\\begin{longtable}');
  expect(content).toContain('Sand');
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(['table-as-text']);
});

test.for([
  ['latex', toLatex, 'xelatex'],
  ['slides', toSlides, 'xelatex'],
  ['context', toContext, 'context'],
])(
  'callouts, true tables, ruby and other directions are set in %s',
  { timeout: SLOW, tags: 'slow' },
  async ([, format, engine], context) => {
    const { files, rules } = await writtenKinds(format);
    const pdf = typeset(context, engine, files);
    expect([...rules, ...pdf.complaints, ...pdf.overhangs]).toEqual([]);
    for (const words of ['Warning', 'Height in metres', 'the quay', 'lamp.start', '5. fires'])
      expect(pdf.text).toContain(words);
  },
);
