/** Writes MathML as plain text. */
import { type FormulaNode, type MathElement, textOf } from '@pincite/model';
import { layoutOf } from './layout/read.js';
import { lineOf } from './text/line.js';
import { linesOf } from './text/lines.js';

export interface TextOptions {
  /** Keeps even a displayed matrix on one line, as in `[a, b; c, d]`. */
  oneLine?: boolean;
}

/** A displayed formula that has rows takes several lines, which line up in a fixed-width font. */
export function toText(element: MathElement, { oneLine = false }: TextOptions = {}): string {
  const layout = layoutOf(element);
  const isDisplayed = element.attributes?.display === 'block';
  return isDisplayed && !oneLine ? linesOf(layout).join('\n') : lineOf(layout);
}

/** A formula of a document with its number. One that did not parse is given as it was written. */
export function formulaText(node: FormulaNode, options?: TextOptions): string {
  const { mathml, number } = node.math;
  const text = mathml ? toText(mathml, options) : textOf(node);
  return number === undefined ? text : `${text}\u00a0\u00a0\u00a0(${number})`;
}
