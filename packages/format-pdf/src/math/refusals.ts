/** Finds the formulas that Typst refuses, so that one of them does not cost the whole document. */
import {
  type Document,
  type Formula,
  type FormulaNode,
  isFormula,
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

/** Each refused formula is named in a warning. `jobFor` sets some content with the document's template. */
export function* refusedFormulas(
  document: Document,
  jobFor: (write: (state: State) => Expression) => TypstJob,
  report: Reporter,
): Typesetting<Set<Formula>> {
  const formulas: FormulaNode[] = [];
  walk(document.tree, (node) => {
    if (isFormula(node) && node.math.mathml) formulas.push(node);
  });
  const refused = new Set<Formula>();
  const pending = formulas.length > 0 ? [formulas] : [];
  for (let some = pending.pop(); some; some = pending.pop()) {
    const { error } = yield jobFor(buried(some));
    if (error === undefined) continue;
    const [first, half] = [some[0], Math.ceil(some.length / 2)];
    if (some.length > 1) pending.push(some.slice(half), some.slice(0, half));
    else if (first) {
      refused.add(first.math);
      report.warn(
        'bad-formula',
        `The PDF shows this formula as its source: ${error}`,
        first.position,
      );
    }
  }
  return refused;
}
