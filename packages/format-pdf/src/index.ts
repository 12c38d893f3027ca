import {
  type Document,
  type FormatContext,
  type FormatPlugin,
  formatPlugin,
  type OutputFile,
} from '@pincite/model';
import { book, slides } from './formats.js';
import { inProcess } from './in-process.js';

export function toPdf(document: Document, context: FormatContext): OutputFile[] {
  return inProcess(book)(document, context);
}

export function toSlidesPdf(document: Document, context: FormatContext): OutputFile[] {
  return inProcess(slides)(document, context);
}

/** The unified plugins. */
export const pdfStringify: FormatPlugin<Uint8Array> = formatPlugin(toPdf);
export const slidesPdfStringify: FormatPlugin<Uint8Array> = formatPlugin(toSlidesPdf);
