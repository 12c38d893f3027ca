/** Reads the marks that Pincite's own Markdown carries, so that numbers survive the round trip. */
import {
  type Block,
  captionOf,
  type Inline,
  isFormula,
  isOcn,
  type Node,
  type PassageNode,
  passageNodes,
  textOf,
  walk,
} from '@pincite/model';
import type { Token } from 'markdown-it';

const GENERATED = /^<!-- (\/?)pincite:generated -->\s*$/;
const OWN_TAG = /\s\\tag\{[^{}]*\}\\label\{pincite:([^{}]+)\}$/;
const UNNUMBERED = /^u\d+$/;

/** Leaves out contents, index and the like. An opening mark that is never closed means nothing. */
export function withoutGenerated(tokens: Token[]): Token[] {
  const kept: Token[] = [];
  let start: number | undefined;
  for (const token of tokens) {
    const mark = token.type === 'html_block' && token.level === 0 && GENERATED.exec(token.content);
    if (!mark) kept.push(token);
    else if (!mark[1]) start = kept.length;
    else {
      kept.length = start ?? kept.length;
      start = undefined;
    }
  }
  return kept;
}

function dropShownNumber(children: Inline[], ocn: string): void {
  const last = children.at(-1);
  const link =
    last?.type === 'superscript' && last.children.length === 1 ? last.children[0] : undefined;
  if (link?.type !== 'link' || link.url !== `#o${ocn}` || textOf(link) !== ocn) return;
  children.pop();
  const before = children.at(-1);
  if (before?.type !== 'text') return;
  if (before.value.endsWith(' ')) before.value = before.value.slice(0, -1);
  if (before.value === '') children.pop();
}

function readMarks(node: PassageNode, isLinked: (name: string) => boolean): void {
  const isNumber = (name: string): boolean => name.startsWith('o') && isOcn(name.slice(1));
  const mark = node.anchors?.findLast(({ name }) => isNumber(name) || UNNUMBERED.test(name));
  if (!mark) return;
  if (isNumber(mark.name)) node.ocn = mark.name.slice(1);
  else node.numbering = 'none';
  if (node.ocn || !isLinked(mark.name))
    node.anchors = node.anchors?.filter((each) => each !== mark);
  if (node.anchors?.length === 0) delete node.anchors;
  if (node.ocn && node.type !== 'code' && node.type !== 'table')
    dropShownNumber(node.children, node.ocn);
}

/** The marks of code and tables stand in a paragraph before them. */
function lowerMarks(parent: { children: Node[] }): void {
  parent.children = parent.children.filter((node, index, siblings) => {
    const next = siblings[index + 1];
    if (node.type !== 'paragraph' || node.children.length > 0 || !node.ocn) return true;
    if ((next?.type !== 'code' && next?.type !== 'table') || next.ocn || next.numbering)
      return true;
    next.ocn = node.ocn;
    if (node.anchors) next.anchors = node.anchors;
    return false;
  });
}

/** The tag that shows an equation's number to other readers stands for its label. */
function readOwnTag(node: Node): void {
  const match = isFormula(node) && OWN_TAG.exec(node.value);
  if (!match) return;
  node.value = node.value.slice(0, match.index);
  node.math.label = match[1];
}

/** While the marks stood in a paragraph, a listing looked like any figure. */
function findListing(node: Node): void {
  if (node.type !== 'division' || node.role !== 'figure' || node.numbered) return;
  const isCode = (block: Block): boolean => block.type === 'code' && !block.math;
  if (node.children.length === 2 && captionOf(node) && node.children.some(isCode))
    node.role = 'listing';
}

export function restoreNumbers(children: Block[], text: string): Block[] {
  const root = { type: 'root' as const, children };
  const linked = new Set(text.match(/(?<=\(#)u\d+/g));
  for (const node of passageNodes(root)) readMarks(node, (name) => linked.has(name));
  walk(root, (node) => {
    const holdsBlocks = /^(?:root|blockquote|listItem|division)$/.test(node.type);
    if (holdsBlocks && 'children' in node) lowerMarks(node);
    findListing(node);
    return holdsBlocks || node.type === 'list';
  });
  if (text.includes('{pincite:')) walk(root, readOwnTag);
  return root.children;
}
