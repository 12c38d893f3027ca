import type { GridRow, Note, Table, TableGrid } from '@pincite/model';
import { withNotesAfter } from '../tex/blocks.js';
import { inlines, noteTexts, passageMark } from '../tex/inlines.js';
import type { State } from '../tex/state.js';

const COLUMN_TYPES = { left: 'L', center: 'C', right: 'R' };

function columnsOf({ columns }: TableGrid): string {
  const types = columns.map(
    ({ share, align = 'left' }) => `${COLUMN_TYPES[align]}{${share.toFixed(3)}}`,
  );
  return `{@{}${types.join('')}@{}}`;
}

/** The number goes in the last cell, whose right edge is the margin. */
function rowOf({ cells, isHead }: GridRow, mark: string, state: State): string {
  const start = `${isHead ? '\\bfseries' : '\\relax'} `;
  const written = cells.map(({ content, column, columnSpan }) => {
    const before = column + columnSpan === cells.length ? mark : '';
    return start + before + state.dialect.paragraphStart(state) + inlines(content, state);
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
      .map((row) => rowOf(row, markOf(row), { ...state, heldNotes }))
      .join(' \\\\\n');
    lines.push(`${head} \\\\ \\midrule\\endfirsthead`);
    lines.push(`\\toprule ${head.replace(mark, '')} \\\\ \\midrule\\endhead`);
  }
  grid.body.forEach((row, index) => {
    const carried = index === 0 ? noteTexts(heldNotes, state) : '';
    lines.push(`${carried}${rowOf(row, markOf(row), state)} \\\\`);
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
      const cells = rowOf(row, index ? '' : passageMark(node, inner), inner);
      return `\\Row${columns}{${cells}}${row.isHead ? '\\HeaderRule' : ''}`;
    };
    return state.heldNotes ? write(state) : withNotesAfter(state, write);
  });
  return state.dialect.environment('Rows', rows.join('\n'));
}

export function latexTable(node: Table, grid: TableGrid, state: State): string {
  const write = state.isFullWidth ? longTable : stackedRows;
  return `\\Columns{${grid.columns.length}}\n${write(node, grid, state)}`;
}
