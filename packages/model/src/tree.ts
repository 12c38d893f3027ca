/**
 * The document tree: mdast, narrowed to what every format can write and extended with what books
 * need. Fields marked "Computed" are filled in by `compile`; a parser leaves them out.
 *
 * Outside formats have a handler for each member of `Block` and `Inline`, so those unions never
 * grow. A new kind of content is a refinement: optional fields on a node that can stand in for it.
 */
import type { Node as UnistNode } from 'unist';
import type { Metadata } from './metadata.js';
import type { Place } from './place.js';
import type { Citation, Direction, Formula, Ruby } from './refinements.js';

export type { Place };

interface Located extends UnistNode {
  position?: Place | undefined;
}

export interface Root extends Located {
  type: 'root';
  children: Block[];
  metadata?: Metadata;
}

/** A name that links can point at. */
export interface Anchor {
  name: string;
  position?: Place | undefined;
  /** Computed: the name as an id that is valid in HTML and XML, and unique in the document. */
  id?: string;
}

/** Files a passage in the book index. */
export interface IndexTerm {
  term: string;
  subterm?: string;
  /** How many of the following passages the subject continues through. */
  span?: number;
}

/** A number of an earlier edition. Without `withdrawnIn`, its passage was merged into this one. */
export interface FormerNumber {
  ocn: string;
  /** The edition that deleted its passage, which stood beside this one. */
  withdrawnIn?: number;
}

/** What every citable node has. Within a note such a node is no passage of its own. */
interface Citable extends Located {
  /** The object citation number. Computed, unless a parser or a lock file has set it. */
  ocn?: string;
  /** `none` takes no number; `inserted` takes one (`60a`) that moves no other. */
  numbering?: 'none' | 'inserted';
  /** How many numbers to pass over before this passage. */
  skip?: number;
  formerNumbers?: FormerNumber[];
  anchors?: Anchor[];
  index?: IndexTerm[];
  /** A BCP 47 tag, where the passage is not in the document's language. */
  language?: string;
  /** After `compile`, it is set only where the passage runs against the document. */
  direction?: Direction;
  /** Computed: `o60` for number 60, `u1`, `u2`… for the unnumbered. Absent within notes. */
  id?: string;
}

export interface Heading extends Citable {
  type: 'heading';
  depth: 1 | 2 | 3 | 4 | 5 | 6;
  /** Titles and parts stand above chapters, whatever their depth. */
  rank?: 'title' | 'part';
  /** A question of a FAQ, which the blocks of its section answer. */
  role?: 'question';
  /** Starts a segment of this name, however deep the heading lies. */
  page?: string;
  /** Keeps the heading out of automatic heading numbers. */
  plain?: boolean;
  /** Computed: such as `2.1`. It is also put in front of `children`, as generated text. */
  number?: string;
  /** Computed: depth in the outline, from 1 and without gaps; 0 for the document's title. */
  level?: number;
  children: Inline[];
}

export interface Paragraph extends Citable {
  type: 'paragraph';
  /** In steps: of the first line, and of the lines after it. */
  indent?: { first: number; rest: number };
  align?: 'center' | 'right';
  /** The caption or title of the division that it is a child of. */
  role?: 'caption' | 'title';
  children: Inline[];
}

/** One verse of a poem. Lines end in `break`, and are indented with no-break spaces. */
export interface Verse extends Citable {
  type: 'verse';
  children: Inline[];
}

/** Lines that are cited as one. An empty line is two breaks. */
export interface Group extends Citable {
  type: 'group';
  children: Inline[];
}

export interface Code extends Citable {
  type: 'code';
  value: string;
  lang?: string | null;
  numberLines?: boolean;
  /** Marks a displayed formula. `value` is then its TeX. */
  math?: Formula;
}

export interface Table extends Citable {
  type: 'table';
  /** Whether the first row heads the columns. As in mdast, it does unless this is false. */
  header?: boolean;
  /** How many rows head the columns, where that is more than one. */
  headerRows?: number;
  align?: Array<'left' | 'center' | 'right' | null> | null;
  /** Relative widths, one a column. */
  widths?: number[];
  /** After `compile` there is at least one row, and all rows have the same number of cells. */
  children: TableRow[];
}

export interface TableRow extends Located {
  type: 'tableRow';
  children: TableCell[];
}

export interface TableCell extends Located {
  type: 'tableCell';
  /** How many rows it spans, if more than one. Each place that it covers holds an empty cell. */
  rowSpan?: number;
  columnSpan?: number;
  /** Computed: another cell spans this one, which is empty. */
  covered?: boolean;
  /** It heads its row. */
  header?: boolean;
  /**
   * Paragraphs, lists, code and quotations, for a cell that holds more than one paragraph. They are
   * no passages. `children` is derived from them, as lines that share their inline nodes.
   */
  blocks?: Block[];
  children: Inline[];
}

export type ListStyle = 'decimal' | 'lower-alpha' | 'upper-alpha' | 'lower-roman' | 'upper-roman';

export interface List extends Located {
  type: 'list';
  ordered?: boolean | null;
  start?: number | null;
  style?: ListStyle;
  /** The labels belong to the text of the passages, as the clause letters of a law do. */
  cited?: boolean;
  children: ListItem[];
}

export interface ListItem extends Located {
  type: 'listItem';
  /** Set in task lists. `compile` puts `[x]` or `[ ]` in front of the text. */
  checked?: boolean | null;
  /** Its number. After `compile`, it is set only where counting on would give another. */
  ordinal?: number;
  /** Computed in ordered lists: such as `3.` or `c.`. */
  label?: string;
  children: Block[];
}

export interface DefinitionList extends Located {
  type: 'definitionList';
  children: DefinitionItem[];
}

/** A term, then the blocks that define it, if any. */
export interface DefinitionItem extends Located {
  type: 'definitionItem';
  children: [Paragraph, ...Block[]];
}

export interface Blockquote extends Located {
  type: 'blockquote';
  children: Block[];
}

/**
 * Blocks with a common role. A format that does not know the role just writes the blocks. At the
 * top of the tree, `abstract` and `prefix` become the front matter that follows the contents. A
 * `footer` closes the document, and is no part of the answer to a question before it.
 *
 * A `figure`, `table` or `listing` may have one caption, as its first or last child. A `callout`,
 * `details` or `tab` opens with a title, which `compile` adds if it is missing. `tabs` holds each `tab`.
 */
export interface Division extends Located {
  type: 'division';
  role: string;
  /** What it stands for within its role: `warning` for a callout, or the choice of a quiz. */
  name?: string;
  /** Asks for a number. A reference to an anchor within it then reads `Figure 3`. A callout is referred to by its title's anchors. */
  numbered?: boolean;
  /** Computed. It is also put in front of the caption, as generated text. */
  number?: string;
  /** Details that start unfolded. */
  open?: boolean;
  children: Block[];
}

export interface ThematicBreak extends Located {
  type: 'thematicBreak';
}

export interface PageBreak extends Located {
  type: 'pageBreak';
  /** A column break starts a new page where there are no columns. */
  kind: 'page' | 'column';
}

export interface Text extends Located {
  type: 'text';
  /** May hold line ends, which `compile` turns into spaces. */
  value: string;
  /** Computed: Pincite added this text, such as a heading's number. */
  generated?: boolean;
  /** A BCP 47 tag, where the text is not in its passage's language. `phrasesOf` groups such text. */
  language?: string;
  direction?: Direction;
  /** `compile` sets `value` from it, with the reading in brackets. */
  ruby?: Ruby;
}

export interface InlineCode extends Located {
  type: 'inlineCode';
  value: string;
  /** Marks a formula. `value` is then its TeX. */
  math?: Formula;
}

export interface Break extends Located {
  type: 'break';
}

export type FaceType =
  'emphasis' | 'strong' | 'underline' | 'delete' | 'insert' | 'superscript' | 'subscript' | 'cite';

interface FaceOf<Type extends FaceType> extends Located {
  type: Type;
  children: Inline[];
}

export type Face = { [Type in FaceType]: FaceOf<Type> }[FaceType];

export type Destination =
  /** A passage of this document, by its `id`. */
  | { kind: 'passage'; id: string }
  /** An absolute address, percent-encoded and with a harmless scheme. */
  | { kind: 'address'; url: string }
  /** A page of the same site, as an encoded URL from the site's root. */
  | { kind: 'site'; path: string };

export interface Link extends Located {
  type: 'link';
  /** An address, `#anchor`, `#60`, or the path of another document. */
  url: string;
  title?: string | null;
  /** Asks for a link to each format of the document that `url` names. */
  allFormats?: boolean;
  /** A guess at the name of a document, a label or a work. If it is wrong, it is text, with no warning. */
  optional?: boolean;
  /**
   * Has `compile` write the text: `Figure 3`, `Section 2.1` or `¶ 60`, or only the number. What the
   * link holds is shown if it leads nowhere.
   */
  reference?: 'name' | 'number';
  /** Cites works of a bibliography. Until it is formatted, the link holds the citation as written. */
  citation?: Citation;
  /** Computed. A link that leads nowhere is replaced by its text, so every link has one. */
  destination?: Destination;
  /** If empty, `compile` fills in the target's title, number or note mark. */
  children: Inline[];
}

export interface Image extends Located {
  type: 'image';
  url: string;
  alt?: string | null;
  title?: string | null;
  /** Where to read the image, if it no longer lies at `url`. */
  file?: string;
  /** Readers see `alt`, as a caption. */
  captioned?: boolean;
  /** In CSS pixels. `compile` takes from the file what the parser left out. */
  width?: number;
  height?: number;
  /** Computed: the key in `Document.assets`. Absent for an image on the web. */
  asset?: string;
}

/** `number` counts 1, 2; `asterisk` prints its own `mark`; the editor's count *1 and +1. */
export type NoteSeries = 'number' | 'asterisk' | 'editor-asterisk' | 'editor-plus';

/** A footnote, where it is called. After `compile` none stands within a link or another note. */
export interface Note extends Located {
  type: 'note';
  series?: NoteSeries;
  /** Takes a mark (`12a`) that moves no other. */
  inserted?: boolean;
  /** Computed, except in the `asterisk` series. */
  mark?: string;
  /** Computed: `n1`, `n2`… across all series. */
  id?: string;
  children: Block[];
}

/** Markup for one output format, which is no part of the text. */
export interface Raw extends Located {
  type: 'raw';
  format: string;
  value: string;
  /** What a reader would see of it, for its own format to show where the markup may not pass. */
  words?: string;
}

export type PassageNode = Heading | Paragraph | Verse | Group | Code | Table;

export type Block =
  PassageNode | List | DefinitionList | Blockquote | Division | ThematicBreak | PageBreak;

export type Inline = Text | InlineCode | Break | Face | Link | Image | Note | Raw;

export type Node = Root | Block | Inline | ListItem | DefinitionItem | TableRow | TableCell;
