import type { MathElement } from '@pincite/model';
import { emsOf } from '../lengths.js';
import { CLASSES, ruleClass, SIDES, type Side } from '../names.js';
import { elementsOf, hasClass, isEmpty, type Reading, rowOf } from './elements.js';
import type { Cell, Layout, TableRow } from './types.js';

/** In an attribute that has a value for each row or column, the last value repeats. */
function nth(list: string | undefined, index: number): string | undefined {
  const values = list?.trim().split(/\s+/, index + 1);
  return values?.[index] ?? values?.at(-1);
}

const isLine = (value: string | undefined): boolean => value === 'solid' || value === 'dashed';

function readRow(row: MathElement, table: MathElement, reading: Reading): TableRow {
  const elements = /^m(?:labeled)?tr$/.test(row.name) ? elementsOf(row) : [row];
  const label = row.name === 'mlabeledtr' ? elements.shift() : undefined;
  const number = reading.read(hasClass(elements.at(-1), CLASSES.number) ? elements.pop() : label);
  const cells = elements.map((cell, column): Cell => {
    const { columnalign, rowspan = '1', columnspan = '1' } = cell.attributes ?? {};
    if (rowspan !== '1' || columnspan !== '1') reading.lose('a cell that spans others');
    const align =
      columnalign ?? nth(row.attributes?.columnalign ?? table.attributes?.columnalign, column);
    return {
      body: reading.read(cell),
      align: align === 'left' || align === 'right' ? align : 'center',
      rules: SIDES.filter((side) => hasClass(cell, ruleClass(side))),
    };
  });
  return isEmpty(number) ? { cells } : { cells, number };
}

/** Gives each cell the rules that MathML 3 sets on the whole table. */
function addRules(
  rows: TableRow[],
  { frame, rowlines, columnlines }: Record<string, string>,
): void {
  for (const [y, { cells }] of rows.entries()) {
    for (const [x, { rules }] of cells.entries()) {
      const lines: Record<Side, string | undefined> = {
        top: y === 0 ? frame : undefined,
        right: x === cells.length - 1 ? frame : nth(columnlines, x),
        bottom: y === rows.length - 1 ? frame : nth(rowlines, y),
        left: x === 0 ? frame : undefined,
      };
      rules.push(...SIDES.filter((side) => isLine(lines[side])));
    }
  }
}

/** Filling short rows could square the size of a ragged table, so a larger one stays ragged. */
const MOST_CELLS = 20_000;

export function readTable(table: MathElement, reading: Reading): Layout {
  const attributes = table.attributes ?? {};
  const rows = elementsOf(table).map((row) => readRow(row, table, reading));
  const widest = rows.reduce<Cell[]>(
    (most, { cells }) => (cells.length > most.length ? cells : most),
    [],
  );
  if (widest.length === 0) return rowOf([]);
  for (const { cells } of widest.length * rows.length > MOST_CELLS ? [] : rows) {
    for (const { align } of widest.slice(cells.length))
      cells.push({ body: rowOf([]), align, rules: [] });
  }
  addRules(rows, attributes);
  const display = attributes.displaystyle === 'true';
  const alternates = widest.every(({ align }, column) => align === (column % 2 ? 'left' : 'right'));
  const meets = display || emsOf(nth(attributes.columnspacing, 0)) === 0;
  const isRuled = rows.some(({ cells }) => cells.some(({ rules }) => rules.length > 0));
  return { type: 'table', rows, display, aligned: alternates && meets && !isRuled };
}
