/**
 * A run is the lines between two blank ones. SiSU 7 makes at most one passage of it, whatever markers
 * it holds. We cut it at those markers, and let only the piece that SiSU counts move the numbers.
 */
import type { Reporter } from '@pincite/model';
import { warnOfNumbers } from './faults.js';
import { isComment, type Line, looksBlank, padded, placeOf } from './lines.js';
import {
  BARE_HEADING,
  BULLET,
  DIRECTIVES,
  type Directive,
  HEADER_LIKE,
  HEADING,
  INCLUDE,
  INDENT,
  NO_NUMBER,
  PAIRED_NOTE,
} from './markers.js';

export interface TextChunk {
  kind: 'text';
  lines: Line[];
  /** Why SiSU 7 would lose this text. It is kept, under an inserted number. */
  lostTo?: string;
  /** Whether SiSU 7 keeps it, but without a number. */
  isUncounted?: boolean;
}

type Markup =
  | { kind: 'directive'; directive: Directive; line: Line }
  | { kind: 'include'; path: string; line: Line };

export type RunChunk = TextChunk | Markup;

const NO_BLANK_LINE = 'no blank line parts it from the markup next to it';
const UNNAMED_HEADING = /^:?[A-D1-6]~[ \t-\r]/;
const PLAIN_HEADING = /^:?[A-D1-6]~[^ \t-\r]+-[ \t-\r]/;
const ITEM = /^_(?:[1-9]?\*|[1-9]!?)[ \t-\r]/;
const HANGING_ITEM = /^_\d?_\d[ \t-\r]/;

function markupOf(line: Line): Markup | undefined {
  const directive = DIRECTIVES.get(padded(line));
  if (directive) return { kind: 'directive', directive, line };
  const path = line.text.startsWith('<<') ? INCLUDE.exec(line.text)?.[1] : undefined;
  return path ? { kind: 'include', path, line } : undefined;
}

/** SiSU wants white space after the `%` of a comment, and there is none at the end of a run. */
function commentsOf(run: Line[]): Set<Line> {
  const comments = run.filter(isComment);
  const [first] = comments;
  return new Set(first && first === run.at(-1) && /^%+$/.test(padded(first)) ? [] : comments);
}

/** Why SiSU keeps no text of the run at all. */
function lossOf(run: Line[], comments: Set<Line>): string | undefined {
  if (comments.size > 0) return 'a comment line stands in it';
  if (run.some((line) => HEADER_LIKE.test(padded(line)))) return 'a line of it looks like a header';
  // A paired note takes the lines that follow it, but a heading or item among them still counts.
  const marked = markedLine(run);
  const takesRun = (line: Line): boolean => {
    const markup = markupOf(line);
    if (!markup) return PAIRED_NOTE.test(line.text) && !(marked && line.number < marked.number);
    return markup.kind === 'include' || markup.directive.startsWith('numbers');
  };
  return run.some(takesRun) ? NO_BLANK_LINE : undefined;
}

/** The first line of the strongest marker. SiSU's passage starts there. */
function markedLine(run: Line[]): Line | undefined {
  const first = (marker: RegExp): Line | undefined =>
    run.find((line) => marker.test(padded(line) + (line === run.at(-1) ? '' : '\n')));
  return (
    first(UNNAMED_HEADING) ??
    first(PLAIN_HEADING) ??
    first(HEADING) ??
    first(ITEM) ??
    first(HANGING_ITEM)
  );
}

function startsPiece({ text }: Line, [first]: Line[]): boolean {
  return HEADING.test(text) || (PAIRED_NOTE.test(text) && !PAIRED_NOTE.test(first?.text ?? ''));
}

/** Why a line that seems to end or start a passage does not. */
function whyJoined(line: Line): string | undefined {
  if (BULLET.test(line.text) || INDENT.test(line.text))
    return 'Without a blank line before it, this item is part of the passage above';
  return looksBlank(line)
    ? 'This line only looks blank: it holds a no-break or other special space, and ends no passage'
    : undefined;
}

/** Cuts lines at their markup, and at the line that SiSU's passage starts with. */
function piecesOf(lines: Line[], marked: Line | undefined, report: Reporter): RunChunk[] {
  const chunks: RunChunk[] = [];
  for (const line of lines) {
    const markup = markupOf(line);
    const open = chunks.at(-1);
    if (markup || open?.kind !== 'text' || line === marked || startsPiece(line, open.lines)) {
      chunks.push(markup ?? { kind: 'text', lines: [line] });
      continue;
    }
    const reason = whyJoined(line);
    if (reason) report.warn('missing-blank-line', reason, placeOf([line]));
    open.lines.push(line);
  }
  return chunks;
}

/** SiSU's passage runs on to the end, so a `~#` or a bare heading in a later piece takes its number. */
function unnumberByLaterMark(chunks: RunChunk[]): void {
  const texts = chunks.filter((chunk) => chunk.kind === 'text');
  const at = texts.findIndex(({ lostTo }) => !lostTo);
  const counted = texts[at];
  const isMarked = ({ lines }: TextChunk): boolean =>
    lines.some((line) => NO_NUMBER.test(line.text) || BARE_HEADING.test(padded(line)));
  if (counted && texts.slice(at + 1).some(isMarked)) counted.isUncounted = true;
}

export function chunksOfRun(run: Line[], touchesBlock: boolean, report: Reporter): RunChunk[] {
  const comments = commentsOf(run);
  const loss = lossOf(run, comments) ?? (touchesBlock ? NO_BLANK_LINE : undefined);
  const marked = markedLine(run);
  const counted = marked ?? (run.some(markupOf) ? undefined : run[0]);
  const chunks = piecesOf(
    run.filter((line) => !comments.has(line)),
    marked,
    report,
  );
  for (const chunk of chunks)
    if (chunk.kind === 'text' && (loss || chunk.lines[0] !== counted))
      chunk.lostTo = loss ?? NO_BLANK_LINE;
  unnumberByLaterMark(chunks);
  const [, second] = run.filter(({ text }) => HEADING.test(text));
  if (second)
    warnOfNumbers('runs two headings together if no blank line parts them', second, report);
  for (const { line } of chunks.filter((chunk) => chunk.kind === 'include').slice(1))
    warnOfNumbers('includes only the first file where no blank line parts two', line, report);
  return chunks;
}
