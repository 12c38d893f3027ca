import { type GridRow, type Table, type TableGrid, tableGrid } from '@pincite/model';
import { onLines, type XmlContent, type XmlElement, x } from '@pincite/xml';
import { inlines } from './inlines.js';
import { STEP } from './layout.js';
import { cm } from './odf.js';
import { paragraph, paragraphStyle, passageEnd, passageStart } from './paragraph.js';
import { automaticStyle, type State, takeBreak } from './state.js';

const PADDING = 0.12;
const RULE = '0.75pt solid #333333';
const HAIRLINE = '0.25pt solid #bbbbbb';

function styleOf(
  family: 'table' | 'table-column' | 'table-cell',
  properties: Record<string, string | undefined>,
  state: State,
): string {
  return automaticStyle(family + JSON.stringify(properties), state, (name) =>
    x(
      'style:style',
      { 'style:name': name, 'style:family': family },
      x(`style:${family}-properties`, properties),
    ),
  );
}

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

/** A table with its grid, and the widths of its columns in centimetres. */
interface SizedTable {
  node: Table;
  grid: TableGrid;
  widths: number[];
}

function row(current: GridRow, { node, grid, widths }: SizedTable, state: State): XmlContent {
  const isFirst = current === grid.rows[0];
  const isLast = current === grid.rows.at(-1);
  const rules = {
    'fo:padding': cm(PADDING),
    'fo:border-top': isFirst ? RULE : undefined,
    'fo:border-bottom': current.isHead || isLast ? RULE : HAIRLINE,
  };
  const attributes = { 'table:style-name': styleOf('table-cell', rules, state) };
  const named = current.isHead ? 'Table_20_Heading' : 'Table_20_Contents';
  const cells = current.cells.map((cell) => {
    const width = Math.max(0.5, (widths[cell.column] ?? 0) - 2 * PADDING);
    const style = paragraphStyle(named, state, { align: cell.align });
    const content = inlines(cell.content, { ...state, width });
    // A bookmark cannot reach from one cell to another, so the first holds it.
    const marked = isFirst &&
      cell.column === 0 && [passageStart(node, state), content, passageEnd(node)];
    return x(
      'table:table-cell',
      attributes,
      x('text:p', { 'text:style-name': style }, marked || content),
    );
  });
  return x('table:table-row', {}, cells);
}

export function table(node: Table, state: State): XmlElement[] {
  if (state.inNote) return asLines(node, state);
  const margin = Math.min(state.indent * STEP, state.layout.textWidth / 2);
  const total = state.layout.textWidth - margin;
  const frame = {
    'style:width': cm(total),
    'table:align': 'left',
    'fo:margin-left': cm(margin),
    'fo:margin-top': '0.2cm',
    'fo:margin-bottom': '0.45cm',
    'fo:break-before': takeBreak(state),
    'table:border-model': 'collapsing',
  };
  const attributes = { 'table:name': node.id, 'table:style-name': styleOf('table', frame, state) };
  const grid = tableGrid(node);
  const widths = grid.columns.map(({ share }) => Math.max(0.01, total * share));
  const columns = widths.map((width) => {
    const style = styleOf('table-column', { 'style:column-width': cm(width) }, state);
    return x('table:table-column', { 'table:style-name': style });
  });
  const write = (each: GridRow): XmlContent => row(each, { node, grid, widths }, state);
  const [head, body] = [grid.head.map(write), grid.body.map(write)];
  const repeats = head.length > 0 && body.length > 0;
  const top = repeats ? x('table:table-header-rows', {}, head) : head;
  return [x('table:table', attributes, onLines(columns, top, body))];
}
