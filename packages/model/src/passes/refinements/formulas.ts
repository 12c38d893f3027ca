import type { Formula } from '../../refinements.js';
import type { Code, InlineCode, Node, PassageNode } from '../../tree.js';
import type { Numbering } from './numbering.js';

export type FormulaNode = (Code | InlineCode) & { math: Formula };

export const isFormula = (node: Node): node is FormulaNode =>
  (node.type === 'inlineCode' || node.type === 'code') && node.math !== undefined;

/** Numbers a labelled formula, and makes its label an anchor of the passage that holds it. */
export function numberFormula(node: FormulaNode, passage: PassageNode, numbering: Numbering): void {
  const { math } = node;
  const { label } = math;
  if (label === undefined) return;
  math.number = numbering.next('equation');
  numbering.byAnchor.set(label, { kind: 'equation', number: math.number });
  if (passage.anchors?.some(({ name }) => name === label)) return;
  passage.anchors = [...(passage.anchors ?? []), { name: label, position: node.position }];
}
