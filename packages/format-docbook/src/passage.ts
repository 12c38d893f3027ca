import { type Inline, isFormula, type PassageNode } from '@pincite/model';
import { onLines, type XmlAttributes, type XmlContent, x, xmlId } from '@pincite/xml';
import { inlines } from './inlines.js';
import { inPassage, type State } from './state.js';

export function passageAttributes({ id, language, direction }: PassageNode): XmlAttributes {
  return { 'xml:id': id, 'xml:lang': language, dir: direction };
}

export function marks({ anchors, index }: PassageNode): XmlContent {
  return [
    anchors?.map(({ id }) => id && x('anchor', { 'xml:id': xmlId(id) })),
    index?.map(({ term, subterm }) =>
      x('indexterm', {}, x('primary', {}, term), subterm && x('secondary', {}, subterm)),
    ),
  ];
}

export function number({ ocn }: PassageNode, { context }: State): XmlContent {
  return ocn && context.options.numbers !== false && x('phrase', { role: 'ocn' }, ` [${ocn}]`);
}

/** What stands in the element of a passage: its words, number, anchors and index terms. */
export function words(node: PassageNode & { children: Inline[] }, state: State): XmlContent {
  return [inlines(node.children, inPassage(node, state)), number(node, state), marks(node)];
}

/** A listing or a table has no room for a number, so an element around it holds both. */
export function framed(
  name: string,
  node: PassageNode,
  block: XmlContent,
  state: State,
): XmlContent {
  if (!node.id && !node.language && !node.direction) return [block, marks(node)];
  const shown = number(node, state);
  const content = onLines(block, shown && x('para', { role: 'ocn' }, shown), marks(node));
  const role = isFormula(node) ? 'formula' : node.type;
  return x(name, { ...passageAttributes(node), role }, content);
}
