import { fitColumns, type Table, type TableGrid, tableGrid, textOf, walk } from '@pincite/model';
import { type InlineState, inlines } from './inlines.js';
import { marginNumber } from './state.js';
import { array, call, type Expression, keyword, literal, quantity } from './typst.js';

/** These are the width of a letter, with some to spare, and a cell's padding, in font sizes. */
const LETTER = 0.56;
const PADDING = 1.1;
/** A word of more letters than this is cut rather than given the room. */
const LONGEST_WHOLE_WORD = 18;
const IMAGE_LETTERS = 16;
const MOST_HEADER_LINES = 6;
const [LARGEST_TYPE, SMALLEST_TYPE] = [0.9, 0.55];

const sum = (numbers: readonly number[]): number =>
  numbers.reduce((total, each) => total + each, 0);

/** East Asian letters are twice as wide, and a line may end after any of them. */
const spelledOut = (text: string): string => text.replace(/[\u2e80-\ud7ff\uff00-\uff60]/g, 'm ');

/** Measures, in font sizes, the widths at which a column cuts no word and wraps no line. */
function needsOf({ rows }: TableGrid, column: number): { least: number; most: number } {
  let [least, most] = [2, 2];
  for (const cell of rows.flatMap(({ cells }) => cells[column]?.node ?? [])) {
    for (const line of spelledOut(textOf(cell)).split('\n')) {
      most = Math.max(most, line.length);
      for (const word of line.split(' ')) least = Math.max(least, word.length);
    }
    walk(cell, ({ type }) => {
      if (type === 'image') least = Math.max(least, IMAGE_LETTERS);
      if (type === 'note') most += 1;
    });
  }
  const room = (letters: number): number => letters * LETTER + PADDING;
  return { least: room(Math.min(least, LONGEST_WHOLE_WORD)), most: room(Math.max(least, most)) };
}

/** Finds a size of type at which the columns fit, and their widths in points. */
function layOut(
  grid: TableGrid,
  { width, design }: InlineState,
): { size: number; widths: number[] } {
  const needs = grid.columns.map(({ share }, column) => ({ share, ...needsOf(grid, column) }));
  const least = sum(needs.map((need) => need.least));
  const { fontSize } = design;
  const size = Math.max(SMALLEST_TYPE * fontSize, Math.min(LARGEST_TYPE * fontSize, width / least));
  const room = width / size;
  // The author's proportions are what a column would like; its longest word is what it must have.
  const wishes = needs.map((need) => ({
    least: need.least,
    wanted: grid.hasStatedWidths ? need.share * room : need.most,
  }));
  const squeeze = Math.min(1, room / least);
  return { size, widths: fitColumns(wishes, room).map((each) => each * squeeze * size) };
}

/** A header that filled much of each page would leave no room for the rows. */
function hasShortHeader({ rows: [first] }: TableGrid, widths: number[], size: number): boolean {
  return (first?.cells ?? []).every(
    ({ node, column }) =>
      textOf(node).length * LETTER * size < MOST_HEADER_LINES * (widths[column] ?? 0),
  );
}

export function table(node: Table, state: InlineState): Expression {
  const grid = tableGrid(node, { needsBody: true });
  const { size, widths } = layOut(grid, state);
  const design = { ...state.design, fontSize: size };
  const rows = grid.rows.map(({ cells }) =>
    array(
      cells.map(({ content, column }) => {
        const width = Math.max(size, (widths[column] ?? 0) - size * 0.8);
        return inlines(content, { ...state, design, width });
      }),
    ),
  );
  return call('tabular', [marginNumber(node, state), array(rows)], {
    size: quantity(size),
    widths: array(widths.map((width) => quantity(width))),
    aligns: array(grid.columns.map(({ align }) => keyword(align ?? 'start'))),
    repeats: literal(hasShortHeader(grid, widths, size)),
    headed: literal(grid.head.length > 0),
  });
}
