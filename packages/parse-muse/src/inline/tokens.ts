/** Where inline markup may begin. */
import type { State } from '../state.js';
import { TAG } from '../syntax.js';
import { EMAIL } from './links.js';
import { WIKI_NAME } from './wiki.js';

const ADDRESS = String.raw`\b(?:(?:https?|ftps?|file|gopher|telnet|ircs?|git):\/\/|mailto:|news:(?=\w+\.))[^\s\][,"'\x60()<>^\u3000-\u303f\uff00-\uffef]+`;
const MARKS = String.raw`\[\[(?!\[)|\[[1-9]\d{0,3}\]|\{[1-9]\d{0,3}\}|\*+|_+|=|~~|-{2,}|\.{3,}|<<<|>>>`;
const NOTHING = '[]';
const patterns = new Map<string, RegExp>();

/**
 * Its groups are those of `TAG`, then an address, a mail address and a name. The last two can begin
 * at any word, so they are looked for only if they may occur.
 */
export function patternFor(text: string, state: State): RegExp {
  const hasEmail = text.includes('@');
  const key = `${hasEmail} ${Boolean(state.wiki)}`;
  const known = patterns.get(key);
  if (known) return known;
  const email = hasEmail ? String.raw`(?<![\w.+-])${EMAIL}` : NOTHING;
  const name = state.wiki ? WIKI_NAME : NOTHING;
  const pattern = new RegExp(`${TAG}|(${ADDRESS})|${MARKS}|(${email})|(${name})`, 'gu');
  patterns.set(key, pattern);
  return pattern;
}

/** The sign for a run of dots or hyphens. `--verbose` and `-->` stay as they are. */
export function typographic(text: string, start: number, end: number): string | undefined {
  const written = text.slice(start, end);
  if (written === '...' || written === '....') return `…${written.slice(3)}`;
  const isOption = /[\s([]/.test(text[start - 1] ?? ' ') && /[a-z]/.test(text[end] ?? '');
  const isDash = written === '---' || (written === '--' && text[end] !== '>' && !isOption);
  return isDash ? '—' : undefined;
}

export function unclosedBrackets(text: string): number {
  return text.split('[').length - text.split(']').length;
}
