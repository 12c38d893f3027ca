import { type Image, type Inline, linesOf, linkAddresses } from '@pincite/model';
import { createFragment } from '@pincite/parse-html/fragment';
import type { Token } from 'markdown-it';
import type { State } from './state.js';
import { NOT_RUN } from './tags.js';
import { nodeOf, plainText } from './tokens.js';

const RAW_TEXT_TAG = /^<(script|style|iframe|textarea|title|xmp|noembed)[\s>]/i;
const CODE_TAG = /^<\/?(?:code|kbd|samp|tt)[\s>]/i;

export function attributesOf({ attrs }: Token): Map<string, string> | undefined {
  return attrs ? new Map(attrs.map(([name, value]) => [name, String(value)])) : undefined;
}

/** Makes one token of an element such as `<script>`, whose content is no Markdown. */
function joinRawText(tokens: Token[]): Token[] {
  const nameOf = ({ type, content }: Token): string | undefined =>
    type === 'html_inline' ? RAW_TEXT_TAG.exec(content)?.[1]?.toLowerCase() : undefined;
  if (!tokens.some(nameOf)) return tokens;
  const lastAt = new Map(
    tokens.map(({ type, content }, index) => [type + content.toLowerCase(), index]),
  );
  let open: { token: Token; end: string } | undefined;
  return tokens.filter((token, index) => {
    if (open) {
      open.token.content += plainText([token]);
      if (token.type + token.content.toLowerCase() === open.end) open = undefined;
      return false;
    }
    const end = `html_inline</${nameOf(token)}>`;
    if (nameOf(token) && (lastAt.get(end) ?? 0) > index) open = { token, end };
    return true;
  });
}

function inlinesOf(tokens: Token[], line: number, state: State): Inline[] {
  const fragment = createFragment({ report: state.report });
  readInlines(tokens, line, { ...state, fragment });
  return linesOf(fragment.blocks());
}

/** Reads the inline tokens of one block, which begins at `line`. */
export function readInlines(tokens: Token[], firstLine: number, state: State): void {
  const { fragment } = state;
  let line = firstLine;
  let place = state.placeOf(line);
  let text = '';
  let linkDepth = 0;
  let isInCode = false;
  const advance = (lines: number): void => {
    line += lines;
    place = state.placeOf(line);
  };
  const passOver = (written: string): void => {
    if (written.includes('\n')) advance(written.split('\n').length - 1);
  };
  const flush = (): void => {
    if (text === '') return;
    if (linkDepth > 0) fragment.add({ type: 'text', value: text });
    else for (const node of linkAddresses(text, place)) fragment.add(node);
    text = '';
  };
  const html = ({ content }: Token): void => {
    fragment.html(content, place);
    if (/^<a\s[^>]*href/i.test(content)) linkDepth = 1;
    else if (/^<\/a\b/i.test(content)) linkDepth = 0;
    else if (CODE_TAG.test(content)) isInCode = !content.startsWith('</');
    passOver(content);
  };
  const finished = (token: Token): void => {
    const { content, children } = token;
    const position = state.find(content.split('\n', 1).join(), line);
    const node = nodeOf(token);
    if (!node || isInCode || (node.type === 'link' && linkDepth > 0))
      fragment.add({ type: 'text', value: content });
    else if (node.type === 'link' && children)
      fragment.add({ ...node, children: inlinesOf(children, line, state), position });
    else fragment.add({ ...node, position });
    passOver(content);
  };
  const image = (token: Token): void => {
    const attributes = attributesOf(token);
    const [url = '', title] = [attributes?.get('src'), attributes?.get('title')];
    const node: Image = {
      type: 'image',
      url,
      alt: attributes?.get('alt') || plainText(token.children ?? []),
      position: state.find(`(${url}`, line),
    };
    for (const side of ['width', 'height'] as const)
      if (attributes?.has(side)) node[side] = Number(attributes.get(side));
    const id = attributes?.get('id');
    if (id) fragment.open('span', place, new Map([['id', id]]));
    fragment.add(title ? { ...node, title } : node);
    if (id) fragment.close();
  };
  const lineEnd = ({ type }: Token): void => {
    fragment.add(type === 'hardbreak' ? { type: 'break' } : { type: 'text', value: '\n' });
    advance(1);
  };
  const element = (token: Token): void => {
    if (token.tag === 'a') linkDepth = Math.max(0, token.nesting);
    const start =
      token.type === 'link_open' ? state.find(`(${token.attrGet('href')}`, line) : place;
    if (token.nesting > 0) fragment.open(token.tag, start, attributesOf(token));
    else fragment.close();
  };
  const handlers: Record<string, (token: Token) => void> = {
    text_special: ({ content }) => fragment.add({ type: 'text', value: content }),
    code_inline: ({ content }) => fragment.add({ type: 'inlineCode', value: content }),
    note_call: ({ info, content }) => {
      fragment.add(state.callNote(info, state.find(content, line)));
      passOver(content);
    },
    hidden: ({ meta }) => {
      const written = String(meta?.written);
      const position = state.find(written.split('\n', 1).join(), line);
      if (meta?.reason) state.report.warn(NOT_RUN, String(meta.reason), position);
      passOver(written);
    },
    softbreak: lineEnd,
    hardbreak: lineEnd,
    html_inline: html,
    node: finished,
    image,
  };
  for (const token of joinRawText(tokens)) {
    if (token.type === 'text' || (token.type === 'text_special' && token.info === 'entity')) {
      text += token.content;
    } else {
      flush();
      (handlers[token.type] ?? element)(token);
    }
  }
  flush();
}
