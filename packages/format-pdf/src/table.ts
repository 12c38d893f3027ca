import { type GridCell, type Table, walk } from '@pincite/model';
import { type InlineState, inlines } from './inlines.js';
import { keepingLines, LINE } from './note-calls.js';
import { marginNumber, type State } from './state.js';
import { cellWidth, layOut, PADDING, type Part, type TableLayout } from './table-layout.js';
import { TABLES } from './template/tables.js';
import { array, call, type Expression, keyword, literal, quantity, sequence } from './typst.js';

/** What Typst may not break must be well within a page, or its end would be lost. These are shares of one. */
const [TALLEST_HEAD, TALLEST_WHOLE_ROW, TALLEST_WHOLE_TABLE] = [0.35, 0.25, 0.25];

function shareOfPage(lines: readonly number[], size: number, { design }: State): number {
  const height = lines.reduce((total, count) => total + (count * LINE + 0.4) * size, 0);
  return height / (design.height - 2 * design.marginY);
}

/** Whether the table holds what is taller than its lines say. */
function hasTallContent(node: Table): boolean {
  let found = false;
  walk(node, (each) => {
    found ||= each.type === 'image' || ('math' in each && each.math?.display === true);
  });
  return found;
}

/** About how much of a page a table takes. */
export function tableHeight(node: Table, state: State): number {
  const { lines, size, parts } = layOut(node, state);
  return parts.length * shareOfPage(lines, size, state);
}

function cellContent({ node, content }: GridCell, isHead: boolean, state: InlineState): Expression {
  const words = node.blocks
    ? call('cell-blocks', [state.nestedBlocks(node.blocks, state)])
    : inlines(content, state);
  const shown = state.keepsWords ? words : call('text', [words], { hyphenate: literal(true) });
  return isHead || node.header ? call('strong', [shown]) : shown;
}

/** A cell that spans columns of several parts stands in each of them. */
function rowCells(row: number, part: Part, layout: TableLayout, state: InlineState): Expression[] {
  const { grid, size, lines } = layout;
  const { cells = [], isHead = false } = grid.rows[row] ?? {};
  return cells.flatMap((cell) => {
    const { column, columnSpan, rowSpan, isCovered } = cell;
    const span = part.columns.filter((at) => at >= column && at < column + columnSpan).length;
    if (isCovered || span === 0) return [];
    const width = Math.max(size, cellWidth(cell, part) - PADDING * size);
    const keepsWords = span === columnSpan && !layout.crowded.has(cell);
    const own = keepingLines({ ...state, width, keepsWords }, (lines[row] ?? 1) - 0.7);
    const shown = cellContent(cell, isHead, own);
    if (span === 1 && rowSpan === 1) return [shown];
    return call('table.cell', [shown], {
      colspan: literal(span),
      rowspan: literal(rowSpan),
      align: isHead && span > 1 ? keyword('center') : undefined,
    });
  });
}

/** What may not break across pages: the head, each row with those that its cells span, or the whole. */
function breaking(node: Table, layout: TableLayout, state: State): Record<string, Expression> {
  const { grid, lines, size } = layout;
  const height = (from: number, to: number): number =>
    shareOfPage(lines.slice(from, to), size, state);
  const isKnown = !hasTallContent(node);
  let end = 0;
  let start = 0;
  const hasShortRows = grid.rows.every(({ cells }, row) => {
    if (row >= end) start = row;
    end = cells.reduce((last, { rowSpan }) => Math.max(last, row + rowSpan), end);
    return height(start, end) < TALLEST_WHOLE_ROW;
  });
  return {
    repeats: literal(height(0, grid.head.length) < TALLEST_HEAD),
    'whole-rows': literal(isKnown && hasShortRows),
    whole: literal(isKnown && height(0, lines.length) < TALLEST_WHOLE_TABLE),
  };
}

export function table(node: Table, state: InlineState): Expression {
  state.templateParts.add(TABLES);
  const layout = layOut(node, state);
  const { grid, size, parts } = layout;
  const design = { ...state.design, fontSize: size };
  const depth = state.depth + 1;
  const inCell = { ...state, design, depth, listBase: depth, isFramed: true, isInCell: true };
  const heads = grid.head.length;
  const options = breaking(node, layout, state);
  return sequence(
    parts.map((part, index) => {
      const rows = grid.rows.map((_, row) => rowCells(row, part, layout, inCell));
      const number = marginNumber(index === 0 ? node : {}, state);
      return call(
        'tabular',
        [number, array(rows.slice(0, heads).flat()), array(rows.slice(heads).flat())],
        {
          ...options,
          size: quantity(size),
          widths: array(part.widths.map((width) => quantity(width))),
          aligns: array(part.columns.map((at) => keyword(grid.columns[at]?.align ?? 'start'))),
          overhang: array(part.overhang.map((each) => quantity(each))),
          heads: literal(heads),
        },
      );
    }),
  );
}
