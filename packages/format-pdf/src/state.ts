import type { Direction, Document, FormatContext, Formula, PassageNode } from '@pincite/model';
import { columnWidth, type Design } from './design.js';
import type { Fonts } from './fonts.js';
import { call, type Expression, literal, NOTHING, quantity } from './typst.js';

export interface State {
  document: Document;
  context: FormatContext;
  design: Design;
  fonts: Fonts;
  /** Collects the parts of the template that the document needs, beyond those that all do. */
  templateParts: Set<string>;
  /** Collects the height of the page of each passage that stands on a turned one, by its id. */
  turnedHeights: Map<string, number>;
  /** The assets that Typst cannot decode, by name. */
  damaged: ReadonlySet<string>;
  /** The formulas that Typst cannot set. */
  refused: ReadonlySet<Formula>;
  /** How far lists and quotations have moved the text in from the margin, in points. */
  inset: number;
  /** What is left of the line, in points. */
  width: number;
  /** How many lists, quotations and notes lie around. Pages can break only outside them. */
  depth: number;
  /** How many faces lie around. */
  faces: number;
  /** The depth at which a list takes the first kind of bullet. */
  listBase: number;
  /** The direction of the block around. */
  direction: Direction;
  /** How much room a footnote must leave under the line of its call, in points. */
  underCall: number;
  /** Whether these are the lines of a paragraph that no block lies around. */
  isInMainFlow?: boolean;
  /** Whether a frame, a cell or a note lies around, which nothing may reach out of. */
  isFramed?: boolean;
  isInCell?: boolean;
  /** Whether every word is known to fit its line, so that none may be cut. */
  keepsWords?: boolean;
  isEmphasised?: boolean;
  /** Whether the text around has letters that run from the right. */
  isAmongRightToLeft?: boolean;
  /** Whether the number of the passage is set already, outside its block. */
  isNumbered?: boolean;
}

/** The state at the start of a full line, outside any other block. */
export function atMargin(document: Document, design: Design) {
  const flags = {
    isInMainFlow: false,
    isFramed: false,
    isInCell: false,
    keepsWords: false,
    isEmphasised: false,
  };
  const counts = { inset: 0, depth: 0, faces: 0, listBase: 0, underCall: 0 };
  return { ...flags, ...counts, width: columnWidth(design), direction: document.direction };
}

/** Deeper blocks move no further in: Typst bounds nesting, and the line would run out. */
export const DEEPEST = 8;

export function hasRoom({ depth, width, design }: State): boolean {
  return depth < DEEPEST && width > 12 * design.fontSize;
}

export function indented(state: State, points: number): State {
  const { inset, width, depth } = state;
  return { ...state, inset: inset + points, width: width - points, depth: depth + 1 };
}

/** A passage's destination, and its number in the margin. It must stand at the start of a line. */
export function marginNumber(
  { id, ocn }: Pick<PassageNode, 'id' | 'ocn'>,
  state: State,
): Expression {
  if (!id || state.isNumbered) return NOTHING;
  if (state.design.isTurned) state.turnedHeights.set(id, state.design.height);
  const shown = state.context.options.numbers === false ? '' : (ocn ?? '');
  return call('number', [literal(id), literal(shown), quantity(state.inset)]);
}
