/** `==highlighted==`, which pairs its signs as emphasis does. */
import type { StateInline } from 'markdown-it';
import type { Extension } from '../../tokens.js';

const EQUALS = 0x3d;

function sign(state: StateInline, silent: boolean): boolean {
  if (silent || !state.src.startsWith('==', state.pos)) return false;
  const { length } = state.scanDelims(state.pos, true);
  const [before, after] = [state.src.charAt(state.pos - 1), state.src.charAt(state.pos + length)];
  state.push('text', '', 0).content = '='.repeat(length);
  state.pos += length;
  if (length !== 2) return true;
  const [open, close] = [/\S/.test(after), /\S/.test(before)];
  state.delimiters.push({
    marker: EQUALS,
    length: 0,
    token: state.tokens.length - 1,
    end: -1,
    open,
    close,
  });
  return true;
}

function pairSigns({ tokens, delimiters: outer, tokens_meta }: StateInline): void {
  for (const delimiters of [outer, ...tokens_meta.map((meta) => meta?.delimiters ?? [])]) {
    for (const { marker, token, end } of delimiters) {
      const [opening, closing] = [tokens[token], tokens[delimiters[end]?.token ?? -1]];
      if (marker !== EQUALS || !opening || !closing) continue;
      Object.assign(opening, { type: 'mark_open', tag: 'mark', nesting: 1, content: '' });
      Object.assign(closing, { type: 'mark_close', tag: 'mark', nesting: -1, content: '' });
    }
  }
}

export const highlights: Extension = (engine) => {
  engine.inline.ruler.before('emphasis', 'highlight', sign);
  engine.inline.ruler2.before('emphasis', 'highlight', pairSigns);
};
