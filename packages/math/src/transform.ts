/** Gives each formula of a document its MathML. */
import {
  type Document,
  type FormulaNode,
  isFormula,
  type Node,
  type Place,
  type TransformContext,
  walk,
} from '@pincite/model';
import { FormulaError } from './parse/error.js';
import { FormulaParser } from './parse/parser.js';

/** The formulas in reading order, each with its own place or that of the node before it. */
export function formulasOf(tree: Node): Array<[FormulaNode, Place | undefined]> {
  const found: Array<[FormulaNode, Place | undefined]> = [];
  let place: Place | undefined;
  // A cell's lines share each `math` field with its blocks, so the lines are enough.
  walk(tree, (node) => {
    place = node.position ?? place;
    if (isFormula(node)) found.push([node, place]);
  });
  return found;
}

function numbersByLabel(formulas: FormulaNode[]): Map<string, string> {
  const numbers = new Map<string, string>();
  for (const { math } of formulas) {
    for (const { labels, number } of math.equations ?? []) {
      for (const label of labels) numbers.set(label, number);
    }
  }
  return numbers;
}

/** Sets `math.mathml` on every formula that parses, and warns of the others. */
export function addMathml(document: Document, { report }: Pick<TransformContext, 'report'>): void {
  const formulas = formulasOf(document.tree);
  const numbers = numbersByLabel(formulas.map(([node]) => node));
  const parser = new FormulaParser();
  for (const [{ value, math }, place] of formulas) {
    const numberOf = (label: string): string => {
      const number = numbers.get(label);
      if (number === undefined)
        report.warn('unknown-equation', `No equation has the label "${label}"`, place);
      return number ?? label;
    };
    // A stored tree may bring MathML of its own, and nothing has checked that.
    delete math.mathml;
    try {
      math.mathml = parser.parse(value, math, numberOf);
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      report.warn('bad-formula', `This formula is shown as its source: ${error.message}`, place);
    }
  }
}
