import type { Block, Direction, Document, FormatContext } from '@pincite/model';
import type { XmlContent } from '@pincite/xml';

export interface State {
  document: Document;
  context: FormatContext;
  /** Writes the blocks of a note. It is handed down, since blocks import inlines. */
  blocks(nodes: readonly Block[], state: State): XmlContent;
  /** Within a `literallayout`, where a line end is a break. */
  keepsLines?: boolean;
  /** Set within a superscript or subscript, which hold few elements: its notes, to follow it. */
  heldNotes?: XmlContent[];
  /** Set directly within a `para`, which may hold a displayed formula. */
  holdsBlocks?: boolean;
  /** The direction of the text here, where a passage or phrase has set it. */
  direction?: Direction;
  /** DocBook forbids some elements within these. */
  inFigure?: boolean;
  inAdmonition?: boolean;
  inSidebar?: boolean;
  inNote?: boolean;
}

export function inPassage(
  { direction }: { direction?: Direction | undefined },
  state: State,
): State {
  return direction ? { ...state, direction } : state;
}
