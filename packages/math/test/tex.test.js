import { readFileSync } from 'node:fs';
import { toTex } from '@pincite/math/tex';
import { toText } from '@pincite/math/text';
import { expect, test } from 'vitest';
import { parseXml } from '../../../tools/test-support/xml.js';
import { mathmlOf } from './support.js';

const tex = String.raw;
const GALLERY = readFileSync(new URL('gallery.tex', import.meta.url), 'utf8')
  .trim()
  .split('\n');

test.each(GALLERY)('%s comes back from its MathML', (source) => {
  expect(toTex(mathmlOf(source))).toMatchObject({ tex: source, lost: [] });
});

function elementOf(markup) {
  const convert = (node) =>
    node.name
      ? { name: node.name, attributes: node.attributes, children: node.children.map(convert) }
      : (node.text ?? node);
  return convert(parseXml(`<math>${markup}</math>`));
}

test.each([
  ['<mfenced open="[" close="]" separators=";"><mi>a</mi><mi>b</mi></mfenced>', '[a;b]'],
  [
    '<mmultiscripts><mi>C</mi><mn>2</mn><none/><mprescripts/><mn>6</mn><mn>14</mn></mmultiscripts>',
    '{}_6^{14}{C_2}',
  ],
  ['<semantics><mi>x</mi><annotation encoding="TeX">\\input{a}</annotation></semantics>', 'x'],
  [
    '<mstyle mathvariant="bold"><mi>x</mi></mstyle><mi mathvariant="double-struck">R</mi>',
    tex`\mathbf{x}\mathbb{R}`,
  ],
  [
    '<mi>sin</mi><mo>&#x2061;</mo><mi>x</mi><mo>&#x2062;</mo><mi>speed</mi>',
    tex`\sin x\mathrm{speed}`,
  ],
  [
    '<mover><mi>x</mi><mo>^</mo></mover><mover><mrow><mi>a</mi><mi>b</mi></mrow><mo>¯</mo></mover>',
    tex`\hat{x}\overline{ab}`,
  ],
  ['<mo>(</mo><mfrac><mn>1</mn><mn>2</mn></mfrac><mo>)</mo>', tex`\left(\frac{1}{2}\right)`],
  ['<msup><msup><mi>x</mi><mn>2</mn></msup><mn>3</mn></msup>', '{x^2}^3'],
  [
    '<maction selection="2"><mi>a</mi><mi>b</mi></maction><mspace width="thinmathspace"/><ms>s</ms>',
    tex`b\,\text{"s"}`,
  ],
  [
    '<mtable columnlines="solid"><mtr><mtd><mn>1</mn></mtd><mtd><mn>2</mn></mtd></mtr></mtable>',
    tex`\begin{array}{c|c} 1 & 2 \end{array}`,
  ],
  ['<mfrac><mn>1</mn></mfrac><msub><mi>a</mi><mi>b</mi><mi>c</mi></msub>', tex`\frac{1}{}a_b c`],
])('writes the MathML of other programs: %s', (markup, expected) => {
  expect(toTex(elementOf(markup))).toEqual({ tex: expected, standalone: false, lost: [] });
  expect(mathmlOf(expected).children).not.toEqual([]);
});

test('names what it cannot write, and keeps its text', () => {
  const { tex: written, lost } = toTex(elementOf('<mstack><mn mathcolor="peru">12</mn></mstack>'));
  expect([written, lost]).toEqual(['12', ['the element mstack', 'the colour peru']]);
});

test.each(['mi', 'mn', 'mo', 'mtext', 'ms'])('no text of an %s becomes a command', (name) => {
  const { tex: written } = toTex(elementOf(`<${name}>\\input{a}^^5c$%#</${name}>`));
  expect(written).not.toMatch(/\\input|\^\^|(?<!\\)[$%#]/);
  expect(toText(mathmlOf(written)).replace(/\s/g, '')).toContain('input{a}');
});

test.each([
  [tex`{\large x} y`, ['its change of size']],
  [tex`\mathrlap{a} b`, ['the overlap of its parts']],
  [tex`\mathllap{a} b`, ['the overlap of its parts']],
  [tex`{\normalsize x} \vphantom{y} \xrightarrow{f} \not\equiv`, []],
])('names what it cannot write of %s', (source, lost) => {
  expect(toTex(mathmlOf(source)).lost).toEqual(lost);
});
