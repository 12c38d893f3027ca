/** `[words]{lang=fr}`: a phrase with a name, a language, a direction or a face. */
import type { StateInline } from 'markdown-it';
import { attributeListAt, setCommonAttributes } from '../attribute-list.js';
import type { Extension } from '../tokens.js';

const TAGS = new Map(Object.entries({ underline: 'u', ul: 'u', mark: 'mark' }));

function span(state: StateInline, silent: boolean): boolean {
  // While a link's text is measured, a span counts as brackets, or the link would be refused.
  if (silent || state.src[state.pos] !== '[') return false;
  const close = state.md.helpers.parseLinkLabel(state, state.pos, false);
  const list = close >= 0 && attributeListAt(state.src, close + 1);
  if (!list || list.end > state.posMax) return false;
  const tag = list.classes.map((name) => TAGS.get(name)).find(Boolean) ?? 'span';
  const { posMax } = state;
  setCommonAttributes(state.push('span_open', tag, 1), list);
  state.pos++;
  state.posMax = close;
  state.md.inline.tokenize(state);
  state.push('span_close', tag, -1);
  state.pos = list.end;
  state.posMax = posMax;
  return true;
}

export const spans: Extension = (engine) => engine.inline.ruler.after('note_call', 'span', span);
