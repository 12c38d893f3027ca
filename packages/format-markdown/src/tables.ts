/** A table is written with bars where they can say it all, and else as HTML. */
import {
  type Block,
  type GridCell,
  type GridRow,
  type Inline,
  isFormula,
  type Table,
  type TableGrid,
  tableGrid,
  textOf,
} from '@pincite/model';
import { escapeHtml } from './escape.js';
import { aroundBlocks, startTag } from './html.js';
import { inlinesOnOneLine } from './inlines.js';
import { markedAbove } from './passages.js';
import type { State, WriteBlocks } from './state.js';

const RULES = { left: ':--', center: ':-:', right: '--:' };

/** Readers disagree on a bar in a formula within a table of bars. */
const hasBarInFormula = (node: Inline): boolean =>
  isFormula(node)
    ? node.value.includes('|')
    : node.type !== 'note' && 'children' in node && node.children.some(hasBarInFormula);

const needsHtml = ({ node, isCovered, content }: GridCell): boolean =>
  isCovered || Boolean(node.blocks || node.header) || content.some(hasBarInFormula);

function withBars(grid: TableGrid, state: State): string {
  const inCell = { ...state, inCell: true };
  const rows = grid.rows.map(({ cells }) =>
    cells.map(({ content }) => inlinesOnOneLine(content, inCell)),
  );
  // GFM knows no table without a header, but readers hide an empty one.
  if (grid.head.length === 0) rows.unshift(grid.columns.map(() => ''));
  const rules = grid.columns.map(({ align }) => (align ? RULES[align] : '---'));
  rows.splice(1, 0, rules);
  return rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

const isPlainText = (node: Inline): boolean =>
  node.type === 'text' && !node.language && !node.direction && !node.ruby;

function htmlCell(cell: GridCell, { isHead }: GridRow, write: (blocks: Block[]) => string): string {
  const { node, content, align } = cell;
  const name = isHead || node.header ? 'th' : 'td';
  const scope = node.header && !isHead ? 'row' : undefined;
  const attributes = { rowspan: node.rowSpan, colspan: node.columnSpan, scope, align };
  if (!node.blocks && content.every(isPlainText))
    return `${startTag(name, attributes)}${escapeHtml(textOf(node))}</${name}>`;
  return aroundBlocks(
    name,
    write(node.blocks ?? [{ type: 'paragraph', children: content }]),
    attributes,
  );
}

function asHtml({ head, body }: TableGrid, write: (blocks: Block[]) => string): string {
  const row = (each: GridRow): string[] => [
    '<tr>',
    ...each.cells.filter(({ isCovered }) => !isCovered).map((cell) => htmlCell(cell, each, write)),
    '</tr>',
  ];
  const group = (name: string, rows: GridRow[]): string[] =>
    rows.length > 0 ? [`<${name}>`, ...rows.flatMap(row), `</${name}>`] : [];
  // The role says that it holds data, so that Pincite does not take it for a page's layout.
  return [
    '<table role="table">',
    ...group('thead', head),
    ...group('tbody', body),
    '</table>',
  ].join('\n');
}

export function table(node: Table, state: State, blocks: WriteBlocks): string {
  const grid = tableGrid(node);
  const isHtml = grid.head.length > 1 || grid.rows.some(({ cells }) => cells.some(needsHtml));
  const text = isHtml ? asHtml(grid, (own) => blocks(own, state)) : withBars(grid, state);
  return markedAbove(node, text, state);
}
