import type { Formula } from '../../refinements.js';
import type { Code, InlineCode, Node, PassageNode } from '../../tree.js';
import { type Row, scanEquations } from './equations.js';
import type { Numbering } from './numbering.js';

export type FormulaNode = (Code | InlineCode) & { math: Formula };

export const isFormula = (node: Node): node is FormulaNode =>
  (node.type === 'inlineCode' || node.type === 'code') && node.math !== undefined;

const hasNumber = ({ counted, tag }: Row): boolean => counted || tag !== undefined;

/** What takes a number: some rows of the formula, or else the whole. A label always leads to one. */
function numberedParts({ type, value, math }: FormulaNode): { parts: Row[]; isWhole: boolean } {
  const { whole, rows } = scanEquations(math.display || type === 'code' ? value : '');
  const numbered = rows.filter(hasNumber);
  const others = [whole, ...rows.filter((row) => !hasNumber(row))].flatMap((row) => row.labels);
  if (math.label !== undefined) others.unshift(math.label);
  const [first = { ...whole, labels: [], counted: whole.counted || others.length > 0 }, ...rest] =
    numbered;
  return {
    parts: [{ ...first, labels: [...others, ...first.labels] }, ...rest].filter(hasNumber),
    isWhole: !first.bare && (numbered.length === 0 || rows.length === 1),
  };
}

/** The names that links can give to a formula, or to its rows. */
export function equationLabelsOf(node: FormulaNode): string[] {
  return numberedParts(node).parts.flatMap(({ labels }) => labels);
}

/** Numbers a formula or its rows, and makes each label an anchor of the passage that holds it. */
export function numberFormula(node: FormulaNode, passage: PassageNode, numbering: Numbering): void {
  const { math } = node;
  const { parts, isWhole } = numberedParts(node);
  delete math.number;
  delete math.equations;
  if (parts.length === 0) return;
  math.equations = parts.map(({ labels, tag }) => ({
    number: tag ?? numbering.next('equation'),
    labels,
  }));
  if (isWhole) math.number = math.equations[0]?.number;
  const anchors = new Set(passage.anchors?.map(({ name }) => name));
  const added: string[] = [];
  for (const { labels, number } of math.equations) {
    for (const label of labels) {
      numbering.byAnchor.set(label, { kind: 'equation', number });
      if (!anchors.has(label)) added.push(label);
      anchors.add(label);
    }
  }
  if (added.length === 0) return;
  passage.anchors = [
    ...(passage.anchors ?? []),
    ...added.map((name) => ({ name, position: node.position })),
  ];
}
