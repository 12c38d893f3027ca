import type { Asset, Direction, Document, FormatContext } from '@pincite/model';

export interface State {
  document: Document;
  context: FormatContext;
  /** The images that were used, by id. They go at the end of the file. */
  binaries: Map<string, Asset>;
  /** FictionBook has no lists or indents, so lines start with this many steps of spaces. */
  depth: number;
  isQuoted: boolean;
  direction: Direction;
  /** The address of the link around, which each piece of text is to repeat. */
  href?: string;
}
