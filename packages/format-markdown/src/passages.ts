import {
  type Code,
  type Group,
  type Heading,
  type Paragraph,
  type PassageNode,
  type Table,
  tableGrid,
  type Verse,
} from '@pincite/model';
import { escapeLineStart, fenceFor } from './escape.js';
import { inlines, inlinesOnOneLine } from './inlines.js';
import type { State } from './state.js';

const RULES = { left: ':--', center: ':-:', right: '--:' };

/** Puts the anchors before a passage's text, and its number after it. */
function marked(node: PassageNode, text: string, { context }: State): string {
  let anchors = node.id ? `<a id="${node.id}"></a>` : '';
  for (const { id } of node.anchors ?? []) if (id) anchors += `<a id="${id}"></a>`;
  if (node.ocn === undefined || context.options.numbers === false) return anchors + text;
  return `${anchors}${text}${text && ' '}<sup>[${node.ocn}](#${node.id})</sup>`;
}

/** Code and tables have no room for anchors, which stand in a paragraph before them. */
function markedAbove(node: PassageNode, block: string, state: State): string {
  const marks = marked(node, '', state);
  return marks ? `${marks}\n\n${block}` : block;
}

export function heading(node: Heading, state: State): string {
  const depth = Math.min(6, (node.level ?? node.depth) + 1);
  return `${'#'.repeat(depth)} ${marked(node, inlinesOnOneLine(node.children, state), state)}`;
}

export function prose(node: Paragraph | Verse | Group, state: State): string {
  const lines = marked(node, inlines(node.children, state), state).split('\n').map(escapeLineStart);
  // A backslash at the very end would be text.
  while (lines.at(-1) === '') lines.pop();
  return lines.join('\\\n');
}

export function code(node: Code, state: State): string {
  const fence = fenceFor(node.value, 3);
  return markedAbove(
    node,
    `${fence}${node.lang ?? ''}\n${node.value}${node.value && '\n'}${fence}`,
    state,
  );
}

export function table(node: Table, state: State): string {
  const inCell = { ...state, inCell: true };
  const grid = tableGrid(node);
  const rows = grid.rows.map(({ cells }) =>
    cells.map(({ content }) => inlinesOnOneLine(content, inCell)),
  );
  // GFM knows no table without a header, but readers hide an empty one.
  if (grid.head.length === 0) rows.unshift(grid.columns.map(() => ''));
  const rules = grid.columns.map(({ align }) => (align ? RULES[align] : '---'));
  rows.splice(1, 0, rules);
  return markedAbove(node, rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n'), state);
}
