import type { FormulaNode } from '@pincite/model';
import { type Content, h } from './hast.js';
import { mathElement, widthOf } from './mathml.js';
import { codeDirection, type Page, tabStop } from './page.js';

const MATHML = 'http://www.w3.org/1998/Math/MathML';
/** A formula of more characters than this may not fit on a phone, within a list or callout. */
const WIDEST_UNBOXED = 16;

function typeset({ value, math }: FormulaNode, page: Page): Content {
  if (!math.mathml) return undefined;
  const element = mathElement(math.mathml, {
    xmlns: page.isXml || page.medium === 'ebook' ? MATHML : undefined,
    display: math.display ? 'block' : undefined,
    dir: codeDirection(page),
    alttext: value,
  });
  if (!element || (!math.display && widthOf(math.mathml) <= WIDEST_UNBOXED)) return element;
  return h('span', { class: 'formula', dir: codeDirection(page), ...tabStop(page) }, element);
}

/** A formula as MathML, or else as its TeX. It is made of spans, since a paragraph may hold it. */
export function formula(node: FormulaNode, page: Page): Content {
  const { display, number } = node.math;
  const shown =
    typeset(node, page) ?? h('code', { class: 'tex', dir: codeDirection(page) }, node.value);
  const label = number && [' ', h('span', { class: 'equation-number' }, `(${number})`)];
  return display ? h('span', { class: 'equation' }, shown, label) : [shown, label];
}
