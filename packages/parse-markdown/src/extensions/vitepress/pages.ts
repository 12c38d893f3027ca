/** The addresses of pages, images and headings, as VitePress and Docusaurus make them. */
import { slugOf } from '@pincite/model';
import type { StateCore, Token } from 'markdown-it';
import { pathFrom } from '../../paths.js';
import { readingOf } from '../../reading.js';
import {
  addresses,
  firstFile,
  frontMatterValue,
  hasFileExtension,
  inFolder,
  type Locate,
  pathsFromRoot,
  setAddress,
  staticFile,
} from '../../site.js';
import { type Extension, plainText, replaceTokens } from '../../tokens.js';

const ENDINGS = ['.md', '.mdx', '/index.md', '/index.mdx', '/README.md'];
const STATIC = ['public', 'static', 'website/static', '.vuepress/public'];
const COMPONENT = /<Badge[^<>]{0,500}(?<!\/)>[^<]{0,200}<\/Badge>|(?<![`\\])<[A-Z][^<>]{0,500}>/g;

const locate: Locate = ({ type, path: written, from }, site) => {
  const path = written.replace(/^@(?:site)?\//, '/');
  const pathsOf = (each: string): string[] =>
    each.startsWith('/')
      ? pathsFromRoot(each, site)
      : [pathFrom(from, each), ...(each.startsWith('.') ? [] : pathsFromRoot(`/${each}`, site))];
  const page =
    type === 'link' && firstFile(site, pathsOf(path.replace(/\.(?:html|mdx?)$/, '')), ENDINGS);
  if (page) return page;
  // What is no file may be the id that a page states, which the build finds.
  if (type === 'link' && !hasFileExtension(path))
    return path.startsWith('/docs/')
      ? inFolder(site.folder(), path.slice('/docs'.length))
      : undefined;
  return firstFile(site, pathsOf(path)) ?? staticFile(site, path, STATIC);
};

function anchorOf(title: string): string {
  const words = title
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
  const parts = words.split(/[\s!-/:-@[-`{-~“”‘’]+/).filter(Boolean);
  return parts.join('-').replace(/^\d/, '_$&').normalize('NFC');
}

/** A badge or another component is no part of a heading's anchor. */
function titleOf(state: StateCore, { content }: Token): string {
  const tokens: Token[] = [];
  state.md.inline.parse(content.replace(COMPONENT, ''), state.md, state.env, tokens);
  return plainText(tokens.filter(({ type }) => type !== 'html_inline'));
}

/** Names each heading whose anchor Pincite would not find by its words. */
function nameHeadings(state: StateCore): void {
  const { tokens } = state;
  const taken = new Set(tokens.map((token) => token.attrGet('id')));
  const counts = new Map<string, number>();
  tokens.forEach((token, index) => {
    const inline = token.type === 'heading_open' && !token.attrGet('id') && tokens[index + 1];
    if (!inline) return;
    const title = titleOf(state, inline);
    const anchor = anchorOf(title);
    const count = counts.get(anchor) ?? 0;
    counts.set(anchor, count + 1);
    const name = count > 0 ? `${anchor}-${count}` : anchor;
    if (!anchor || taken.has(name) || (name === slugOf(title) && !inline.content.includes('<')))
      return;
    taken.add(name);
    token.attrSet('id', name);
  });
}

/** Pincite makes a table of contents by itself. */
function dropContents(state: StateCore): void {
  replaceTokens(state, ({ type }, index, all) =>
    type === 'paragraph_open' && /^\[\[toc\]\]$/i.test(all[index + 1]?.content ?? '')
      ? { count: 3, tokens: [] }
      : undefined,
  );
}

/** For Docusaurus, a page's `id` and `slug` start from its folder. */
function identify(state: StateCore): void {
  const reading = readingOf(state);
  const address = frontMatterValue(reading, 'slug') ?? reading.metadata?.id;
  if (address) setAddress(reading, address);
}

export const vitepressPages: Extension = (engine) => {
  addresses(locate)(engine);
  engine.core.ruler.before('inline', 'contents', dropContents);
  engine.core.ruler.after('inline', 'heading_anchors', nameHeadings);
  engine.core.ruler.push('identity', identify);
};
