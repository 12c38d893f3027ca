/** Rewrites the text before it is parsed, while each line remembers where it was written. */
import { placeAt, type SourceText } from '@pincite/model';
import { pathBetween, pathFrom } from './paths.js';
import { placeOfLine } from './places.js';
import { type Line, type Reading, readingOf } from './reading.js';
import { notRunReason } from './tags.js';
import type { Extension } from './tokens.js';

/** A longer indentation, repeated for each included line, would not be linear. */
const LONGEST_INDENT = 200;

const linesOf = (text: string, source: SourceText, first: number, includedAt?: Line): Line[] =>
  text
    .split('\n')
    .map((each, index) => ({ text: each, number: first + index, source, includedAt }));

/** An extension that replaces the lines of any text in which `sign` occurs. */
export function rewriter(
  sign: RegExp,
  rewrite: (lines: Line[], reading: Reading) => Line[],
): Extension {
  return (engine) =>
    engine.core.ruler.before('block', 'rewrite', (state) => {
      if (state.inlineMode || !sign.test(state.src)) return;
      const reading = readingOf(state);
      const { page, start, lines } = reading;
      reading.lines = rewrite(lines ?? linesOf(state.src, page, start?.start.line ?? 1), reading);
      state.src = reading.lines.map(({ text }) => text).join('\n');
    });
}

/** Warns that a line calls on one of the project's own programs. */
export function warnNotRun(reading: Reading, line: Line, kind: string, name: string): void {
  const reason = notRunReason(kind, name);
  reading.report.warn('not-run', reason, placeOfLine(reading, line));
}

export interface Request {
  /** As it was written. */
  path: string;
  /** Where to look, in order, as paths from the main document's folder. By default, beside the line's file. */
  folders?: readonly string[] | undefined;
}

/** The lines of the file that a line asks for. If it cannot be read, a warning says why. */
export function includedLines(
  reading: Reading,
  line: Line,
  { path, folders }: Request,
): Line[] | undefined {
  const { include, report } = reading;
  // The reader of files does not know which file of a book is being parsed.
  const place = placeAt(line.source.path, line.number);
  if (!include || /^[a-z+]{2,20}:\/\//i.test(path)) {
    const why = include ? 'Pincite fetches nothing from the web' : 'No files can be read here';
    report.warn('missing-include', `Cannot include "${path}". ${why}`, place);
    return undefined;
  }
  const read = (folder: string | undefined, optional: boolean): SourceText | undefined => {
    const options = { optional, dispensable: true };
    if (folder === undefined) return include(path, line.source, place, options);
    const wanted = pathFrom(folder ? `${folder}/` : '', path.replace(/^\/+/, ''));
    const reference = pathBetween(line.source.path, wanted);
    if (reference !== undefined) return include(reference, line.source, place, options);
    return include(wanted, { path: '', text: '', includedBy: line.source }, place, options);
  };
  let source: SourceText | undefined;
  if (folders && folders.length > 1) for (const folder of folders) source ??= read(folder, true);
  source ??= read(folders?.[0], false);
  return source && linesOf(source.text.replace(/\n$/, ''), source, 1, line);
}

/** The folder at which a project's paths from `/` start. */
export const rootOf = ({ options }: Reading): string => String(options.root ?? '');

/** Lines `first` to `last` of a file, counted from 1. Either may be left open. */
export function lineRange(lines: Line[], first = 1, last = lines.length): Line[] {
  return lines.slice(Math.max(0, first - 1), last);
}

/** Says whether a line opens or closes a region, and which. */
export type RegionMarker = (text: string) => { name: string; isEnd: boolean } | undefined;

/** The lines of a named region, without any markers. If there is none, a warning says so. */
export function region(
  reading: Reading,
  lines: Line[],
  name: string,
  markerOf: RegionMarker,
): Line[] {
  const isMarker = (isEnd: boolean) => (line: Line) => {
    const marker = markerOf(line.text);
    return marker?.name === name && marker.isEnd === isEnd;
  };
  const start = lines.findIndex(isMarker(false));
  const rest = start < 0 ? [] : lines.slice(start + 1);
  const end = rest.findIndex(isMarker(true));
  const [first] = lines;
  if (start < 0 && first?.includedAt) {
    const reason = `"${first.source.path}" has no region "${name}", so nothing of it is included`;
    reading.report.warn('missing-include', reason, placeOfLine(reading, first.includedAt));
  }
  return (end < 0 ? rest : rest.slice(0, end)).filter(({ text }) => !markerOf(text));
}

export function withoutFrontMatter(lines: Line[]): Line[] {
  const isRule = ({ text }: Line): boolean => text.trimEnd() === '---';
  const [first, second] = lines;
  if (!first || !isRule(first) || !/^[\w-]+:/.test(second?.text ?? '')) return lines;
  return lines.slice(lines.findIndex((line, index) => index > 0 && isRule(line)) + 1);
}

/** Puts included lines in a fence that none of them can close. */
export function fenced(line: Line, info: string, code: Line[]): Line[] {
  const longest = code.reduce(
    (most, { text }) => Math.max(most, /^\s*(`*)/.exec(text)?.[1]?.length ?? 0),
    2,
  );
  const fence = '`'.repeat(longest + 1);
  return [{ ...line, text: fence + info }, ...code, { ...line, text: fence }];
}

/**
 * Replaces each match of a global pattern in a line by the lines that `expand` gives for it, or
 * leaves it where that gives none. They stay in the list or quotation that the line is in.
 */
export function expandLine(
  line: Line,
  pattern: RegExp,
  expand: (match: RegExpExecArray) => Line[] | undefined,
): Line[] {
  const result: Line[] = [];
  let open = { ...line, text: '' };
  let done = 0;
  let indent: string | undefined;
  for (const match of line.text.matchAll(pattern)) {
    const lines = expand(match);
    if (!lines) continue;
    indent ??= indentAfter(line.text);
    open.text += line.text.slice(done, match.index);
    done = match.index + match[0].length;
    for (const [index, each] of lines.entries()) {
      if (index > 0) result.push(open);
      open = { ...each, text: (index > 0 ? indent : open.text) + each.text };
    }
  }
  if (done === 0) return [line];
  result.push({ ...open, text: open.text + line.text.slice(done) });
  return result;
}

function indentAfter(text: string): string {
  const [marks = ''] =
    /^(?:[\s>]|(?:[-*+]|\d{1,9}[.)]) )*/.exec(text.slice(0, LONGEST_INDENT)) ?? [];
  return marks.replace(/[^\s>]/g, ' ');
}

/** Returns a test that is given each line in turn, and says whether it belongs to fenced code. */
export function fenceTracker(): (text: string) => boolean {
  let open: string | undefined;
  return (text) => {
    const [, fence, info = ''] =
      /^(?:[\s>]|[-*+] |\d{1,9}[.)] ){0,200}(`{3,}(?=[^`]*$)|~{3,})(.*)/.exec(
        text.slice(0, 1000),
      ) ?? [];
    if (open === undefined) {
      open = fence;
      return fence !== undefined;
    }
    if (fence?.startsWith(open) && info.trim() === '') open = undefined;
    return true;
  };
}
