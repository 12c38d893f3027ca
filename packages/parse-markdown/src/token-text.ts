/** Inline tokens as one string, so that a pattern can span emphasis and line ends. */
import type { StateCore, Token } from 'markdown-it';
import { plainText, tokenOf } from './tokens.js';

/** It stands for a token that a pattern may take in, such as emphasis or an escaped sign. */
const INNER = '\ufffc';
/** It stands for a token that no pattern may take in, such as a link with all its text. */
const BARRIER = '\0';
const INNER_TYPES = /^(?:text_special|code_inline|node|(?:em|strong|s)_(?:open|close))$/;

export class TokenText {
  readonly text: string;
  readonly #state: StateCore;
  /** For each offset of `text`, the token that it stands for, unless it is a character. */
  readonly #tokens = new Map<number, Token>();

  constructor(state: StateCore, tokens: Token[]) {
    this.#state = state;
    let text = '';
    let isInLink = false;
    for (const token of tokens) {
      if (token.tag === 'a') isInLink = token.nesting > 0;
      if (token.type === 'text' && !isInLink) {
        text += token.content;
        continue;
      }
      this.#tokens.set(text.length, token);
      if (isInLink) text += BARRIER;
      else if (token.type === 'softbreak') text += '\n';
      else text += INNER_TYPES.test(token.type) ? INNER : BARRIER;
    }
    this.text = text;
  }

  tokens(start: number, end = this.text.length): Token[] {
    const tokens: Token[] = [];
    let done = start;
    for (let at = start; at <= end; at++) {
      const token = at < end && this.#tokens.get(at);
      if (token === undefined) continue;
      if (at > done)
        tokens.push(tokenOf(this.#state, 'text', { content: this.text.slice(done, at) }));
      if (token) tokens.push(token);
      done = at + 1;
    }
    return tokens;
  }

  words(start: number, end: number): string {
    return plainText(this.tokens(start, end));
  }

  /** Whether each emphasis that opens in a stretch also closes in it, and the other way round. */
  isWhole(start: number, end: number): boolean {
    let depth = 0;
    for (const { nesting } of this.tokens(start, end)) {
      depth += nesting;
      if (depth < 0) return false;
    }
    return depth === 0;
  }
}
