import { fitColumns, type GridColumn, type Table, tableGrid } from '@pincite/model';
import { inlines } from './inlines.js';
import type { State } from './state.js';
import { piecesOf, widthOf, wrap } from './wrap.js';

const GAP = '  ';

const widest = (texts: readonly string[]): number =>
  texts.reduce((most, text) => Math.max(most, widthOf(text)), 1);

/** A column needs room for its longest word, and would like room for its longest line. */
function columnWidths(rows: string[][], width: number): number[] {
  const needs = (rows[0] ?? []).map((_, column) => {
    const lines = rows.flatMap((row) => row[column]?.split('\n') ?? []);
    const words = lines.flatMap(piecesOf).map((piece) => piece.trimStart());
    return { least: widest(words), wanted: widest(lines) };
  });
  return fitColumns(needs, width - GAP.length * (needs.length - 1)).map(Math.floor);
}

function pad(text: string, width: number, align: GridColumn['align']): string {
  const space = Math.max(0, width - widthOf(text));
  const before = align === 'right' ? space : align === 'center' ? space >> 1 : 0;
  return ' '.repeat(before) + text + ' '.repeat(space - before);
}

export function tableLines(node: Table, state: State): string[] {
  const grid = tableGrid(node);
  const rows = grid.rows.map(({ cells }) => cells.map(({ content }) => inlines(content, state)));
  const widths = columnWidths(rows, state.width);
  const laidOut = rows.map((row) => {
    const cells = row.map((text, column) => wrap(text, widths[column] ?? 1));
    const height = cells.reduce((most, lines) => Math.max(most, lines.length), 0);
    return Array.from({ length: height }, (_, line) =>
      cells
        .map((lines, column) =>
          pad(lines[line] ?? '', widths[column] ?? 1, grid.columns[column]?.align),
        )
        .join(GAP)
        .trimEnd(),
    );
  });
  const rule = widths.map((width) => '-'.repeat(width)).join(GAP);
  const rowGap = laidOut.some((lines) => lines.length > 1) ? [''] : [];
  const body = laidOut.flatMap((lines, row) => {
    if (row === laidOut.length - 1) return lines;
    return [...lines, ...(row === grid.head.length - 1 ? [rule] : rowGap)];
  });
  return [rule, ...body, rule];
}
