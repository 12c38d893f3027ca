import { readFileSync } from 'node:fs';
import { toPdf } from '@pincite/format-pdf';
import { addMathml } from '@pincite/math';
import { parseMarkdown } from '@pincite/parse-markdown';
import { compiled } from 'test-support';
import { expect, test } from 'vitest';
import { opened } from './poppler.js';

const tex = String.raw;
const [LEFT_MARGIN, RIGHT_MARGIN] = [104, 595.3 - 104];

function typeset(context, text, change) {
  const { document, report, messages } = compiled(text, { parse: parseMarkdown, path: 'test.md' });
  addMathml(document, { report });
  change?.(document);
  const [{ content }] = toPdf(document, { report, name: 'test', options: {} });
  return {
    ...opened(context, content),
    source: Buffer.from(content).toString('latin1'),
    warnings: messages.map(({ line, ruleId }) => `${line} ${ruleId}`),
  };
}

test('typesets every construct of the gallery', (context) => {
  const gallery = readFileSync(new URL('../../math/test/gallery.tex', import.meta.url), 'utf8');
  const pdf = typeset(context, gallery.replace(/.+/g, '$$$$$&$$$$\n'));
  expect(pdf.warnings).toEqual([]);
  expect(pdf.pages().join('')).not.toMatch(/\\[a-z]{2}/);
});

test('sets formulas in headings, bookmarks, notes and cells', (context) => {
  const pdf = typeset(
    context,
    '# T\n\n## On $x^2$\n\nA[^1]\n\n[^1]: $\\beta$\n\n| $\\gamma$ |\n|-|\n| b |',
  );
  expect(pdf.pages()[0]).toMatch(/On 𝑥.*𝛾.*𝛽/s);
  expect(pdf.xml()).toContain('>On x²</item>');
});

test('puts the number of each equation at the right, and that of its passage in the margin', (context) => {
  const words = typeset(context, tex`$$\begin{align} a &= b \\ c &= d \end{align}$$`).words();
  const [passage, first, second] = ['1', '(1)', '(2)'].map((text) =>
    words.find((word) => word.text === text),
  );
  expect(passage.right).toBeLessThan(LEFT_MARGIN);
  expect([first.right, second.right]).toEqual([
    expect.closeTo(RIGHT_MARGIN, 0),
    expect.closeTo(RIGHT_MARGIN, 0),
  ]);
  expect(second.top).toBeGreaterThan(first.top);
});

const SUM = Array.from({ length: 40 }, (_, n) => `a_{${n}}`).join('+');

test.for([
  ['a sum', tex`$$${SUM}\label{a}$$`],
  ['a fraction', tex`$$\frac{${SUM}}{2}$$`],
  ['aligned rows', tex`$$\begin{align} x &= ${SUM} \\ &= 1 \end{align}$$`],
  ['a root within a line', tex`So $\sqrt{${SUM}}$ holds.`],
])('keeps %s that is too long within the margins', ([, text], context) => {
  const words = typeset(context, text).words();
  expect(words.map((word) => word.text).join('')).toContain('39');
  expect(Math.max(...words.map(({ right }) => right))).toBeLessThan(RIGHT_MARGIN + 1);
});

test('prints the text of a formula, and never runs it', (context) => {
  const pdf = typeset(context, tex`$$\text{"); panic("x \#y}$$`);
  expect([pdf.pages()[0], pdf.warnings]).toEqual([expect.stringContaining('"); panic("x #y'), []]);
});

const AROUND_ONE = (source) => `$\\alpha$\n\n$$${source}$$\n\n$\\beta$`;

test('shows a formula that would take too long as its source', (context) => {
  const pdf = typeset(context, AROUND_ONE(`${tex`\boxed{`.repeat(40)}x${'}'.repeat(40)}`));
  expect(pdf.warnings).toEqual(['3 bad-formula']);
  expect(pdf.pages()[0]).toMatch(/𝛼.*boxed.*𝛽/s);
});

test('shows the one formula that Typst refuses as its source', (context) => {
  const pdf = typeset(context, AROUND_ONE('source'), ({ passages: [, { node }] }) => {
    // Typst can stretch only one character.
    const arrow = { name: 'mo', attributes: { stretchy: 'true' }, children: ['->'] };
    node.math.mathml = { name: 'mover', children: [arrow, { name: 'mi', children: ['f'] }] };
  });
  expect(pdf.warnings).toEqual(['3 bad-formula']);
  expect(pdf.pages()[0]).toMatch(/𝛼.*source.*𝛽/s);
});

test('shows a source of many thousand characters without a space', (context) => {
  const pdf = typeset(context, AROUND_ONE(`{${'x'.repeat(6000)}last`));
  expect(pdf.warnings).toEqual(['3 bad-formula']);
  expect(pdf.pages().join('').replace(/\s/g, '')).toMatch(/x{100}.*last.*𝛽/);
});

test('gives every part of a formula an alternative text', (context) => {
  const text = tex`So $x^2$ and $\boxed{y}$.

$$\begin{align} a &= \sqrt{b} \\ &= ${SUM} \end{align}$$

$$\begin{aligned} c &= \frac12 \\ &= d \end{aligned}$$`;
  const tags = typeset(context, text).source.match(/\/S\s*\/Formula.*?endobj/gs);
  expect(tags.length).toBeGreaterThan(4);
  expect(tags.filter((tag) => !/\/Alt\s*(?:\([^)]|<\w)/.test(tag))).toEqual([]);
  expect(tags.join('')).toMatch(/\/Alt\s*\(= 1\/2\)/);
});

test('names the sizes and overlaps that it does not set', (context) => {
  const { warnings } = typeset(context, '$y{\\large x}$\n\n$\\mathrlap{a}b$');
  expect(warnings).toEqual(['1 formula-simplified', '3 formula-simplified']);
});
