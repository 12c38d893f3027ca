import { withHighlighting } from '@pincite/format-html/highlighter';
import {
  type Document,
  type FormatContext,
  type FormatPlugin,
  formatPlugin,
  type OutputFile,
} from '@pincite/model';
import { writeOdt } from './write.js';

export function toOdt(document: Document, context: FormatContext): OutputFile[] {
  return withHighlighting(writeOdt)(document, context);
}

/** The unified plugin. */
export const odtStringify: FormatPlugin<Uint8Array> = formatPlugin<Uint8Array>(toOdt);
