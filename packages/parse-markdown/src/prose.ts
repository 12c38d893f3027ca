/** Replaces stretches of the text before it is parsed, and tells code from prose. A stretch may span lines. */
import { fenceTracker } from './includes.js';
import type { Line } from './reading.js';

export interface Rewritten {
  /** The offset after what is replaced. It may lie in a later line. */
  end: number;
  text: string;
}

/** It is given the whole text, and the offset and line at which the sign was found. */
export type Rewrite = (
  src: string,
  at: number,
  line: Line,
  isCode: boolean,
) => Rewritten | undefined;

/** For each run of backticks that opens a code span in a line, the offset after that span. */
function codeSpansOf(text: string): Map<number, number> {
  const ends = new Map<number, number>();
  const nextEnd = new Map<number, number>();
  for (const { 0: run, index } of text.includes('`') ? [...text.matchAll(/`+/g)].reverse() : []) {
    const end = nextEnd.get(run.length);
    if (end) ends.set(index, end);
    nextEnd.set(run.length, index + run.length);
  }
  return ends;
}

/** Offers each match of `sign` to `rewrite`, but for those after a backslash. */
export function rewriteText(lines: Line[], sign: RegExp, rewrite: Rewrite): Line[] {
  const src = lines.map(({ text }) => text).join('\n');
  const pattern = new RegExp(`(${sign.source})|\`+|\\\\.`, 'g');
  const isFenced = fenceTracker();
  const result: Line[] = [];
  let [start, done] = [0, 0];

  const rewriteRest = (line: Line, isFence: boolean): string => {
    const spans = codeSpansOf(line.text);
    let [text, codeEnd] = ['', isFence ? Infinity : 0];
    pattern.lastIndex = done - start;
    for (let match = pattern.exec(line.text); match; match = pattern.exec(line.text)) {
      const at = start + match.index;
      const isCode = match.index < codeEnd;
      const replaced = match[1] === undefined ? undefined : rewrite(src, at, line, isCode);
      if (!isCode) codeEnd = spans.get(match.index) ?? 0;
      if (!replaced) continue;
      text += src.slice(done, at) + replaced.text;
      done = replaced.end;
      pattern.lastIndex = done - start;
    }
    return text + src.slice(done, start + line.text.length);
  };

  for (const line of lines) {
    const end = start + line.text.length;
    const continued = done >= start && start > 0 ? result.at(-1) : undefined;
    if (!continued) {
      done = start;
      result.push({ ...line, text: rewriteRest(line, isFenced(line.text)) });
    } else if (done <= end) continued.text += rewriteRest(line, false);
    start = end + 1;
  }
  return result.flatMap((line) =>
    line.text.split('\n').map((text, index) => ({ ...line, text, number: line.number + index })),
  );
}

/** Leaves fences and code spans as they are. */
export const rewriteProse = (lines: Line[], sign: RegExp, rewrite: Rewrite): Line[] =>
  rewriteText(lines, sign, (src, at, line, isCode) =>
    isCode ? undefined : rewrite(src, at, line, false),
  );
