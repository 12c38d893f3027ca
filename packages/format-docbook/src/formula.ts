import { toMarkup } from '@pincite/math/markup';
import { formulaText } from '@pincite/math/text';
import type { FormulaNode } from '@pincite/model';
import { type XmlContent, x } from '@pincite/xml';
import type { State } from './state.js';

function content({ value, math: { mathml, display } }: FormulaNode): XmlContent {
  if (!mathml) return x('mathphrase', { role: 'tex' }, value);
  return [x('alt', { role: 'tex' }, value), toMarkup(mathml, { display, prefix: 'mml' })];
}

/** The number is a label, so that no style sheet counts the equations otherwise. */
export function equation(node: FormulaNode, { inFigure, inNote }: State): XmlContent {
  const { number: label } = node.math;
  if (label && !inFigure && !inNote) return x('equation', { label }, content(node));
  // A note or a formal figure may hold only an informal equation, which has no label.
  return x(
    'informalequation',
    {},
    content(node),
    label && x('caption', {}, x('para', {}, `(${label})`)),
  );
}

/** Of the elements that hold text, only a `para` may hold a displayed formula, and not within a face. */
export function formula(node: FormulaNode, state: State): XmlContent {
  const { holdsBlocks, heldNotes } = state;
  const { display, number } = node.math;
  if (display && holdsBlocks) return equation(node, state);
  const element = x('inlineequation', { role: display ? 'display' : undefined }, content(node));
  // A superscript or subscript cannot hold an equation, so there it is plain text.
  const shown = heldNotes
    ? x('phrase', { role: 'math' }, formulaText(node, { oneLine: true }))
    : element;
  return [shown, !heldNotes && number && ` (${number})`];
}
