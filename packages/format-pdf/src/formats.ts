import type { Document, FormatContext, OutputFile } from '@pincite/model';
import { pageDesign, SLIDES } from './design.js';
import type { Typesetting } from './job.js';
import { typeset } from './typeset.js';

export type PdfFormat = (document: Document, context: FormatContext) => Typesetting<OutputFile[]>;

export const book: PdfFormat = function* (document, context) {
  const content = yield* typeset(document, context, pageDesign(document, context));
  return [{ path: `${context.name}.pdf`, content }];
};

export const slides: PdfFormat = function* (document, context) {
  const content = yield* typeset(document, context, SLIDES);
  return [{ path: `${context.name}.slides.pdf`, content }];
};
