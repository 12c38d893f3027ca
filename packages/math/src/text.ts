/** Writes MathML as plain text. */
import {
  type FormulaNode,
  isFormula,
  type MathElement,
  type Node,
  oneLine,
  textOf,
  walk,
} from '@pincite/model';
import { layoutOf } from './layout/read.js';
import { lineOf } from './text/line.js';
import { linesOf } from './text/lines.js';

export { lineOf };

export interface TextOptions {
  /** Keeps even a displayed matrix on one line, as in `[a, b; c, d]`. */
  oneLine?: boolean;
}

/** A displayed formula that has rows takes several lines, which line up in a fixed-width font. */
export function toText(element: MathElement, options: TextOptions = {}): string {
  const layout = layoutOf(element);
  const isDisplayed = element.attributes?.display === 'block';
  return isDisplayed && !options.oneLine ? linesOf(layout).join('\n') : lineOf(layout);
}

/** A heading's plain title with its formulas as text in place of TeX, for a bookmark or a running head. */
export function readableTitle(title: string, heading: Node | undefined): string {
  if (!heading || !title.includes('$')) return title;
  let readable = title;
  walk(heading, (node) => {
    const mathml = isFormula(node) && node.math.mathml;
    if (mathml)
      readable = readable.replace(oneLine(textOf(node)), () => toText(mathml, { oneLine: true }));
  });
  return readable;
}

/** A formula of a document with its number. One that did not parse is given as it was written. */
export function formulaText(node: FormulaNode, options?: TextOptions): string {
  const { mathml, number } = node.math;
  const text = mathml ? toText(mathml, options) : textOf(node);
  return number === undefined ? text : `${text}\u00a0\u00a0\u00a0(${number})`;
}
