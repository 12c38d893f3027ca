/** What the start of a line makes of it. */
import { isDirectionMark } from '../direction.js';
import type { Line } from '../pieces.js';
import type { State } from '../state.js';

export const HEADING = /^(\*+)[ \t]+/;
export const ITEM = /^(?:-|(\d{1,9}|[a-zA-Z]|[ivxl]{2,7}|[IVXL]{2,7})\.)(?:[ \t]+|$)/;
export const NOTE = /^(\[[1-9]\d{0,3}\]|\{[1-9]\d{0,3}\})(?:\s+|$)/;
export const GRID_RULE = /^\+[-=][-=+]*\+$/;
export const TERM_END = /(?<=^|\s)::(?:\s+|$)/;
export const BARS = /(?<=^|\s)\|{1,3}(?=\s|$)/g;

const SHIELDED =
  /<(code|verbatim|literal|ruby|src|example|math)(?: [^<>]{0,80})?>.{0,500}?<\/\1>|\[\[.{0,500}?\]\]|(?<![^\s(])=[^\s=][^=]{0,500}(?<=\S)=/gs;

/** The text with its code and links blotted out, so that their bars and colons count for nothing. */
export function masked(text: string): string {
  return text.replace(SHIELDED, (shielded) => 'x'.repeat(shielded.length));
}

export type LineKind =
  'heading' | 'rule' | 'verse' | 'note' | 'item' | 'term' | 'grid' | 'row' | 'direction' | 'text';

function isRow({ text, indent }: Line, state: State): boolean {
  if (!state.hasTables || !text.includes('|')) return false;
  if (/^\|.*\|$/s.test(text)) return true;
  return (indent > 0 || !state.isAmusewiki || text[0] === '|') && masked(text).search(BARS) >= 0;
}

/** A row may begin as an item does, with a year for one. Emacs lets an item hold a table. */
function isItem(line: Line, state: State): boolean {
  if (line.indent === 0 || !ITEM.test(line.text)) return false;
  const mayBeRow = state.isAmusewiki || (/^\S+\s+\|/.test(line.text) && !line.text.endsWith('|'));
  return !(mayBeRow && isRow(line, state));
}

function isTerm({ text, indent }: Line, state: State): boolean {
  return text.includes('::') && (indent > 0 || !state.isAmusewiki) && TERM_END.test(masked(text));
}

export function kindOf(line: Line, state: State): LineKind {
  const { text, indent } = line;
  if (indent === 0 && HEADING.test(text)) return 'heading';
  if (indent === 0 && NOTE.test(text)) return 'note';
  if (/^-{4,}$/.test(text)) return 'rule';
  if (/^>(?:\s|$)/.test(text)) return 'verse';
  if (state.isAmusewiki && isDirectionMark(text)) return 'direction';
  if (isItem(line, state)) return 'item';
  if (state.hasTables && GRID_RULE.test(text)) return 'grid';
  if (isRow(line, state)) return 'row';
  return isTerm(line, state) ? 'term' : 'text';
}
