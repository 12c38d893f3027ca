/** The includes of other extensions: `{!a.md!}` as it stands, and `{* a.py ln[3:9] *}` as code. */
import { expandLine, fenced, includedLines, lineRange, rewriter, rootOf } from '../../includes.js';
import type { Line, Reading } from '../../reading.js';
import { hasExtension } from './settings.js';

const INCLUDE =
  /(?<![\\`])\{![>+-]? ?([^\s!{}]{1,300})([^!{}]{0,100})!\}|(?<=^\s{0,40})\{\* (\S{1,300})([^*{}]{0,200})\*\}/g;
const MOST_RANGES = 20;

function rangesOf(lines: Line[], words: string): Line[] {
  const ranges = /(?:ln\[|ln:|lines=)([\d:, -]+)/.exec(words)?.[1]?.trim();
  if (!ranges) return lines;
  return ranges.split(/[ ,]+/, MOST_RANGES).flatMap((range) => {
    const [first, last = first] = range.split(/[:-]/);
    return lineRange(lines, Number(first) || undefined, Number(last) || undefined);
  });
}

function expand(lines: Line[], reading: Reading): Line[] {
  return lines.flatMap((line) =>
    expandLine(line, INCLUDE, ([, text, textWords, code, codeWords]) => {
      const path = text ?? code ?? '';
      const file = includedLines(reading, line, { path, folders: ['', rootOf(reading)] });
      const part = rangesOf(file ?? [], textWords ?? codeWords ?? '');
      return code && file
        ? fenced(line, path.split('.').at(-1) ?? '', part)
        : expand(part, reading);
    }),
  );
}

export const braceIncludes = rewriter(/\{[!*]/, (lines, reading) =>
  ['include', 'mdx_include'].some((name) => hasExtension(reading, name))
    ? expand(lines, reading)
    : lines,
);
