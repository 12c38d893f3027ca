import { assetFiles, type Document, type FormatContext, type OutputFile } from '@pincite/model';
import { sections } from './blocks.js';
import { type Frame, writePage } from './frame.js';
import { opening } from './front-matter.js';
import { generatedSection, matterOf } from './generated.js';
import { type Content, h } from './hast.js';
import { notes } from './notes.js';
import type { Page } from './page.js';
import { WEB_STYLE } from './style.js';

export function wholeText(page: Page): Content {
  const { document } = page;
  return [
    opening(page),
    sections(document.body, page),
    notes(document.notes, page),
    matterOf(document, page.context).back.map((part) => generatedSection(part, page)),
  ];
}

/** Gives the frame and the content of a page that holds all of a document. */
export function wholeDocument(page: Page): [Frame, Content] {
  return [{ title: page.document.title, style: h('style', {}, WEB_STYLE) }, wholeText(page)];
}

/** Writes the whole document on one page, which needs nothing beside it but its images. */
export function toHtml(document: Document, context: FormatContext): OutputFile[] {
  const page: Page = {
    document,
    context,
    medium: 'web',
    takesText: true,
    fileOf: () => '',
    base: '',
    topLevel: 0,
  };
  const content = writePage(page, ...wholeDocument(page));
  return [{ path: `${context.name}.html`, content }, ...assetFiles(document)];
}
