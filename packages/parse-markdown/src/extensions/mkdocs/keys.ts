/** `++ctrl+alt+"My key"++` */
import type { StateInline } from 'markdown-it';
import { readingOf } from '../../reading.js';
import { type Extension, matchAt, pushNode } from '../../tokens.js';
import { hasExtension } from './settings.js';

const KEY = /[\w-]{1,40}|"[^"\n]{1,40}"/g;
const KEYS = new RegExp(
  `(?<![\\w+])\\+\\+(?:${KEY.source})(?:\\+(?:${KEY.source})){0,9}\\+\\+`,
  'y',
);

function labelOf(key: string): string {
  if (key.startsWith('"')) return key.slice(1, -1);
  const words = key.replace(/^arrow-/, '').replaceAll('-', ' ');
  return words.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}

function keys(state: StateInline, silent: boolean): boolean {
  const written = state.src[state.pos] === '+' && matchAt(KEYS, state.src, state.pos)?.[0];
  if (!written || !hasExtension(readingOf(state), 'keys')) return false;
  const end = state.pos + written.length;
  if (end > state.posMax) return false;
  const value = written.match(KEY)?.map(labelOf).join('+') ?? '';
  if (!silent) pushNode(state, { type: 'inlineCode', value }, end);
  state.pos = end;
  return true;
}

export const keyNames: Extension = (engine) => engine.inline.ruler.push('keys', keys);
