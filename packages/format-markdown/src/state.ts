import type { Block, Document, FormatContext } from '@pincite/model';

export interface State {
  document: Document;
  context: FormatContext;
  inCell?: boolean;
  /** The delimiters that are open around this text. */
  open?: readonly string[];
}

/** Those who write blocks within a block are given this, so that imports point one way. */
export type WriteBlocks = (nodes: readonly Block[], state: State) => string;
