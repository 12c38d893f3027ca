/** Finds the functions and the brackets in a row. */
import { isEmpty, itemsOf, rowOf } from './elements.js';
import type { Layout, LayoutOf } from './types.js';

const OPENING = '([{⟨⌊⌈⟦〈|‖∥';
const CLOSING = ')]}⟩⌋⌉⟧〉|‖∥';

const isApplication = (node: Layout | undefined): boolean =>
  node?.type === 'operator' && node.value === '\u2061';

const isThinSpace = (node: Layout | undefined): boolean =>
  node?.type === 'space' && Math.abs(node.width - 1 / 6) < 0.01;

/** The node as a function, if it is an upright name, with or without scripts. */
function asFunction(node: Layout): Layout | undefined {
  if (node.type === 'function') return node;
  if (node.type === 'identifier' && node.upright) return { type: 'function', value: node.value };
  if (node.type !== 'scripts') return undefined;
  const base = asFunction(node.base);
  return base && { ...node, base };
}

/** A function brings its own spacing, so the thin spaces beside it go. */
function applyFunctions(nodes: Layout[]): Layout[] {
  const items: Layout[] = [];
  let isAfterFunction = false;
  for (const node of nodes) {
    const last = items.at(-1);
    const applied: Layout | undefined = isApplication(node) && last ? asFunction(last) : undefined;
    if (applied) items.splice(isThinSpace(items.at(-2)) ? -2 : -1, 2, applied);
    else if (!isApplication(node) && !(isAfterFunction && isThinSpace(node))) items.push(node);
    isAfterFunction = applied !== undefined;
  }
  return items;
}

function isBracket(node: Layout | undefined, role: 'open' | 'close'): node is LayoutOf<'operator'> {
  if (node?.type !== 'operator' || node.size) return false;
  return node.role === role || (role === 'open' ? OPENING : CLOSING).includes(node.value);
}

/** Whether the first bracket closes before the end, as in `(a)(b)` or `|a| + |b|`. */
function closesEarly(open: LayoutOf<'operator'>, inner: Layout[]): boolean {
  if (open.role === 'open') return false;
  let depth = 0;
  for (const node of inner) {
    if (node.type !== 'operator' || !node.value) continue;
    const [opens, closes] = [OPENING.includes(node.value), CLOSING.includes(node.value)];
    if (opens && closes && node.value === open.value) return true;
    depth += Number(opens) - Number(closes);
    if (depth < 0) return true;
  }
  return false;
}

const isTall = (node: Layout): boolean =>
  node.type === 'table' ||
  node.type === 'fraction' ||
  (node.type === 'row' && node.children.some(isTall)) ||
  ('body' in node && isTall(node.body)) ||
  (node.type === 'scripts' && (node.place === 'limits' || isTall(node.base)));

export function fence(open: string, close: string, body: Layout, stretchy?: boolean): Layout {
  return { type: 'fenced', open, close, body, stretchy: stretchy ?? isTall(body) };
}

/** Temml colours each item, which would part an operator from its operands. */
function joinColors(nodes: Layout[]): Layout[] {
  const colorOf = (node: Layout): string | undefined =>
    node.type === 'color' && !node.background ? node.color : undefined;
  const runs: Array<{ color?: string; items: Layout[] }> = [];
  for (const node of nodes) {
    const [color, last] = [colorOf(node), runs.at(-1)];
    const item = color && node.type === 'color' ? node.body : node;
    if (last && (last.color === color || node.type === 'space')) last.items.push(item);
    else runs.push({ color, items: [item] });
  }
  return runs.flatMap(({ color, items }): Layout[] =>
    color ? [{ type: 'color', color, background: false, body: readRow(items) }] : items,
  );
}

const isLabelledArrow = (node: Layout | undefined): boolean =>
  node?.type === 'scripts' && node.base.type === 'operator' && node.base.stretchy === true;

export function readRow(nodes: Layout[]): Layout {
  const items = applyFunctions(joinColors(nodes.filter((node) => !isEmpty(node))));
  const [first, last] = [items[0], items.at(-1)];
  const inner = items.slice(1, -1);
  // Temml spaces an arrow that has a label, which is a relation and so brings its own spaces.
  if (
    first?.type === 'space' &&
    last?.type === 'space' &&
    inner.length === 1 &&
    isLabelledArrow(inner[0])
  )
    return rowOf(inner);
  if (items.length > 1 && isBracket(first, 'open')) {
    if (isBracket(last, 'close') && !closesEarly(first, inner))
      return fence(first.value, last.value, rowOf(inner.flatMap(itemsOf)), first.stretchy);
    if (items.length === 2 && last?.type === 'table') return fence(first.value, '', last);
  }
  return rowOf(items.flatMap(itemsOf));
}
