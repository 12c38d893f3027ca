import type { FormulaNode } from '@pincite/model';
import { type Attributes, type Content, classes, h } from '../hast.js';
import { codeDirection, type Page, tabStop } from '../page.js';
import { forBrowsers, withRowMargins } from './for-browsers.js';
import { mathElement } from './mathml.js';
import { widthOf } from './width.js';

const MATHML = 'http://www.w3.org/1998/Math/MathML';
/** A formula of more ems than this may not fit on a phone, within a list or callout. */
const WIDEST_THAT_FITS = 10;
const NUMBER_WIDTH = 2.5;

/** The style sheet sets a wide formula a little smaller, and scrolls what still does not fit. */
function fitting(width: number, page: Page): Attributes {
  if (width <= WIDEST_THAT_FITS || page.medium !== 'web') return {};
  return { style: `--ems:${Math.ceil(width)}`, ...tabStop(page) };
}

function typeset({ value, math }: FormulaNode, page: Page): Content {
  const { mathml, display, number } = math;
  if (!mathml) return undefined;
  // A formula that only defines macros shows nothing.
  if (mathml.children.length === 0) return [];
  const rows = display ? withRowMargins(mathml) : undefined;
  const dir = codeDirection(page);
  const element = mathElement(forBrowsers(rows ?? mathml), {
    xmlns: page.isXml || page.medium === 'ebook' ? MATHML : undefined,
    display: display ? 'block' : undefined,
    dir,
    alttext: value,
  });
  const width = widthOf(mathml) + (number || rows ? NUMBER_WIDTH : 0);
  if (!element || (!display && width <= WIDEST_THAT_FITS)) return element;
  const names = classes('formula', rows && 'numbered-rows');
  return h('span', { class: names, dir, ...fitting(width, page) }, element);
}

/** A formula as MathML, or else as its TeX. It is made of spans, since a paragraph may hold it. */
export function formula(node: FormulaNode, page: Page): Content {
  const { display, number } = node.math;
  const shown =
    typeset(node, page) ?? h('code', { class: 'tex', dir: codeDirection(page) }, node.value);
  const label = number && [' ', h('span', { class: 'equation-number' }, `(${number})`)];
  return display ? h('span', { class: 'equation' }, shown, label) : [shown, label];
}
