import { linesOf } from './lines.js';
import type { Block, Inline, Node, PassageNode } from './tree.js';

/** One function a node type. The type checker rejects a table that misses one. */
export type Handlers<Nodes extends Node, State, Result> = {
  [Type in Nodes['type']]: (node: Extract<Nodes, { type: Type }>, state: State) => Result;
};

/** Calls the handler for a node's type. */
export function handle<Nodes extends Node, State, Result>(
  handlers: Handlers<Nodes, State, Result>,
  node: Nodes,
  state: State,
): Result {
  const handler = handlers[node.type as Nodes['type']] as (node: Nodes, state: State) => Result;
  return handler(node, state);
}

/** Visits a node and its descendants in reading order. Returning false skips a node's children. */
export function walk(node: Node, visit: (node: Node) => unknown): void {
  if (visit(node) === false || !('children' in node)) return;
  // Most of a run is over before V8 optimises this, and until then an iterator is slow.
  const { children } = node;
  for (let index = 0; index < children.length; index++) walk(children[index] as Node, visit);
}

const PASSAGE_TYPES = new Set(['heading', 'paragraph', 'verse', 'group', 'code', 'table']);

export function isPassage(node: Node): node is PassageNode {
  return PASSAGE_TYPES.has(node.type);
}

/** The passages in or under a node, in reading order. Those within notes are not among them. */
export function passageNodes(parent: Node): PassageNode[] {
  const found: PassageNode[] = [];
  walk(parent, (node) => {
    if (!isPassage(node)) return true;
    found.push(node);
    return false;
  });
  return found;
}

/** Replaces inline nodes, children first. `rewrite` returns undefined to keep a node. */
export function rewriteInlines(
  parent: Node,
  rewrite: (node: Inline) => Inline[] | undefined,
): void {
  if (!('children' in parent)) return;
  if (parent.type === 'tableCell' && parent.blocks) {
    for (const block of parent.blocks) rewriteInlines(block, rewrite);
    parent.children = linesOf(parent.blocks);
    return;
  }
  const children: Node[] = parent.children;
  let rewritten: Node[] | undefined;
  children.forEach((child, index) => {
    rewriteInlines(child, rewrite);
    const replacement = isInline(child) ? rewrite(child) : undefined;
    if (replacement) rewritten ??= children.slice(0, index);
    if (rewritten) for (const each of replacement ?? [child]) rewritten.push(each);
  });
  if (rewritten) (parent as { children: Node[] }).children = rewritten;
}

const INLINE_TYPES: Record<Inline['type'], true> = {
  text: true,
  inlineCode: true,
  break: true,
  emphasis: true,
  strong: true,
  underline: true,
  delete: true,
  insert: true,
  superscript: true,
  subscript: true,
  cite: true,
  link: true,
  image: true,
  note: true,
  raw: true,
};

const BLOCK_TYPES: Record<Block['type'], true> = {
  heading: true,
  paragraph: true,
  verse: true,
  group: true,
  code: true,
  table: true,
  list: true,
  definitionList: true,
  blockquote: true,
  division: true,
  thematicBreak: true,
  pageBreak: true,
};

export function isInline(node: { type: string }): node is Inline {
  return Object.hasOwn(INLINE_TYPES, node.type);
}

export function isBlock(node: { type: string }): node is Block {
  return Object.hasOwn(BLOCK_TYPES, node.type);
}
