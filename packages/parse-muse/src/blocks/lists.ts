/** Blocks that hang from a marker: list items, definitions and footnotes. */
import type { Block, DefinitionList, List, ListItem, ListStyle } from '@pincite/model';
import { afterGaps, isGap, type Line, leastIndent, type Piece, placeOf } from '../pieces.js';
import type { BlocksReader, Read, Scope, State } from '../state.js';
import { ITEM, kindOf, masked, NOTE, TERM_END } from './markers.js';
import { paragraphOf } from './paragraphs.js';

/** Labels may be set flush right, as `iii.` above ` iv.`, so that the texts of the items align. */
function isAlignedWith(line: Line, piece: Piece): boolean {
  const [own, other] = [line, piece].map(({ text }) => ITEM.exec(text)?.[0].trimEnd().length);
  return piece.kind === 'line' && !!own && !!other && line.indent + own === piece.indent + other;
}

/** The index after what hangs from `line`: all that is indented further, and text that runs on. */
function endOf(
  line: Line,
  pieces: readonly Piece[],
  at: number,
  state: State,
  goesOnAt = (indent: number): boolean => indent > line.indent,
): number {
  for (let end = at + 1; ; ) {
    const next = afterGaps(pieces, end);
    const piece = pieces[next];
    if (!piece) return end;
    const runsOn = next === end && piece.kind === 'line' && pieces[end - 1]?.kind === 'line';
    if (state.isAmusewiki && isAlignedWith(line, piece)) return end;
    const belongs =
      (next === end ? piece.indent > line.indent : goesOnAt(piece.indent)) ||
      (runsOn && kindOf(piece, state) === 'text' && piece.text !== 'Footnotes:');
    if (!belongs) return end;
    end = next + 1;
  }
}

/** Reads the blocks that begin after the first `width` characters of a line. */
function readHanging(
  line: Line,
  width: number,
  below: readonly Piece[],
  scope: Scope,
  readBlocks: BlocksReader,
): Block[] {
  const text = line.text.slice(width);
  const margin = text ? line.indent + width : leastIndent(below);
  const pieces = text ? [{ ...line, text, indent: margin, isAfterMarker: true }, ...below] : below;
  return readBlocks(pieces, { ...scope, margin, depth: scope.depth + 1, isHanging: true });
}

const ROMAN_DIGITS: Record<string, number> = { i: 1, v: 5, x: 10, l: 50 };

function romanValue(letters: string): number {
  const digits = [...letters].map((letter) => ROMAN_DIGITS[letter] ?? 0);
  return digits.reduce(
    (sum, digit, at) => sum + (digit < (digits[at + 1] ?? 0) ? -digit : digit),
    0,
  );
}

interface Counter {
  style: ListStyle;
  value: number;
}

/** `i.` is a letter after `h.`, and else a numeral. */
function counterOf(label: string, list: List | undefined): Counter {
  if (/\d/.test(label)) return { style: 'decimal', value: Number(label) };
  const letters = label.toLowerCase();
  const size = letters === label ? 'lower' : 'upper';
  const value = letters.charCodeAt(0) - 96;
  const isNext =
    list?.style === `${size}-alpha` && value === (list.start ?? 1) + list.children.length;
  const numerals = list?.style === `${size}-roman` ? 'ivxl' : 'ivx';
  return letters.length === 1 && (isNext || !numerals.includes(letters))
    ? { style: `${size}-alpha`, value }
    : { style: `${size}-roman`, value: romanValue(letters) };
}

/** In Amusewiki a number other than 1 is meant as it is written. */
function goesOn(list: List, counter: Counter | undefined, state: State): boolean {
  if (list.style !== counter?.style) return false;
  if (!counter || counter.value === 1 || (!state.isAmusewiki && counter.style === 'decimal'))
    return true;
  return counter.value === (list.start ?? 1) + list.children.length;
}

/** The next line of a kind, past blank lines. In Amusewiki a comment ends a list. */
function sibling(pieces: readonly Piece[], from: number, kind: string, state: State): number {
  let at = from;
  while (isGap(pieces[at]) && !(state.isAmusewiki && pieces[at]?.kind === 'comment')) at++;
  const piece = pieces[at];
  return piece?.kind === 'line' && kindOf(piece, state) === kind ? at : -1;
}

/** Emacs counts on whatever is written, but a number that skips ahead is meant. Returns the number. */
function addItem(
  item: ListItem,
  list: List,
  previous: number,
  counter: Counter | undefined,
): number {
  const expected = list.children.length === 0 ? (list.start ?? 1) : previous + 1;
  if (counter && counter.value > expected) item.ordinal = counter.value;
  list.children.push(item);
  return item.ordinal ?? expected;
}

export function readList(
  first: Line,
  pieces: readonly Piece[],
  from: number,
  scope: Scope,
  readBlocks: BlocksReader,
): Read {
  const { state } = scope;
  const lists: List[] = [];
  let count = 0;
  let next = from;
  for (let at = from; at >= 0; at = sibling(pieces, next, 'item', state)) {
    const line = pieces[at] as Line;
    const [marker = '', label] = ITEM.exec(line.text) ?? [];
    let list = lists.at(-1);
    const counter = label ? counterOf(label, list) : undefined;
    if (!list || !goesOn(list, counter, state)) {
      const numbering = counter && { ordered: true, style: counter.style, start: counter.value };
      list = { type: 'list', ...numbering, children: [], position: placeOf(list ? line : first) };
      lists.push(list);
    }
    next = endOf(line, pieces, at, state);
    const children = readHanging(
      line,
      marker.length,
      pieces.slice(at + 1, next),
      scope,
      readBlocks,
    );
    const item: ListItem = {
      type: 'listItem',
      children,
      position: placeOf(line, pieces[next - 1]),
    };
    count = addItem(item, list, count, counter);
  }
  return { blocks: lists, next };
}

export function readTerms(
  first: Line,
  pieces: readonly Piece[],
  from: number,
  scope: Scope,
  readBlocks: BlocksReader,
): Read {
  const { state } = scope;
  const list: DefinitionList = { type: 'definitionList', children: [], position: placeOf(first) };
  let next = from;
  for (let at = from; at >= 0; at = sibling(pieces, next, 'term', state)) {
    const line = pieces[at] as Line;
    const { 0: colons = '', index = 0 } = TERM_END.exec(masked(line.text)) ?? {};
    const name = line.text.slice(0, index).trim();
    const previous = list.children.at(-1);
    const item =
      !name && previous
        ? previous
        : ({
            type: 'definitionItem',
            children: [paragraphOf(name, line, line, state)],
            position: placeOf(line),
          } satisfies DefinitionList['children'][0]);
    if (item !== previous) list.children.push(item);
    next = endOf(line, pieces, at, state);
    const below = pieces.slice(at + 1, next);
    for (const block of readHanging(line, index + colons.length, below, scope, readBlocks))
      item.children.push(block);
  }
  return { blocks: [list], next };
}

export function readNote(
  line: Line,
  pieces: readonly Piece[],
  at: number,
  scope: Scope,
  readBlocks: BlocksReader,
): Read {
  const [marker = '', label = ''] = NOTE.exec(line.text) ?? [];
  // A list or a centred line after a note is not part of it.
  const most = marker.length + (scope.state.isAmusewiki ? 1 : 4);
  const isUnderText = (indent: number): boolean => indent >= 3 && indent <= most;
  const next = endOf(line, pieces, at, scope.state, isUnderText);
  const below = pieces.slice(at + 1, next);
  const holder = scope.state.notes.define(label, placeOf(line, pieces[next - 1]), () =>
    readHanging(line, marker.length, below, { ...scope, isInNote: true }, readBlocks),
  );
  return { blocks: [holder], next };
}
