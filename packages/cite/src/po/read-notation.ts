/** Puts a translation, written in the notation, in the place of a passage's words. */
import {
  type FaceType,
  type Inline,
  type Note,
  type PassageNode,
  type Place,
  type Text,
  walk,
} from '@pincite/model';
import {
  FACE_TAGS,
  isGenerated,
  type Slot,
  slotsOf,
  type Taggable,
  type Tagged,
} from './notation.js';

export class MarkupError extends Error {}

interface Element {
  tag: string;
  content: Content[];
}
type Content = string | Element;

interface State {
  unused: Tagged;
  position: Place | undefined;
  isBasic: boolean;
  /** Made only once all is read, so that a fault leaves the passage as it was. */
  changes: Array<() => void>;
}

const DEEPEST = 200;
const DIVIDERS = new Set(['par', 'row', 'cell']);
const FACES = new Map(Object.entries(FACE_TAGS).map(([type, tag]) => [tag, type as FaceType]));
const ENTITIES: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&amp;': '&' };

function unescaped(text: string): string[] {
  const stray = /<\/?(?:link|note|image|raw|math|lang)\d+/.exec(text)?.[0];
  if (stray) throw new MarkupError(`${stray} lacks its ">"`);
  return text ? [text.replace(/&(?:lt|gt|amp);/g, (each) => ENTITIES[each] ?? each)] : [];
}

function close(open: Element[], tag: string): void {
  const closed = open.pop()?.tag;
  if (closed === tag) return;
  throw new MarkupError(closed ? `<${closed}> is closed by </${tag}>` : `</${tag}> closes nothing`);
}

function parse(written: string): Content[] {
  const root: Element = { tag: '', content: [] };
  const open: Element[] = [];
  for (const [index, piece] of written.split(/(<\/?[a-z][a-z\d]*(?: ?\/)?>)/).entries()) {
    const { content } = open.at(-1) ?? root;
    if (index % 2 === 0) {
      content.push(...unescaped(piece));
      continue;
    }
    const element: Element = { tag: piece.replace(/\W/g, ''), content: [] };
    if (piece.startsWith('</')) {
      close(open, element.tag);
      continue;
    }
    content.push(element);
    if (!piece.endsWith('/>')) open.push(element);
    if (open.length > DEEPEST) throw new MarkupError(`Tags are nested more than ${DEEPEST} deep`);
  }
  if (open[0]) throw new MarkupError(`<${open[0].tag}> is never closed`);
  return root.content;
}

function plain(content: Content[]): string {
  const element = content.find((each) => typeof each !== 'string');
  if (element)
    throw new MarkupError(`<${element.tag}> cannot stand in code, a formula, ruby or an image`);
  return content.join('');
}

function ruby(content: Content[], position: Place | undefined): Inline {
  const last = content.at(-1);
  if (typeof last !== 'object' || last.tag !== 'rt') throw new MarkupError('<ruby> lacks its <rt>');
  const pair = { base: plain(content.slice(0, -1)), reading: plain(last.content) };
  return { type: 'text', value: pair.base, ruby: pair, position };
}

function inLanguage(nodes: Inline[], { language, direction }: Text): Inline[] {
  walk({ type: 'paragraph', children: nodes }, (node) => {
    if (node.type === 'text')
      Object.assign(node, language && { language }, direction && { direction });
  });
  return nodes;
}

function inline({ tag, content }: Element, state: State): Inline | Inline[] {
  const { position } = state;
  const face = FACES.get(tag);
  if (face) return { type: face, children: inlines(content, state), position };
  if (tag === 'code') return { type: 'inlineCode', value: plain(content), position };
  if (tag === 'ruby') return ruby(content, position);
  const node = state.unused.get(tag);
  if (!node) throw new MarkupError(`<${tag}> is repeated, misplaced, or not in the original`);
  state.unused.delete(tag);
  return numbered(node, { tag, content }, state);
}

function numbered(node: Taggable, { tag, content }: Element, state: State): Inline | Inline[] {
  if (node.type === 'text') return inLanguage(inlines(content, state), node);
  if (node.type === 'inlineCode') return { ...node, value: plain(content) || node.value };
  if (node.type === 'link') return { ...node, children: inlines(content, state) };
  if (node.type === 'image') return { ...node, alt: plain(content) || node.alt };
  if (node.type === 'note') fill(node, content, state);
  else if (content.length > 0) throw new MarkupError(`<${tag}/> cannot hold text`);
  return node;
}

function inlines(content: Content[], state: State): Inline[] {
  const lineOf = (value: string, index: number): Inline[] => [
    ...(index > 0 ? [{ type: 'break' } as const] : []),
    ...(value ? [{ type: 'text', value, position: state.position } as const] : []),
  ];
  return content.flatMap((each) =>
    typeof each === 'string' ? each.split('\n').flatMap(lineOf) : inline(each, state),
  );
}

function changeOf(node: Slot['node'], content: Content[], state: State): object {
  if (node.type === 'code') return { value: plain(content) };
  const children = inlines(content, state);
  if (node.type === 'tableCell') return { children, blocks: undefined };
  return { children: [...node.children.filter(isGenerated), ...children] };
}

function fill(holder: PassageNode | Note, content: Content[], state: State): void {
  const slots = slotsOf(holder, state.isBasic);
  const parts: Element[] = [{ tag: 'par', content: [] }];
  for (const each of content) {
    if (typeof each !== 'string' && DIVIDERS.has(each.tag)) parts.push(each);
    else parts.at(-1)?.content.push(each);
  }
  const fits = parts.every(({ tag }, index) => tag === slots[index]?.divider);
  if (slots.length === 0 ? content.length > 0 : !fits || parts.length < slots.length) {
    throw new MarkupError('Its <par/>, <row/> and <cell/> are not those of the original');
  }
  for (const [index, { node }] of slots.entries()) {
    const change = changeOf(node, parts[index]?.content ?? [], state);
    state.changes.push(() => Object.assign(node, change));
  }
}

/** A phrase in another language may well be translated like the rest. */
const isOptional = (tag: string, isBasic: boolean): boolean =>
  tag.startsWith('lang') || (isBasic && tag.startsWith('math'));

/** Throws a `MarkupError`, and changes nothing, unless each of `tagged` occurs once. */
export function rewrite(
  node: PassageNode,
  translation: string,
  tagged: Tagged,
  isBasic: boolean,
): void {
  if (node.type === 'code') {
    node.value = translation;
    return;
  }
  const state: State = { unused: new Map(tagged), position: node.position, isBasic, changes: [] };
  fill(node, parse(translation), state);
  const lost = [...state.unused.keys()].find((tag) => !isOptional(tag, isBasic));
  if (lost) throw new MarkupError(`<${lost}> is missing`);
  for (const change of state.changes) change();
}
