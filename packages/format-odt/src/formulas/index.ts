/** Places formulas in their paragraphs. */
import { type FormulaNode, type Inline, isFormula } from '@pincite/model';
import { type XmlContent, x } from '@pincite/xml';
import { sourceText } from '../phrases.js';
import type { State } from '../state.js';
import { formulaFrame } from './object.js';

/** The room that an equation's number takes, in centimetres. */
const NUMBER_WIDTH = 1.2;

const isDisplayed = (node: Inline | undefined): boolean =>
  node !== undefined && isFormula(node) && node.math.display === true;

export function holdsDisplayed(nodes: readonly Inline[]): boolean {
  return nodes.some(
    (node) =>
      isDisplayed(node) ||
      (node.type !== 'note' && 'children' in node && holdsDisplayed(node.children)),
  );
}

/** Tabs lead a displayed formula to the middle of its line, and its number to the end. */
export function formula(
  { value: tex, math, position: place }: FormulaNode,
  state: State,
): XmlContent {
  const { mathml, number, display = false } = math;
  // A formula that only defines macros has nothing to show.
  if (mathml?.children.length === 0 && !number) return undefined;
  const room = state.width - (number ? NUMBER_WIDTH : 0);
  const shown = mathml
    ? formulaFrame({ mathml, tex, place, display, room }, state)
    : sourceText(tex, state);
  if (!display) return [shown, number && ` (${number})`];
  return [x('text:tab'), shown, number && [x('text:tab'), `(${number})`]];
}

const isBlank = (node: Inline): boolean => node.type === 'text' && node.value.trim() === '';

/** A passage stays one paragraph, so line breaks set off the formulas that it displays. */
export function withDisplayLines(nodes: readonly Inline[]): readonly Inline[] {
  if (!nodes.some(isDisplayed)) return nodes;
  const kept = nodes.filter(
    (node, at) => !isBlank(node) || !(isDisplayed(nodes[at - 1]) || isDisplayed(nodes[at + 1])),
  );
  return kept.flatMap((node, at): Inline[] => {
    const before = kept[at - 1];
    const isBroken = !before || before.type === 'break' || node.type === 'break';
    if (isBroken || !(isDisplayed(before) || isDisplayed(node))) return [node];
    return [
      { type: 'break' },
      node.type === 'text' ? { ...node, value: node.value.trimStart() } : node,
    ];
  });
}
