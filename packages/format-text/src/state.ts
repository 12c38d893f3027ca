import type { Document, FormatContext, Note } from '@pincite/model';

export interface State {
  document: Document;
  context: FormatContext;
  /** The columns that are left at this depth of indentation. */
  width: number;
  /** Whether the current passage runs from the right. */
  isRightToLeft?: boolean;
  /** The labelled links of the current passage, whose addresses are listed after it. */
  addresses: Array<{ label: string; url: string }>;
  /** Writes the notes of a passage, where they follow it rather than the document. */
  footnotes?: (notes: readonly Note[], state: State) => string[];
}

const NARROWEST = 20;

export function indented(state: State, columns: number): State {
  return { ...state, width: Math.max(NARROWEST, state.width - columns) };
}
