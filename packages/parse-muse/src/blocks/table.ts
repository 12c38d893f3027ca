/** Tables of bars: Muse's own, and those of Org mode and GitHub. */
import type { Block, Paragraph, Table, TableRow } from '@pincite/model';
import { readInlines } from '../inline/inlines.js';
import { type Line, type Piece, placeOf } from '../pieces.js';
import { anchored, type Read, type Scope, type State } from '../state.js';
import { takeAnchor } from './anchors.js';
import { BARS, kindOf, masked } from './markers.js';
import { paragraphOf } from './paragraphs.js';

const CAPTION = /^\|\+(.*)\+\|$/s;
const FRAMED_RULE = /^\|[-+|:\s]*$/;

/** A cell of the rule under a header. Amusewiki may put the column's width in it: `--30--`. */
const RULE_CELL = /^:?-{2,}(?:(\d{1,3})-+)?:?$/;

/** In Amusewiki a space on one side makes bars part cells. */
const LOOSE_BARS = /(?<=^|\s)\|{1,3}|\|{1,3}(?=\s|$)/g;

function ruleCells(rule: string): string[] {
  return rule
    .split(/[|+]/)
    .map((cell) => cell.trim())
    .filter(Boolean);
}

function isRule(text: string, state: State): boolean {
  if (!text.includes('--')) return false;
  if (FRAMED_RULE.test(text)) return true;
  // In Emacs a row of plain hyphens is a row of dashes.
  const mayBeOne = state.isAmusewiki ? text.includes('---') : text.includes(':');
  return mayBeOne && ruleCells(text).every((cell) => RULE_CELL.test(cell));
}

interface Row {
  line: Line;
  cells: string[];
  /** 2 in the header, 1 in the body and 3 in the footer. */
  bars: number;
}

function isFramed({ text }: Line, state: State): boolean {
  return (state.isAmusewiki ? /^\|.*\|$/s : /^\|(?!\|).*\|$/s).test(text);
}

function rowOf(line: Line, state: State, hasFrame = isFramed(line, state)): Row {
  const { text } = line;
  const mask = masked(text);
  const isTight = hasFrame && !/\s\|+\s/.test(mask);
  const separators = [...mask.matchAll(isTight ? /\|/g : state.isAmusewiki ? LOOSE_BARS : BARS)];
  const starts = [0, ...separators.map(({ 0: bars, index }) => index + bars.length)];
  const cells = starts.map((start, at) => text.slice(start, separators[at]?.index).trim());
  if (hasFrame) {
    if (separators[0]?.index === 0) cells.shift();
    else cells[0] = cells[0]?.slice(1) ?? '';
    const last = cells.pop();
    if (last) cells.push(last.slice(0, -1));
  }
  return { line, cells, bars: separators.reduce((most, [bars]) => Math.max(most, bars.length), 1) };
}

/** In Amusewiki, a bar that begins only some rows has an empty cell before it. */
function rowsOf(lines: readonly Line[], state: State): Row[] {
  if (!state.isAmusewiki || lines.every((line) => isFramed(line, state)))
    return lines.map((line) => rowOf(line, state));
  const rows = lines.map((line) => rowOf({ ...line, text: takeAnchor(line, state) }, state, false));
  if (rows.every(({ cells }) => cells[0] === '')) for (const { cells } of rows) cells.shift();
  for (const { cells } of rows) if (cells.at(-1) === '') cells.pop();
  // A bar that ends a row has an empty cell after it only where the table has a column for that.
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  for (const { cells, line } of rows)
    if (line.text.endsWith('|') && cells.length < width) cells.push('');
  return rows;
}

function alignments(rule: string): Table['align'] {
  return ruleCells(rule).map((cell) => {
    if (cell.endsWith(':')) return cell.startsWith(':') ? 'center' : 'right';
    return cell.startsWith(':') ? 'left' : null;
  });
}

/** The columns without a width share what the others leave of 100. */
function widthsOf(rule: string): number[] | undefined {
  const stated = ruleCells(rule).map((cell) => Number(RULE_CELL.exec(cell)?.[1] ?? 0));
  const left = stated.reduce((rest, width) => rest - width, 100);
  const share = left / stated.filter((width) => width === 0).length;
  return left < 100 && share > 0 ? stated.map((width) => width || share) : undefined;
}

export function tableRow(cells: readonly string[], line: Line, state: State): TableRow {
  const position = placeOf(line);
  const children = cells.map((cell) => ({
    type: 'tableCell' as const,
    children: readInlines(cell, position, state),
  }));
  return { type: 'tableRow', children, position };
}

/** A blank line may part the header, body and footer of one table. */
function linesOf(first: Line, pieces: readonly Piece[], at: number, state: State) {
  const lines = [first];
  const kinds = new Set([rowOf(first, state).bars]);
  for (let next = at + 1; ; ) {
    const isParted = pieces[next]?.kind === 'blank';
    const line = pieces[isParted ? next + 1 : next];
    if (line?.kind !== 'line' || kindOf(line, state) !== 'row') return { lines, next };
    const { bars } = rowOf(line, state);
    const opensAnother = kinds.has(bars) || (bars === 2 && !state.isAmusewiki && kinds.has(1));
    if (isParted && opensAnother && !CAPTION.test(line.text)) return { lines, next };
    kinds.add(bars);
    lines.push(line);
    next += isParted ? 2 : 1;
  }
}

function captioned(table: Table, caption: Paragraph): Block {
  caption.role = 'caption';
  return { type: 'division', role: 'table', children: [table, caption], position: table.position };
}

export function readTable(first: Line, pieces: readonly Piece[], at: number, scope: Scope): Read {
  const { state } = scope;
  const { lines, next } = linesOf(first, pieces, at, state);
  const rules = new Set(lines.filter(({ text }) => isRule(text, state)));
  const rows = rowsOf(
    lines.filter((line) => !rules.has(line) && !CAPTION.test(line.text)),
    state,
  );
  const ordered = [2, 1, 3].flatMap((bars) => rows.filter((row) => row.bars === bars));
  const second = lines[rules.has(first) ? 2 : 1];
  const aligning = [...rules].find(({ text }) => text.includes(':'));
  const widths = [...rules].map(({ text }) => widthsOf(text)).find(Boolean);
  const table: Table = {
    type: 'table',
    header:
      ordered[0]?.bars === 2 || (second !== undefined && rules.has(second) && rows.length > 1),
    ...(aligning && { align: alignments(aligning.text) }),
    ...(widths && { widths }),
    children: ordered.map(({ cells, line }) => tableRow(cells, line, state)),
    position: placeOf(first, lines.at(-1)),
  };
  const blocks: Block[] = rows.length > 0 ? [anchored(table, state)] : [];
  for (const line of lines) {
    const caption = CAPTION.exec(line.text)?.[1]?.trim();
    if (!caption) continue;
    const paragraph = paragraphOf(caption, line, line, state);
    // The caption follows its table wherever it is written, and takes the number after it.
    if (blocks.at(-1) === table) blocks[0] = captioned(table, paragraph);
    else blocks.push({ ...paragraph, align: 'center' });
  }
  return { blocks, next };
}
