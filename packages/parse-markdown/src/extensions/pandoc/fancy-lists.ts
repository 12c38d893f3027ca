/** Lists that count as `a.`, `(iv)` or `#.`, and examples, `(@name)`, which count through the file. */
import type { StateBlock, StateInline } from 'markdown-it';
import { indentOf, readAfterMarker, textStart } from '../../lines.js';
import { type Extension, matchAt } from '../../tokens.js';

const MARKER =
  /(\(?)(\d{1,9}|#|@[\w-]{0,80}|[a-zA-Z]|[ivxlc]{2,9}|[IVXLC]{2,9})([.)])([ \t]{1,4})(?=[ \t]*(\S))/y;
const EXAMPLE = /@([\w-]{1,80})/y;
const ROMAN = /^c{0,3}(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,3})$/i;
const DIGITS: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100 };

interface Marker {
  label: string;
  /** The signs around the label, which all items of a list share. */
  signs: string;
  width: number;
}

interface Examples {
  count: number;
  byName: Map<string, number>;
}

function markerAt(state: StateBlock, line: number): Marker | undefined {
  const [written, open = '', label = '', close = '', gap, next = ''] =
    matchAt(MARKER, state.src, textStart(state, line)) ?? [];
  if (!written || indentOf(state, line) > 3 || (open && close === '.')) return undefined;
  // These are a plain list, an initial, a page, a word and a citation.
  const isOther =
    (!open && /^\d/.test(label)) ||
    (close === '.' && /^[A-Z]$/.test(label) && gap === ' ') ||
    (label + close === 'p.' && /\d/.test(next)) ||
    (/^[a-z]{2}/i.test(label) && !ROMAN.test(label)) ||
    (!open && /^@./.test(label));
  return isOther ? undefined : { label, signs: open + close, width: written.length };
}

/** The `type` of an HTML list, or `@`. A letter that is also a numeral goes on as the list began. */
function typeOf(label: string, listType?: string): string {
  if (label.startsWith('@')) return '@';
  if (/^[\d#]/.test(label)) return label === '#' ? (listType ?? '1') : '1';
  const [letters, numerals] =
    label === label.toLowerCase() ? (['a', 'i'] as const) : (['A', 'I'] as const);
  if (label.length > 1) return numerals;
  if (listType === numerals) return ROMAN.test(label) ? numerals : letters;
  return listType !== letters && label === numerals ? numerals : letters;
}

function numberOf(label: string, type: string): number {
  if (type === '1') return label === '#' ? 1 : Number(label);
  if (/a/i.test(type)) return Number.parseInt(label, 36) - 9;
  const values = [...label.toLowerCase()].map((digit) => DIGITS[digit] ?? 0);
  return values.reduce(
    (sum, value, index) => sum + (value < (values[index + 1] ?? 0) ? -value : value),
    0,
  );
}

function countExample({ env }: StateBlock, label: string): number {
  env.examples ??= { count: 0, byName: new Map() };
  const examples = env.examples as Examples;
  examples.byName.set(label.slice(1), ++examples.count);
  return examples.count;
}

function fancyList(state: StateBlock, first: number, endLine: number, silent: boolean): boolean {
  const opening = markerAt(state, first);
  // Outside a list, a line of a paragraph may well begin with "a)".
  if (!opening || silent) return Boolean(opening) && state.listIndent >= 0;
  const type = typeOf(opening.label);
  const list = state.push('ol_open', 'ol', 1);
  list.map = [first, first + 1];
  if (type !== '@') list.attrSet('type', type);
  const { listIndent } = state;
  state.listIndent = state.blkIndent;
  for (
    let line = first;
    line < endLine && indentOf(state, line) >= 0;
    line = state.skipEmptyLines(state.line)
  ) {
    const marker = markerAt(state, line);
    if (marker?.signs !== opening.signs || (line > first && typeOf(marker.label, type) !== type))
      break;
    const number = type === '@' ? countExample(state, marker.label) : numberOf(marker.label, type);
    if (line === first && number !== 1) list.attrSet('start', String(number));
    state.push('list_item_open', 'li', 1).map = [line, line + 1];
    const indent = indentOf(state, line) + Math.min(marker.width, 4);
    readAfterMarker(state, line, endLine, { width: marker.width, indent });
    state.push('list_item_close', 'li', -1);
  }
  state.listIndent = listIndent;
  state.push('ol_close', 'ol', -1);
  return true;
}

function exampleNumber(state: StateInline, silent: boolean): boolean {
  const examples = state.env.examples as Examples | undefined;
  const [written = '', name = ''] = (examples && matchAt(EXAMPLE, state.src, state.pos)) || [];
  const number = name && examples?.byName.get(name);
  if (!number || /\w/.test(state.src.charAt(state.pos - 1))) return false;
  if (!silent) state.pending += number;
  state.pos += written.length;
  return true;
}

export const fancyLists: Extension = (engine) => {
  engine.block.ruler.after('list', 'fancy_list', fancyList, { alt: ['paragraph'] });
  engine.inline.ruler.push('example_number', exampleNumber);
};
