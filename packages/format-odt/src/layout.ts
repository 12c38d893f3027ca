import {
  type Document,
  type FormatContext,
  type Paper,
  paperOf,
  type Section,
} from '@pincite/model';

/** Lengths are in centimetres. */
export interface Layout {
  width: number;
  height: number;
  margin: number;
  textWidth: number;
  textHeight: number;
  /** The size of the text, in points. */
  fontSize: number;
  /** A book has a title page, and each chapter opens a page. A short paper runs on. */
  isBook: boolean;
}

/** One step of indentation. */
export const STEP = 0.75;
export const VERTICAL_MARGIN = 1.8;
/** A page that is turned for a wide table has margins just wide enough for the numbers. */
export const TURNED_MARGIN = 1.8;

const PAPERS: Record<Paper, [width: number, height: number, margin: number]> = {
  a4: [21, 29.7, 3.3],
  letter: [21.59, 27.94, 3.6],
  legal: [21.59, 35.56, 3.6],
  a5: [14.8, 21, 1.9],
  b5: [17.6, 25, 2.4],
};
const HEAD_AND_FOOT = 2.6;
const FEWEST_PASSAGES_OF_A_BOOK = 150;

export function layoutOf(document: Document, context: FormatContext): Layout {
  const [width, height, margin] = PAPERS[paperOf(document, context)];
  return {
    width,
    height,
    margin,
    textWidth: width - 2 * margin,
    textHeight: height - 2 * VERTICAL_MARGIN - HEAD_AND_FOOT,
    fontSize: width - 2 * margin < 12 ? 10.5 : 11.5,
    isBook: document.passages.length >= FEWEST_PASSAGES_OF_A_BOOK,
  };
}

export const turnedWidth = ({ height }: Layout): number => height - 2 * TURNED_MARGIN;

export function opensPage(section: Section, document: Document, layout: Layout): boolean {
  const key = section.role === 'part' ? 'part' : String(section.heading.depth);
  const asked = document.metadata.presentation?.breaks?.[key];
  return asked !== undefined || (layout.isBook && section.depth <= 1);
}
