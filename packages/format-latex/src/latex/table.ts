import {
  drawnCells,
  type GridCell,
  type GridColumn,
  type GridRow,
  type Note,
  type Table,
  type TableGrid,
} from '@pincite/model';
import { withNotesAfter } from '../tex/blocks.js';
import { cellText, shareOf } from '../tex/cells.js';
import { noteTexts, passageMark } from '../tex/inlines.js';
import type { State } from '../tex/state.js';

const COLUMN_TYPES = { left: 'L', center: 'C', right: 'R' };
const ALIGNMENTS = { left: '\\raggedright', center: '\\centering', right: '\\raggedleft' };

function columnsOf({ columns }: TableGrid): string {
  const types = columns.map(
    ({ share, align = 'left' }) => `${COLUMN_TYPES[align]}{${share.toFixed(3)}}`,
  );
  return `{@{}${types.join('')}@{}}`;
}

/** The outer columns have no gap on their outer side, and a cell that joins columns must say so again. */
function spanning(cell: GridCell, columns: readonly GridColumn[], text: string): string {
  const { column, columnSpan, align = 'left' } = cell;
  const [before, after] = [column === 0, column + columnSpan === columns.length].map((isOuter) =>
    isOuter ? '@{}' : '',
  );
  const type = `S{${ALIGNMENTS[align]}}{${shareOf(cell, columns)}}{${columnSpan}}`;
  return `\\multicolumn{${columnSpan}}{${before}${type}${after}}{${text}}`;
}

/** The number goes in the last cell, whose right edge is the margin. `notes` go in the first. */
function rowOf(
  row: GridRow,
  { columns }: TableGrid,
  mark: string,
  state: State,
  notes = '',
): string {
  const written = drawnCells(row).map((cell) => {
    const { node, column, columnSpan } = cell;
    const start = `${column === 0 ? notes : ''}${row.isHead || node.header ? '\\bfseries' : '\\relax'} `;
    const text =
      start + (column + columnSpan === columns.length ? mark : '') + cellText(cell, state);
    return columnSpan > 1 ? spanning(cell, columns, text) : text;
  });
  return written.join('\n  & ');
}

/** A longtable repeats its header on each page. */
function longTable(node: Table, grid: TableGrid, state: State): string {
  const mark = passageMark(node, state);
  const markOf = (row: GridRow): string => (row === grid.rows[0] ? mark : '');
  const lines = ['\\toprule'];
  // longtable loses the footnotes of its header, so the first row below carries them.
  const heldNotes: Note[] = [];
  if (grid.head.length > 0) {
    const head = grid.head
      .map((row) => rowOf(row, grid, markOf(row), { ...state, heldNotes }))
      .join(' \\\\\n');
    lines.push(`${head} \\\\ \\midrule\\endfirsthead`);
    lines.push(`\\toprule ${head.replace(mark, '')} \\\\ \\midrule\\endhead`);
  }
  grid.body.forEach((row, index) => {
    const carried = index === 0 ? noteTexts(heldNotes, state) : '';
    lines.push(`${rowOf(row, grid, markOf(row), state, carried)} \\\\`);
  });
  return state.dialect.environment(
    'longtable',
    [...lines, '\\bottomrule'].join('\n'),
    columnsOf(grid),
  );
}

/** Where longtable cannot go, each row is a table of its own, so that a page can end between two. */
function stackedRows(node: Table, grid: TableGrid, state: State): string {
  const columns = columnsOf(grid);
  const rows = grid.rows.map((row, index) => {
    const write = (inner: State): string => {
      const cells = rowOf(row, grid, index ? '' : passageMark(node, inner), inner);
      return `\\Row${columns}{${cells}}${row === grid.head.at(-1) ? '\\HeaderRule' : ''}`;
    };
    return state.heldNotes ? write(state) : withNotesAfter(state, write);
  });
  return state.dialect.environment('Rows', rows.join('\n'));
}

export function latexTable(node: Table, grid: TableGrid, state: State): string {
  const write = state.isFullWidth ? longTable : stackedRows;
  return `\\Columns{${grid.columns.length}}\n${write(node, grid, state)}`;
}
