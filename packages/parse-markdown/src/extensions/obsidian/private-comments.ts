/** Obsidian's `%%comments%%`. They go before the text is parsed, so that no other rule can keep one. */
import { rewriter } from '../../includes.js';
import { placeOfLine } from '../../places.js';
import { rewriteProse } from '../../prose.js';
import type { Line, Reading } from '../../reading.js';

export function withoutComments(lines: Line[], reading: Reading): Line[] {
  const emptied = new Set<number>();
  const result = rewriteProse(lines, /%%/, (src, at, line) => {
    emptied.add(line.number);
    const end = src.indexOf('%%', at + 2);
    if (end >= 0) return { end: end + 2, text: '' };
    const reason = 'This %% is never closed, so the rest of the file is left out as a comment';
    reading.report.warn('unclosed-comment', reason, placeOfLine(reading, line));
    return { end: src.length, text: '' };
  });
  // A line that held only a comment does not part a paragraph or a table.
  return result.filter(({ text, number }) => text.trim() !== '' || !emptied.has(number));
}

export const privateComments = rewriter(/%%/, withoutComments);
