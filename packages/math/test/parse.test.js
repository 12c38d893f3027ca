import { toHtml } from '@pincite/format-html';
import { mathToMathml } from '@pincite/math';
import plugin from '@pincite/math/plugin';
import { toText } from '@pincite/math/text';
import { formatPlugin } from '@pincite/model';
import { markdownParse } from '@pincite/parse-markdown';
import { compiled } from 'test-support';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { markupOf, mathmlOf, read } from './support.js';

const tex = String.raw;
const shown = (...sources) =>
  read(...sources).formulas.map(({ mathml }) => mathml && toText(mathml));

test('is needed only by a document that has a formula', () => {
  const [{ isNeeded }] = plugin.transforms;
  expect(isNeeded(read('x').document)).toBe(true);
  expect(isNeeded(compiled('Costs $4.').document)).toBe(false);
});

test('writes plain MathML, without styles or classes of Temml', () => {
  expect(markupOf(mathmlOf(tex`\overline{x}\color{red}2`))).toBe(
    '<math display="block"><mover accent="true"><mi>x</mi><mo stretchy="true">‾</mo></mover><mn mathcolor="#ff0000">2</mn></math>',
  );
});

test.each([
  [tex`\newcommand{\R}{\mathbb{Q}}`, tex`\R`, 'ℚ'],
  [tex`\newcommand*\n[2][2]{#2_#1}`, tex`\n{x}+\n[1]{y}`, 'x₂ + y₁'],
  [tex`\def\pair(#1,#2){#2-#1}`, tex`\pair(a,b)`, 'b − a'],
  [tex`\DeclareMathOperator*{\best}{best}`, tex`\best_x f`, 'best_x f'],
  [tex`\DeclarePairedDelimiter\size{\lvert}{\rvert}`, tex`\size*{x}\size[\big]{y}`, '|x||y|'],
  [tex`\let\old\alpha \renewcommand\alpha{\old^2}`, tex`\alpha`, 'α²'],
  [tex`\newenvironment{m}{\begin{pmatrix}}{\end{pmatrix}}`, tex`\begin{m}a&b\end{m}`, '(a, b)'],
  [tex`\def\a{1} \providecommand\a{2}`, tex`\a`, '1'],
])('%s shows nothing, and holds for later formulas', (definition, use, text) => {
  expect(read(definition).formulas[0].mathml.children).toEqual([]);
  expect(shown(definition, use)[1]).toBe(text);
});

test('keeps the macros of one document from the next', () => {
  read(tex`\def\mine{1}`);
  expect(shown(tex`\mine`)).toEqual([undefined]);
});

test.each([
  [tex`\nosuch x`, tex`\nosuch is not a known command`],
  [tex`\frac{1`, 'Unexpected end of input'],
  [tex`\href{https://example.org}{x}`, tex`\href is not a known command`],
  [tex`\style{color:red}{x}`, tex`\style is not allowed`],
  [tex`\def\a{\a}\a`, 'Its macros expand to more than 20000'],
  [tex`\def\a#1{\a{#1#1}}\a x`, 'Its macros expand to more than 20000'],
  [tex`\let\d\def \d\a{x}`, tex`\def is not supported here`],
  [`${'x^{'.repeat(200)}x${'}'.repeat(200)}`, 'It is nested too deeply'],
  [
    tex`\begin{matrix}${'&'.repeat(500)}${tex`\\a`.repeat(500)}\end{matrix}`,
    'Its tables are too large',
  ],
  [tex`\char1`, 'It holds a control character'],
])('warns of fault %# with its line and cause, and reads the rest', (source, cause) => {
  const { formulas, warnings } = read('a', source, 'b');
  expect(formulas.map(({ mathml }) => mathml !== undefined)).toEqual([true, false, true]);
  expect(warnings).toEqual([
    expect.stringContaining(`2 bad-formula: This formula is shown as its source: ${cause}`),
  ]);
});

test('bounds what the macros of a whole document produce', () => {
  const { warnings } = read(tex`\def\a{\a}`, ...Array(60).fill(tex`\a`), 'x');
  expect(warnings).toHaveLength(60);
  expect(warnings.at(-1)).toContain('The macros of this document expand to too much');
});

test.each([
  [tex`\mathbf{\phi}`, '𝛟'],
  [tex`\mathsf{\phi}`, '𝞍'],
  [tex`\mathbf{\varGamma}`, '𝜞'],
  [tex`\boldsymbol{\nabla}`, '𝛁'],
  [tex`a \dotso b`, 'a…b'],
  ['[0,1] + 1{,}000', '[0, 1] + 1,000'],
  [tex`\text{a_b $c_1$}`, 'a_b c₁'],
  [tex`a \\ b`, 'a\nb'],
  [tex`\begin{aligned}[t] a &= b \end{aligned}`, 'a = b'],
  [tex`\begin{CD} A \\ @VVV \\ B \end{CD}`, 'A\n↓\nB'],
])('reads %s as its author meant it', (source, text) => {
  expect(shown(source)).toEqual([text]);
});

test('has a unified plugin, which numbers rows as a build does', async () => {
  const processor = unified().use(markdownParse).use(mathToMathml).use(formatPlugin(toHtml));
  const file = await processor.process(tex`$$\begin{gather}a\\b\end{gather}$$ and $\nosuch$`);
  expect(String(file)).toContain('<mtext>(2)</mtext>');
  expect(file.messages.map(({ ruleId }) => ruleId)).toEqual(['bad-formula']);
});

test.each([
  [tex`A_k \cos x`, 1],
  [tex`\frac12 \log_2 y`, 1],
  [tex`(a) \sin x`, 1],
  [tex`\hat a \operatorname{f} x`, 1],
  [tex`a \cos x`, 1],
  [tex`a + \cos x`, 0],
  [tex`\sum_i \cos x`, 0],
])('parts a function from the operand before it in %s', (source, spaces) => {
  const [before] = markupOf(mathmlOf(source)).split('\u2061');
  expect(before.split('<mspace').length - 1).toBe(spaces);
});
