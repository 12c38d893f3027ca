import type { Block, Heading, Paragraph, Place } from '@pincite/model';
import { readInlines } from '../inline/inlines.js';
import { isGap, type Line, type Piece, placeOf } from '../pieces.js';
import { anchored, type Read, type Scope, type State } from '../state.js';
import { takeAnchor } from './anchors.js';
import { BARS, HEADING, ITEM, kindOf, masked } from './markers.js';

const [CENTRED_FROM, RIGHT_FROM] = [6, 20];

function withoutAnchor(line: Line, { state, margin }: Scope): string {
  // After a marker, a name with words beside it is a hashtag.
  const isHashtag = line.isAfterMarker && (state.isAmusewiki || /\s/.test(line.text));
  const mayHaveOne = !isHashtag && (line.indent <= margin || state.isAmusewiki);
  return mayHaveOne ? takeAnchor(line, state) : line.text;
}

export function paragraphOf(text: string, first: Line, last: Line, state: State): Paragraph {
  const position = placeOf(first, last);
  const children = readInlines(text, position, state);
  return anchored({ type: 'paragraph', children, position }, state);
}

/** Amusewiki may give a short title for the contents first: `Short | Long`. */
function titleOf(written: string, place: Place, state: State): string {
  const bar = state.isAmusewiki ? masked(written).search(BARS) : -1;
  const long = bar >= 0 && written.slice(bar + 1).trim();
  if (!long) return written;
  const short = written.slice(0, bar).trim();
  if (short) {
    const advice = 'To show the whole heading, write its bar as <verbatim>|</verbatim>';
    state.report.warn('short-title', `The short title "${short}" is left out. ${advice}`, place);
  }
  return long;
}

/** An anchor directly below a heading is the heading's. In Amusewiki, so is any text there. */
function goesOnHeading(piece: Piece | undefined, state: State): piece is Line {
  if (piece?.kind !== 'line') return false;
  return state.isAmusewiki
    ? kindOf(piece, state) === 'text'
    : piece.indent === 0 && /^#[\p{L}_][^\s#]*$/u.test(piece.text);
}

export function readHeading(line: Line, pieces: readonly Piece[], at: number, scope: Scope): Read {
  const { state } = scope;
  const [marker = '', stars = ''] = HEADING.exec(line.text) ?? [];
  const texts = [line.text.slice(marker.length)];
  let [last, next] = [line, at + 1];
  for (let piece = pieces[next]; goesOnHeading(piece, state); piece = pieces[next]) {
    const text = withoutAnchor(piece, scope);
    if (text) {
      texts.push(text);
      last = piece;
    }
    next++;
    if (!state.isAmusewiki) break;
  }
  const position = placeOf(line, last);
  const children = readInlines(titleOf(texts.join('\n'), position, state), position, state);
  const depth = Math.min(stars.length, 6) as Heading['depth'];
  return {
    blocks: [anchored<Heading>({ type: 'heading', depth, children, position }, state)],
    next,
  };
}

const isPageBreak = ({ indent, text }: Line): boolean =>
  indent >= CENTRED_FROM && text === '* * * * *';

/** Whether a line that looks like an item only begins with somebody's initial. */
function isInitial({ text, indent }: Line, below: Piece | undefined, state: State): boolean {
  if (!state.isAmusewiki) return /^(?![ai]\.)\p{L}/u.test(text);
  return /^[B-HJ-Z]\./.test(text) && !(below?.indent === indent && ITEM.test(below.text));
}

/** Whether the piece at `at` goes on with the paragraph of the line above it. */
function continues(pieces: readonly Piece[], at: number, previous: Line, scope: Scope): boolean {
  const { state, isInNote } = scope;
  const piece = pieces[at];
  if (piece?.kind !== 'line' || piece.text === 'Footnotes:') return false;
  const kind = kindOf(piece, state);
  // Amusewiki's notes hold only paragraphs, so a wrapped `1. ` or `T. ` there begins no list.
  if (isInNote && state.isAmusewiki && kind !== 'note') return true;
  // Filling a paragraph may bring a call, or an initial, to the start of a line.
  if (kind === 'note') return previous.text.length > 40 && /[\p{L},]$/u.test(previous.text);
  if (kind === 'item' && piece.indent === previous.indent)
    return isInitial(piece, pieces[at + 1], state);
  return kind === 'text' && !(state.isAmusewiki && isPageBreak(piece));
}

/** Indentation sets a paragraph off as a quotation, in the centre or on the right. */
function setOff(paragraph: Paragraph, indent: number, { state, depth }: Scope): Block {
  if (indent >= RIGHT_FROM && state.isAmusewiki) return { ...paragraph, align: 'right' };
  if (indent >= CENTRED_FROM) return { ...paragraph, align: 'center' };
  if (indent < (state.isAmusewiki || depth > 0 ? 2 : 1)) return paragraph;
  return { type: 'blockquote', children: [paragraph], position: paragraph.position };
}

export function readParagraph(
  first: Line,
  pieces: readonly Piece[],
  at: number,
  scope: Scope,
): Read {
  const { state, margin } = scope;
  const texts = [withoutAnchor(first, scope)];
  let [last, next] = [first, at + 1];
  if (texts[0] === '') return { blocks: [], next };
  if (isPageBreak(first) && (state.isAmusewiki || isGap(pieces[next]) || !pieces[next]))
    return { blocks: [{ type: 'pageBreak', kind: 'page', position: placeOf(first) }], next };
  for (; continues(pieces, next, last, scope); next++) {
    last = pieces[next] as Line;
    texts.push(withoutAnchor(last, scope));
  }
  const text = texts.join('\n').trim();
  // A lone `<br>` only spaces blocks, and is nothing to cite.
  if (/^(?:<br ?\/?>\s*){1,9}$/.test(text)) return { blocks: [], next };
  const paragraph = paragraphOf(text, first, last, state);
  const { children } = paragraph;
  if (children.every((node) => node.type === 'raw' || (node.type === 'text' && !node.value.trim())))
    paragraph.numbering = 'none';
  if (children[0]?.type === 'image' && children[0].captioned && children.length === 1)
    paragraph.align = 'center';
  const [only] = children;
  // A formula that is a paragraph of its own is displayed.
  if (children.length === 1 && only?.type === 'inlineCode' && only.math) only.math.display = true;
  return { blocks: [setOff(paragraph, first.indent - margin, scope)], next };
}
