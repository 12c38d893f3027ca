/** Pandoc's simple and multiline tables, whose columns are marked by runs of dashes. */
import type { StateBlock } from 'markdown-it';
import { indentOf, lineText } from '../../lines.js';
import type { Extension } from '../../tokens.js';
import { append } from './nested.js';
import {
  type Alignment,
  alignmentOf,
  type Cell,
  columnsOf,
  inlineToken,
  rawLine,
  tableTokens,
} from './tables.js';

/** Every row has a cell for each column, so more columns would not be linear. */
const MOST_COLUMNS = 100;
const LONGEST_OVERHANG = 20;

/** The lines of a table. Each range leaves out its end. */
interface Layout {
  head: [number, number];
  /** The line of dashes that marks the columns. */
  rule: number;
  bodyEnd: number;
  isMultiline: boolean;
}

interface Column {
  start: number;
  end: number;
}

function isDashes(state: StateBlock, line: number): boolean {
  const text = lineText(state, line);
  return (
    indentOf(state, line) < 4 && text.startsWith('-') && text.includes('--') && !/[^-\s]/.test(text)
  );
}

const marksColumns = (state: StateBlock, line: number): boolean =>
  isDashes(state, line) && /-\s+-/.test(lineText(state, line));

function layoutAt(state: StateBlock, line: number, endLine: number): Layout | undefined {
  const endsText = (at: number): boolean =>
    at >= endLine || state.isEmpty(at) || lineText(state, at).startsWith(':::');
  const firstFrom = (from: number, stops: (at: number) => boolean): number => {
    let at = from;
    while (at < endLine && !isDashes(state, at) && !stops(at)) at++;
    return at;
  };
  if (endsText(line + 1)) return undefined;
  if (!isDashes(state, line)) {
    if (!marksColumns(state, line + 1) || endsText(line + 2)) return undefined;
    const bodyEnd = firstFrom(line + 2, endsText);
    return { head: [line, line + 1], rule: line + 1, bodyEnd, isMultiline: false };
  }
  const second = firstFrom(line + 1, endsText);
  const hasHead = !endsText(second) && !endsText(second + 1) && marksColumns(state, second);
  const rule = hasHead ? second : line;
  if (!marksColumns(state, rule)) return undefined;
  const bodyEnd = firstFrom(rule + 1, () => false);
  if (bodyEnd >= endLine || bodyEnd === rule + 1) return undefined;
  return {
    head: [line + 1, hasHead ? rule : line + 1],
    rule,
    bodyEnd,
    isMultiline: hasHead || bodyEnd > second,
  };
}

/** A word that hangs over the start of a column stays whole, on the side that has most of it. */
function cutNear(columns: string[], at: number): number {
  const isGap = (index: number): boolean => (columns[index] ?? ' ') === ' ';
  if (isGap(at) || isGap(at - 1)) return at;
  for (let step = 1; step < LONGEST_OVERHANG; step++) {
    if (isGap(at - step - 1)) return at - step;
    if (isGap(at + step)) return at + step;
  }
  return at;
}

function split(line: string, columns: Column[]): string[] {
  const shown = columnsOf(line);
  const cuts = columns.map(({ start }, index) => (index === 0 ? 0 : cutNear(shown, start)));
  return cuts.map((cut, index) => shown.slice(cut, cuts[index + 1]).join(''));
}

/** Text that is flush with the dashes on one side only is aligned to that side. */
function alignmentIn(line: string, { start, end }: Column): Alignment {
  const shown = columnsOf(line).slice(start, end);
  if (shown.join('').trim() === '') return undefined;
  const isInset = (index: number): boolean => (shown[index] ?? ' ') === ' ';
  return alignmentOf(isInset(end - start - 1), isInset(0));
}

function rowLines(state: StateBlock, { rule, bodyEnd, isMultiline }: Layout): number[][] {
  const rows: number[][] = [];
  for (let line = rule + 1; line < bodyEnd; line++) {
    if (state.isEmpty(line)) continue;
    if (!isMultiline || line === rule + 1 || state.isEmpty(line - 1)) rows.push([]);
    rows.at(-1)?.push(line);
  }
  return rows;
}

function dashTable(state: StateBlock, line: number, endLine: number): boolean {
  const layout = layoutAt(state, line, endLine);
  if (!layout) return false;
  const { head, rule, bodyEnd } = layout;
  const runs = [...columnsOf(rawLine(state, rule)).join('').matchAll(/-+/g)];
  if (runs.length > MOST_COLUMNS) return false;
  const columns = runs.map(({ 0: run, index }) => ({ start: index, end: index + run.length }));
  const headLines = Array.from({ length: head[1] - head[0] }, (_, index) => head[0] + index);
  const sample = rawLine(state, headLines[0] ?? rule + 1);
  const alignments = columns.map((column) => alignmentIn(sample, column));
  const rowOf = (lines: number[]): Cell[] => {
    const pieces = lines.map((each) => split(rawLine(state, each), columns));
    return alignments.map((align, index) => {
      const text = pieces
        .map((each) => each[index]?.trim())
        .filter(Boolean)
        .join('\n');
      return { align, tokens: [inlineToken(state, lines[0] ?? line, text)] };
    });
  };
  const header = headLines.length > 0 ? [headLines] : [];
  const rows = [...header, ...rowLines(state, layout)].map(rowOf);
  append(state, tableTokens(state, line, rows, header.length));
  state.line = bodyEnd < endLine && isDashes(state, bodyEnd) ? bodyEnd + 1 : bodyEnd;
  return true;
}

/** It comes before indented code, since a header that is aligned to the right is indented. */
export const dashTables: Extension = (engine) =>
  engine.block.ruler.before('code', 'dash_table', dashTable);
