/** Formulas with their MathML, as `@pincite/math` would leave them. */
import type { Code, Formula, InlineCode, MathElement } from '@pincite/model';

export interface Typeset {
  tex: string;
  mathml?: MathElement;
}

const m = (name: string, ...children: MathElement['children']): MathElement => ({ name, children });

const typeset = (tex: string, ...children: MathElement[]): Typeset => ({
  tex,
  mathml: m('math', ...children),
});

const row = (...cells: string[]): MathElement =>
  m('mtr', ...cells.map((cell) => m('mtd', m('mn', cell))));

const fence = (sign: string, form: string): MathElement => ({
  ...m('mo', sign),
  attributes: { fence: 'true', form, stretchy: 'true' },
});

/** The numbers and words of these formulas should stand nowhere else in their document. */
export const fraction = (above: string, below: string): Typeset =>
  typeset(
    `\\frac{\\text{${above}}}{\\text{${below}}}`,
    m('mfrac', m('mtext', above), m('mtext', below)),
  );

export const power = (exponent: string): Typeset =>
  typeset(`x^{${exponent}}`, m('msup', m('mi', 'x'), m('mn', exponent)));

export const inequality = (radicand: string, bound: string): Typeset =>
  typeset(
    `\\sqrt{${radicand}} < ${bound}`,
    m('msqrt', m('mn', radicand)),
    m('mo', '<'),
    m('mn', bound),
  );

export const matrix = (a: string, b: string, c: string, d: string): Typeset =>
  typeset(
    `\\begin{pmatrix}\n${a} & ${b} \\\\\n${c} & ${d}\n\\end{pmatrix}`,
    m('mrow', fence('(', 'prefix'), m('mtable', row(a, b), row(c, d)), fence(')', 'postfix')),
  );

/** A formula that did not parse, and so has only its TeX. */
export const unparsed = (word: string): Typeset => ({ tex: `\\unknown{${word}}` });

export function formula({ tex, mathml }: Typeset, math: Formula = {}): InlineCode {
  return { type: 'inlineCode', value: tex, math: { ...math, ...(mathml && { mathml }) } };
}

export function equation(content: Typeset, math: Formula = {}): Code {
  return { ...formula(content, math), type: 'code' };
}
