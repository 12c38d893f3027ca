/** Tells running text from text that was laid out. */
import { isGap, type Line, type TextLayout, wideIn, widthOf, wordsOf } from './lines.js';

/** How much shorter than it could be a line may be, and still count as wrapped. */
const RAGGEDNESS = 14;
const ADDRESSES = /(?:https?:|ftp:|www\.)\S*|(?<!\S)\S{1,64}@\S+/g;
export const MARKER = /^(?:([-*+o•·])|\(?(\d{1,3}|[a-zA-Z])[.)])\s+(?=\S)/;

/** Whether a line looks like a prompt, a comment, columns or a box. */
function isLaidOut({ text }: Line): boolean {
  return /^(?:[$#%>|]|\/[/*]|\+-|\S{0,40}[$#] )|[^\s.:] {4,}\S|[{}|]$|\);$/.test(text);
}

export function looksLikeCode(lines: Line[]): boolean {
  if (lines.filter(isLaidOut).length * 2 > lines.length - 1) return true;
  const text = lines
    .map((line) => line.text)
    .join(' ')
    .replace(ADDRESSES, 'address');
  const signs = text.replace(/[^=_{}|\\$#;/*+~^]/g, '').length;
  return signs > Math.max(1, text.length * 0.07);
}

function wraps(line: Line, next: Line, { width }: TextLayout): boolean {
  const space = next.text.indexOf(' ');
  const needed = widthOf(line) + 1 + (space === -1 ? next.text.length : space);
  // Where lines are as long as paragraphs, nothing was wrapped.
  return width < 140 && needed > width - RAGGEDNESS && line.text.length > 12;
}

/** The end of the lines from `start` that were wrapped from one paragraph. */
export function runEnd(lines: Line[], start: number, layout: TextLayout): number {
  let end = start + 1;
  for (
    let [line, next] = [lines[start], lines[end]];
    line && next;
    [line, next] = [next, lines[++end]]
  ) {
    const isAligned =
      next.indent === line.indent ||
      (end === start + 1 && next.indent < line.indent + 4 && line.indent - next.indent <= 8);
    const goesOn =
      /[\p{Ll},]$/u.test(line.text) && /^\p{Ll}/u.test(next.text) && wordsOf(line.text).length > 5;
    const opensItem = MARKER.test(next.text) && /[.:]$/.test(line.text);
    const opensCode = line.text.endsWith(':') && looksLikeCode([next]);
    if (isGap(next) || !isAligned || opensItem || opensCode || (isLaidOut(line) && isLaidOut(next)))
      break;
    if (!wraps(line, next, layout) && !goesOn) break;
  }
  return end;
}

/** Counts words. The count is rough for scripts without spaces. */
const wordsIn = (text: string): number => wordsOf(text).filter(Boolean).length + wideIn(text) / 2;

function isSentence({ text }: Line): boolean {
  if (/[。！？]$/.test(text)) return true;
  return /^[\p{Lu}("']/u.test(text) && /[.:!?]["')]?$/.test(text) && wordsOf(text).length > 3;
}

/** Whether a run of lines is a paragraph. `isAlone` says that gaps stand on both sides. */
export function isProse(run: Line[], isAlone: boolean, { margin }: TextLayout): boolean {
  const [first] = run;
  if (!first || looksLikeCode(run)) return false;
  const words = run.reduce((sum, { text }) => sum + wordsIn(text), 0);
  if (run.length > 1) return words > run.length * 3 || /\/\//.test(run[1]?.text + first.text);
  if (/^[<[]?(?:https?|ftp):\S+$/.test(first.text) || first.text.length > 140) return true;
  return first.indent <= margin + 3 && (isAlone || isSentence(first));
}
