import type { Figure } from '../../document.js';
import type { Labels } from '../../labels/en.js';
import type { FigureRole } from '../../refinements.js';
import type { Block, Division, Node, Paragraph } from '../../tree.js';
import { passageNodes } from '../../walk.js';
import { labelOf } from '../outline.js';
import type { Numbering } from './numbering.js';

type FigureNode = Division & { role: FigureRole };

const ROLES: ReadonlySet<string> = new Set<FigureRole>(['figure', 'table', 'listing']);

export const isFigure = (node: Node): node is FigureNode =>
  node.type === 'division' && ROLES.has(node.role);

const isCaption = (block: Block | undefined): block is Paragraph =>
  block?.type === 'paragraph' && block.role === 'caption';

export function captionOf({ children }: Division): Paragraph | undefined {
  return [children[0], children.at(-1)].find(isCaption);
}

/** Leaves at most one caption, at either end, and gives a numbered figure one. */
export function shapeFigure(figure: FigureNode): void {
  const caption = captionOf(figure);
  for (const block of figure.children) if (isCaption(block) && block !== caption) delete block.role;
  // A tree that was compiled before has its number in the caption.
  const [opening] = caption?.children ?? [];
  if (opening?.type === 'text' && opening.generated) caption?.children.shift();
  delete figure.number;
  if (caption || !figure.numbered) return;
  const added: Paragraph = { type: 'paragraph', role: 'caption', numbering: 'none', children: [] };
  if (figure.role === 'figure') figure.children.push(added);
  else figure.children.unshift(added);
}

export function numberFigure(figure: FigureNode, numbering: Numbering, labels: Labels): void {
  const caption = captionOf(figure);
  if (!figure.numbered || !caption) return;
  const number = numbering.next(figure.role);
  figure.number = number;
  numbering.figures.push(figure);
  const name = labels[figure.role].replace('{}', number);
  const value = caption.children.length > 0 ? labels.beforeCaption.replace('{}', name) : name;
  caption.children.unshift({ type: 'text', value, generated: true });
  for (const anchor of passageNodes(figure).flatMap((node) => node.anchors ?? []))
    numbering.byAnchor.set(anchor.name, { kind: figure.role, number });
}

/** The numbered figures, but for those within notes, which have no passage to link to. */
export function listFigures({ figures }: Numbering): Figure[] {
  return figures.flatMap((figure) => {
    const id = passageNodes(figure)[0]?.id;
    const label = labelOf(captionOf(figure)?.children ?? []);
    return id ? [{ role: figure.role, number: figure.number ?? '', id, label }] : [];
  });
}
