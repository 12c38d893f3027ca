/**
 * Keeps a footnote from starting on the page before its call. Typst lets a note take all the room
 * under its call, and leaves it there when the call then has to move to the next page. So the line
 * of a call must be free to end a page, or else the note must leave room for what that line needs.
 */
import type { PassageNode } from '@pincite/model';
import type { State } from './state.js';
import { SPACE, type Word, wordsOf } from './text-width.js';
import { call, type Expression, literal, quantity } from './typst.js';

/** Justification can fit this much more in a line than is estimated. */
const TIGHTEST_LINE = 1.15;
/** The height of a line with the space under it, in font sizes, at its greatest. */
export const LINE = 1.65;

const widthOf = (words: readonly Word[]): number =>
  words.reduce((total, { width }) => total + width + SPACE, 0);

/** Lets a first or last line stand alone on its page, where a call may be on the line next to the break. */
export function withFreeCalls(node: PassageNode, content: Expression, state: State): Expression {
  if (node.type === 'code' || node.type === 'table') return content;
  if (!state.document.passagesById.get(node.id ?? '')?.notes.length) return content;
  const words = wordsOf(node.children);
  const line = (TIGHTEST_LINE * state.width) / state.design.fontSize;
  const hasBreaks = words.some(({ endsLine }) => endsLine);
  const first = words.findIndex(({ calls }) => calls > 0);
  const last = words.slice(0, -1).findLastIndex(({ calls }) => calls > 0);
  const orphan = hasBreaks || widthOf(words.slice(0, first)) < line;
  const widow = hasBreaks || (last >= 0 && widthOf(words.slice(last + 1)) < 2 * line);
  return orphan || widow ? call('unguarded', [literal(orphan), literal(widow), content]) : content;
}

/** Has notes leave room for this many more lines, which must stay on the page of their call. */
export function keepingLines<Given extends State>(state: Given, lines: number): Given {
  const { underCall, design } = state;
  const most = (design.height - 2 * design.marginY) / 3;
  return { ...state, underCall: Math.min(most, underCall + lines * LINE * design.fontSize) };
}

/** Within a block, Typst measures from the call's baseline, and so leaves no room even for its line. */
export function roomForCall({ isInMainFlow, underCall, design }: State): Expression | undefined {
  return isInMainFlow ? undefined : quantity(underCall + 1.1 * design.fontSize);
}
