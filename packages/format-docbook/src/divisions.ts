/** Figures, tables and listings with captions, and callouts. */
import {
  type Block,
  calloutKindOf,
  captionOf,
  type Division,
  type Paragraph,
  textOf,
  titleOf,
} from '@pincite/model';
import { onLines, type XmlContent, x } from '@pincite/xml';
import { passageAttributes, words } from './passage.js';
import type { State } from './state.js';
import { formalTable } from './table.js';

/** Style sheets make no anchor of a title's id, so that goes on a phrase within. */
function title(node: Paragraph, state: State, opening?: XmlContent): XmlContent {
  return x('title', {}, x('phrase', passageAttributes(node), opening, words(node, state)));
}

/** A style sheet writes "Figure 3" from the label, so here those words are an `alt`, which is not printed. */
function captionTitle(caption: Paragraph, state: State): XmlContent {
  const [label, ...children] = caption.children;
  return title(
    { ...caption, children },
    state,
    label && x('alt', { role: 'label' }, textOf(label)),
  );
}

/**
 * Style sheets number every formal element, and these may not nest. So a figure is formal only if
 * it has a number and stands in no other.
 */
export function figure(node: Division, outer: State): XmlContent {
  const caption = captionOf(node);
  const content = node.children.filter((child) => child !== caption);
  const name = node.role === 'listing' ? 'example' : 'figure';
  const role = node.role === 'table' ? 'table' : undefined;
  if (!caption || !node.number || outer.inFigure || outer.inNote) {
    const below = caption && caption !== node.children[0];
    const blocks = outer.blocks(below ? content : node.children, outer);
    const after = below && x('caption', {}, outer.blocks([caption], outer));
    return x(`informal${name}`, { role }, onLines(blocks, after));
  }
  const state = { ...outer, inFigure: true };
  const [only] = content;
  const heading = captionTitle(caption, state);
  if (role && only?.type === 'table' && content.length === 1)
    return formalTable(only, { label: node.number, title: heading }, state);
  return x(name, { label: node.number, role }, onLines(heading, state.blocks(content, state)));
}

/** Admonitions may not nest, nor may sidebars. What is left is a titled quotation. */
function boxName(node: Division, { inAdmonition, inSidebar, inFigure, inNote }: State): string {
  if (node.role === 'callout' && !inAdmonition && !inFigure && !inNote) return calloutKindOf(node);
  return inSidebar ? 'blockquote' : 'sidebar';
}

export function callout(node: Division, outer: State): XmlContent {
  const name = boxName(node, outer);
  const heading = titleOf(node);
  const content: Block[] = node.children.filter((child) => child !== heading);
  const state = {
    ...outer,
    inSidebar: outer.inSidebar || name === 'sidebar',
    inAdmonition: outer.inAdmonition || name === calloutKindOf(node),
  };
  const own = node.role === 'callout' ? (node.name ?? 'note') : node.role;
  const attributes = { role: own === name ? undefined : own };
  return x(
    name,
    attributes,
    onLines(heading && title(heading, state), state.blocks(content, state)),
  );
}
