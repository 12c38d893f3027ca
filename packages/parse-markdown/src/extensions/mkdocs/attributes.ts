/** Python-Markdown's attribute lists follow any element, and may hold bare words, as `{ .lg download }` does. */
import type { StateCore, StateInline, Token } from 'markdown-it';
import { attributeListAt, setCommonAttributes } from '../../attribute-list.js';
import { hideInline } from '../../tags.js';
import { type Extension, matchAt } from '../../tokens.js';

const ITEM = String.raw`[#.]?[\w:+.-]{1,200}(?:=(?:"[^"]{0,500}"|'[^']{0,500}'|[^\s{}"']{1,200}))?`;
const LIST = new RegExp(String.raw`\{:? {0,9}${ITEM}(?:[ ,;]{1,9}${ITEM}){0,20};? {0,9}\}`, 'y');
/** Words alone could be prose. */
const IS_MARKUP = /^\{:|[{ ][#.][a-z_]|=|[{ ]data-/i;

function listAt(text: string, at: number): string | undefined {
  return text[at] === '{' ? matchAt(LIST, text, at)?.[0] : undefined;
}

const takesList = ({ type, content }: Token): boolean =>
  type === 'text'
    ? /^[*_~]+$/.test(content)
    : /^(?:image|code_inline|hidden|node)$|_close$/.test(type);

function afterInline(state: StateInline, silent: boolean): boolean {
  const list = !silent && state.pending === '' && listAt(state.src, state.pos);
  const last = state.tokens.at(-1);
  if (!list || !last || !takesList(last) || state.pos + list.length > state.posMax) return false;
  if (!IS_MARKUP.test(list) && !/^(?:image|link_close)$/.test(last.type)) return false;
  const id = /[{ ]#([^\s}]+)/.exec(list.replace(/"[^"]*"|'[^']*'/g, ''))?.[1];
  if (id) {
    state.push('span_open', 'span', 1).attrSet('id', id);
    state.push('span_close', 'span', -1);
  }
  hideInline(state, state.pos + list.length);
  return true;
}

/** A list ends a heading, a term or a cell on its line, and a paragraph on a line of its own. */
function afterBlocks({ tokens }: StateCore): void {
  tokens.forEach((token, index) => {
    const { content } = token;
    const start = token.type === 'inline' && content.endsWith('}') ? content.lastIndexOf('{') : -1;
    const list = listAt(content, start);
    const opening = tokens[index - 1];
    if (!list || !opening || start + list.length < content.length || !IS_MARKUP.test(list)) return;
    const isOnOwnLine = /(?:^|\n *)$/.test(content.slice(Math.max(0, start - 40), start));
    const mayShareLine = opening.type !== 'paragraph_open' || /^\{(?::| ?[#.])/.test(list);
    if (!isOnOwnLine && !(mayShareLine && content[start - 1] === ' ')) return;
    token.content = content.slice(0, start).trimEnd();
    const attributes = attributeListAt(list, 0);
    if (attributes) setCommonAttributes(opening, attributes);
  });
}

/** It comes after the extension `attributes`, and takes the lists that this has left. */
export const pythonAttributes: Extension = (engine) => {
  engine.inline.ruler.push('python_attributes', afterInline);
  engine.core.ruler.before('inline', 'python_attributes', afterBlocks);
};
