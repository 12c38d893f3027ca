import { formulaText } from '@pincite/math/text';
import { expect, test } from 'vitest';
import { read } from './support.js';

const tex = String.raw;
const shown = (...sources) =>
  read(...sources).formulas.map((math) =>
    formulaText({ type: 'code', value: '', math }).replace(/[ \u00a0]+/g, ' '),
  );

test('numbers labels, equations and rows in one series', () => {
  expect(
    shown(
      'a',
      { value: 'b', label: 'eq:b' },
      tex`c \label{c}`,
      tex`\begin{equation} d \end{equation}`,
      tex`\begin{equation*} e \end{equation*}`,
      tex`\begin{align} f &= 1 \\ g &= 2 \nonumber \\ h &= 3 \tag{A} \\ i &= 4 \\ \end{align}`,
      tex`j \tag{$\ast$}`,
      tex`k \tag*{K}`,
      tex`\begin{eqnarray} l &=& 5 \end{eqnarray}`,
    ),
  ).toEqual([
    'a',
    'b (1)',
    'c (2)',
    'd (3)',
    'e',
    'f = 1 (4)\ng = 2\nh = 3 (A)\ni = 4 (5)',
    'j (∗)',
    'k K',
    'l = 5 (6)',
  ]);
});

test.each([
  [
    tex`\begin{align} a &= \begin{cases} 1 \\ 2 \end{cases} \\ b &= \sum_{\substack{i \\ j}} \end{align}`,
    2,
  ],
  [tex`\begin{equation} \begin{split} a &= 1 \\ &= 2 \end{split} \end{equation}`, 1],
  [tex`\begin{multline} a \\ b \\ c \end{multline}`, 1],
  [tex`\begin{align*} a \\ b \end{align*}`, 0],
  [tex`\newcommand{\be}{\begin{equation}} x % \label{a}`, 0],
])('%s takes %i numbers', (source, count) => {
  const { formulas, warnings } = read(source, tex`x \label{next}`);
  expect([formulas[1].number, warnings]).toEqual([String(count + 1), []]);
});

test('a reference within a formula gives the number, even of a later row', () => {
  const rows = tex`\begin{gather} a \label{one} \\ b \label{two} \end{gather}`;
  expect(shown({ inline: tex`\eqref{two}, \ref{one}` }, rows)[0]).toBe('(2), 1');
  expect(read(rows).document.passagesByName.get('two').ocn).toBe('1');
});

test('a reference to no equation shows its label, and draws a warning', () => {
  expect(shown(tex`\eqref{a_b}`)).toEqual(['(a_b)']);
  expect(read(tex`\eqref{a_b}`).warnings).toEqual([
    '1 unknown-equation: No equation has the label "a_b"',
  ]);
});

test('a numbered environment within a line takes no number', () => {
  expect(shown({ inline: tex`\begin{align} a &= 1 \\ b &= 2 \end{align}` })).toEqual([
    'a = 1; b = 2',
  ]);
});
