import type { Reporter } from '../diagnostics.js';
import type { Inline, List, ListItem, ListStyle, Node, Root, Table } from '../tree.js';
import { rewriteInlines, walk } from '../walk.js';
import { liftAnchors } from './refinements/cells.js';
import { joinHandles } from './refinements/handles.js';
import { shapeRefinement } from './refinements/index.js';

const ROMAN = Object.entries({
  ...{ m: 1000, cm: 900, d: 500, cd: 400, c: 100, xc: 90 },
  ...{ l: 50, xl: 40, x: 10, ix: 9, v: 5, iv: 4, i: 1 },
});

function roman(number: number): string {
  const [letters, value] = ROMAN.find(([, each]) => each <= number) ?? [];
  return value ? letters + roman(number - value) : '';
}

function alphabetic(number: number): string {
  if (number < 1) return '';
  return alphabetic(Math.floor((number - 1) / 26)) + String.fromCharCode(97 + ((number - 1) % 26));
}

function counter(number: number, style: ListStyle = 'decimal'): string {
  if (style === 'decimal' || number < 1 || number > 3999) return String(number);
  const letters = style.endsWith('roman') ? roman(number) : alphabetic(number);
  return style.startsWith('upper') ? letters.toUpperCase() : letters;
}

function showTask(item: ListItem): void {
  const [first] = item.children;
  if (typeof item.checked !== 'boolean' || first?.type !== 'paragraph') return;
  const [opening] = first.children;
  if (opening?.type === 'text' && opening.generated) return;
  first.children.unshift({ type: 'text', value: item.checked ? '[x] ' : '[ ] ', generated: true });
}

function labelItems(list: List): void {
  const first = list.children[0]?.ordinal;
  if (list.ordered && first !== undefined) list.start = first;
  let number = (list.start ?? 1) - 1;
  for (const item of list.children) {
    if (!list.ordered || item.ordinal === number + 1) delete item.ordinal;
    number = item.ordinal ?? number + 1;
    if (list.ordered) item.label = `${counter(number, list.style)}.`;
    showTask(item);
  }
}

/** Filling more cells than this would make a short, hostile table enormous. */
const MOST_FILLED_CELLS = 100_000;

/** Moves the cells past `columns` of each row into further rows. */
function foldRows(table: Table, columns: number): void {
  table.children = table.children.flatMap((row) =>
    Array.from({ length: Math.ceil(row.children.length / columns) }, (_, index) => ({
      ...row,
      children: row.children.slice(index * columns, (index + 1) * columns),
    })),
  );
}

function squareTable(table: Table, report: Reporter): void {
  if (table.children.length === 0) table.children.push({ type: 'tableRow', children: [] });
  const counts = table.children.map((row) => row.children.length);
  const cells = counts.reduce((sum, count) => sum + count, 0);
  let columns = counts.reduce((most, count) => Math.max(most, count), 1);
  const odd = table.children.find((row) => row.children.length !== counts[0]);
  if (odd) {
    const reason = `This row has ${odd.children.length} cells, but the first has ${counts[0]}`;
    report.warn('ragged-table', reason, odd.position ?? table.position);
  }
  if (columns * counts.length - cells > MOST_FILLED_CELLS) {
    columns = Math.max(1, Math.ceil(cells / counts.length));
    foldRows(table, columns);
  }
  for (const { children } of table.children) {
    while (children.length < columns) children.push({ type: 'tableCell', children: [] });
  }
  if (table.widths?.length !== columns || !table.widths.every((width) => width > 0)) {
    delete table.widths;
  }
}

/** Few formats allow a note within a link or a note, or a link within a link. */
function lift(node: Inline): Inline[] | undefined {
  if (node.type !== 'link' && node.type !== 'note') return undefined;
  const lifted: Inline[] = [];
  rewriteInlines(node, (inner) => {
    if (inner.type === 'link' && node.type === 'link') return inner.children;
    if (inner.type !== 'note') return undefined;
    lifted.push(inner);
    return [];
  });
  return lifted.length > 0 ? [node, ...lifted] : undefined;
}

function isEmptyContainer(node: Node): boolean {
  const { type } = node;
  const container = ['list', 'definitionList', 'blockquote', 'division'].includes(type);
  return container && 'children' in node && node.children.every(isEmptyContainer);
}

/** Returns whether the node's children are still to be visited. */
function regularize(node: Node, report: Reporter): boolean {
  if (node.type === 'list') labelItems(node);
  if (node.type === 'table') {
    liftAnchors(node);
    squareTable(node, report);
  }
  const blocks = node.type === 'tableCell' ? node.blocks : undefined;
  if (blocks) for (const block of blocks) walk(block, (inner) => regularize(inner, report));
  if ('children' in node) {
    const parent: { children: Node[] } = node;
    joinHandles(parent);
    if (parent.children.some(isEmptyContainer)) {
      parent.children = parent.children.filter((child) => !isEmptyContainer(child));
    }
  }
  shapeRefinement(node);
  return !blocks;
}

/** Gives lists, tables, links, notes and refinements the regular shapes that formats rely on. */
export function regularizeShapes(tree: Root, report: Reporter): void {
  walk(tree, (node) => regularize(node, report));
  rewriteInlines(tree, lift);
}
