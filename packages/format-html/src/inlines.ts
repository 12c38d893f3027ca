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
  type Link,
  type Note,
  rawMarkup,
} from '@pincite/model';
import type { ElementContent } from 'hast';
import { type Content, h } from './hast.js';
import { ebookType, hrefOf, type Page } from './page.js';

function face(tagName: string): (node: Face, page: Page) => Content {
  return (node, page) => h(tagName, {}, inlines(node.children, page));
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
  const content = inlines(node.children, page);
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
  text: (node) => node.value,
  inlineCode: (node) => h('code', {}, node.value),
  break: () => [h('br'), '\n'],
  emphasis: face('em'),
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

export function inlines(nodes: readonly Inline[], page: Page): Content {
  return nodes.map((node) => handle(HANDLERS, node, page));
}
