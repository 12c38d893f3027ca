/** The named styles. Where LibreOffice has a name for one, it is used, so templates apply. */
import type { Document } from '@pincite/model';
import { type Layout, STEP } from '../layout.js';
import { cm } from '../odf.js';
import type { Look } from './style.js';

export const NOTE_SIZE = 9.5;
export const CAPTION_SIZE = 10;

const QUIET = '#666666';
const MONOSPACE = { 'style:font-name': 'Liberation Mono' };
const UNDERLINED = { 'style:text-underline-style': 'solid', 'style:text-underline-width': 'auto' };
const LEFT_TO_RIGHT = { 'style:writing-mode': 'lr-tb', 'fo:text-align': 'start' };
const RAISED = { 'style:text-position': 'super 65%' };

function headings({ isBook }: Layout): Record<string, Look> {
  const heading = (outlineLevel: number, look: Look): Look => ({
    parent: 'Heading',
    next: 'Text_20_body',
    outlineLevel,
    ...look,
  });
  const chapter = isBook ? { size: 20, before: 1.6, after: 0.9 } : { size: 16, before: 0.9 };
  return {
    Heading: { bold: true, keep: true, before: 0.55, after: 0.2, next: 'Text_20_body' },
    Part: heading(1, {
      size: isBook ? 24 : 18,
      align: 'center',
      before: isBook ? 6 : 1,
      after: 0.8,
    }),
    Heading_20_1: heading(1, chapter),
    Heading_20_2: heading(2, { size: 14, before: 0.7 }),
    Heading_20_3: heading(3, { size: 12.5 }),
    Heading_20_4: heading(4, { italic: true }),
    Heading_20_5: heading(5, { italic: true, bold: false }),
    Heading_20_6: heading(6, { italic: true, bold: false, size: 11 }),
    Free_20_Heading: { parent: 'Heading', before: 0.3 },
    Contents_20_Heading: { parent: 'Heading', ...chapter },
  };
}

function generated({ textWidth, isBook }: Layout, { cover }: Document): Record<string, Look> {
  const entry = (steps: number): Look => ({
    size: 10.5,
    left: steps * 0.6,
    rightTab: textWidth - steps * 0.6,
  });
  const titlePage = { align: 'center', masterPage: 'First_20_Page' } as const;
  return {
    Cover: titlePage,
    Title: {
      ...titlePage,
      paragraph: { 'fo:line-height': '125%' },
      size: isBook ? 28 : 22,
      before: isBook || cover ? 5 : 0,
      after: 0.6,
    },
    Subtitle: { align: 'center', size: 16, italic: true, after: 0.8 },
    Author: { align: 'center', size: 14, after: 0.4 },
    Imprint: { align: 'center', before: isBook ? 3 : 0, after: 0.4, color: QUIET },
    Contents_20_1: { ...entry(0), before: 0.1 },
    Contents_20_2: entry(1),
    Contents_20_3: entry(2),
    Contents_20_4: entry(3),
    Index_20_Separator: { bold: true, keep: true, before: 0.35, after: 0.05 },
    Index_20_1: { size: 9.5, left: 0.8, hanging: 0.8 },
    Index_20_2: { size: 9.5, left: 0.8, hanging: 0.4 },
    Fact: { size: 10, left: 3.5, hanging: 3.5, after: 0.12 },
    Header: { align: 'center', size: 9.5, italic: true, color: QUIET },
    Footer: { align: 'center', size: 10 },
    Citation_20_Number: { size: 8, color: QUIET, paragraph: LEFT_TO_RIGHT },
  };
}

function kinds({ textWidth }: Layout): Record<string, Look> {
  const together = { 'fo:keep-together': 'always' };
  return {
    Caption: { size: CAPTION_SIZE, before: 0.1, after: 0.45, paragraph: together },
    Caption_20_Above: { parent: 'Caption', before: 0.3, after: 0.05, keep: true },
    Figure_20_Caption: { parent: 'Caption', align: 'center' },
    Figure_20_Index_20_1: { size: 10.5, before: 0.1, rightTab: textWidth },
    Callout_20_Title: { bold: true, keep: true, after: 0.12 },
    Equation: { after: 0.25 },
  };
}

export function paragraphLooks(layout: Layout, document: Document): Record<string, Look> {
  const body = 'Text_20_body';
  return {
    Standard: {},
    [body]: { after: 0.25, paragraph: { 'fo:line-height': '115%' } },
    ...headings(layout),
    Quotations: {
      parent: body,
      size: '95%',
      left: STEP,
      paragraph: { 'fo:margin-right': cm(STEP) },
    },
    Verse: { parent: body, after: 0.35, paragraph: { 'fo:keep-together': 'always' } },
    List_20_Contents: { parent: body, after: 0.15 },
    List_20_Heading: { parent: body, bold: true, keep: true, after: 0.05 },
    Preformatted_20_Text: {
      size: 9,
      before: 0.1,
      after: 0.35,
      paragraph: {
        'fo:background-color': '#f3f3f3',
        'fo:padding': '0.15cm',
        'fo:border': '0.05pt solid #f3f3f3',
        'style:join-border': 'false',
        ...LEFT_TO_RIGHT,
      },
      text: MONOSPACE,
    },
    Figure: {
      align: 'center',
      before: 0.3,
      after: 0.45,
      paragraph: { 'fo:keep-together': 'always' },
    },
    Separator: { align: 'center', before: 0.2, after: 0.4 },
    Table_20_Contents: { size: 10 },
    Table_20_Heading: { parent: 'Table_20_Contents', bold: true },
    Footnote: { size: NOTE_SIZE, left: 0.65, hanging: 0.65, after: 0.06 },
    Footnote_20_Continued: { parent: 'Footnote', left: 0.65, hanging: 0 },
    ...generated(layout, document),
    ...(document.refinements.size > 0 && kinds(layout)),
  };
}

const TEXT_LOOKS: Record<string, Look> = {
  Emphasis: { italic: true },
  Strong_20_Emphasis: { bold: true },
  Citation: { italic: true },
  Underline: { text: UNDERLINED },
  Inserted: { text: { ...UNDERLINED, 'style:text-underline-type': 'double' } },
  Deleted: { text: { 'style:text-line-through-style': 'solid' } },
  Superscript: { text: RAISED },
  Subscript: { text: { 'style:text-position': 'sub 65%' } },
  Source_20_Text: { size: '88%', text: MONOSPACE },
  Internet_20_link: { color: '#1f568c' },
  Index_20_Link: {},
  Image_20_Caption: { size: 10, italic: true, color: '#333333' },
  Footnote_20_Symbol: {},
  Footnote_20_anchor: { text: RAISED },
  Title_20_Separator: { text: { 'text:display': 'none' } },
  Title_20_Subtitle: { size: 17, italic: true },
  Title_20_Byline: { size: 13 },
};

export function textLooks({ refinements }: Document): Record<string, Look> {
  return { ...TEXT_LOOKS, ...(refinements.has('ruby') && { Rubies: { size: 6 } }) };
}

/** The size of a heading's text, in points. */
export function headingSize(named: string, layout: Layout): number {
  const size = headings(layout)[named]?.size;
  return typeof size === 'number' ? size : layout.fontSize;
}
