/** `^[A note where it is called.]` */
import type { StateCore, StateInline, Token } from 'markdown-it';
import { type Extension, paragraphTokens, tokenOf } from '../tokens.js';

function inlineNote(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  if (silent || state.env.isInNote || !src.startsWith('^[', pos)) return false;
  const close = state.md.helpers.parseLinkLabel(state, pos + 1, false);
  if (close < 0) return false;
  // These are a regular expression, as in `^[a-z]+`, a raised link and a raised number.
  if (
    !/\s|\p{L}\.$|^@|:\/\/|[^\0-\u024f]/u.test(src.slice(pos + 2, close)) ||
    /[([+{^]/.test(src.charAt(close + 1))
  )
    return false;
  state.push('note_call', '', 0).content = src.slice(pos, close + 1);
  state.pos = close + 1;
  return true;
}

const callsIn = ({ children }: Token): Token[] =>
  (children ?? []).filter(({ type, info }) => type === 'note_call' && info === '');

/** Gives each note a definition, under a label that no author can write. */
function define(state: StateCore): void {
  if (!state.src.includes('^[') && !state.src.includes('\\footnote')) return;
  const definitions: Token[] = [];
  let map: Token['map'] = null;
  for (const token of state.tokens) {
    map = token.map ?? map;
    for (const call of callsIn(token)) {
      call.info = `inline ${definitions.length}`;
      const children: Token[] = [];
      state.md.inline.parse(
        call.content.slice(2, -1),
        state.md,
        { ...state.env, isInNote: true },
        children,
      );
      definitions.push(
        tokenOf(state, 'note_open', { info: call.info, map }),
        ...paragraphTokens(state, map, children),
        tokenOf(state, 'note_close'),
      );
    }
  }
  state.tokens = state.tokens.concat(definitions);
}

export const inlineNotes: Extension = (engine) => {
  engine.inline.ruler.push('inline_note', inlineNote);
  engine.core.ruler.push('inline_notes', define);
};
