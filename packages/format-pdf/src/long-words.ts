/** Typst lets a word that is longer than its line run off the page. Here such words get seams. */
import { type Inline, textOf } from '@pincite/model';
import type { State } from './state.js';
import { call, type Expression, literal, sequence } from './typst.js';

/** The width of a fairly wide letter, as a share of the font size. */
const LETTER_WIDTH = 0.6;

/** Only alphabets whose letters stand alone, and symbols: a cut would spoil the shaping of others. */
const RUN = /([!-~\u00a0-\u058f\u1e00-\u2bff]+)/;

function longestWord({ width, design }: State): number {
  return Math.max(6, Math.min(40, Math.floor(width / design.fontSize / LETTER_WIDTH)));
}

function hasWordOver(length: number, text: string): boolean {
  // Each step goes to the last space that is in reach.
  for (let start = 0; start + length < text.length; ) {
    const space = text.lastIndexOf(' ', start + length);
    if (space < start) return true;
    start = space + 1;
  }
  return false;
}

/** Text in which a word too long for its line may break anywhere. */
export function words(text: string, state: State): Expression {
  const longest = longestWord(state);
  if (state.keepsWords || !hasWordOver(longest, text)) return literal(text);
  const pieces: Expression[] = [];
  let pending = '';
  for (const [index, piece] of text.split(RUN).entries()) {
    // Typst breaks an address or a path by itself, between a slash and a letter.
    const isLong =
      index % 2 === 1 && piece.split(/\/(?=[a-z])/i).some((part) => part.length > longest);
    if (isLong) pieces.push(literal(pending), call('loose', [literal(piece)]));
    pending = isLong ? '' : pending + piece;
  }
  return sequence([...pieces, literal(pending)]);
}

/** The indexes of the nodes before which a word that runs through many of them may break. */
export function seamsBetween(nodes: readonly Inline[], state: State): Set<number> {
  const longest = longestWord(state);
  const seams = new Set<number>();
  if (state.keepsWords) return seams;
  let run = 0;
  for (const [index, node] of nodes.entries()) {
    const text = node.type === 'note' ? '' : textOf(node);
    const tail = text.slice(-longest).split(RUN);
    const isUnbroken = text.length <= longest && tail.length === 3 && tail[1] === text;
    if (isUnbroken && run > 0 && run + text.length > longest && /^[\p{L}\p{N}]/u.test(text)) {
      seams.add(index);
      run = 0;
    }
    const ending = tail.at(-1) === '' ? (tail.at(-2)?.length ?? 0) : 0;
    run = isUnbroken ? run + text.length : ending;
  }
  return seams;
}
