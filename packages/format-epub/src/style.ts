import { TEXT_STYLE, textStyleOfKinds } from '@pincite/format-html/parts';
import type { Document } from '@pincite/model';
import ebook from './assets/ebook.css.js';

/** Fonts, colours and margins are left to the reader. Numbers float, since few can position. */
export function ebookStyle(document: Document): string {
  return `${TEXT_STYLE}${textStyleOfKinds(document)}\n${ebook}`;
}
