/** Sets formulas within a line, and on lines of their own. */
import { type Layout, layoutOf, type TableRow } from '@pincite/math/layout';
import { toText } from '@pincite/math/text';
import { type Code, type FormulaNode, type Inline, isFormula, type Node } from '@pincite/model';
import { marginNumber, type State } from '../state.js';
import { MATH } from '../template/math.js';
import {
  array,
  call,
  dictionary,
  type Expression,
  keyword,
  literal,
  NOTHING,
  quantity,
  sequence,
} from '../typst.js';
import { content } from './content.js';
import { altOf, pieces } from './pieces.js';

/** No character of a formula's plain text stands for more width than this, in font sizes. */
const WIDEST_CHARACTER = 1;

/** Whether a node is a formula that can be typeset. The others are shown as code. */
export const isTypeset = (node: Node, { refused }: State): node is FormulaNode =>
  isFormula(node) && node.math.mathml !== undefined && !refused.has(node.math);

function layoutFor({ math, position }: FormulaNode, { context, templateParts }: State): Layout {
  templateParts.add(MATH);
  const lose = (what: string): void =>
    context.report.warn(
      'formula-simplified',
      `The PDF shows this formula without ${what}`,
      position,
    );
  return math.mathml ? layoutOf(math.mathml, lose) : { type: 'row', children: [] };
}

const equation = (layout: Layout): Expression =>
  call('math-described', [altOf(layout), content(layout, 'text')]);

const isBlank = (layout: Layout): boolean => layout.type === 'row' && layout.children.length === 0;

/** Equations in rows are set a row at a time, so that each has its number and a page may end between them. */
function rowsOf(layout: Layout): TableRow[] {
  const isRows =
    layout.type === 'table' &&
    (layout.aligned || (layout.display && layout.rows[0]?.cells.length === 1));
  return isRows ? layout.rows : [{ cells: [{ body: layout, align: 'center', rules: [] }] }];
}

function display({ math }: FormulaNode, layout: Layout, passageNumber: Expression): Expression {
  const rows = rowsOf(layout);
  const middle = Math.floor(rows.length / 2);
  const written = rows.map(({ cells, number }, index) => {
    const whole =
      index === middle && math.number !== undefined ? literal(`(${math.number})`) : keyword('none');
    return dictionary({
      cells: array(cells.map(({ body }) => pieces(body, 'display'))),
      number: number ? equation(number) : whole,
    });
  });
  return call('math-display', [passageNumber, array(written)], {
    aligned: literal(layout.type === 'table' && layout.aligned),
  });
}

export function blockFormula(node: FormulaNode & Code, state: State): Expression {
  const layout = layoutFor(node, state);
  const number = marginNumber(node, state);
  return isBlank(layout) ? call('par', [number]) : display(node, layout, number);
}

/** Whether something stands before a display on its line, which must then end without being stretched. */
function followsText(siblings: readonly Inline[], index: number, state: State): boolean {
  const before = siblings[index - 1];
  if (!before) return state.faces > 0;
  if (before.type === 'text' && !before.value.trim())
    return followsText(siblings, index - 1, state);
  return before.type !== 'break' && !(isTypeset(before, state) && before.math.display);
}

export function inlineFormula(
  node: FormulaNode,
  siblings: readonly Inline[],
  index: number,
  state: State,
): Expression {
  const { mathml, number } = node.math;
  const layout = layoutFor(node, state);
  if (!mathml || isBlank(layout)) return NOTHING;
  if (node.math.display) {
    const next = siblings[index + 1];
    // Typst wraps after a display by itself, except before punctuation.
    const clings = next?.type === 'text' && /^\S/.test(next.value);
    return sequence([
      followsText(siblings, index, state) ? call('linebreak') : NOTHING,
      call('math-own-line', [display(node, layout, NOTHING)]),
      clings ? call('linebreak') : NOTHING,
    ]);
  }
  const surelyFits = toText(mathml).length * WIDEST_CHARACTER * state.design.fontSize < state.width;
  const formula = surelyFits
    ? equation(layout)
    : call('math-long', [quantity(state.width), pieces(layout, 'text')]);
  return number === undefined ? formula : sequence([formula, literal(`\u00a0(${number})`)]);
}

/** The source of a formula that is not typeset keeps the number that references give. */
export const withNumber = (node: Code): Code =>
  node.math?.number === undefined
    ? node
    : { ...node, value: `${node.value}    (${node.math.number})` };
