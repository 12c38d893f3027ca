/** Every format draws a table from this one view of it. */
import { columnShares } from './column-shares.js';
import type { Inline, Table, TableCell } from './tree.js';

export interface GridColumn {
  align: 'left' | 'center' | 'right' | undefined;
  /** The column's part of the table's width. The shares of a table add up to 1. */
  share: number;
  /** The relative width that the author gave, if any. */
  statedWidth: number | undefined;
}

export interface GridCell {
  node: TableCell;
  /** The cell as lines. A format that can nest blocks in a cell prefers `node.blocks`, if it has them. */
  content: Inline[];
  /** The position of the cell's first column, from 0. */
  column: number;
  align: GridColumn['align'];
  rowSpan: number;
  columnSpan: number;
  /** Whether a cell above or before this one spans its place. */
  isCovered: boolean;
}

export interface GridRow {
  isHead: boolean;
  /** A row has one cell for each column, the covered ones included. */
  cells: GridCell[];
}

export interface TableGrid {
  columns: GridColumn[];
  /** Whether the shares come from the author's widths, and not from the text of the cells. */
  hasStatedWidths: boolean;
  head: GridRow[];
  body: GridRow[];
  /** The head rows, then the body rows. */
  rows: GridRow[];
}

export interface GridOptions {
  /** The format cannot draw a head alone, so a table that is all head is to be all body. */
  needsBody?: boolean;
}

function gridCell(node: TableCell, column: number, columns: readonly GridColumn[]): GridCell {
  return {
    node,
    content: node.children,
    column,
    align: columns[column]?.align,
    rowSpan: node.rowSpan ?? 1,
    columnSpan: node.columnSpan ?? 1,
    isCovered: node.covered === true,
  };
}

/** Lays out a table of a compiled document as columns, rows and cells. */
export function tableGrid(table: Table, { needsBody = false }: GridOptions = {}): TableGrid {
  const columns = columnShares(table).map((share, column) => ({
    align: table.align?.[column] ?? undefined,
    share,
    statedWidth: table.widths?.[column],
  }));
  const stated = table.header === false ? 0 : (table.headerRows ?? 1);
  const headRows = needsBody && stated >= table.children.length ? 0 : stated;
  const rows = table.children.map((row, position) => ({
    isHead: position < headRows,
    cells: row.children.map((cell, column) => gridCell(cell, column, columns)),
  }));
  return {
    columns,
    hasStatedWidths: table.widths !== undefined,
    head: rows.slice(0, headRows),
    body: rows.slice(headRows),
    rows,
  };
}

/**
 * The cells of a row, for a format that can join columns but not rows. A place that a cell of an
 * earlier row covers stays, as an empty cell.
 */
export function drawnCells({ cells }: GridRow): GridCell[] {
  let next = 0;
  return cells.filter(({ column, columnSpan }) => {
    if (column < next) return false;
    next = column + columnSpan;
    return true;
  });
}

/**
 * Rows without their covered cells, for a format in which every row must have a cell. A row that is
 * wholly covered is left out, and the spans over it are shortened.
 */
export function drawnRows(rows: readonly GridRow[]): GridRow[] {
  const drawn = rows.map((row) => ({
    ...row,
    cells: row.cells.filter(({ isCovered }) => !isCovered),
  }));
  const hasCells = ({ cells }: GridRow): boolean => cells.length > 0;
  const shortened = (cell: GridCell, top: number): GridCell => ({
    ...cell,
    rowSpan: drawn.slice(top, top + cell.rowSpan).filter(hasCells).length,
  });
  return drawn
    .map((row, top) => ({ ...row, cells: row.cells.map((cell) => shortened(cell, top)) }))
    .filter(hasCells);
}
