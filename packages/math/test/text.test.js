import { toText } from '@pincite/math/text';
import { expect, test } from 'vitest';
import { mathmlOf } from './support.js';

const tex = String.raw;

test.each([
  [tex`\frac12`, '1/2'],
  ['10^3', '10³'],
  [tex`\sqrt{x+1}`, '√(x + 1)'],
  [tex`\sum_{i=1}^n x_i y_i`, '∑_(i=1)^n x_i y_i'],
  [tex`\frac{a+b}{2c}`, '(a + b)/(2c)'],
  [tex`\frac12 x`, '(1/2)x'],
  [tex`\frac{\frac ab}{c}`, '(a/b)/c'],
  ['e^{-x^2}', 'e^(−x²)'],
  [tex`\sin x + \log(y)`, 'sin x + log(y)'],
  [tex`\begin{bmatrix}a&b\\c&d\end{bmatrix}`, '[a, b; c, d]'],
])('writes %s as %s', (inline, text) => {
  expect(toText(mathmlOf({ inline }))).toBe(text);
});

test('gives each row of a display a line', () => {
  expect(toText(mathmlOf(tex`A=\begin{bmatrix}1&20\\300&4\end{bmatrix}`))).toBe(
    'A = ⎡  1   20 ⎤\n    ⎣ 300  4  ⎦',
  );
  expect(toText(mathmlOf(tex`\begin{align}a+b&=c\\&=d\end{align}`))).toBe(
    'a + b = c    (1)\n      = d    (2)',
  );
});
