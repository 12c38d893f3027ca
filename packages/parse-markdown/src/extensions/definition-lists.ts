/** A term on a line of its own, then each of its meanings after `: `. */
import type { StateBlock } from 'markdown-it';
import { indentOf, isDelimiterRow, lineText, readAfterMarker, textStart } from '../lines.js';
import { type Extension, matchAt, paragraphTokens } from '../tokens.js';

const MARKER = /[:~](?: {1,3}|\t)[ \t]*(?=[^\s)(]|(?<= {2})\()/y;
/** The first or the second line of one of pandoc's tables. */
const TABLE_TOP = /^(?:\+[-=:]{3}|-{10})/;
const COLUMN_MARKS = /^-{2,} +-{2}/;
const MOST_CAPTION_LINES = 10;

/** Only pandoc takes a tilde for a colon. */
function markerAt(state: StateBlock, line: number): string | undefined {
  const marker = matchAt(MARKER, state.src, textStart(state, line))?.[0];
  return marker?.startsWith('~') && !state.env.hasTildeMeanings ? undefined : marker;
}

/** A caption has the same marker. It stands apart, and has a label or comes before a table. */
function isCaption(state: StateBlock, line: number): boolean {
  if (!state.isEmpty(line - 1)) return false;
  let last = line;
  while (last < Math.min(state.lineMax, line + MOST_CAPTION_LINES) && !state.isEmpty(last + 1))
    last++;
  const next = state.skipEmptyLines(last + 1);
  const isBeforeTable =
    next + 1 < state.lineMax &&
    ((indentOf(state, next) < 2 && isDelimiterRow(lineText(state, next + 1))) ||
      (TABLE_TOP.test(lineText(state, next)) && !state.isEmpty(next + 1)) ||
      COLUMN_MARKS.test(lineText(state, next + 1)));
  return isBeforeTable || /\{ ?#(?:tbl|lst)[:-]/.test(lineText(state, last));
}

function isMeaning(state: StateBlock, line: number, endLine: number): boolean {
  const indent = indentOf(state, line);
  return (
    line < endLine &&
    indent >= 0 &&
    indent < 4 &&
    Boolean(markerAt(state, line)) &&
    !isCaption(state, line)
  );
}

function readMeanings(state: StateBlock, first: number, endLine: number): void {
  const { isInMeaning } = state.env;
  state.env.isInMeaning = true;
  for (let line = first; isMeaning(state, line, endLine); line = state.skipEmptyLines(state.line)) {
    const marker = markerAt(state, line) ?? '';
    const indent = marker.includes('\t') ? 4 : Math.min(4, indentOf(state, line) + marker.length);
    state.push('dd_open', 'dd', 1).map = [line, line + 1];
    readAfterMarker(state, line, endLine, { width: marker.length, indent });
    state.push('dd_close', 'dd', -1);
  }
  state.env.isInMeaning = isInMeaning;
}

function definition(state: StateBlock, line: number, endLine: number, silent: boolean): boolean {
  // The next meaning ends the paragraph of the one before it.
  if (silent)
    return Boolean(state.env.isInMeaning && indentOf(state, line) < 0 && markerAt(state, line));
  const first = line + (state.isEmpty(line + 1) ? 2 : 1);
  if (!isMeaning(state, first, endLine) || markerAt(state, line)) return false;
  const map: [number, number] = [line, line + 1];
  if (state.tokens.at(-1)?.type === 'dl_close') {
    state.tokens.pop();
    state.level++;
  } else state.push('dl_open', 'dl', 1).map = map;
  state.push('dt_open', 'dt', 1).map = map;
  state.tokens.push(...paragraphTokens(state, map, lineText(state, line).trim()));
  state.push('dt_close', 'dt', -1);
  readMeanings(state, first, endLine);
  state.push('dl_close', 'dl', -1);
  return true;
}

export const definitionLists: Extension = (engine) =>
  engine.block.ruler.before('lheading', 'definition', definition, {
    alt: ['paragraph', 'reference', 'blockquote'],
  });

export const tildeMeanings: Extension = (engine) =>
  engine.core.ruler.before('block', 'tilde_meanings', ({ env }) => {
    env.hasTildeMeanings = true;
  });
