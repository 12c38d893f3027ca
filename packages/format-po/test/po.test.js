import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { translate } from '@pincite/cite/po';
import { toPo } from '@pincite/format-po';
import { passageText, textOf } from '@pincite/model';
import { parseMarkdown } from '@pincite/parse-markdown';
import { compiled, need, ROOT, run } from 'test-support';
import { expect, test } from 'vitest';

const markdown = { parse: parseMarkdown, path: 'test.md' };
const template = (text, options) =>
  toPo(compiled(text, options).document, { name: 'test' })[0].content;
const entry = (context, original, translation, flags = '') =>
  `${flags}msgctxt "${context}"\nmsgid ${JSON.stringify(original)}\nmsgstr ${JSON.stringify(translation)}\n\n`;

function translated(text, po, options = markdown) {
  const said = [];
  const say = (rule, reason, place) => said.push(`${place.start.line} [${rule}] ${reason}`);
  const { document, messages } = compiled(text, {
    ...options,
    translate: (tree) => translate(tree, { path: 'de.po', text: po }, { warn: say, error: say }),
  });
  return { document, messages, said, texts: document.passages.map(passageText) };
}

const AWKWARD = `---
title: A "quoted" \\ title
---

# Tides

A *b **c*** \`<d>\` &lt;em&gt; &amp;lt; R&D a < b [e](https://example.org) ![f](f.png)[^1]\\
g 😀 ${'x'.repeat(90)} [gone](gone.md) [](#tides)

| a | b |
| - | - |
|   | *c* |

- [x] Done

\`\`\`c

a <b> "&lt;"\t\\n
\`\`\`

[^1]: One.

    - Two

    \`\`\`
    <three>
    \`\`\`
`;

test('an entry has its number, place and markup, whatever the source was written in', () => {
  const expected = 'msgid "A <em>b</em> <link1>c</link1><note1>d</note1>"';
  expect(template('A *b* [c](https://example.org)[^1]\n\n[^1]: d', markdown)).toContain(
    `#. Passage 1, paragraph\n#. link1: https://example.org\n#: test.md:1\nmsgctxt "1"\n${expected}`,
  );
  expect(template('A /{b}/ { c }https://example.org~{ d }~')).toContain(expected);
});

test('gettext accepts templates, and a round trip changes no passage', (context) => {
  const lighthouse = readFileSync(join(ROOT, 'examples/en/lighthouse.sst'), 'utf8');
  const shape = ({ tree }) =>
    JSON.stringify(tree, (key, value) =>
      ['position', 'anchors'].includes(key) ? undefined : value,
    ).replaceAll('"},{"type":"text","value":"', '');
  for (const [text, options] of [
    [AWKWARD, markdown],
    [lighthouse, {}],
  ]) {
    // Made with no other documents to link to, and used with them.
    const input = template(text, { ...options, library: { find: () => undefined } });
    expect(run(need(context, 'msgfmt'), ['--check', '-o', '-', '-'], { input }).status).toBe(0);
    const { document, said } = translated(
      text,
      run(need(context, 'msgen'), ['-'], { input }).stdout,
      options,
    );
    expect(said).toEqual([]);
    expect(JSON.parse(shape(document))).toEqual(
      JSON.parse(shape(compiled(text, options).document)),
    );
  }
});

test('translates words, notes and metadata, and links to headings still hold', () => {
  const { document, texts, said, messages } = translated(
    '---\ntitle: Book\n---\n\n## Low water\n\nSee [it](#low-water).[^1]\n\n[^1]: Soon.',
    entry('title', 'Book', 'Buch') +
      entry('1', 'Low water', 'Ebbe') +
      entry(
        '2',
        'See <link1>it</link1>.<note1>Soon.</note1>',
        '<note1>Bald.</note1><link1>Dort</link1> &lt;b>',
      ),
  );
  expect([document.title, ...texts, textOf(document.notes[0])]).toEqual([
    'Buch',
    'Ebbe',
    'Dort <b>',
    'Bald.',
  ]);
  expect([said, messages]).toEqual([[], []]);
});

test('what is missing, fuzzy, outdated or broken stays as it was, and is counted', () => {
  const { texts, said } = translated(
    'One\n\nTwo\n\nThree\n\nFour\n\nFive',
    entry('1', 'One', '') +
      entry('2', 'Two', 'Zwei', '#, fuzzy\n') +
      entry('3', 'Thirty', 'Dreißig') +
      entry('4', 'Four', '<em>Vier') +
      `#, fuzzy\n#~ msgid "Six"\n#~ msgstr "Sechs"\n\n${entry('5', 'Five', 'Fünf')}`,
  );
  expect(texts).toEqual(['One', 'Two', 'Three', 'Four', 'Fünf']);
  expect(said).toEqual([
    '16 [bad-po-markup] <em> is never closed, so passage 4 keeps its original',
    '1 [untranslated] The original stands in for 4 of 5 entries: 1 missing, 1 fuzzy, 1 changed in the original, 1 with broken markup',
  ]);
});

test.for([
  ['X', '<note1> is missing'],
  ['<note1>Y</note1><note1>Y</note1>', '<note1> is repeated'],
  ['<note1>Y</note1><script>z</script>', '<script> is repeated, misplaced, or not in the original'],
  ['<note1>Y</note1><cell/>', 'are not those of the original'],
  ['<note1>Y</em>', '<note1> is closed by </em>'],
  ['<em>'.repeat(300), 'nested more than'],
])('broken markup changes nothing: %#', ([translation, reason]) => {
  const { document, texts, said } = translated(
    'A[^1]\n\n[^1]: B',
    entry('1', 'A<note1>B</note1>', translation),
  );
  expect([texts[0], textOf(document.notes[0]), said[0]]).toEqual([
    'A',
    'B',
    expect.stringContaining(reason),
  ]);
});

test('renumbered passages keep their translations, repeated ones in order', () => {
  const po = entry('1', 'Row', 'Reihe') + entry('2', 'Row', 'Rudern') + entry('3', 'End', 'Ende');
  expect(translated('New\n\nRow\n\nRow\n\nEnd', po).texts).toEqual([
    'New',
    'Reihe',
    'Rudern',
    'Ende',
  ]);
});

test("the editor's notes can be left out of a translation", () => {
  const po = entry('1', 'A<note1>B</note1>', 'X<note1>Y</note1>');
  const { document, texts } = translated('A~[* B ]~', po, { editorNotes: false });
  expect([texts, document.notes]).toEqual([['X'], []]);
});

test.for([
  ['msgid "a"\nmsgstr "b', 2],
  ['msgid "a"\nmsgstr "b\\"', 2],
  ['msgid "a"\nmsgstr "b"\n<<<<<<< HEAD', 3],
  ['msgid "a"\nmsgid "b"', 2],
  ['\nmsgid "a"', 2],
])('a damaged file is refused with its line: %j', ([po, line]) => {
  expect(translated('a', po).said).toEqual([expect.stringContaining(`${line} [bad-po]`)]);
});

const words = (value, fields) => ({ type: 'text', value, ...fields });
const block = (...children) => ({ type: 'paragraph', children });
const items = { type: 'list', children: [{ type: 'listItem', children: [block(words('Rope'))] }] };
const cell = { type: 'tableCell', children: [], blocks: [block(words('Bring')), items] };
const refined = {
  parse: () =>
    structuredClone({
      type: 'root',
      children: [
        block(
          words('Let '),
          { type: 'inlineCode', value: 'a<b', math: {} },
          words(' say '),
          words('oui', { language: 'fr' }),
          words('', { ruby: { base: '灯', reading: 'とう' } }),
        ),
        {
          type: 'division',
          role: 'table',
          numbered: true,
          children: [
            { ...block(words('Gear')), role: 'caption', language: 'en' },
            { type: 'table', children: [{ type: 'tableRow', children: [cell] }] },
          ],
        },
      ],
    }),
  language: 'de',
};
const REFINED = 'Let <math1>a&lt;b</math1> say <lang1>oui</lang1><ruby>灯<rt>とう</rt></ruby>';

test('formulas, languages, ruby, captions and blocks in cells are translated and stay what they are', () => {
  const msgids = template('', refined).replaceAll('"\n"', '');
  for (const text of [REFINED, 'Gear', 'Bring<par/>Rope'])
    expect(msgids).toContain(`msgid "${text}"`);
  const po = [
    entry('1', REFINED, '<lang1>Oui</lang1> sagt <math1/> <ruby>台<rt>だい</rt></ruby>'),
    entry('2', 'Gear', 'Gerät'),
    entry('3', 'Bring<par/>Rope', 'Mitbringen<par/>Tau'),
  ].join('');
  const { document, texts, said } = translated('', po, refined);
  expect(said).toEqual([]);
  expect(texts).toEqual(['Oui sagt $a<b$ 台(だい)', 'Tabelle\u00a01: Gerät', 'Mitbringen\nTau']);
  expect([...document.refinements.keys()].sort()).toEqual([
    'cellBlocks',
    'figure',
    'formula',
    'language',
    'ruby',
  ]);
  expect(document.passages[1].node.language).toBeUndefined();
});

test('a translation whose template had no tags for those still holds', () => {
  const po = [
    entry('1', 'Let $a&lt;b$ say oui灯(とう)', 'Sei $a&lt;b$'),
    entry('2', 'Gear', 'Gerät'),
    entry('3', 'Bring\nRope', 'Mitbringen\nTau'),
  ].join('');
  const { document, texts, said } = translated('', po, refined);
  expect(said).toEqual([]);
  expect(texts).toEqual(['Sei $a<b$', 'Tabelle\u00a01: Gerät', 'Mitbringen\nTau']);
  expect(document.refinements.has('formula')).toBe(true);
});
