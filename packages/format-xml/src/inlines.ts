import {
  absoluteAddress,
  assetPath,
  encodeReference,
  type Face,
  type Handlers,
  handle,
  type Image,
  type Inline,
  isFormula,
  type Link,
  phrasesOf,
  rawMarkup,
} from '@pincite/model';
import { type XmlContent, x } from '@pincite/xml';
import { formula } from './formula.js';
import type { State } from './state.js';

function face(node: Face, state: State): XmlContent {
  return x(node.type, {}, inlines(node.children, state));
}

function link(node: Link, state: State): XmlContent {
  const { destination } = node;
  const attributes = {
    ref: destination?.kind === 'passage' ? destination.id : undefined,
    href: absoluteAddress(node, state.context),
    'site-path': destination?.kind === 'site' ? destination.path : undefined,
    title: node.title || undefined,
  };
  return x('link', attributes, inlines(node.children, state));
}

function image({ asset, url, alt, title, width, height, captioned }: Image): XmlContent {
  const src = asset ? assetPath(asset) : encodeReference(url);
  const attributes = { src, alt: alt || undefined, title: title || undefined, width, height };
  return x('image', attributes, captioned && x('caption', {}, alt ?? ''));
}

const HANDLERS: Handlers<Inline, State, XmlContent> = {
  text: ({ value, ruby }) =>
    ruby ? x('ruby', {}, x('base', {}, ruby.base), x('reading', {}, ruby.reading)) : value,
  inlineCode: (node) => (isFormula(node) ? formula(node) : x('literal', {}, node.value)),
  break: () => [x('break'), '\n'],
  emphasis: face,
  strong: face,
  underline: face,
  delete: face,
  insert: face,
  superscript: face,
  subscript: face,
  cite: face,
  link,
  image,
  note: ({ id, mark }) => x('note-call', { ref: id, mark }),
  raw: (node, state) => rawMarkup(node, 'XML', state.context),
};

export function inlines(nodes: readonly Inline[], state: State): XmlContent {
  if (state.document.refinements.size === 0)
    return nodes.map((node) => handle(HANDLERS, node, state));
  return phrasesOf(nodes).map(({ language, direction, nodes }) => {
    const content = nodes.map((node) => handle(HANDLERS, node, state));
    return language || direction
      ? x('phrase', { 'xml:lang': language, dir: direction }, content)
      : content;
  });
}
