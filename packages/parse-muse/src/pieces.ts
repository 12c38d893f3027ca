/** What `scan` cuts a text into, and blocks are read from. */
import type { Place, SourceText } from '@pincite/model';

/** Text of a file, or text that a tag yields, with the line where it begins. */
export interface Excerpt {
  text: string;
  line: number;
  source: SourceText;
}

interface Placed extends Excerpt {
  /** In columns, with a tab stop at every eighth, or in Amusewiki every fourth. */
  indent: number;
}

/** `text` is trimmed. It holds line ends only within an inline tag such as `<code>`. */
export interface Line extends Placed {
  kind: 'line';
  /** It is the rest of a line, after the marker of an item, a definition or a note. */
  isAfterMarker?: boolean;
}

export interface Gap extends Placed {
  kind: 'blank' | 'comment';
}

export type Attributes = ReadonlyMap<string, string>;

/** A tag whose content, in `text`, is not read as blocks. */
export interface Region extends Placed {
  kind: 'region';
  name: 'example' | 'src' | 'verse' | 'literal' | 'poem' | 'index';
  attributes: Attributes;
}

export interface Container extends Placed {
  kind: 'container';
  name: string;
  attributes: Attributes;
  children: Piece[];
}

export type Piece = Line | Gap | Region | Container;

/** Of tags, lists and notes within one another. */
export const DEEPEST_NESTING = 32;

export function indentOf(text: string, tab = 8): number {
  let column = 0;
  for (let at = 0; text[at] === ' ' || text[at] === '\t'; at++)
    column += text[at] === ' ' ? 1 : tab - (column % tab);
  return column;
}

export function lineEndsIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

export function placeOf(first: Excerpt & { indent?: number }, last = first): Place {
  const lastLength = last.text.length - last.text.lastIndexOf('\n');
  return {
    start: { line: first.line, column: (first.indent ?? 0) + 1 },
    end: { line: last.line + lineEndsIn(last.text), column: (last.indent ?? 0) + lastLength },
    file: first.source.path,
  };
}

export function isGap(piece: Piece | undefined): piece is Gap {
  return piece?.kind === 'blank' || piece?.kind === 'comment';
}

export function afterGaps(pieces: readonly Piece[], from: number): number {
  let at = from;
  while (isGap(pieces[at])) at++;
  return at;
}

export function leastIndent(pieces: readonly Piece[]): number {
  const indents = pieces.filter((piece) => !isGap(piece)).map(({ indent }) => indent);
  return indents.reduce((least, indent) => Math.min(least, indent), indents[0] ?? 0);
}
