import {
  type GridCell,
  type GridRow,
  oneLine,
  type Table,
  type TableGrid,
  tableGrid,
  textOf,
} from '@pincite/model';
import { onLines, type XmlContent, type XmlElement, x } from '@pincite/xml';
import { holdsDisplayed } from '../formulas/index.js';
import { inlines } from '../inlines.js';
import { cm } from '../odf.js';
import { paragraph, paragraphStyle, passageEnd, passageStart } from '../paragraph.js';
import { inCell, inPassage, type State } from '../state.js';
import { type Fit, fitTable, type Part, TABLE_SIZE } from './fit.js';
import { tableFrame, tableStyle } from './styles.js';

const RULE = '0.75pt solid #333333';
const HAIRLINE = '0.25pt solid #bbbbbb';

/** Word processors lose a table that stands in a footnote, so there it is lines with tabs. */
function asLines(node: Table, state: State): XmlElement[] {
  const reason = 'A table in a note is written as lines of text in ODT';
  state.context.report.warn('table-as-text', reason, node.position);
  return tableGrid(node).rows.map(({ cells }) => {
    const line = cells.map(({ content, column }) => [
      column > 0 && x('text:tab'),
      inlines(content, state),
    ]);
    return paragraph(state.style, state, line);
  });
}

/** The part of a table that is being written. */
interface Drawing {
  node: Table;
  grid: TableGrid;
  fit: Fit;
  part: Part;
}

function cellBlocks({ node, content }: GridCell, isRepeated: boolean, state: State): XmlElement[] {
  if (node.blocks && !isRepeated) return state.blocks(node.blocks, state);
  const style = paragraphStyle(state.style, state, { hasEquations: holdsDisplayed(content) });
  // A note may be called only once, so a column that is repeated has only its words.
  const words = isRepeated ? oneLine(textOf(node)) : inlines(content, state);
  return [x('text:p', { 'text:style-name': style }, words)];
}

/** A bookmark cannot reach from one cell to another, so the table's first paragraph holds it. */
function markPassage(element: XmlElement, node: Table, state: State): void {
  if (element.name === 'text:p') {
    const { children } = x(
      'text:p',
      {},
      passageStart(node, state),
      element.children,
      passageEnd(node),
    );
    element.children = children;
    return;
  }
  const first = element.children.find((child) => typeof child === 'object' && 'name' in child);
  if (first) markPassage(first, node, state);
}

function cellStyle(
  { rowSpan }: GridCell,
  at: number,
  { grid, fit }: Drawing,
  state: State,
): string {
  const last = at + rowSpan - 1;
  const rules = {
    'fo:padding': cm(fit.padding),
    'fo:border-top': at === 0 ? RULE : undefined,
    'fo:border-bottom': [grid.head.length, grid.rows.length].includes(last + 1) ? RULE : HAIRLINE,
  };
  return tableStyle('table-cell', rules, state);
}

function cell(each: GridCell, row: number, drawing: Drawing, state: State): XmlElement {
  const { node, grid, fit, part } = drawing;
  const { column, rowSpan, columnSpan } = each;
  const attributes = {
    'table:style-name': cellStyle(each, row, drawing, state),
    'table:number-rows-spanned': rowSpan > 1 ? rowSpan : undefined,
    'table:number-columns-spanned': columnSpan > 1 ? columnSpan : undefined,
  };
  const place = part.columns.indexOf(column);
  const width = part.widths.slice(place, place + columnSpan).reduce((sum, one) => sum + one, 0);
  const isHead = row < grid.head.length;
  const inner: State = {
    ...inCell(state, Math.max(0.5, width - 2 * fit.padding)),
    style: isHead || each.node.header ? 'Table_20_Heading' : 'Table_20_Contents',
    align: each.align ?? (isHead && columnSpan > 1 ? 'center' : undefined),
    fontSize: fit.size,
    isReduced: fit.size < TABLE_SIZE,
  };
  const [first] = fit.parts;
  const isRepeated = part !== first && column < (first?.columns.length ?? 0);
  const element = x('table:table-cell', attributes, cellBlocks(each, isRepeated, inner));
  if (row === 0 && column === 0 && !isRepeated) markPassage(element, node, state);
  return element;
}

function row({ cells }: GridRow, at: number, drawing: Drawing, state: State): XmlContent {
  const written = drawing.part.columns.map((column) => {
    const each = cells[column];
    return each?.isCovered === false
      ? cell(each, at, drawing, state)
      : x('table:covered-table-cell');
  });
  return x('table:table-row', {}, written);
}

function tablePart(drawing: Drawing, state: State): XmlElement {
  const { node, grid, fit, part } = drawing;
  const frame = { width: fit.room, margin: fit.margin, direction: node.direction };
  const attributes = {
    'table:name': part === fit.parts[0] ? node.id : undefined,
    'table:style-name': tableFrame(frame, state),
  };
  const columns = part.widths.map((width) => {
    const style = tableStyle('table-column', { 'style:column-width': cm(width) }, state);
    return x('table:table-column', { 'table:style-name': style });
  });
  const rows = grid.rows.map((each, at) => row(each, at, drawing, state));
  const [head, body] = [rows.slice(0, grid.head.length), rows.slice(grid.head.length)];
  const repeats = head.length > 0 && body.length > 0;
  const top = repeats ? x('table:table-header-rows', {}, head) : head;
  return x('table:table', attributes, onLines(columns, top, body));
}

export function table(node: Table, outer: State): XmlElement[] {
  if (outer.inNote) return asLines(node, inPassage(node, outer));
  const grid = tableGrid(node);
  const fit = fitTable(grid, inPassage(node, outer));
  const state = { ...inPassage(node, outer), isTurned: outer.isTurned || fit.isTurned };
  return fit.parts.map((part) => tablePart({ node, grid, fit, part }, state));
}
