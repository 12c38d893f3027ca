/** Hugo takes any attribute list at the end of a heading or below a block. Those without a name only style it. */
import { splitTrailingList } from '../../attribute-list.js';
import { fenceTracker, rewriter } from '../../includes.js';
import type { Line } from '../../reading.js';

/** A theme parts the columns of its shortcode with this line. */
const COLUMN_BREAK = /^\s*<--->\s*(?:<!--.*-->)?$/;

function withoutStyles(lines: Line[]): Line[] {
  const isFenced = fenceTracker();
  return lines.map((line) => {
    if (isFenced(line.text)) return line;
    if (COLUMN_BREAK.test(line.text)) return { ...line, text: '' };
    const [text, list] = splitTrailingList(line.text.trimEnd());
    const saysSomething =
      !list || list.id || ['id', 'lang', 'dir'].some((key) => list.values.has(key));
    return !saysSomething && /^(?:[\s>]|[-*+] ){0,20}(?:#{1,6} |$)/.test(text)
      ? { ...line, text }
      : line;
  });
}

export const hugoAttributes = rewriter(/\} *$|<--->/m, withoutStyles);
