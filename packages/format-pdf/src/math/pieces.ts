/** Splits a formula where a line may end, for one that is too wide to stand whole. */
import type { Layout } from '@pincite/math/layout';
import { lineOf } from '@pincite/math/text';
import { array, dictionary, type Expression, literal } from '../typst.js';
import { content, type Level } from './content.js';

const BREAKS_AFTER = /^[-+−±∓×⋅∩∪∧∨=<>≠≤≥≈≡∼∝→⇒⇔⟹⟺,;]$/;

/** The items of a row, and those within its brackets unless they grow with their content. */
function itemsOf(node: Layout): Layout[] {
  if (node.type === 'row') return node.children.flatMap(itemsOf);
  if (node.type !== 'fenced' || node.stretchy || node.body.type === 'fraction') return [node];
  return [
    { type: 'operator', value: node.open, role: 'open' },
    ...itemsOf(node.body),
    { type: 'operator', value: node.close, role: 'close' },
  ];
}

function endsPiece(item: Layout, before: Layout | undefined): boolean {
  if (item.type === 'space') return item.width >= 1;
  const followsOperand =
    before !== undefined && (before.type !== 'operator' || before.role === 'close');
  return item.type === 'operator' && followsOperand && BREAKS_AFTER.test(item.value);
}

/** What a screen reader says for a formula, or for a part of one. */
export const altOf = (node: Layout): Expression => literal(lineOf(node).trim());

export function pieces(node: Layout, level: Level): Expression {
  const items = itemsOf(node);
  const found: Layout[][] = [[]];
  for (const [index, item] of items.entries()) {
    found.at(-1)?.push(item);
    if (index < items.length - 1 && endsPiece(item, items[index - 1])) found.push([]);
  }
  const rows = found.map((children): Layout => ({ type: 'row', children }));
  return array(rows.map((row) => dictionary({ body: content(row, level), alt: altOf(row) })));
}
