import {
  type GridCell,
  type GridColumn,
  type GridRow,
  type Table,
  tableGrid,
} from '@pincite/model';
import { type Content, classes, h, onLines } from './hast.js';
import { inlines } from './inlines.js';
import { type BlockWriter, type Page, tabStop } from './page.js';
import { passage } from './passage.js';

/** A number or date with a space or dash in it, at which a browser would break the line. */
const BREAKABLE_FIGURE = /^(?=.{3,24}$)[-+−$€£]?\d[\d.,:/]*(?:[ –-]\d[\d.,:/]*)+(?: ?[%$€£])?$/;

/** HTML forbids a row or column in which no cell begins. These say which ones are written. */
interface Tracks {
  rows: boolean[];
  columns: boolean[];
}

function tracksOf(rows: readonly GridRow[], columns: readonly GridColumn[]): Tracks {
  return {
    rows: rows.map(({ cells }) => cells.some(({ isCovered }) => !isCovered)),
    columns: columns.map((_, column) => rows.some(({ cells }) => !cells[column]?.isCovered)),
  };
}

function spanOver(tracks: readonly boolean[], first: number, count: number): number | undefined {
  const span = count > 1 ? tracks.slice(first, first + count).filter(Boolean).length : 1;
  return span > 1 ? span : undefined;
}

function columnGroup(columns: readonly GridColumn[], tracks: Tracks): Content {
  const shares: number[] = [];
  columns.forEach(({ share }, column) => {
    shares.push(tracks.columns[column] ? share : share + (shares.pop() ?? 0));
  });
  const widths = shares.map((share) => h('col', { style: `width:${Math.round(100 * share)}%` }));
  return h('colgroup', {}, widths);
}

function scopeOf({ node, content }: GridCell, { isHead }: GridRow): string | undefined {
  if (content.length === 0) return undefined;
  if (isHead) return 'col';
  return node.header ? 'row' : undefined;
}

function isBreakableFigure({ content }: GridCell): boolean {
  const [only] = content;
  return content.length === 1 && only?.type === 'text' && BREAKABLE_FIGURE.test(only.value);
}

export function table(node: Table, page: Page, blocks: BlockWriter): Content {
  const { columns, hasStatedWidths, rows, head } = tableGrid(node);
  const tracks = tracksOf(rows, columns);
  const cell = (each: GridCell, row: GridRow, position: number): Content => {
    const scope = scopeOf(each, row);
    const attributes = {
      scope,
      class: classes(each.align, isBreakableFigure(each) && 'unbroken'),
      rowspan: spanOver(tracks.rows, position, each.rowSpan),
      colspan: spanOver(tracks.columns, each.column, each.columnSpan),
    };
    const content = each.node.blocks ? blocks(each.node.blocks, page) : inlines(each.content, page);
    return h(scope ? 'th' : 'td', attributes, content);
  };
  const written = rows.map((row, position) => {
    const cells = row.cells.map((each) => !each.isCovered && cell(each, row, position));
    return tracks.rows[position] && h('tr', {}, cells);
  });
  const grid = h(
    'table',
    {},
    // A browser measures the text itself, so it is given only the author's widths.
    hasStatedWidths && columnGroup(columns, tracks),
    head.length > 0 && h('thead', {}, written.slice(0, head.length)),
    rows.length > head.length && h('tbody', {}, onLines(written.slice(head.length))),
  );
  const scroller = h('div', { class: 'scrolls', ...tabStop(page) }, grid);
  return passage(node, page, 'div', { class: 'table' }, scroller);
}
