/** What the scanner of blocks and the reader of inline markup both need to recognise. */
import type { Attributes } from './pieces.js';

/** Its groups are the slash of an end tag, the name, and the attributes. */
export const TAG = String.raw`<(\/?)([a-z]{1,12}|\[[a-zA-Z-]{2,12}\])((?:\s[^<>]{0,500})?)\/?>`;

/** A converted book repeats one tag thousands of times, so the last one read is kept. */
let last: { written: string; attributes: Attributes } = { written: '', attributes: new Map() };

export function attributesOf(written: string): Attributes {
  if (written !== last.written) last = { written, attributes: readAttributes(written) };
  return last.attributes;
}

function readAttributes(written: string): Attributes {
  const attributes = new Map<string, string>();
  const pairs = written.matchAll(/\b([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))/g);
  for (const pair of pairs) attributes.set(pair[1] ?? '', pair[2] ?? pair[3] ?? pair[4] ?? '');
  return attributes;
}

/** A mark within a word, as in `snake_case`, is no markup. Scripts without spaces have no such words. */
const WORD_CHARACTER = /(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー])[\p{L}\p{N}]/u;

function isOutsideWord(character: string | undefined): boolean {
  return character === undefined || !WORD_CHARACTER.test(character);
}

export function canOpen(text: string, start: number, end: number): boolean {
  const before = text[start - 1];
  return isOutsideWord(before) && before !== '/' && before !== '\\' && /\S/.test(text[end] ?? ' ');
}

export function canClose(text: string, start: number, end: number): boolean {
  return /\S/.test(text[start - 1] ?? ' ') && isOutsideWord(text[end]);
}

/**
 * Finds closing marks for a reader that only moves forward. It remembers each answer, so that many
 * openings with no end do not each search the rest of the text.
 */
export class Lookahead {
  readonly #text: string;
  readonly #found = new Map<string, number>();

  constructor(text: string) {
    this.#text = text;
  }

  /** The index of the next `mark` that `counts`, or -1. */
  find(mark: string, from: number, counts?: (at: number) => boolean): number {
    let at = this.#found.get(mark);
    if (at !== undefined && (at === -1 || at >= from)) return at;
    at = this.#text.indexOf(mark, from);
    while (at >= 0 && counts?.(at) === false) at = this.#text.indexOf(mark, at + 1);
    this.#found.set(mark, at);
    return at;
  }

  /** The index of the sign that ends the `=code=` which begins at `start`, or -1. */
  endOfCode(start: number): number {
    const text = this.#text;
    if (!canOpen(text, start, start + 1) || text[start - 1] === '=') return -1;
    if (text[start + 1] === '=' || /[<>!]/.test(text[start - 1] ?? '')) return -1;
    return this.find('=', start + 2, (at) => canClose(text, at, at + 1) && text[at + 1] !== '=');
  }
}

/** Whether a `<math>` holds TeX: it ends in its paragraph, and is neither MathML nor a mention of the tag. */
export function holdsTex(ahead: Lookahead, start: number, end: number): boolean {
  return ['\n\n', '</m', '<math>'].every((mark) => {
    const at = ahead.find(mark, start);
    return at < 0 || at >= end;
  });
}
