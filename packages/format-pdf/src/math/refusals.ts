/** Finds the formulas that Typst refuses, so that one of them does not cost the whole document. */
import {
  type Document,
  type Formula,
  type FormulaNode,
  isFormula,
  type MathElement,
  type Reporter,
  walk,
} from '@pincite/model';
import type { Typesetting, TypstJob } from '../job.js';
import type { State } from '../state.js';
import { call, type Expression, sequence } from '../typst.js';
import { inlineFormula } from './formulas.js';

/** Typst bounds nesting, so each formula is tried about as deep as lists and notes could put it. */
const DEPTH = 16;

const buried =
  (formulas: FormulaNode[]) =>
  (state: State): Expression => {
    let deep = sequence(formulas.map((node) => call('par', [inlineFormula(node, [], 0, state)])));
    for (let level = 0; level < DEPTH; level++)
      deep = call('block', [sequence([call('seam'), deep])]);
    return deep;
  };

/** Typst's time doubles with about each level of brackets that grow, and a box costs as much as two. */
const DEEPEST_COST = 12;

function ownCost({ name, attributes, children: [first] }: MathElement): number {
  if (/^(?:menclose|mphantom|mtable)$/.test(name) || attributes?.mathbackground) return 2;
  const { fence, stretchy } = (typeof first === 'object' && first.attributes) || {};
  return Number(fence === 'true' && stretchy !== 'false');
}

function nestingCost(element: MathElement | string): number {
  if (typeof element === 'string') return 0;
  return (
    ownCost(element) +
    element.children.reduce((most, child) => Math.max(most, nestingCost(child)), 0)
  );
}

/** Typst overflows the stack of a worker thread on a formula that is much deeper. */
const DEEPEST = 40;

const depthOf = (element: MathElement | string): number =>
  typeof element === 'string'
    ? 0
    : 1 + element.children.reduce((most, child) => Math.max(most, depthOf(child)), 0);

function formulasOf({ refinements, tree }: Document): FormulaNode[] {
  const formulas: FormulaNode[] = [];
  if (!refinements.has('formula')) return formulas;
  walk(tree, (node) => {
    if (isFormula(node) && node.math.mathml) formulas.push(node);
  });
  return formulas;
}

function warn({ position }: FormulaNode, cause: string, report: Reporter): void {
  report.warn('bad-formula', `The PDF shows this formula as its source: ${cause}`, position);
}

/** The formulas that would exhaust Typst. Each is named in a warning. */
export function costlyFormulas(document: Document, report: Reporter): Set<Formula> {
  const costly = formulasOf(document).filter(
    ({ math }) =>
      math.mathml && (nestingCost(math.mathml) > DEEPEST_COST || depthOf(math.mathml) > DEEPEST),
  );
  for (const node of costly) warn(node, 'It is nested too deeply', report);
  return new Set(costly.map(({ math }) => math));
}

/** Each refused formula is named in a warning. `jobFor` sets some content with the document's template. */
export function* refusedFormulas(
  document: Document,
  known: ReadonlySet<Formula>,
  jobFor: (write: (state: State) => Expression) => TypstJob,
  report: Reporter,
): Typesetting<Set<Formula>> {
  const formulas = formulasOf(document).filter(({ math }) => !known.has(math));
  const refused = new Set(known);
  const pending = formulas.length > 0 ? [formulas] : [];
  for (let some = pending.pop(); some; some = pending.pop()) {
    const { error } = yield jobFor(buried(some));
    if (error === undefined) continue;
    const [first, half] = [some[0], Math.ceil(some.length / 2)];
    if (some.length > 1) pending.push(some.slice(half), some.slice(0, half));
    else if (first) {
      refused.add(first.math);
      warn(first, error, report);
    }
  }
  return refused;
}
