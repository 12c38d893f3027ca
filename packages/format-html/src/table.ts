import {
  type GridCell,
  type GridColumn,
  type GridRow,
  type Table,
  tableGrid,
} from '@pincite/model';
import { type Content, h, onLines } from './hast.js';
import { inlines } from './inlines.js';
import type { Page } from './page.js';
import { passage } from './passage.js';

function columnGroup(columns: readonly GridColumn[]): Content {
  const widths = columns.map(({ share }) =>
    h('col', { style: `width:${Math.round(100 * share)}%` }),
  );
  return h('colgroup', {}, widths);
}

function cell({ content, align }: GridCell, inHead: boolean, page: Page): Content {
  const isHeader = inHead && content.length > 0;
  const attributes = { scope: isHeader ? 'col' : undefined, class: align };
  return h(isHeader ? 'th' : 'td', attributes, inlines(content, page));
}

export function table(node: Table, page: Page): Content {
  const { columns, hasStatedWidths, head, body } = tableGrid(node);
  const row = ({ cells, isHead }: GridRow): Content =>
    h(
      'tr',
      {},
      cells.map((each) => cell(each, isHead, page)),
    );
  const grid = h(
    'table',
    {},
    // A browser measures the text itself, so it is given only the author's widths.
    hasStatedWidths && columnGroup(columns),
    head.length > 0 && h('thead', {}, head.map(row)),
    body.length > 0 && h('tbody', {}, onLines(body.map(row))),
  );
  // An element that scrolls must be reachable by keyboard.
  const scroller = h(
    'div',
    { class: 'scrolls', tabindex: page.medium === 'web' ? 0 : undefined },
    grid,
  );
  return passage(node, page, 'div', { class: 'table' }, scroller);
}
