/** These tools end a container that is never closed at the end of the page. */
import { fenceTracker, rewriter } from '../../includes.js';
import { placeOfLine } from '../../places.js';
import type { Line, Reading } from '../../reading.js';

function closeAll(lines: Line[], reading: Reading): Line[] {
  const isFenced = fenceTracker();
  const open: Line[] = [];
  for (const line of lines) {
    if (isFenced(line.text)) continue;
    if (/^[\s>]*:{3,}\s*$/.test(line.text)) open.pop();
    else if (/^(?:[\s>]|[-*+] |\d+\. ){0,40}:{3,} ?[a-z]/i.test(line.text)) open.push(line);
  }
  const unclosed = open.filter(({ text }) => text.startsWith(':'));
  for (const line of unclosed) {
    const reason = 'This ::: is never closed, so it holds the rest of the page';
    reading.report.warn('unclosed-container', reason, placeOfLine(reading, line));
  }
  return lines.concat(unclosed.flatMap((line) => ['', ':::'].map((text) => ({ ...line, text }))));
}

export const openContainers = rewriter(/^:::/m, closeAll);
