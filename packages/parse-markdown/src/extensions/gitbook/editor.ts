/** What GitBook's editor writes for mentions, cards, icons and line breaks. */
import { type Block, type Inline, textOf, walk } from '@pincite/model';
import type { StateCore, Token } from 'markdown-it';
import { tags } from '../../tags.js';
import { type Extension, matchAt, replaceTokens, wrapped } from '../../tokens.js';

const ICON = /<i class="fa-[^"]{1,80}"[^<>]{0,200}>:[\w-]{1,80}:<\/i>/y;
const COVER_WIDTH = 160;

/** Such a link has a file's name for its text. GitBook shows the page's title, or the picture. */
function shownFor(node: Inline): Inline {
  if (node.type !== 'link' || /^[a-z]+:/i.test(node.url)) return node;
  const { url, title, position } = node;
  const isNamedByFile = url.replace(/\/$/, '').split('/').at(-1) === textOf(node);
  if (!isNamedByFile && title !== 'mention') return node;
  if (/\.(?:png|jpe?g|gif|svg|webp)$/i.test(url))
    return { type: 'image', url, alt: '', width: COVER_WIDTH, position };
  return /(?:\.md|\/)(?:#|$)|^#/.test(url) ? { type: 'link', url, children: [], position } : node;
}

export function withTitledLinks(children: Block[]): Block[] {
  walk({ type: 'root', children }, (node) => {
    if (node.type === 'paragraph' || node.type === 'tableCell')
      node.children = node.children.map(shownFor);
  });
  return children;
}

function lengthOfLinking(all: Token[], index: number): number {
  const [token, inline] = [all[index], all[index + 1]];
  if (token?.type === 'html_block')
    return /^<table [^>]*data-view="cards"/.test(token.content) ? 1 : 0;
  return token?.type === 'paragraph_open' && inline?.content.includes(' "mention")') ? 3 : 0;
}

function titleLinks(state: StateCore): void {
  replaceTokens(state, (_, index, all) => {
    const count = lengthOfLinking(all, index);
    if (count === 0) return undefined;
    return { count, tokens: wrapped(state, all.slice(index, index + count), withTitledLinks) };
  });
}

/** The editor leaves the backslash of a line break at the end of a paragraph too. */
function dropLastBreaks({ tokens }: StateCore): void {
  tokens.forEach((token, index) => {
    if (tokens[index - 1]?.type === 'paragraph_open')
      token.content = token.content.replace(/(?<=^|[\s.!?)*])\\$/, '');
  });
}

const icons = tags({
  kind: 'icon',
  opening: '<i class="fa-',
  read(text, at) {
    const written = matchAt(ICON, text, at)?.[0];
    return written ? { end: at + written.length, name: 'fa-…' } : undefined;
  },
});

export const gitbookEditor: Extension = (engine) => {
  icons(engine);
  engine.core.ruler.before('inline', 'last_breaks', dropLastBreaks);
  engine.core.ruler.push('titled_links', titleLinks);
};
