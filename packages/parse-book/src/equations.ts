/** Keeps apart the labels that the files of a book give to their equations. */
import {
  equationLabelsOf,
  type FormulaNode,
  isFormula,
  type Node,
  passageNodes,
  walk,
} from '@pincite/model';
import type { ParsedFile } from './parsed-file.js';

const LABEL_COMMAND = /(\\(?:label|eqref|ref)\s*\{)([^{}]*)\}/g;

function formulasIn(parent: Node, found = new Set<FormulaNode>()): Set<FormulaNode> {
  walk(parent, (node) => {
    if (isFormula(node)) found.add(node);
    if (node.type !== 'tableCell' || !node.blocks) return true;
    for (const block of node.blocks) formulasIn(block, found);
    return false;
  });
  return found;
}

/** Makes each label an anchor, as `compile` would, so that it is found and renamed like any other. */
export function anchorLabels({ tree }: ParsedFile): void {
  for (const passage of passageNodes(tree)) {
    const labelled = [...formulasIn(passage)].flatMap((node) =>
      equationLabelsOf(node).map((name) => ({ name, position: node.position })),
    );
    if (labelled.length === 0) continue;
    const known = new Set(passage.anchors?.map(({ name }) => name));
    passage.anchors = [
      ...(passage.anchors ?? []),
      ...labelled.filter(({ name }) => !known.has(name)),
    ];
  }
}

/** Gives a file's formulas, and its references within formulas, the names that its anchors now have. */
export function renameLabels({ tree }: ParsedFile, names: ReadonlyMap<string, string>): void {
  for (const node of formulasIn(tree)) {
    const { math } = node;
    if (math.label !== undefined) math.label = names.get(math.label) ?? math.label;
    node.value = node.value.replace(LABEL_COMMAND, (written, opening: string, label: string) => {
      const name = names.get(label.trim());
      return name === undefined || name === label.trim() ? written : `${opening}${name}}`;
    });
  }
}
