import { readFileSync } from 'node:fs';
import { toContext, toLatex, toSlides } from '@pincite/format-latex';
import { addMathml } from '@pincite/math';
import { parseMarkdown } from '@pincite/parse-markdown';
import { compiled } from 'test-support';
import { expect, test } from 'vitest';
import { typeset } from './engines.js';

const tex = String.raw;

async function write(format, text) {
  const { document, report, messages } = compiled(text, { parse: parseMarkdown, path: 'test.md' });
  addMathml(document, { report });
  const files = await format(document, { report, name: 'test', options: {} });
  return { files, content: files[0].content, rules: messages.map(({ ruleId }) => ruleId) };
}

test('loads the packages of mathematics only for a formula', async () => {
  expect((await write(toLatex, 'Costs $4.')).content).not.toContain('unicode-math');
  expect((await write(toLatex, '$x$')).content).toContain('unicode-math');
});

test('never copies the TeX of a document', async () => {
  const { content } = await write(toLatex, tex`$\def\mine{y}\mine^2$ and $\input{secret}$`);
  expect(content).toContain(tex`{\(y^2\)}`);
  expect(content).not.toMatch(/\\mine|\\input/);
});

test('writes ConTeXt its own commands, and none of a document', async () => {
  const { content, rules } = await write(
    toContext,
    tex`$\def\mine{y}\mathbf{\mine}^2 \text{a \& b}$`,
  );
  expect([content, rules]).toEqual([expect.stringContaining(tex`{\bf y}^2\text{a \& b}}`), []]);
});

const GALLERY = readFileSync(new URL('../../math/test/gallery.tex', import.meta.url), 'utf8');
const SUM = Array.from({ length: 40 }, (_, n) => `a_{${n}}`).join('+');
const DOCUMENT = tex`# T

## On $\frac12 \mathbf{x}$

A note.[^1] Then $$a = b$$ goes on, with $\varGamma \boldsymbol{\mathcal{A}} \text{α →}$.

[^1]: $$c = d$$

| $\begin{pmatrix} a & b \\ c & d \end{pmatrix}$ |
|-|
| $$e$$ |

$$${SUM} \label{long}$$

$$\begin{align} x &= ${SUM} \\ &= 1 \end{align}$$

${GALLERY.replace(/.+/g, '$$$$$&$$$$\n')}`;

test.for([
  ['latex', toLatex],
  ['slides', toSlides],
])('xelatex sets the formulas of %s', { tags: 'slow' }, async ([, format], context) => {
  const { text, complaints, overhangs } = typeset(
    context,
    'xelatex',
    (await write(format, DOCUMENT)).files,
  );
  expect([complaints, overhangs]).toEqual([[], []]);
  expect(text).toMatch(/\(1\).*\(2\).*\(3\)/s);
});

test('ConTeXt sets the formulas', { tags: 'slow' }, async (context) => {
  const heading = tex`## With $\begin{pmatrix} a & b \end{pmatrix} |x|$`;
  const { files } = await write(toContext, `${DOCUMENT}\n\n${heading}`);
  const { text, complaints, overhangs } = typeset(context, 'context', files);
  expect([complaints, overhangs]).toEqual([[], []]);
  expect(text).toMatch(/\(1\).*\(2\).*\(3\)/s);
  expect(text).not.toMatch(/\\[a-z]{2}/);
});
