import type { Table, TableCell } from '../../tree.js';

const hasSpan = (cell: TableCell): boolean => Boolean(cell.rowSpan || cell.columnSpan);

const isFree = (cell: TableCell | undefined): boolean =>
  cell?.children.length === 0 && !cell.blocks?.length && !cell.covered && !hasSpan(cell);

function setSpan(cell: TableCell, key: 'rowSpan' | 'columnSpan', span: number): void {
  if (span > 1) cell[key] = span;
  else delete cell[key];
}

/** Covers as much as a cell asks for, but stops at the table's edge and at any other content. */
function cover(rows: TableCell[][], top: number, left: number, cell: TableCell): void {
  let [width, height] = [1, 1];
  while (width < (cell.columnSpan ?? 1) && isFree(rows[top]?.[left + width])) width++;
  const under = (row: number): TableCell[] | undefined => rows[row]?.slice(left, left + width);
  while (height < (cell.rowSpan ?? 1) && under(top + height)?.every(isFree)) height++;
  const area = rows.slice(top, top + height).flatMap((cells) => cells.slice(left, left + width));
  for (const other of area.slice(1)) other.covered = true;
  setSpan(cell, 'columnSpan', width);
  setSpan(cell, 'rowSpan', height);
}

/** No format lets a cell reach from the head into the body, so the head takes in such rows. */
function settleHead(table: Table, rows: TableCell[][]): void {
  let count = table.header === false ? 0 : Math.min(table.headerRows ?? 1, rows.length);
  for (let row = 0; row < count; row++) {
    for (const cell of rows[row] ?? []) count = Math.max(count, row + (cell.rowSpan ?? 1));
  }
  if (count > 1) table.headerRows = count;
  else delete table.headerRows;
}

/** Marks the cells that others span, in a table that is square already. */
export function shapeSpans(table: Table): void {
  const rows = table.children.map((row) => row.children);
  for (const cells of rows) for (const cell of cells) delete cell.covered;
  rows.forEach((cells, top) => {
    cells.forEach((cell, left) => {
      if (hasSpan(cell)) cover(rows, top, left, cell);
    });
  });
  settleHead(table, rows);
}
