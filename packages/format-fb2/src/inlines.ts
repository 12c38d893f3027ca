/** FictionBook has no line break, so inline nodes become lines, and a face is closed on each. */
import { formulaText } from '@pincite/math/text';
import {
  absoluteAddress,
  type Direction,
  type Face,
  type Handlers,
  handle,
  type Inline,
  type InlineCode,
  isFormula,
  type Link,
  type Phrase,
  phrasesOf,
  rawMarkup,
} from '@pincite/model';
import { type XmlAttributes, type XmlContent, x } from '@pincite/xml';
import { image } from './images.js';
import type { State } from './state.js';

export type Line = XmlContent[];

export function wrapped(content: Line[], name: string, attributes: XmlAttributes = {}): Line[] {
  return content.map((line) => (line.length > 0 ? [x(name, attributes, line)] : []));
}

/** FictionBook has no attribute for direction, so text stands between Unicode's isolates. */
export function isolated(content: Line[], direction: Direction | undefined): Line[] {
  if (!direction) return content;
  const start = direction === 'rtl' ? '\u2067' : '\u2066';
  return content.map((line) => (line.length > 0 ? [start, line, '\u2069'] : []));
}

function face(name: string): (node: Face, state: State) => Line[] {
  return (node, state) => wrapped(lines(node.children, state), name);
}

function link(node: Link, state: State): Line[] {
  const { destination } = node;
  const href =
    destination?.kind === 'passage' ? `#${destination.id}` : absoluteAddress(node, state.context);
  return href ? linked(href, node.children, state) : lines(node.children, state);
}

const hasLanguage = (node: Inline): boolean =>
  node.type === 'text'
    ? !!node.language
    : 'children' in node && node.type !== 'note' && node.children.some(hasLanguage);

/** Nothing within a link may have a language, so such a link is repeated within its phrases. */
export function linked(href: string, nodes: readonly Inline[], state: State): Line[] {
  if (nodes.some(hasLanguage)) return lines(nodes, { ...state, href });
  return wrapped(lines(nodes, state), 'a', { 'l:href': href });
}

/** FictionBook has no mathematics, so a formula is written out as plain text is. */
function inlineCode(node: InlineCode, { direction }: State): Line[] {
  const content = isFormula(node)
    ? formulaText(node, { oneLine: true })
    : x('code', {}, node.value);
  return direction === 'rtl' ? isolated([[content]], 'ltr') : [[content]];
}

const HANDLERS: Handlers<Inline, State, Line[]> = {
  text: (node) => [[node.value]],
  inlineCode,
  break: () => [[], []],
  emphasis: face('emphasis'),
  strong: face('strong'),
  underline: face('emphasis'),
  delete: face('strikethrough'),
  insert: face('emphasis'),
  superscript: face('sup'),
  subscript: face('sub'),
  cite: face('emphasis'),
  link,
  image: (node, state) => [[image(node, state)]],
  note: (node) => [[x('a', { 'l:href': `#${node.id}`, type: 'note' }, node.mark)]],
  // A tree has no place for markup in a string, so none may pass.
  raw: (node, { context }) => [[rawMarkup(node, 'FictionBook', { ...context, allowRaw: false })]],
};

/** Each piece goes on in the last line of the one before. */
function joined(pieces: Line[][]): Line[] {
  const result: Line[] = [[]];
  for (const piece of pieces) {
    piece.forEach((line, index) => {
      if (index > 0) result.push([]);
      if (line.length > 0) result.at(-1)?.push(line);
    });
  }
  return result;
}

function inline(node: Inline, state: State): Line[] {
  const content = handle(HANDLERS, node, state);
  return state.href && !('children' in node)
    ? wrapped(content, 'a', { 'l:href': state.href })
    : content;
}

function phrase({ language, direction, nodes }: Phrase, outer: State): Line[] {
  const state = direction ? { ...outer, direction } : outer;
  const content = joined(nodes.map((node) => inline(node, state)));
  const marked = language
    ? wrapped(content, 'style', { name: 'foreign', 'xml:lang': language })
    : content;
  return isolated(marked, direction);
}

/** There is always at least one. */
export function lines(nodes: readonly Inline[], state: State): Line[] {
  return joined(phrasesOf(nodes).map((each) => phrase(each, state)));
}

export function onOneLine(content: Line[]): XmlContent {
  return content.map((line, index) => [index > 0 && ' ', line]);
}

/** For a heading or a cell, which cannot hold several lines. */
export function runOn(nodes: readonly Inline[], state: State): XmlContent {
  return onOneLine(lines(nodes, state));
}
