import { type Contents, type Entry, keyOf, signatureOf, titleOf } from './contents.js';
import { BOLD, isGap, type Line, type TextLayout, widthOf } from './lines.js';

export interface Found {
  /** The indexes of the lines that the heading takes, with its underline. */
  start: number;
  end: number;
  lines: Line[];
  depth: number;
}

const MOST_LINES = 6;
const isUnderline = (line: Line | undefined): boolean =>
  line !== undefined && /^(?:={3,}|-{3,}|~{3,}|\*{3,}|\^{3,}|\.{3,}|\+{3,})$/.test(line.text);

/** The character that underlines a line. A rule across the page underlines nothing. */
export function underlineOf(lines: Line[], index: number): string | undefined {
  const [line, next] = [lines[index], lines[index + 1]];
  if (!line?.text || !next || !isUnderline(next) || isUnderline(line)) return undefined;
  if (next.text.length >= 70 && next.text.startsWith('-')) return undefined;
  return Math.abs(next.text.length - line.text.length) <= 4 ? next.text[0] : undefined;
}

const opensBlock = (lines: Line[], index: number): boolean =>
  !isGap(lines[index]) && (isGap(lines[index - 1]) || isUnderline(lines[index - 1]));

/** A heading goes on while its lines are full, and the contents have more of it. */
export function headingAt(lines: Line[], start: number, depth: number, entry?: Entry): Found {
  const own = lines.slice(start, start + 1);
  for (
    let next = lines[start + 1];
    next && own.length < MOST_LINES;
    next = lines[start + own.length]
  ) {
    const { key } = titleOf(own.map(({ text }) => text).join(' '));
    const isFull = widthOf(own.at(-1) ?? next) + (next.text.split(' ')[0]?.length ?? 0) > 60;
    const isWanted = entry?.key.startsWith(key + keyOf(next.text));
    if (isGap(next) || isUnderline(next) || !(isWanted || (isFull && key !== entry?.key))) break;
    own.push(next);
  }
  const end = start + own.length;
  const isUnderlined = underlineOf(lines, end - 1) !== undefined;
  const isOverlined = isUnderlined && lines[start - 1]?.text === lines[end]?.text;
  return { start: start - Number(isOverlined), end: end + Number(isUnderlined), lines: own, depth };
}

const depthOf = (number: string): number => number.split('.').length;

/** What the contents might call a line, if it could be a heading. */
function namesOf(lines: Line[], index: number): string[] {
  const text = lines[index]?.text ?? '';
  const title = titleOf(text);
  if (!opensBlock(lines, index)) return title.number.includes('.') ? [signatureOf(title)] : [];
  // Converters garble some titles, but a number of several parts is proof enough.
  if (title.number) return [signatureOf(title), title.number];
  return isGap(lines[index + 1]) || underlineOf(lines, index) ? [signatureOf(title)] : [];
}

/** The heading of each entry that has one, by the index of its first line. */
export function matchEntries(lines: Line[], { entries, end }: Contents): Map<number, Entry> {
  const starts = new Map<string, number[]>();
  for (let index = lines.length - 1; index >= end; index--) {
    for (const name of namesOf(lines, index)) {
      if (!starts.has(name)) starts.set(name, []);
      starts.get(name)?.push(index);
    }
  }
  const matched = new Map<number, Entry>();
  let last = -1;
  const nextOf = (name: string): number | undefined => {
    const indexes = starts.get(name) ?? [];
    while (indexes.length > 1 && (indexes.at(-1) ?? 0) <= last) indexes.pop();
    return indexes.at(-1);
  };
  for (const entry of entries) {
    const index =
      nextOf(signatureOf(entry)) ?? (entry.number.includes('.') ? nextOf(entry.number) : undefined);
    if (index === undefined || matched.has(index)) continue;
    matched.set(index, entry);
    last = index;
  }
  return matched;
}

/** Whether `2.3` can be the number after `2.2.1`: its first child, or the next at some level. */
function follows(previous: string, number: string): boolean {
  const [before, parts] = [previous.split('.'), number.split('.')];
  if (previous === '') return /^[01](?:\.[01])?$/.test(number);
  const at = parts.findIndex((part, index) => part !== before[index]);
  const step = Number(parts[at]) - Number(before[at] ?? 0);
  return step === 1 && parts.slice(at + 1).every((part) => Number(part) <= 1);
}

interface Search {
  lines: Line[];
  layout: TextLayout;
  hasContents: boolean;
  previous: string;
  /** The kinds of underline, in the order that they appear, which is their rank. */
  underlines: string[];
}

function isNumberedHeading(index: number, number: string, search: Search): boolean {
  const { lines, layout, previous } = search;
  const line = lines[index];
  if (!line || !follows(previous, number) || !titleOf(line.text).key) return false;
  if (!isGap(lines[headingAt(lines, index, 1).end]) && line.text.length > 50) return false;
  if (number.includes('.')) return line.indent <= layout.margin + 1;
  // A single number is more often that of a list, whose next item follows at once.
  const next = lines.slice(index + 1, index + 4).find((each) => !isGap(each));
  const isList = titleOf(next?.text ?? '').number === String(Number(number) + 1);
  return (
    !search.hasContents &&
    !isList &&
    isGap(lines[index + 1]) &&
    line.text.length < 66 &&
    !/[,;:]$/.test(line.text)
  );
}

/** The depth of a heading that the contents do not list, if one begins at `index`. */
function unlistedDepth(index: number, search: Search): number | undefined {
  const { lines, underlines, hasContents, previous } = search;
  const line = lines[index];
  if (!line || !opensBlock(lines, index)) return undefined;
  const { number, key } = titleOf(line.text);
  const underline = key && line.indent <= search.layout.margin + 30 && underlineOf(lines, index);
  if (
    /^[\dA-Z]/.test(number) &&
    ((underline && !hasContents) || isNumberedHeading(index, number, search))
  ) {
    return depthOf(number);
  }
  if (line.indent > search.layout.margin && hasContents) return undefined;
  const below = previous ? depthOf(previous) : 0;
  if (underline) {
    if (!underlines.includes(underline)) underlines.push(underline);
    return below + underlines.indexOf(underline) + 1;
  }
  return isBoldOrCapitals(line, !hasContents && isGap(lines[index + 1])) ? below + 1 : undefined;
}

/** A short line that is all bold, or if `capitalsCount`, all capitals. */
function isBoldOrCapitals({ text, marked }: Line, capitalsCount: boolean): boolean {
  if (text.length >= 60) return false;
  const isBold = marked.split(BOLD).length > text.replaceAll(' ', '').length;
  return isBold || (capitalsCount && /^\p{Lu}{3}[\p{Lu} '&-]*$/u.test(text));
}

/** The headings from line `from` on: those that the contents list, and those that look it. */
export function findHeadings(
  lines: Line[],
  from: number,
  listed: Map<number, Entry>,
  layout: TextLayout,
): Found[] {
  const search: Search = {
    lines,
    layout,
    hasContents: listed.size > 0,
    previous: '',
    underlines: [],
  };
  const found: Found[] = [];
  let outermost = Number.POSITIVE_INFINITY;
  for (let index = from; index < lines.length; index++) {
    const entry = listed.get(index);
    const indent = entry?.lines[0]?.indent ?? 0;
    if (entry) outermost = Math.min(outermost, indent);
    const unnumberedDepth = indent > outermost ? 2 : 1;
    const depth = entry
      ? entry.number
        ? depthOf(entry.number)
        : unnumberedDepth
      : unlistedDepth(index, search);
    if (depth === undefined) continue;
    const heading = headingAt(lines, index, depth, entry);
    found.push(heading);
    search.previous = titleOf(lines[index]?.text ?? '').number || search.previous;
    index = heading.end - 1;
  }
  return found;
}
