import type { Block, DefinitionItem, List, ListItem, ListStyle } from '@pincite/model';
import { blocksOf } from './children.js';
import { attribute, type Element, elementLike, firstChild } from './elements.js';
import type { Flow } from './flow.js';
import type { Handler, Visit } from './inline-handlers.js';
import { styleOf } from './styles.js';

/** By the value of `type`, and of `list-style-type`. */
const LIST_STYLES = new Map(
  Object.entries<ListStyle>({
    ...{ 1: 'decimal', decimal: 'decimal', 'decimal-leading-zero': 'decimal' },
    ...{ a: 'lower-alpha', 'lower-alpha': 'lower-alpha', 'lower-latin': 'lower-alpha' },
    ...{ A: 'upper-alpha', 'upper-alpha': 'upper-alpha', 'upper-latin': 'upper-alpha' },
    ...{ i: 'lower-roman', 'lower-roman': 'lower-roman' },
    ...{ I: 'upper-roman', 'upper-roman': 'upper-roman' },
  }),
);
const NO_COUNTER = /^(?:|none|disc|circle|square|inherit|initial|unset|revert|["'].*)$/;

/** Splits children into those with one of the names, and runs of others. */
function piecesOf(parent: Element, wanted: RegExp): Element[] {
  const pieces: Element[] = [];
  for (const child of parent.children) {
    const last = pieces.at(-1);
    if (child.type === 'element' && wanted.test(child.name)) pieces.push(child);
    else if (last?.name === '') last.children.push(child);
    else pieces.push(elementLike(parent, '', [child]));
  }
  return pieces;
}

/** The piece is read as a plain wrapper, so that its name, language and style count. */
function blocksOfPiece(piece: Element, flow: Flow, visit: Visit): Block[] {
  return blocksOf({ ...piece, children: [{ ...piece, name: '' }] }, flow, visit);
}

function checkboxOf(item: Element): boolean | undefined {
  const first = firstChild(item);
  if (!first) return undefined;
  if (first.name === 'p') return checkboxOf(first);
  const isBox = first.name === 'input' && attribute(first, 'type').toLowerCase() === 'checkbox';
  return isBox ? first.attributes.has('checked') : undefined;
}

function markerOf(element: Element): string {
  const shorthand = styleOf(element, 'list-style').split(' ');
  const stated =
    styleOf(element, 'list-style-type') || shorthand.find((word) => LIST_STYLES.has(word));
  return stated || (element.name === 'ul' ? '' : attribute(element, 'type'));
}

function numberIn(element: Element, name: string, { reading }: Flow): number | undefined {
  const written = attribute(element, name).trim();
  if (/^\d{1,9}$/.test(written)) return Number(written);
  if (/^-?\d+$/.test(written))
    reading.report.warn(
      'html-left-out',
      `The list number ${written} is left out`,
      element.position,
    );
  return undefined;
}

function emptyList(element: Element, items: Element[], flow: Flow): List {
  const node: List = { type: 'list', children: [], position: element.position };
  const marker = (items[0] && markerOf(items[0])) || markerOf(element);
  const style = LIST_STYLES.get(marker);
  if (element.name !== 'ol' && !style) return node;
  node.ordered = true;
  const start = numberIn(element, 'start', flow);
  if (start !== undefined) node.start = start;
  if (style && style !== 'decimal') node.style = style;
  if (!style && !NO_COUNTER.test(marker)) {
    const reason = `The list style "${marker.slice(0, 40)}" is left out, so the items have digits`;
    flow.reading.report.warn('html-left-out', reason, element.position);
  }
  return node;
}

function countDown({ start, children }: List): void {
  let next = start ?? children.length;
  for (const item of children) {
    item.ordinal ??= Math.max(0, next);
    next = item.ordinal - 1;
  }
}

function itemOf(piece: Element, children: Block[], flow: Flow): ListItem {
  const checked = checkboxOf(piece);
  const ordinal = numberIn(piece, 'value', flow);
  return {
    type: 'listItem',
    ...(checked !== undefined && { checked }),
    ...(ordinal !== undefined && { ordinal }),
    children,
    position: piece.position,
  };
}

export const list: Handler = (element, flow, visit) => {
  const pieces = piecesOf(element, /^li$/);
  const node = emptyList(
    element,
    pieces.filter(({ name }) => name === 'li'),
    flow,
  );
  for (const piece of pieces) {
    const children = blocksOfPiece(piece, flow, visit);
    if (piece.name === 'li') {
      node.children.push(itemOf(piece, children, flow));
      continue;
    }
    // What stands between items, such as a sublist, belongs to the item before it.
    const item = node.children.at(-1);
    for (const block of children) item ? item.children.push(block) : flow.block(block);
  }
  if (node.ordered && element.attributes.has('reversed')) countDown(node);
  if (node.children.length > 0) flow.block(node);
};

export const definitions: Handler = (element, flow, visit) => {
  const items: DefinitionItem[] = [];
  const children = element.children.flatMap((child) =>
    child.type === 'element' && child.name === 'div' ? child.children : [child],
  );
  for (const piece of piecesOf({ ...element, children }, /^d[dt]$/)) {
    const { position } = piece;
    const blocks = blocksOfPiece(piece, flow, visit);
    const [term, ...rest] = blocks;
    if (piece.name === 'dt' && term?.type === 'paragraph') {
      items.push({ type: 'definitionItem', children: [term, ...rest], position });
      continue;
    }
    const item = items.at(-1);
    for (const block of blocks) item ? item.children.push(block) : flow.block(block);
  }
  if (items.length > 0)
    flow.block({ type: 'definitionList', children: items, position: element.position });
};
