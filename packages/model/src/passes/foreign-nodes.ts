import type { Reporter } from '../diagnostics.js';
import type { Node, Place, Root } from '../tree.js';
import { isBlock, isInline } from '../walk.js';

/** Any unist node, such as a remark plugin may add. */
interface Foreign {
  type: string;
  value?: unknown;
  children?: Foreign[];
  blocks?: Foreign[];
  position?: Place | undefined;
}

const HOLDS_BLOCKS = new Set(
  'root blockquote division listItem definitionItem note'.split(' ') as Array<Node['type']>,
) as ReadonlySet<string>;
const STRUCTURE = new Set(['listItem', 'definitionItem', 'tableRow', 'tableCell']);

function isKnown(node: Foreign): boolean {
  return isInline(node) || isBlock(node) || STRUCTURE.has(node.type);
}

/** The node itself if we know it, else whatever known content it has. */
function knownContent(node: Foreign, report: Reporter): Foreign[] {
  if (isKnown(node)) return [node];
  report.warn('unknown-node', `A "${node.type}" node is written as its text`, node.position);
  if (node.children) return node.children.flatMap((child) => knownContent(child, report));
  if (typeof node.value !== 'string') return [];
  return [{ type: 'text', value: node.value, position: node.position }];
}

/** Puts each run of inline nodes into a paragraph. */
function asBlocks(nodes: Foreign[]): Foreign[] {
  const blocks: Foreign[] = [];
  let run: Foreign[] | undefined;
  for (const node of nodes) {
    if (!isInline(node)) {
      blocks.push(node);
      run = undefined;
    } else if (run) {
      run.push(node);
    } else {
      run = [node];
      blocks.push({ type: 'paragraph', children: run, position: node.position });
    }
  }
  return blocks;
}

function replaceWithin(parent: Foreign, report: Reporter): void {
  if (!parent.children) return;
  if (parent.type === 'tableCell' && parent.blocks) {
    const holder = { type: 'root', children: parent.blocks };
    replaceWithin(holder, report);
    parent.blocks = holder.children;
    return;
  }
  if (!parent.children.every(isKnown)) {
    const known = parent.children.flatMap((child) => knownContent(child, report));
    parent.children = HOLDS_BLOCKS.has(parent.type) ? asBlocks(known) : known;
  }
  for (const child of parent.children) replaceWithin(child, report);
}

/** Replaces nodes that no format has a handler for by their text, and says so. */
export function replaceForeignNodes(tree: Root, report: Reporter): void {
  replaceWithin(tree, report);
}
