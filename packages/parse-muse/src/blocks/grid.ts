/** The tables of table.el, which are drawn with `+`, `-` and `|`. A cell may have several lines. */
import type { Table, TableRow } from '@pincite/model';
import { type Line, type Piece, placeOf } from '../pieces.js';
import { anchored, type Read, type Scope, type State } from '../state.js';
import { type TracedRow, traceCells } from './grid-spans.js';
import { GRID_RULE } from './markers.js';
import { tableRow } from './table.js';

/** Cuts a line at the bars that stand under a corner, or at every bar if it is drawn askew. */
function cellsOf(text: string, rule: string): string[] {
  const cells: string[] = [];
  const isStraight = text.length === rule.length;
  let start = 1;
  for (const { index } of text.matchAll(/\||(?<=[-=])\+|\+(?=[-=])/g)) {
    if (index === 0 || (isStraight && rule[index] !== '+' && index < text.length - 1)) continue;
    cells.push(text.slice(start, index));
    start = index + 1;
  }
  if (start < text.length) cells.push(text.slice(start));
  return cells.map((cell) => (/^[-=]{3,}$/.test(cell) ? '' : cell.trim()));
}

function addLine(cells: string[], more: string[]): void {
  for (const [column, cell] of more.entries())
    cells[column] = cells[column] && cell ? `${cells[column]} ${cell}` : cells[column] || cell;
}

/** Reads a table that is drawn askew line by line, so no cell spans another. */
function looseRows(lines: readonly Line[], state: State): TableRow[] {
  const rows: Array<{ line: Line; cells: string[] }> = [];
  let [rule, isNewRow] = ['', true];
  for (const line of lines) {
    if (GRID_RULE.test(line.text)) {
      [rule, isNewRow] = [line.text, true];
      continue;
    }
    if (isNewRow) rows.push({ line, cells: [] });
    isNewRow = false;
    addLine(rows.at(-1)?.cells ?? [], cellsOf(line.text, rule));
  }
  return rows.map(({ cells, line }) => tableRow(cells, line, state));
}

function tracedRow({ cells }: TracedRow, line: Line, state: State): TableRow {
  const row = tableRow(
    cells.map((cell) => cell?.text ?? ''),
    line,
    state,
  );
  row.children.forEach((node, column) => {
    const { rowSpan = 1, columnSpan = 1 } = cells[column] ?? {};
    if (rowSpan > 1) node.rowSpan = rowSpan;
    if (columnSpan > 1) node.columnSpan = columnSpan;
  });
  return row;
}

/** Undefined if no row follows the rule. */
export function readGrid(
  first: Line,
  pieces: readonly Piece[],
  at: number,
  { state }: Scope,
): Read | undefined {
  if (!pieces[at + 1]?.text.startsWith('|')) return undefined;
  const lines = [first];
  for (
    let line = pieces[at + 1];
    line?.kind === 'line' && /^[|+]/.test(line.text);
    line = pieces[at + lines.length]
  )
    lines.push(line);
  const traced = traceCells(lines.map(({ text }) => text));
  const secondRule = lines.slice(1).find(({ text }) => GRID_RULE.test(text));
  const table: Table = {
    type: 'table',
    header: secondRule?.text.includes('=') ?? false,
    children:
      traced?.map((row) => tracedRow(row, lines[row.line] ?? first, state)) ??
      looseRows(lines, state),
    position: placeOf(first, lines.at(-1)),
  };
  return { blocks: [anchored(table, state)], next: at + lines.length };
}
