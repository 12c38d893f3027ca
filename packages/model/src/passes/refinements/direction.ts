import type { Direction } from '../../refinements.js';
import { textOf } from '../../text.js';
import type { Node, PassageNode } from '../../tree.js';

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

function hasRightToLeft(node: Node): boolean {
  if (node.type === 'text') return RIGHT_TO_LEFT.test(node.value);
  if (node.type === 'note' || !('children' in node)) return false;
  const children: readonly Node[] = node.children;
  return children.some(hasRightToLeft);
}

/**
 * Whether the letters of a text run against the document. Right-to-left prose is full of Latin
 * names, so within it a text must have no other letters; the other way round, most of them will do.
 */
function runsAgainst(text: string, document: Direction): boolean {
  if (document === 'rtl') return /\p{L}/u.test(text) && !RIGHT_TO_LEFT.test(text);
  const letters = text.match(/\p{L}/gu) ?? [];
  const against = letters.filter((letter) => RIGHT_TO_LEFT.test(letter));
  return against[0] === letters[0] && against.length * 2 > letters.length;
}

/** Leaves `direction` set if, by its author's word or its letters, a passage runs against the document. */
export function settleDirection(node: PassageNode, document: Direction): void {
  if (document === 'ltr' && !node.direction && !hasRightToLeft(node)) return;
  const other = document === 'ltr' ? 'rtl' : 'ltr';
  const isProse = node.type !== 'code' && node.type !== 'table';
  const isAgainst = node.direction
    ? node.direction === other
    : isProse && runsAgainst(textOf(node), document);
  if (isAgainst) node.direction = other;
  else delete node.direction;
}
