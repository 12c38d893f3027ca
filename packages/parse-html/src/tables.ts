import {
  type Anchor,
  type Block,
  linesOf,
  type Table,
  type TableCell,
  type TableRow,
} from '@pincite/model';
import { blocksOf, innerBlocksOf, noteAnchors } from './children.js';
import { addFigure, figureBlocksOf } from './divisions.js';
import {
  attribute,
  type Content,
  type Element,
  elementLike,
  holds,
  names,
  textIn,
} from './elements.js';
import type { Flow } from './flow.js';
import type { Handler, Visit } from './inline-handlers.js';
import { localeWithin } from './language.js';
import { alignOf } from './styles.js';

/** Spans are honoured in this many columns, so that a few bytes cannot ask for a million cells. */
const MOST_SPANNED_COLUMNS = 40;
const ROW_GROUPS = names('tbody tfoot thead form');
const PAGE_MATTER = names('h1 h2 h3 h4 h5 h6 table');
const LONG_MATTER = names('blockquote dl ol pre ul');

const isCell = (node: Content): node is Element & { name: 'td' | 'th' } =>
  node.type === 'element' && (node.name === 'td' || node.name === 'th');

interface Row {
  cells: Element[];
  element: Element;
  /** Its `thead`, `tbody` or `tfoot`, or else the table. */
  group: Element;
}

interface Parts {
  rows: Row[];
  /** The caption, and whatever else stands in no cell. Browsers show it above the table. */
  strays: Content[];
}

function partsOf(parent: Element, group = parent, parts: Parts = { rows: [], strays: [] }): Parts {
  let cells: Element[] | undefined;
  for (const child of parent.children) {
    if (isCell(child)) {
      if (!cells) parts.rows.push({ cells: [], element: parent, group });
      cells ??= parts.rows.at(-1)?.cells;
      cells?.push(child);
    } else if (child.type === 'element' && (child.name === 'tr' || ROW_GROUPS.has(child.name))) {
      cells = undefined;
      partsOf(child, /^t(?:head|body|foot)$/.test(child.name) ? child : group, parts);
    } else parts.strays.push(child);
  }
  return parts;
}

/** Old pages use tables for columns and frames. Those hold a page's matter, or just one cell. */
function isLayout(table: Element, { rows }: Parts): boolean {
  if (table.hosted || attribute(table, 'role') === 'table') return false;
  if (attribute(table, 'role') === 'presentation') return true;
  if (holds(table, ({ name }) => PAGE_MATTER.has(name))) return true;
  if (rows.some(({ cells }) => cells.some(({ name }) => name === 'th'))) return false;
  const filled = rows.flatMap(({ cells }) => cells.filter((cell) => textIn(cell).trim()));
  const isThin = rows.length === 1 || rows.every(({ cells }) => cells.length === 1);
  return filled.length <= 1 || (isThin && holds(table, ({ name }) => LONG_MATTER.has(name)));
}

const spanOf = (cell: Element, name: string): number => {
  const span = Number.parseInt(attribute(cell, name), 10);
  return span === 0 && name === 'rowspan' ? Number.POSITIVE_INFINITY : Math.max(1, span || 1);
};

/** For each row, the index of the row after its group. No cell spans past its group. */
function groupEnds(rows: Row[]): number[] {
  const ends: number[] = [];
  for (let index = rows.length - 1; index >= 0; index--)
    ends[index] =
      rows[index]?.group === rows[index + 1]?.group ? (ends[index + 1] ?? 0) : index + 1;
  return ends;
}

/** Each place that a cell spans holds an empty cell, so that every column stays in its place. */
function rowsOf(rows: Row[], read: (cell: Element, row: Row) => TableCell): TableRow[] {
  const coveredUntil: number[] = [];
  const ends = groupEnds(rows);
  return rows.map((row, rowIndex) => {
    const children: TableCell[] = [];
    const isCovered = (column: number): boolean => (coveredUntil[column] ?? 0) > rowIndex;
    const fillTo = (end: number): void => {
      while (children.length < end || isCovered(children.length))
        children.push({ type: 'tableCell', children: [] });
    };
    for (const cell of row.cells) {
      fillTo(0);
      const node = read(cell, row);
      const width = Math.min(spanOf(cell, 'colspan'), MOST_SPANNED_COLUMNS - children.length);
      const height = Math.min(spanOf(cell, 'rowspan'), (ends[rowIndex] ?? 0) - rowIndex);
      for (let column = 0; column < width; column++)
        coveredUntil[children.length + column] = rowIndex + height;
      if (width > 1) node.columnSpan = width;
      if (width > 0 && height > 1) node.rowSpan = height;
      children.push(node);
    }
    fillTo(coveredUntil.findLastIndex((_, column) => isCovered(column)));
    return { type: 'tableRow', children, position: row.element.position };
  });
}

const isHeaderCell = (cell: Element): boolean =>
  cell.name === 'th' && !/^row/i.test(attribute(cell, 'scope'));

/** The rows of `thead`, or else the opening rows that have no other cells than headers. */
function headerRowCount(rows: Row[]): number {
  const isHead = ({ cells }: Row): boolean =>
    cells.every((cell) => isHeaderCell(cell) || !textIn(cell).trim());
  const isFurtherHead = (row: Row, index: number): boolean =>
    isHead(row) && (index === 0 || (row.cells.length > 1 && row.cells.some(isHeaderCell)));
  const hasHead = rows[0]?.group.name === 'thead';
  const count = rows.findIndex((row, index) =>
    hasHead ? row.group.name !== 'thead' : !isFurtherHead(row, index),
  );
  return count >= 0 ? count : Math.min(1, rows.length);
}

function cellOf(blocks: Block[]): TableCell {
  const node: TableCell = { type: 'tableCell', children: linesOf(blocks) };
  if (blocks.length > 1 || blocks.some(({ type }) => type !== 'paragraph')) node.blocks = blocks;
  return node;
}

function dataTable(element: Element, rows: Row[], flow: Flow, visit: Visit): Table {
  const anchors: Anchor[] = [];
  const headerRows = headerRowCount(rows);
  const head = new Set(rows.slice(0, headerRows));
  const children = rowsOf(rows, (cell, row) => {
    const { locale } = flow;
    flow.locale = localeWithin(row.element, localeWithin(row.group, locale));
    if (cell === row.cells[0] && row.element.name === 'tr') noteAnchors(row.element, flow);
    const node = cellOf(innerBlocksOf({ ...element, children: [cell] }, flow, visit, anchors));
    flow.locale = locale;
    if (cell.name === 'th' && !head.has(row)) node.header = true;
    return node;
  });
  flow.reading.anchors = anchors.concat(flow.reading.anchors);
  const node: Table = { type: 'table', children, position: element.position };
  if (headerRows === 0) node.header = false;
  if (headerRows > 1) node.headerRows = headerRows;
  const align = rows.at(-1)?.cells.map(alignOf);
  if (align?.some(Boolean) && align.length === children[0]?.children.length) node.align = align;
  return node;
}

export const table: Handler = (element, flow, visit) => {
  const parts = partsOf(element);
  if (isLayout(element, parts)) return visit(element, flow);
  const own = flow.reading.anchors.splice(0);
  const above = figureBlocksOf(elementLike(element, 'div', parts.strays), flow, visit);
  flow.reading.anchors = own.concat(flow.reading.anchors);
  const grid = blocksOf(element, flow, (_, inner) =>
    inner.passage(dataTable(element, parts.rows, inner, visit)),
  );
  return addFigure([...above, ...grid], element, flow);
};
