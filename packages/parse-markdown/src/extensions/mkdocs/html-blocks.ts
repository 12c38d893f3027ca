/** Markdown within an element that has the attribute `markdown`, and right after the end of any block of HTML. */
import type { StateBlock } from 'markdown-it';
import { indentOf, lineText } from '../../lines.js';
import { type Extension, tokenOf } from '../../tokens.js';

const TAG =
  /^<(\/?)(article|aside|blockquote|center|d[dlt]|details|div|figcaption|figure|footer|h[1-6]|header|li|main|nav|[ou]l|p|section|summary|table|t(?:body|d|foot|h|head|r))(?=[\s>])([^<>]{0,2000})>?/i;
const MARKDOWN = /\smarkdown(?:=["']?(1|block|span)["']?)?(?=\s|$)/;
const HOLDS_INLINES = /^(?:d[dt]|figcaption|h[1-6]|li|p|summary|t[dh])$/i;
const MOST_LINES = 100;

/** The line that closes an element, if no empty line comes first. */
function closingLine(state: StateBlock, line: number, endLine: number, name: string) {
  const tags = new RegExp(`<(/?)${name}[\\s>]`, 'gi');
  let depth = 0;
  for (let next = line; next < Math.min(endLine, line + MOST_LINES); next++) {
    if (state.isEmpty(next) || (next > line && indentOf(state, next) < 0)) break;
    for (const [, slash] of `${lineText(state, next)}\n`.matchAll(tags)) depth += slash ? -1 : 1;
    if (depth <= 0) return next;
  }
  return undefined;
}

const hasMarkdown = (text: string): boolean => MARKDOWN.test(TAG.exec(text.trimStart())?.[3] ?? '');

/** The lines that are read together, and whether their text is Markdown. */
function extentAt(state: StateBlock, line: number, endLine: number) {
  const text = lineText(state, line);
  const [, slash, name, attributes = ''] = TAG.exec(text) ?? [];
  if (!name) return undefined;
  if (slash) return { last: line, isMarkdown: false };
  const markdown = MARKDOWN.exec(attributes);
  if (markdown) {
    const isSpan = markdown[1] === 'span' || (markdown[1] !== 'block' && HOLDS_INLINES.test(name));
    return { last: (isSpan && closingLine(state, line, endLine, name)) || line, isMarkdown: true };
  }
  const last = closingLine(state, line, endLine, name);
  if (last === undefined) return undefined;
  // Only HTML at the margin of the page is left as it is.
  if (state.blkIndent > 0 && !state.getLines(line, last + 1, 0, false).includes('<pre'))
    return { last, isMarkdown: true };
  const holdsMarkdown = state
    .getLines(line, last + 1, 0, false)
    .split('\n')
    .some(hasMarkdown);
  return { last: holdsMarkdown ? line : last, isMarkdown: false };
}

/** Python-Markdown reads on to the end of an element, so its indented tags are no code. */
function continuesHtml(state: StateBlock, line: number): boolean {
  const last = state.tokens.at(-1);
  const isAfterHtml =
    last?.type === 'html_block' || (last?.type === 'inline' && last.markup === '<');
  return isAfterHtml && /^<\/?[a-z][\w-]*[\s>]/i.test(`${lineText(state, line)} `);
}

function htmlBlock(state: StateBlock, line: number, endLine: number): boolean {
  const isIndented = indentOf(state, line) > 3;
  if (isIndented && !continuesHtml(state, line)) return false;
  const extent = extentAt(state, line, endLine);
  if (!extent && !isIndented) return false;
  let last = extent?.last ?? line;
  while (!extent && last + 1 < endLine && indentOf(state, last + 1) > 3 && !state.isEmpty(last + 1))
    last++;
  const content = state.getLines(line, last + 1, state.blkIndent, true);
  const map: [number, number] = [line, last + 1];
  state.tokens.push(
    extent?.isMarkdown
      ? tokenOf(state, 'inline', { content: content.trim(), map, children: [], markup: '<' })
      : tokenOf(state, 'html_block', { content, map, level: state.level }),
  );
  state.line = last + 1;
  return true;
}

export const markdownInHtml: Extension = (engine) =>
  engine.block.ruler.before('table', 'markdown_in_html', htmlBlock);
