/** Pandoc reads the Markdown between HTML tags, where CommonMark asks for a blank line first. */
import type { StateBlock, StateCore } from 'markdown-it';
import { indentOf, lineText } from '../../lines.js';
import { type Extension, tokenOf } from '../../tokens.js';
import { readByLaterRules } from './nested.js';

const GROUPING_TAGS =
  /^(?:<\/?(?:div|center|details|section|aside|article|blockquote|figure)\b[^<>]*>\s*|<summary>[^<>]*<\/summary>\s*|<!--[^<>]*-->\s*)+$/i;
const VERBATIM = /<(?:pre|script|style|textarea|svg|math|code|!\[CDATA|\?)/i;
const MARKDOWN = /\]\(|\*\S|`|\$\S|\[[@^]|\\[a-z]/;
const FENCE = /^(?::::|```)/;
const MOST_LINES = 200;
const LONGEST_LINE = 1000;

/** A line of such tags is a block of its own if Markdown follows it. */
function tagLine(state: StateBlock, line: number, endLine: number): boolean {
  const [content, next] = [lineText(state, line), line + 1];
  if (next >= endLine || content.length > LONGEST_LINE || !GROUPING_TAGS.test(content))
    return false;
  const following = lineText(state, next);
  if (
    indentOf(state, next) > 3 ||
    (following.startsWith('<') && !GROUPING_TAGS.test(following.slice(0, LONGEST_LINE)))
  )
    return false;
  state.tokens.push(tokenOf(state, 'html_block', { content: `${content}\n`, map: [line, next] }));
  state.line = next;
  return true;
}

/** A `:::` line or a fence ends a block of HTML, as an empty line does. */
function htmlBeforeFence(state: StateBlock, line: number, endLine: number): boolean {
  const text = lineText(state, line);
  if (!text.startsWith('<') || text.startsWith('<!--') || VERBATIM.test(text)) return false;
  const limit = Math.min(endLine, line + MOST_LINES);
  let end = line + 1;
  while (end < limit && !state.isEmpty(end) && !FENCE.test(lineText(state, end))) end++;
  if (end >= limit || state.isEmpty(end)) return false;
  return readByLaterRules(state, htmlBeforeFence, line, end);
}

function readInlines({ tokens }: StateCore): void {
  for (const token of tokens) {
    const { type, content, info } = token;
    if (type !== 'html_block' || info === 'raw' || VERBATIM.test(content)) continue;
    const text = content.replace(/<!--.*?(?:-->|$)|<[^<>]*>/gs, '');
    if (MARKDOWN.test(text)) Object.assign(token, { type: 'inline', children: [] });
  }
}

export const markdownInHtml: Extension = (engine) => {
  engine.block.ruler.before('html_block', 'tag_line', tagLine);
  engine.block.ruler.before('html_block', 'html_before_fence', htmlBeforeFence);
  engine.core.ruler.before('inline', 'markdown_in_html', readInlines);
};
