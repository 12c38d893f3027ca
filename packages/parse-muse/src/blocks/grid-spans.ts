/** Traces the cells of a table.el table that is drawn straight, and so finds those that span others. */

interface TracedCell {
  text: string;
  rowSpan: number;
  columnSpan: number;
}

export interface TracedRow {
  /** The index of the line that its text begins on. */
  line: number;
  /** A place that another cell covers has none. */
  cells: Array<TracedCell | undefined>;
}

const BORDER = /\+[-=]+(?=\+)/g;

class Grid {
  readonly #lines: readonly string[];
  /** The columns of the text in which a corner stands, and the lines that have one. */
  readonly xs: number[];
  readonly ys: number[] = [];

  constructor(lines: readonly string[]) {
    this.#lines = lines;
    const xs = new Set<number>();
    lines.forEach((line, y) => {
      const borders = [...line.matchAll(BORDER)];
      if (borders.length > 0) this.ys.push(y);
      for (const { 0: border, index } of borders) xs.add(index).add(index + border.length);
    });
    this.xs = [...xs].sort((a, b) => a - b);
  }

  #between(top: number, bottom: number): string[] {
    return this.#lines.slice((this.ys[top] ?? 0) + 1, this.ys[bottom]);
  }

  hasWall(column: number, top: number, bottom: number): boolean {
    return this.#between(top, bottom).every((line) =>
      /[|+]/.test(line.charAt(this.xs[column] ?? 0)),
    );
  }

  hasFloor(row: number, left: number, right: number): boolean {
    const line = this.#lines[this.ys[row] ?? 0] ?? '';
    return /^\+[-=+]+$/.test(line.slice(this.xs[left], this.xs[right]));
  }

  /** Undefined if no closed box begins at this corner. */
  cellAt(top: number, left: number): TracedCell | undefined {
    let [right, bottom] = [left + 1, top + 1];
    while (right < this.xs.length && !this.hasWall(right, top, bottom)) right++;
    while (bottom < this.ys.length && !this.hasFloor(bottom, left, right)) bottom++;
    if (right === this.xs.length || bottom === this.ys.length) return undefined;
    if (!this.hasWall(left, top, bottom) || !this.hasWall(right, top, bottom)) return undefined;
    const text = this.#between(top, bottom)
      .map((line) => line.slice((this.xs[left] ?? 0) + 1, this.xs[right]).trim())
      .filter(Boolean)
      .join(' ');
    return { text, rowSpan: bottom - top, columnSpan: right - left };
  }
}

function isWhole({ xs, ys }: Grid, lines: readonly string[]): boolean {
  const width = lines[0]?.length ?? 0;
  const isStraight = lines.every((line) => line.length === width);
  const hasRoom = ys.every((y, index) => ys[index + 1] !== y + 1);
  return isStraight && hasRoom && xs.at(-1) === width - 1 && ys.at(-1) === lines.length - 1;
}

/** Undefined unless the lines make closed boxes that fill the table and do not overlap. */
export function traceCells(lines: readonly string[]): TracedRow[] | undefined {
  const grid = new Grid(lines);
  if (!isWhole(grid, lines)) return undefined;
  const coveredUntil = grid.xs.slice(1).map(() => 0);
  const cellAt = (top: number, left: number): TracedCell | undefined | null => {
    if ((coveredUntil[left] ?? 0) > top) return undefined;
    const cell = grid.cellAt(top, left);
    const end = left + (cell?.columnSpan ?? 0);
    if (!cell || coveredUntil.slice(left, end).some((row) => row > top)) return null;
    coveredUntil.fill(top + cell.rowSpan, left, end);
    return cell;
  };
  const rows: TracedRow[] = [];
  for (const [top, y] of grid.ys.slice(0, -1).entries()) {
    const row: TracedRow = { line: y + 1, cells: [] };
    for (const left of coveredUntil.keys()) {
      const cell = cellAt(top, left);
      if (cell === null) return undefined;
      row.cells.push(cell);
    }
    rows.push(row);
  }
  return rows;
}
