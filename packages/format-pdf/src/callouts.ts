/** Callouts, details and tabs. Paper cannot fold, so each is a frame with its title and all its text. */
import { calloutKindOf, type Division, type Paragraph, titleOf } from '@pincite/model';
import type { InlineState } from './inlines.js';
import { keepingLines } from './note-calls.js';
import { paragraph, passage } from './passages.js';
import { hasRoom, indented } from './state.js';
import { CALLOUTS } from './template/callouts.js';
import { call, type Expression, literal, NOTHING, quantity, sequence } from './typst.js';

/** The room between the frame and the text, as a multiple of the font size. */
const PADDING = 0.9;

/** A title that Pincite supplied may be English for want of a translation, and still runs with the text. */
function shownTitle(node: Division): Paragraph | undefined {
  const title = titleOf(node);
  const isSupplied = title?.children.every((each) => each.type === 'text' && each.generated);
  return title && isSupplied ? { ...title, direction: undefined } : title;
}

export function callout(node: Division, outer: InlineState): Expression {
  outer.templateParts.add(CALLOUTS);
  const look = node.role === 'callout' ? calloutKindOf(node) : 'plain';
  const isFramed = hasRoom(outer);
  const padding = isFramed ? PADDING * outer.design.fontSize : 0;
  const inner = {
    ...outer,
    ...indented(outer, padding),
    listBase: outer.depth + 1,
    isFramed: true,
  };
  const state = keepingLines({ ...inner, width: inner.width - padding }, 0.5);
  const title = shownTitle(node);
  const sign = look === 'plain' ? NOTHING : call('callout-sign', [literal(look)]);
  const head = title
    ? passage(title, keepingLines(state, 4), (own) => paragraph(title, own, sign))
    : NOTHING;
  const body = state.nestedBlocks(node.children.slice(title ? 1 : 0), state);
  if (!isFramed) return sequence([call('term', [head, literal(true)]), body]);
  return call('callout', [literal(look), quantity(padding), head, body]);
}
