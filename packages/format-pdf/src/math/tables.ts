/** Matrices, arrays and rows of equations that stand within a formula. */
import type { Cell, Layout, LayoutOf, TableRow } from '@pincite/math/layout';
import { array, call, type Expression, literal, NOTHING, sequence } from '../typst.js';
import { ORDINARY } from './tokens.js';

type Write = (node: Layout) => Expression;

const POINT = call('math-point');

function aligned({ body, align }: Cell, write: Write): Expression {
  if (align === 'center') return write(body);
  return sequence(align === 'left' ? [POINT, write(body)] : [write(body), POINT]);
}

/** Each pair of cells becomes one, in which the two sides meet. */
function pairs(cells: Cell[], write: Write): Expression[] {
  return cells.flatMap(({ body }, index) => {
    if (index % 2) return [];
    const right = cells[index + 1];
    const rest = right
      ? write({ type: 'row', children: [{ type: 'operator', value: '' }, right.body] })
      : ORDINARY;
    return sequence([write(body), POINT, rest]);
  });
}

/** The places of the rules between some cells, counted from before the first. */
function rulesOf(
  cells: Array<Cell | undefined>,
  before: 'top' | 'left',
  after: 'bottom' | 'right',
): Expression {
  const places = cells.flatMap((cell, index) => [
    ...(cell?.rules.includes(before) ? [index] : []),
    ...(cell?.rules.includes(after) ? [index + 1] : []),
  ]);
  return array([...new Set(places)].map(literal));
}

export function table(node: LayoutOf<'table'>, write: Write, isSmall: boolean): Expression {
  const isNumbered = node.rows.some(({ number }) => number);
  const cellsOf = ({ cells, number }: TableRow): Expression[] => [
    ...(node.aligned ? pairs(cells, write) : cells.map((cell) => aligned(cell, write))),
    ...(isNumbered ? [number ? write(number) : NOTHING] : []),
  ];
  return call('math-table', [array(node.rows.map((row) => array(cellsOf(row))))], {
    hline: rulesOf(
      node.rows.map(({ cells }) => cells[0]),
      'top',
      'bottom',
    ),
    vline: rulesOf(node.rows[0]?.cells ?? [], 'left', 'right'),
    gap: literal(isSmall ? 0.1 : node.display ? 0.5 : 0.25),
  });
}
