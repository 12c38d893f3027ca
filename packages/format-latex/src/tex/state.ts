import type {
  Direction,
  Document,
  FormatContext,
  FormulaNode,
  MathElement,
  Note,
  Section,
  Table,
  TableGrid,
} from '@pincite/model';

/** What LaTeX and ConTeXt write differently. The rest is macros that each preamble defines. */
export interface Dialect {
  /** The format of the raw nodes that may pass. */
  name: 'latex' | 'context';
  /** What opens each face. A brace closes it. */
  faces: Record<'emphasis' | 'strong' | 'superscript' | 'subscript' | 'code', string>;
  /** Escapes text, and marks what the engine must be told of its scripts. */
  text(value: string, state: State): string;
  /** Gives a paragraph the direction of the document. */
  paragraphStart(state: State): string;
  /** Sets a whole paragraph, or a phrase within one, against the text around it. */
  inDirection(text: string, direction: Direction, extent: 'paragraph' | 'phrase'): string;
  /** What makes the text of a group hyphenate by the rules of a language. */
  language(tag: string): string;
  environment(name: string, body: string, argument?: string): string;
  /** `mark` is the heading's anchor and number. */
  section(section: Section, mark: string, state: State): string;
  table(node: Table, grid: TableGrid, state: State): string;
  /** `mark` is the anchor and number of a formula that is a passage. Without this, formulas are code. */
  formula?(node: FormulaNode, mathml: MathElement, mark: string, state: State): string;
}

export interface State {
  document: Document;
  context: FormatContext;
  dialect: Dialect;
  /** Whether chapters start on a new page. */
  isBook: boolean;
  /** Slides have no foot for their notes, which follow their passage instead. */
  isSlides: boolean;
  /** The scripts that the text has used so far, for which the preamble must load fonts. */
  scripts: Set<string>;
  /** Whether a table may span pages here, as it cannot in a note, a list or a column. */
  isFullWidth: boolean;
  /** Set where TeX would lose a footnote: the notes whose text has to follow. */
  heldNotes?: Note[];
  /** Set within a heading, whose text is also that of a bookmark. */
  isHeading?: boolean;
  /** The macros that draw a line under or through each word. */
  rules?: string[];
  /** Writes the blocks of a note. */
  noteBody(note: Note, state: State): string;
}

/** Text is marked by how it differs from `document.direction`, so that stands for the direction at hand. */
export function withDirection(state: State, direction: Direction | undefined): State {
  return direction ? { ...state, document: { ...state.document, direction } } : state;
}
