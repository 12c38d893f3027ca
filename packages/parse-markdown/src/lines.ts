/** The lines of a source, as a block rule sees them. */
import type { StateBlock } from 'markdown-it';

export const textStart = (state: StateBlock, line: number): number =>
  (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);

/** A line without its indentation, or the marks of the blocks that it stands in. */
export const lineText = (state: StateBlock, line: number): string =>
  state.src.slice(textStart(state, line), state.eMarks[line]);

/** How far a line is indented within its block. A line that only continues it has less than 0. */
export const indentOf = (state: StateBlock, line: number): number =>
  (state.sCount[line] ?? 0) - state.blkIndent;

export const isDelimiterRow = (line: string): boolean =>
  /^[\s>|:-]+$/.test(line) && line.includes('|') && line.includes('-');

/** Reads the blocks that are indented by `indent` more than the present ones. */
function readIndented(state: StateBlock, line: number, endLine: number, indent: number): void {
  state.blkIndent += indent;
  state.line = line;
  state.md.block.tokenize(state, line, endLine);
  state.blkIndent -= indent;
}

/** Reads what follows a marker on its line, and the indented lines below, as in a list's item. */
export function readAfterMarker(
  state: StateBlock,
  line: number,
  endLine: number,
  { width, indent }: { width: number; indent: number },
): void {
  const saved = [
    state.bMarks[line] ?? 0,
    state.tShift[line] ?? 0,
    state.sCount[line] ?? 0,
  ] as const;
  state.bMarks[line] = textStart(state, line) + width;
  state.tShift[line] = 0;
  state.sCount[line] = state.blkIndent + indent;
  readIndented(state, line, endLine, indent);
  [state.bMarks[line], state.tShift[line], state.sCount[line]] = saved;
}

const BODY_INDENT = 4;

/** Whether the next text after a line is indented as the body of an admonition is. */
export function hasIndentedBody(state: StateBlock, line: number, endLine: number): boolean {
  const next = state.skipEmptyLines(line + 1);
  return next < endLine && indentOf(state, next) >= BODY_INDENT;
}

export function readBody(state: StateBlock, line: number, endLine: number): void {
  state.level++;
  readIndented(state, line + 1, endLine, BODY_INDENT);
  state.level--;
}
