/** A compiled document: the tree, and everything that two formats must agree on. */

import type { Labels } from './labels/en.js';
import type { Metadata } from './metadata.js';
import type { FigureRole, Refinement } from './refinements.js';
import type { SourceText } from './source-text.js';
import type { Block, Heading, Inline, Link, Note, PassageNode, Place, Root } from './tree.js';

export interface Document {
  id: string;
  /** A BCP 47 tag. */
  language: string;
  direction: 'ltr' | 'rtl';
  /** Generated words, in the document's language. */
  labels: Labels;
  /** Never empty: the metadata's title, else the first heading, else the id. */
  title: string;
  metadata: Metadata;
  /** The metadata and rights as readers are shown them. */
  facts: Fact[];
  tree: Root;
  /** The heading that opens the document as its title, if the author wrote one. */
  titleHeading: Heading | undefined;
  /** The title heading in its pieces, then what else belongs on a title page. */
  titlePage: TitlePage;
  /** The abstract and prefix, which follow the contents. */
  front: Block[];
  /** The rest of the tree, headings and all. */
  body: Block[];
  /** The same as an outline: what precedes the first section, then the sections. */
  opening: Block[];
  sections: Section[];
  /** The same again, a chapter each. The first is named `index`, and holds the opening. */
  segments: Segment[];
  /** In reading order, the unnumbered too. */
  passages: Passage[];
  passagesById: ReadonlyMap<string, Passage>;
  /** The passage that `#name` leads to: by anchor, number or heading. */
  passagesByName: ReadonlyMap<string, Passage>;
  /** Where a link became text, or gained some: the link as it was written, by each node in its place. */
  writtenLinks: ReadonlyMap<Inline, Link>;
  notes: Note[];
  index: IndexEntry[];
  /** The numbered figures, tables and listings, in reading order. */
  figures: Figure[];
  /** The refinements that it uses, each with the place of its first use. */
  refinements: ReadonlyMap<Refinement, Place | undefined>;
  /** The images that were read, by name. */
  assets: ReadonlyMap<string, Asset>;
  cover: Asset | undefined;
  /** The main text first, then what it included. Empty if the tree came from elsewhere. */
  sources: readonly SourceText[];
}

export type TitleRole = 'title' | 'subtitle' | 'byline' | 'imprint';

export interface TitlePage {
  /** All of the title heading, or else the title. A separator can give way to a new line. */
  heading: Array<{ role: TitleRole; separator: string; content: Inline[] }>;
  /** What the metadata adds to that. */
  lines: Array<{ role: TitleRole; text: string }>;
}

export interface Passage {
  node: PassageNode;
  id: string;
  ocn: string | undefined;
  /** The label of the cited list item that this passage opens. */
  label: string | undefined;
  notes: Note[];
  /** The innermost section that holds it. */
  section: Section | undefined;
  segment: Segment;
}

export interface Section {
  heading: Heading;
  /** The heading's id. */
  id: string;
  role: 'part' | 'chapter' | 'section';
  /** Depth in the outline, from 1. */
  level: number;
  /** 0 for a part, 1 for a chapter, 2 for a section of that, and so on. */
  depth: number;
  /** The heading as one line of plain text. Never empty. */
  title: string;
  /** The heading with its faces, but without notes, links, images or breaks: for contents. */
  label: Inline[];
  /** What stands between the heading and the first subsection. */
  blocks: Block[];
  children: Section[];
}

export interface Segment {
  /** Safe as a file name on any system, and unique in any letter case. */
  name: string;
  title: string;
  /** Headings and all. A part with no text of its own opens the next chapter's segment. */
  blocks: Block[];
  notes: Note[];
}

export interface Figure {
  role: FigureRole;
  number: string;
  /** The id of its first passage. */
  id: string;
  /** The caption with its number, but without notes, links or breaks: for a list of figures. */
  label: Inline[];
}

export interface IndexEntry {
  term: string;
  /** The letter that it is filed under. */
  initial: string;
  locators: Locator[];
  subentries: IndexEntry[];
}

export interface Locator {
  /** The id of the first passage. */
  id: string;
  /** `60`, or `60–62`. */
  label: string;
}

export interface Asset {
  /** ASCII without spaces, and different for different content. */
  name: string;
  mediaType: 'image/png' | 'image/jpeg' | 'image/gif' | 'image/svg+xml' | 'image/webp';
  bytes: Uint8Array;
  /** As it is shown, which is after any turn that its EXIF data asks for. */
  width: number;
  height: number;
  /** Set if only EXIF data turns the image upright. It makes a copy that needs no turning, if it can. */
  upright?: () => Asset | undefined;
  /** The author's file, if this is an upright copy of it. */
  original?: { name: string; bytes: Uint8Array };
}

export interface Fact {
  /** The Dublin Core element that it falls under, if any. */
  element: string | undefined;
  label: string;
  /** Rights may hold line ends. */
  value: string;
  url?: string;
}
