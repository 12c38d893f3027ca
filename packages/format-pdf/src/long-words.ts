/** Typst lets a word that is longer than its line run off the page. Here such words get seams. */
import { type Inline, textOf } from '@pincite/model';
import type { State } from './state.js';
import { call, type Expression, literal, sequence } from './typst.js';

/** The width of a fairly wide letter, as a share of the font size. */
const LETTER_WIDTH = 0.6;

/** Even in a narrow cell, a shorter word is not cut by force, which would spoil its shaping. */
const SHORTEST_FORCED = 20;

/** Only alphabets whose letters stand alone, and symbols: a cut would spoil the shaping of others. */
const RUN = /([!-~\u00a0-\u058f\u1e00-\u2bff]+)/;

/** A line may end after a letter of these scripts, or between their words, though they have no spaces. */
const UNSPACED = [
  'Han',
  'Hiragana',
  'Katakana',
  'Hangul',
  'Thai',
  'Lao',
  'Khmer',
  'Myanmar',
  'Tibetan',
]
  .map((script) => `\\p{sc=${script}}`)
  .join('');

/**
 * Text in any script that no line may end within. A space is no help after an opening bracket, nor
 * before a closing one or a stop. No line may start with a small kana or a sign of repetition.
 */
const UNBREAKABLE = new RegExp(
  `(?:[\\p{Ps}¡¿][ \\t]*|[ \\t]{1,80}(?=[\\p{Pe}!?,.:;/])|[^ \\t\\n${UNSPACED}]|[\\p{Lm}ぁぃぅぇぉっゃゅょァィゥェォッャュョ])+`,
  'gu',
);

/** Marks take no room, and East Asian signs and emoji take that of two letters. */
const letterCount = (text: string): number =>
  text.replace(/[\p{M}\p{Cf}]/gu, '').replace(/[\t\u2e80-\ud7ff\uf900-\uff60]/g, '..').length;

const SIGN_AT_SPACE = /[\p{Ps}¡¿] | [\p{Pe}!?,.:;/]/u;

function runsOver(letters: number, text: string): RegExpExecArray[] {
  // Most text is ruled out by these quicker tests.
  if (!hasWordOver(Math.floor(letters / 2), text) && !SIGN_AT_SPACE.test(text)) return [];
  return [...text.matchAll(UNBREAKABLE)].filter(
    ([run]) => run.length * 2 > letters && letterCount(run) > letters,
  );
}

/** Whether more than this many letters of the text must stay on one line. */
export function hasRunOver(letters: number, text: string): boolean {
  return runsOver(letters, text).length > 0;
}

const lettersInLine = ({ width, design }: State): number =>
  Math.floor(width / design.fontSize / LETTER_WIDTH);

function longestWord(state: State): number {
  return Math.max(6, Math.min(40, lettersInLine(state)));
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

function withLooseWords(text: string, state: State): Expression {
  const longest = longestWord(state);
  if (!hasWordOver(longest, text)) return literal(text);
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

/** A seam does not part signs, and other scripts get none. Such a run is cut by force. */
const NEEDS_FORCE = /[^\p{L}\p{N}]{12}|[^!-~\u00a0-\u058f\u1e00-\u2bff]/u;

/** Text in which a word too long for its line may break anywhere. */
export function words(text: string, state: State): Expression {
  if (state.keepsWords) return literal(text);
  const most = Math.max(SHORTEST_FORCED, lettersInLine(state));
  const pieces: Expression[] = [];
  let start = 0;
  for (const { 0: run, index } of runsOver(most, text)) {
    if (!NEEDS_FORCE.test(run)) continue;
    pieces.push(withLooseWords(text.slice(start, index), state), call('forced', [literal(run)]));
    start = index + run.length;
  }
  return sequence([...pieces, withLooseWords(text.slice(start), state)]);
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
    // A line starts with a sign only if no letter comes for a long time.
    const most = /^[\p{L}\p{N}]/u.test(text) ? longest : longest + SHORTEST_FORCED / 2;
    if (isUnbroken && run > 0 && run + text.length > most) {
      seams.add(index);
      run = 0;
    }
    const ending = tail.at(-1) === '' ? (tail.at(-2)?.length ?? 0) : 0;
    run = isUnbroken ? run + text.length : ending;
  }
  return seams;
}
