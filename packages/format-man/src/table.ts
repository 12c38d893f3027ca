import {
  drawnCells,
  type GridCell,
  type GridColumn,
  type GridRow,
  type Table,
  tableGrid,
} from '@pincite/model';
import { filled } from './escape.js';
import { inlines, type State } from './inlines.js';

/** A terminal of 80 columns leaves this many between the page's margins. */
const TEXT_WIDTH = 70;
const GAP = 3;

function cell({ content }: GridCell, state: State): string {
  // tbl knows no breaks within a cell, and ends it at a line that starts with `T}`.
  const text = filled(inlines(content, state).replaceAll('\n', ' '));
  return `T{\n${text.startsWith('T}') ? '\\&' : ''}${text}\nT}`;
}

const isBold = ({ node }: GridCell, { isHead }: GridRow): boolean => isHead || node.header === true;

/** In tbl's layout, `s` joins a place to the cell on its left, and `^` to the one above. */
function layoutOf(row: GridRow, columns: readonly GridColumn[]): string {
  const width = TEXT_WIDTH - GAP * columns.length;
  const keys = drawnCells(row).map((cell) => {
    const { column, columnSpan, isCovered, align = 'left' } = cell;
    if (isCovered) return '^';
    const key = `${align[0]}${isBold(cell, row) ? 'b' : ''}`;
    if (columnSpan > 1) return key + ' s'.repeat(columnSpan - 1);
    return `${key}w(${Math.max(1, Math.floor((columns[column]?.share ?? 0) * width))}n)`;
  });
  return keys.join(' ');
}

export function table(node: Table, state: State): string[] {
  const { columns, rows } = tableGrid(node, { needsBody: true });
  const layouts = rows.map((row) => layoutOf(row, columns));
  // The last layout holds for all further rows.
  while (layouts.length > 1 && layouts.at(-1) === layouts.at(-2)) layouts.pop();
  const lines = rows.map((row) =>
    drawnCells(row)
      .map((each) =>
        each.isCovered ? '' : cell(each, { ...state, font: isBold(each, row) ? 'B' : 'R' }),
      )
      .join('\t'),
  );
  return ['.TS', 'allbox;', `${layouts.join('\n')}.`, ...lines, '.TE'];
}
