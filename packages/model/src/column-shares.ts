import { textOf } from './text.js';
import type { Table } from './tree.js';

/** Past this many characters a cell wraps anyway, and a word has to be broken. */
const LONGEST_CELL = 50;
const LONGEST_WORD = 20;

const sum = (numbers: readonly number[]): number =>
  numbers.reduce((total, each) => total + each, 0);

/** Chinese, Japanese and Korean characters are twice as wide as others. */
const widthOf = (text: string): number => text.replace(/[\u2e80-\ud7af]/g, '..').length;

/** A cell wants a width between that of its longest word and of all its text, and a gap. */
function wantedWidth(text: string): number {
  const word = text.split(/\s/).reduce((most, each) => Math.max(most, widthOf(each)), 0);
  return 2 + (2 * Math.min(word, LONGEST_WORD) + Math.min(widthOf(text), LONGEST_CELL)) / 3;
}

/** Each column's share of a table's width: as the author set it, or else as its text needs. */
export function columnShares({ widths, children: rows }: Table): number[] {
  const weights =
    widths ??
    rows.reduce<number[]>(
      (widest, row) =>
        row.children.map((cell, column) =>
          Math.max(widest[column] ?? 0, wantedWidth(textOf(cell)) / (cell.columnSpan ?? 1)),
        ),
      [],
    );
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

/**
 * Divides `room` among columns, for a format that measures its text and breaks its own lines.
 * Each column gets its `least` width, even if the room is too small for that. The rest of the room
 * goes to the columns in proportion to what they lack of their `wanted` width, and no further.
 */
export function fitColumns(
  needs: ReadonlyArray<{ least: number; wanted: number }>,
  room: number,
): number[] {
  const lacking = needs.map(({ least, wanted }) => Math.max(0, wanted - least));
  const spare = Math.max(0, room - sum(needs.map(({ least }) => least)));
  const granted = Math.min(1, spare / (sum(lacking) || 1));
  return needs.map(({ least }, column) => least + granted * (lacking[column] ?? 0));
}
