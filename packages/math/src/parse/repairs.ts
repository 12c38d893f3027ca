/** Corrects the faults of Temml that would change a formula. Each has a test. */
import type { TemmlNode } from './temml-node.js';

/** Temml finds the bold and sans-serif forms of `ϕ` by an offset that leads to these other letters. */
const WRONG_PHI = new Map([
  ['\u{1d6e6}', '\u{1d6df}'],
  ['\u{1d794}', '\u{1d78d}'],
]);

/** The same happens to the slanted capitals, such as `\varGamma`. */
export const repairTex = (tex: string): string =>
  tex.replace(/\\mathbf (?=\{?\\var[A-Z])/g, '\\boldsymbol ');

export function repairTree(root: TemmlNode, tex: string): TemmlNode {
  const hasPhi = /\\phi |ϕ/.test(tex);
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    // An arrow of a commutative diagram that has no label gets an object for its children.
    if (node.children && !Array.isArray(node.children)) node.children = [];
    if (node.text && hasPhi)
      node.text = node.text.replace(/./gu, (letter) => WRONG_PHI.get(letter) ?? letter);
    for (const child of node.children ?? []) pending.push(child);
  }
  return root;
}
