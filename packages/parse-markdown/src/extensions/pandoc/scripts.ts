/** `m^2^` and `H~2~O`, and `\ ` for a no-break space, which they may hold. */
import type { StateInline } from 'markdown-it';
import { type Extension, matchAt } from '../../tokens.js';
import { mayNest, pushInlines } from './nested.js';

/** Two tildes strike text out, and a tilde before a slash belongs to a path. */
const SCRIPT = /\^((?:\\.|[^\s\\^]){1,200})\^|(?<![~/])~(?!\/)((?:\\.|[^\s\\~]){1,200})~(?!~)/y;

function script(state: StateInline, silent: boolean): boolean {
  const match = !silent && mayNest(state) && matchAt(SCRIPT, state.src, state.pos);
  if (!match || state.pos + match[0].length > state.posMax) return false;
  const tag = match[1] ? 'sup' : 'sub';
  state.push(`${tag}_open`, tag, 1);
  pushInlines(state, match[1] ?? match[2] ?? '');
  state.push(`${tag}_close`, tag, -1);
  state.pos += match[0].length;
  return true;
}

/** A backslash that ends a paragraph shows nothing. It keeps an image from being a figure. */
function escapedSpace(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  if (src[pos] !== '\\' || (src[pos + 1] ?? ' ') !== ' ') return false;
  const isLast = pos + 1 === src.length;
  if (!silent) state.push('text_special', '', 0).content = isLast ? '' : '\u00a0';
  state.pos += isLast ? 1 : 2;
  return true;
}

export const scripts: Extension = (engine) => {
  engine.inline.ruler.before('escape', 'escaped_space', escapedSpace);
  engine.inline.ruler.push('script', script);
};
