/** Tables that are drawn with `+`, `-` and `|`. Their cells may span others, and hold any blocks. */
import type { StateBlock } from 'markdown-it';
import { indentOf, lineText } from '../../lines.js';
import { type Extension, tokenOf, warning } from '../../tokens.js';
import { append, mayNest, nestedBlocks } from './nested.js';
import { alignmentOf, type Cell, columnsOf, tableTokens } from './tables.js';

const BORDER = /^\+[-=:][-=:+]*\+\s*$/;
const HEADER_BORDER = /^\+[=:+]*=[=:+]*$/;

/** A cell's borders, as lines and columns, and the text between them. */
interface Box {
  top: number;
  bottom: number;
  left: number;
  right: number;
  lines: string[];
}

type Grid = string[][];

const startsBorder = (row: string[] | undefined, x: number): boolean =>
  row?.[x] === '+' && /[-=:]/.test(row[x + 1] ?? '');

function boxAt(grid: Grid, top: number, left: number): Box | undefined {
  const [border = [], first = []] = [grid[top], grid[top + 1]];
  let right = left + 1;
  while (right < border.length && !(border[right] === '+' && first[right] === '|')) right++;
  const lines: string[] = [];
  for (let bottom = top + 1; /[|+]/.test(grid[bottom]?.[right] ?? ''); bottom++) {
    if (startsBorder(grid[bottom], left)) return { top, bottom, left, right, lines };
    lines.push(grid[bottom]?.slice(left + 1, right).join('') ?? '');
  }
  return undefined;
}

/** The cells of a grid whose borders line up, in reading order. */
function tracedBoxes(lines: string[]): Box[] | undefined {
  const grid = lines.map(columnsOf);
  const width = grid[0]?.length ?? 0;
  if (grid.some((row) => row.length !== width)) return undefined;
  const boxes: Box[] = [];
  const coveredUntil = new Array<number>(width).fill(0);
  for (let top = 0; top < grid.length - 1; top++) {
    for (let left = 0; left < width - 1; left++) {
      if ((coveredUntil[left] ?? 0) > top) continue;
      const box = startsBorder(grid[top], left) && boxAt(grid, top, left);
      if (!box) return undefined;
      coveredUntil.fill(box.bottom, left, box.right);
      boxes.push(box);
    }
  }
  return boxes;
}

/** A bar within a code span ends no cell. */
function cellsOf(row: string): string[] {
  const cells = [''];
  for (const [piece] of row.matchAll(/\\.|`[^`]{0,200}`|[^|\\`]+|./g))
    cells.push(piece === '|' ? '' : cells.pop() + piece);
  return cells;
}

/** Borders often fail to line up after an edit. Then each line must have a bar for each border. */
function countedBoxes(lines: string[]): Box[] | undefined {
  const count = (lines[0] ?? '').split('+').length - 2;
  const boxes: Box[] = [];
  let top = 0;
  for (const [bottom, line] of lines.entries()) {
    if (bottom === 0 || !BORDER.test(line)) continue;
    const rows = lines.slice(top + 1, bottom).map((row) => cellsOf(row));
    if (rows.some((row) => row.length !== count + 2 || row[0] || row.at(-1))) return undefined;
    for (let left = 0; left < count && rows.length > 0; left++)
      boxes.push({
        top,
        bottom,
        left,
        right: left + 1,
        lines: rows.map((row) => row[left + 1] ?? ''),
      });
    top = bottom;
  }
  return top === lines.length - 1 ? boxes : undefined;
}

function textOf({ lines }: Box): string {
  const indent = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  return lines.map((line) => line.slice(indent).trimEnd()).join('\n');
}

const ranksOf = (places: number[]): Map<number, number> =>
  new Map([...new Set(places)].sort((a, b) => a - b).map((place, rank) => [place, rank]));

function pushTable(state: StateBlock, line: number, lines: string[], boxes: Box[]): void {
  const ys = ranksOf(boxes.flatMap(({ top, bottom }) => [top, bottom]));
  const xs = ranksOf(boxes.flatMap(({ left, right }) => [left, right]));
  const headEnd = Math.max(
    0,
    lines.slice(0, -1).findIndex((each) => HEADER_BORDER.test(each)),
  );
  const marks = (lines[headEnd] ?? '').split('+').slice(1);
  const rows = Array.from({ length: ys.size - 1 }, (): Cell[] => []);
  for (const box of boxes) {
    const [row = 0, column = 0] = [ys.get(box.top), xs.get(box.left)];
    const mark = marks[column] ?? '';
    rows[row]?.push({
      tokens: nestedBlocks(state, textOf(box), line + box.top + 1),
      align: alignmentOf(mark.startsWith(':'), mark.endsWith(':')),
      rowSpan: (ys.get(box.bottom) ?? 0) - row,
      columnSpan: (xs.get(box.right) ?? 0) - column,
    });
  }
  append(state, tableTokens(state, line, rows, ys.get(headEnd) ?? 0));
}

function gridTable(state: StateBlock, line: number, endLine: number): boolean {
  if (indentOf(state, line) > 3 || !BORDER.test(lineText(state, line))) return false;
  const lines: string[] = [];
  for (let at = line; at < endLine && /^[+|]/.test(lineText(state, at)); at++)
    lines.push(lineText(state, at).trimEnd());
  if (lines.length < 3) return false;
  const boxes = mayNest(state) && (tracedBoxes(lines) ?? countedBoxes(lines));
  state.line = line + lines.length;
  const map: [number, number] = [line, state.line];
  if (boxes && boxes.length > 0) pushTable(state, line, lines, boxes);
  else {
    const reason = 'The borders of this grid table do not line up, so it is shown as code';
    const code = tokenOf(state, 'code_block', { content: lines.join('\n'), map });
    state.tokens.push(warning(state, map, 'ragged-table', reason), code);
  }
  return true;
}

export const gridTables: Extension = (engine) =>
  engine.block.ruler.before('table', 'grid_table', gridTable);
