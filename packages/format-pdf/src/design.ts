/** The measurements of the page, in points, and the kind of publication that a document makes. */
import { allSections, type Document, type FormatContext, paperOf, textOf } from '@pincite/model';

export interface Design {
  /** A book has a title page and contents of their own; an article runs on from its title. */
  kind: 'book' | 'article' | 'slides';
  width: number;
  height: number;
  marginX: number;
  marginY: number;
  columns: number;
  gutter: number;
  fontSize: number;
  /** Whether chapters start on a new page. */
  opensChapters: boolean;
  /** Whether paragraphs are told apart by an indent, as in prose, rather than by space. */
  indentsParagraphs: boolean;
  /** Marks the page of a wide table, which lies on its side. */
  isTurned?: boolean;
}

const PAPERS = {
  a4: { width: 595.28, height: 841.89, marginX: 104, marginY: 92, fontSize: 11.5 },
  letter: { width: 612, height: 792, marginX: 112, marginY: 86, fontSize: 11.5 },
  legal: { width: 612, height: 1008, marginX: 112, marginY: 96, fontSize: 11.5 },
  a5: { width: 419.53, height: 595.28, marginX: 54, marginY: 62, fontSize: 10 },
  b5: { width: 498.9, height: 708.66, marginX: 74, marginY: 76, fontSize: 10.5 },
};

/** In characters: about a dozen pages, a page and a bit, and four lines. */
const SHORTEST_BOOK = 36_000;
const SHORTEST_CHAPTER = 3500;
const SHORTEST_PROSE_PARAGRAPH = 300;

function proportionsOf(document: Document) {
  const lengths = document.passages.map(({ node }) => textOf(node).length);
  const length = lengths.reduce((total, each) => total + each, 0);
  const chapters = allSections(document.sections).filter(({ role }) => role === 'chapter');
  const isBook = length >= SHORTEST_BOOK;
  return {
    kind: isBook ? ('book' as const) : ('article' as const),
    opensChapters: isBook && length >= SHORTEST_CHAPTER * chapters.length,
    indentsParagraphs: isBook && length >= SHORTEST_PROSE_PARAGRAPH * lengths.length,
  };
}

export function pageDesign(document: Document, context: FormatContext): Design {
  const paper = PAPERS[paperOf(document, context)];
  const portrait = { ...paper, ...proportionsOf(document) };
  if (context.options.orientation !== 'landscape') return { ...portrait, columns: 1, gutter: 0 };
  return {
    ...portrait,
    width: paper.height,
    height: paper.width,
    marginX: paper.height * 0.075,
    marginY: paper.width * 0.115,
    fontSize: paper.fontSize - 1,
    columns: 2,
    gutter: paper.fontSize * 3.8,
  };
}

export const SLIDES: Design = {
  kind: 'slides',
  width: 800,
  height: 450,
  marginX: 68,
  marginY: 48,
  columns: 1,
  gutter: 0,
  fontSize: 20,
  opensChapters: false,
  indentsParagraphs: false,
};

export function columnWidth({ width, marginX, columns, gutter }: Design): number {
  return (width - 2 * marginX - gutter * (columns - 1)) / columns;
}
