import {
  type Code,
  type Group,
  type Heading,
  isFormula,
  type Paragraph,
  type PassageNode,
  type Verse,
} from '@pincite/model';
import { escapeLineStart, fenceFor } from './escape.js';
import { blockFormula } from './formulas.js';
import { inlines, inlinesOnOneLine } from './inlines.js';
import type { State } from './state.js';

/** Puts the anchors before a passage's text, and its number after it. */
export function marked(node: PassageNode, text: string, { context }: State): string {
  let anchors = node.id ? `<a id="${node.id}"></a>` : '';
  for (const { id } of node.anchors ?? []) if (id) anchors += `<a id="${id}"></a>`;
  if (node.ocn === undefined || context.options.numbers === false) return anchors + text;
  return `${anchors}${text}${text && ' '}<sup>[${node.ocn}](#${node.id})</sup>`;
}

/** Code and tables have no room for anchors, which stand in a paragraph before them. */
export function markedAbove(node: PassageNode, block: string, state: State): string {
  const marks = marked(node, '', state);
  return marks ? `${marks}\n\n${block}` : block;
}

export function heading(node: Heading, state: State): string {
  const depth = Math.min(6, (node.level ?? node.depth) + 1);
  return `${'#'.repeat(depth)} ${marked(node, inlinesOnOneLine(node.children, state), state)}`;
}

export function prose(node: Paragraph | Verse | Group, state: State): string {
  const lines = marked(node, inlines(node.children, state), state).split('\n').map(escapeLineStart);
  // A backslash at the very end would be text.
  while (lines.at(-1) === '') lines.pop();
  return lines.join('\\\n');
}

export function code(node: Code, state: State): string {
  if (isFormula(node)) return markedAbove(node, blockFormula(node), state);
  const fence = fenceFor(node.value, 3);
  return markedAbove(
    node,
    `${fence}${node.lang ?? ''}\n${node.value}${node.value && '\n'}${fence}`,
    state,
  );
}
