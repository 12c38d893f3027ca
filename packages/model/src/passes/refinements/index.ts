/** Puts each refinement in shape, so that no format has to. Each kind has a file in this folder. */
import type { Document } from '../../document.js';
import type { Refinement } from '../../refinements.js';
import type { Node, PassageNode, Place, Root } from '../../tree.js';
import { isPassage, walk } from '../../walk.js';
import { isCallout, nameCallout, shapeCallout } from './callouts.js';
import { shapeCell } from './cells.js';
import { settleDirection } from './direction.js';
import { isFigure, numberFigure, shapeFigure } from './figures.js';
import { isFormula, numberFormula } from './formulas.js';
import { Numbering } from './numbering.js';
import { shapeRuby } from './ruby.js';
import { shapeSpans } from './spans.js';

/** Settles the structure of one node. It runs before passages are numbered, since it may add one. */
export function shapeRefinement(node: Node): void {
  if (node.type === 'text') shapeRuby(node);
  else if (node.type === 'table') shapeSpans(node);
  else if (node.type === 'tableCell') shapeCell(node);
  else if (node.type === 'code' && node.math) node.math.display = true;
  else if (isFigure(node)) shapeFigure(node);
  else if (isCallout(node)) shapeCallout(node);
}

function kindsOf(node: Node): Array<Refinement | false | undefined> {
  if (node.type === 'tableCell') return [node.covered && 'span', node.blocks && 'cellBlocks'];
  if (node.type === 'listItem') return [node.ordinal !== undefined && 'listNumbers'];
  return [
    isFormula(node) && 'formula',
    isFigure(node) && 'figure',
    isCallout(node) && 'callout',
    'language' in node && 'language',
    'direction' in node && 'direction',
    'ruby' in node && 'ruby',
  ];
}

/** Most nodes are plain text, and the pass should cost a book that has only such text nothing. */
const isPlainText = (node: Node): boolean =>
  node.type === 'text' && !node.language && !node.direction && !node.ruby;

export interface Completed {
  numbering: Numbering;
  refinements: Document['refinements'];
}

/** Adds the words, numbers and directions that depend on the document's language and final text. */
export function completeRefinements(
  tree: Root,
  { labels, direction }: Pick<Document, 'labels' | 'direction'>,
): Completed {
  const numbering = new Numbering();
  const refinements = new Map<Refinement, Place | undefined>();
  let passage: PassageNode | undefined;
  const complete = (node: Node): void => {
    if (isPassage(node)) settleDirection(node, direction);
    if (isFormula(node) && passage) numberFormula(node, passage, numbering);
    else if (isFigure(node)) numberFigure(node, numbering, labels);
    else if (isCallout(node)) nameCallout(node, numbering, labels);
  };
  walk(tree, (node) => {
    if (isPlainText(node)) return;
    if (isPassage(node) && node.id !== undefined) passage = node;
    complete(node);
    for (const kind of kindsOf(node)) {
      if (kind && !refinements.has(kind)) refinements.set(kind, node.position ?? passage?.position);
    }
  });
  return { numbering, refinements };
}
