import {
  type Block,
  drawnCells,
  fitColumns,
  type GridCell,
  type GridColumn,
  type Table,
  tableGrid,
} from '@pincite/model';
import { inlines } from './inlines.js';
import type { State } from './state.js';
import { piecesOf, widthOf, wrap } from './wrap.js';

const GAP = '  ';

const widest = (texts: readonly string[]): number =>
  texts.reduce((most, text) => Math.max(most, widthOf(text)), 1);

/** Blocks are indented within their cell, so they need more room than their longest word. */
const ROOM_FOR_BLOCKS = 26;

type BlockWriter = (nodes: readonly Block[], state: State) => string[];
type Cell = GridCell & { text: string };

/** A cell needs room for its longest word, and would like room for its longest line. */
function needOf({ text, node, columnSpan }: Cell): { least: number; wanted: number } {
  const lines = text.split('\n');
  const word = widest(lines.flatMap(piecesOf).map((piece) => piece.trimStart()));
  const least = node.blocks ? Math.max(ROOM_FOR_BLOCKS, word + 6) : word;
  const wanted = Math.max(least, widest(lines));
  return { least: Math.ceil(least / columnSpan), wanted: Math.ceil(wanted / columnSpan) };
}

function columnWidths(cells: readonly Cell[], count: number, width: number): number[] {
  const needs = Array.from({ length: count }, () => ({ least: 1, wanted: 1 }));
  for (const cell of cells) {
    const { least, wanted } = needOf(cell);
    for (const need of needs.slice(cell.column, cell.column + cell.columnSpan)) {
      need.least = Math.max(need.least, least);
      need.wanted = Math.max(need.wanted, wanted);
    }
  }
  return fitColumns(needs, width - GAP.length * (count - 1)).map(Math.floor);
}

function pad(text: string, width: number, align: GridColumn['align']): string {
  const space = Math.max(0, width - widthOf(text));
  const before = align === 'right' ? space : align === 'center' ? space >> 1 : 0;
  return ' '.repeat(before) + text + ' '.repeat(space - before);
}

function rowLines(
  row: readonly Cell[],
  widths: number[],
  state: State,
  blocks: BlockWriter,
): string[] {
  const cells = row.map(({ node, text, column, columnSpan, align }) => {
    const spanned = widths.slice(column, column + columnSpan);
    const width = spanned.reduce((sum, each) => sum + GAP.length + each);
    const lines = node.blocks ? blocks(node.blocks, { ...state, width }) : wrap(text, width);
    return { lines, width, align };
  });
  const height = cells.reduce((most, { lines }) => Math.max(most, lines.length), 0);
  return Array.from({ length: height }, (_, line) =>
    cells
      .map(({ lines, width, align }) => pad(lines[line] ?? '', width, align))
      .join(GAP)
      .trimEnd(),
  );
}

export function tableLines(node: Table, state: State, blocks: BlockWriter): string[] {
  const grid = tableGrid(node);
  // Blocks list the addresses of their own links, so here their lines are only measured.
  const textOf = ({ content, node }: GridCell): string =>
    inlines(content, node.blocks ? { ...state, addresses: [] } : state);
  const rows = grid.rows.map((row) =>
    drawnCells(row).map((cell) => ({ ...cell, text: textOf(cell) })),
  );
  const widths = columnWidths(rows.flat(), grid.columns.length, state.width);
  const laidOut = rows.map((row) => rowLines(row, widths, state, blocks));
  const rule = widths.map((width) => '-'.repeat(width)).join(GAP);
  const rowGap = laidOut.some((lines) => lines.length > 1) ? [''] : [];
  const body = laidOut.flatMap((lines, row) => {
    if (row === laidOut.length - 1) return lines;
    return [...lines, ...(row === grid.head.length - 1 ? [rule] : rowGap)];
  });
  return [rule, ...body, rule];
}
