/**
 * Fits a table to the page without splitting a word or a figure. A table that is too wide takes the
 * margins, then smaller type, then a turned page, and as a last resort is set in several parts.
 */
import { fitColumns, type GridCell, type Table, type TableGrid, tableGrid } from '@pincite/model';
import type { State } from './state.js';
import { BOLD, lineCount, lineWidths, type Word, wordsOf } from './text-width.js';

/** These are in font sizes. The padding has a little to spare. */
export const PADDING = 0.9;
/** A longer word, such as an address, is cut, and asks for no more room than prose does. */
const LONGEST_WHOLE_WORD = 24;
/** Prose in a narrower column reads badly, so the table takes the margins first. */
const NARROWEST_PROSE = 10;
/** Lists, quotations and code move the text of a cell in. */
const BLOCK_INSET = 2;
/** Type gets as small as the second to spare prose, and as the third to spare words. */
const [LARGEST_TYPE, SMALL_TYPE, SMALLEST_TYPE] = [0.9, 0.75, 0.62];
/** What stays free of the margins, in points: printers need the edge, and the number its place. */
const EDGE = 26;
export const EDGE_WITH_NUMBER = 52;

const sum = (numbers: readonly number[]): number =>
  numbers.reduce((total, each) => total + each, 0);
const greatest = (numbers: readonly number[]): number =>
  numbers.reduce((most, each) => Math.max(most, each), 0);

/** The widths, in font sizes, at which a column cuts no word, and at which it wraps no line. */
interface Need {
  least: number;
  most: number;
}

interface Measured {
  grid: TableGrid;
  words: Map<GridCell, Word[]>;
  needs: Need[];
}

function needOf(cell: GridCell, words: readonly Word[], isHead: boolean): Need {
  const weight = isHead || cell.node.header ? BOLD : 1.02;
  const around =
    PADDING + (cell.node.blocks?.some(({ type }) => type !== 'paragraph') ? BLOCK_INSET : 0);
  const longest = weight * greatest(words.map(({ width }) => width));
  return {
    least: longest + around,
    most: weight * greatest(lineWidths(words)) + around,
  };
}

/** The columns share alike what they lack of a cell's need. */
function widen(columns: readonly Need[], need: Need): void {
  for (const key of ['least', 'most'] as const) {
    const lacking = Math.max(0, need[key] - sum(columns.map((column) => column[key])));
    for (const column of columns) column[key] += lacking / columns.length;
  }
  for (const column of columns) column.most = Math.max(column.most, column.least);
}

const measurements = new WeakMap<Table, Measured>();

function measured(table: Table): Measured {
  const known = measurements.get(table);
  if (known) return known;
  const grid = tableGrid(table, { needsBody: true });
  const needs = grid.columns.map(() => ({ least: 1 + PADDING, most: 1 + PADDING }));
  const words = new Map<GridCell, Word[]>();
  const cells = grid.rows.flatMap(({ cells, isHead }) => cells.map((cell) => ({ cell, isHead })));
  for (const { cell, isHead } of cells.sort((a, b) => a.cell.columnSpan - b.cell.columnSpan)) {
    const own = wordsOf(cell.content);
    words.set(cell, own);
    if (cell.isCovered) continue;
    const { least, most } = needOf(cell, own, isHead);
    const spanned = needs.slice(cell.column, cell.column + cell.columnSpan);
    widen(spanned, { least: least > LONGEST_WHOLE_WORD ? NARROWEST_PROSE : least, most });
  }
  measurements.set(table, { grid, words, needs });
  return { grid, words, needs };
}

/** How far a table may reach into the margin with the numbers, and into the other. */
function freeMargins({ design, isFramed, inset }: State): [number, number] {
  if (design.columns > 1 || isFramed) return [0, 0];
  const start = inset > 0 ? 0 : design.marginX - EDGE_WITH_NUMBER;
  return [Math.max(0, start), Math.max(0, design.marginX - EDGE)];
}

const widestRoom = (state: State): number => state.width + sum(freeMargins(state));
const leastOf = (needs: readonly Need[]): number => sum(needs.map(({ least }) => least));

const readableOf = (needs: readonly Need[]): number =>
  sum(needs.map(({ least, most }) => Math.max(least, Math.min(most, NARROWEST_PROSE))));

/** Whether a table is too wide for the page even with the margins and the smallest type. */
export function isTooWide(table: Table, state: State): boolean {
  return leastOf(measured(table).needs) * SMALLEST_TYPE * state.design.fontSize > widestRoom(state);
}

/** Some columns of a table, which are set as a table of their own. */
export interface Part {
  /** The positions of the columns in the whole table. */
  columns: number[];
  widths: number[];
  /** How far the part reaches into the margin with the numbers, and into the other. */
  overhang: [number, number];
}

export interface TableLayout {
  grid: TableGrid;
  size: number;
  parts: Part[];
  /** The cells with a word that is too long for them. */
  crowded: Set<GridCell>;
  /** About how many lines each row takes. */
  lines: number[];
}

/** Each part repeats the first column, which names the rows, unless that is wide or calls notes. */
function partColumns({ grid, needs, words }: Measured, room: number): number[][] {
  const widths = needs.map((need) => readableOf([need]));
  const width = (column: number): number => widths[column] ?? 0;
  const hasCalls = grid.rows.some(({ cells: [first] }) =>
    (first && words.get(first))?.some(({ calls }) => calls > 0),
  );
  const repeated = !hasCalls && width(0) + greatest(widths) <= room ? [0] : [];
  const parts = [[0]];
  let used = width(0);
  for (let column = 1; column < needs.length; column++) {
    if (used + width(column) > room) {
      parts.push([...repeated]);
      used = sum(repeated.map(width));
    }
    parts.at(-1)?.push(column);
    used += width(column);
  }
  return parts;
}

function fitted(columns: number[], { grid, needs }: Measured, size: number, state: State): Part {
  const own = needs.filter((_, column) => columns.includes(column));
  const width = Math.min(widestRoom(state), Math.max(state.width, readableOf(own) * size));
  const room = width / size;
  // The author's proportions are what a column would like; its longest word is what it must have.
  const wishes = own.map(({ least, most }, index) => ({
    least,
    wanted: grid.hasStatedWidths ? (grid.columns[columns[index] ?? 0]?.share ?? 0) * room : most,
  }));
  // Short cells are served first, so that a column of long prose does not make them wrap.
  const floors = fitColumns(
    wishes.map(({ least, wanted }) => ({ least, wanted: Math.min(wanted, NARROWEST_PROSE) })),
    room,
  );
  const shares = fitColumns(
    wishes.map(({ least, wanted }, index) => ({ least: floors[index] ?? least, wanted })),
    room,
  );
  const squeeze = Math.min(1, room / sum(shares));
  const widths = shares.map((each) => each * squeeze * size);
  const beyond = Math.max(0, sum(widths) - state.width);
  const [startMargin, endMargin] = freeMargins(state);
  const start = Math.min(startMargin, Math.max(beyond / 2, beyond - endMargin));
  return { columns, widths, overhang: [start, beyond - start] };
}

/** The width of a cell in a part, which may hold only some of the columns that it spans. */
export function cellWidth({ column, columnSpan }: GridCell, { columns, widths }: Part): number {
  return sum(
    widths.filter((_, index) => {
      const at = columns[index] ?? 0;
      return at >= column && at < column + columnSpan;
    }),
  );
}

export function layOut(table: Table, state: State): TableLayout {
  const measures = measured(table);
  const { grid, needs, words } = measures;
  const { fontSize } = state.design;
  const room = widestRoom(state);
  const isParted = isTooWide(table, state);
  const readable = Math.max(SMALL_TYPE * fontSize, room / readableOf(needs));
  const fitting = isParted ? readable : Math.min(readable, room / leastOf(needs));
  const size = Math.min(LARGEST_TYPE * fontSize, fitting);
  const groups = isParted ? partColumns(measures, room / size) : [needs.map((_, at) => at)];
  const parts = groups.map((columns) => fitted(columns, measures, size, state));
  const widths = new Map(
    parts.flatMap((part) => part.columns.map((at, index) => [at, part.widths[index] ?? 0])),
  );
  const roomOf = ({ column, columnSpan }: GridCell): number =>
    sum(Array.from({ length: columnSpan }, (_, step) => widths.get(column + step) ?? 0)) / size;
  const linesOf = (cell: GridCell): number =>
    lineCount(words.get(cell) ?? [], Math.max(1, roomOf(cell) - PADDING));
  const isCrowded = (cell: GridCell, isHead: boolean): boolean =>
    needOf(cell, words.get(cell) ?? [], isHead).least > roomOf(cell) + 0.01;
  return {
    grid,
    size,
    parts,
    crowded: new Set(
      grid.rows.flatMap(({ cells, isHead }) => cells.filter((cell) => isCrowded(cell, isHead))),
    ),
    lines: grid.rows.map(({ cells }) => greatest(cells.map(linesOf))),
  };
}
