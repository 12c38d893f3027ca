import {
  absoluteAddress,
  assetPath,
  describeImage,
  encodeReference,
  type Face,
  type Handlers,
  handle,
  type Image,
  type Inline,
  type InlineCode,
  isFormula,
  type Link,
  type Note,
  phrasesOf,
  rawMarkup,
  type Text,
  textOf,
} from '@pincite/model';
import type { ElementContent } from 'hast';
import { type Content, h } from './hast.js';
import { formula } from './math/formula.js';
import { withPunctuationTied } from './math/punctuation.js';
import { codeDirection, ebookType, hrefOf, type Page } from './page.js';

const HAN_OR_KANA = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;

function face(tagName: string): (node: Face, page: Page) => Content {
  return (node, page) => h(tagName, {}, inlines(node.children, page));
}

/** The style sheet gives emphasis marks to Chinese and Japanese. Other words in them keep italics. */
function emphasis(node: Face, page: Page): Content {
  const isItalic = /^(?:ja|zh)\b/.test(page.document.language) && !HAN_OR_KANA.test(textOf(node));
  return h('em', { class: isItalic ? 'italic' : undefined }, inlines(node.children, page));
}

function text({ value, ruby }: Text): Content {
  if (!ruby) return value;
  return h('ruby', {}, ruby.base, h('rp', {}, '('), h('rt', {}, ruby.reading), h('rp', {}, ')'));
}

function inlineCode(node: InlineCode, page: Page): Content {
  if (isFormula(node)) return formula(node, page);
  return h('code', { dir: codeDirection(page) }, node.value);
}

function addressOf(node: Link, page: Page): string | undefined {
  const { destination } = node;
  if (destination?.kind === 'passage') return hrefOf(destination.id, page);
  if (destination?.kind === 'site' && page.medium === 'web') {
    const { path } = destination;
    return path.startsWith('/') ? path : page.base + (page.context.siteRoot ?? '') + path;
  }
  const address = absoluteAddress(node, page.context);
  // EPUB forbids file: addresses.
  return page.medium === 'ebook' && address?.startsWith('file:') ? undefined : address;
}

function link(node: Link, page: Page): Content {
  const href = addressOf(node, page);
  const content = linkText(node.children, page);
  return href === undefined ? content : h('a', { href, title: node.title || undefined }, content);
}

function image(node: Image, page: Page): Content {
  if (!node.asset && page.medium === 'ebook') {
    const reason = `An e-book cannot show "${node.url}", which is not a local file`;
    page.context.report.warn('remote-image', reason, node.position);
    return describeImage(node);
  }
  const name = page.document.assets.get(node.asset ?? '')?.name ?? node.asset;
  const src = name ? page.base + assetPath(name) : encodeReference(node.url);
  const { width, height } = node;
  const picture = h('img', {
    src,
    alt: node.alt ?? '',
    title: node.title || undefined,
    width,
    height,
  });
  if (!node.captioned) return picture;
  // Screen readers have the caption already, from `alt`.
  const caption = h('span', { class: 'caption', 'aria-hidden': 'true' }, node.alt ?? '');
  return h('span', { class: 'figure' }, picture, caption);
}

function noteCall({ id, mark }: Note, page: Page): Content {
  const attributes = { class: 'note-call', id: `${id}-call`, href: `#${id}`, role: 'doc-noteref' };
  return h('a', { ...attributes, ...ebookType('noteref', page) }, h('sup', {}, mark));
}

const HANDLERS: Handlers<Inline, Page, Content> = {
  text,
  inlineCode,
  break: () => [h('br'), '\n'],
  emphasis,
  strong: face('strong'),
  underline: face('u'),
  delete: face('del'),
  insert: face('ins'),
  superscript: face('sup'),
  subscript: face('sub'),
  cite: face('cite'),
  link,
  image,
  note: noteCall,
  raw(node, page) {
    const value = rawMarkup(
      node,
      page.medium === 'web' && !page.isXml ? 'html' : 'XHTML',
      page.context,
    );
    if (!value) return node.format === 'html' ? (node.words ?? '') : '';
    return { type: 'raw', value } as unknown as ElementContent;
  },
};

function run(nodes: readonly Inline[], page: Page): Content {
  const write = (node: Inline): Content => handle(HANDLERS, node, page);
  if (!page.document.refinements.has('formula')) return nodes.map(write);
  return withPunctuationTied(nodes).map((group) =>
    group.length > 1 ? h('span', { class: 'unbroken' }, group.map(write)) : group.map(write),
  );
}

export function inlines(nodes: readonly Inline[], page: Page): Content {
  const { refinements } = page.document;
  if (!refinements.has('language') && !refinements.has('direction')) return run(nodes, page);
  return phrasesOf(nodes).map(({ language: lang, direction: dir, nodes: own }) =>
    lang || dir ? h('span', { lang, dir }, run(own, page)) : run(own, page),
  );
}

/** Writes inline nodes that are to stand within a link. */
export function linkText(nodes: readonly Inline[], page: Page): Content {
  return inlines(nodes, { ...page, isInLink: true });
}
