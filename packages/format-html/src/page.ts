import type { Block, Document, FormatContext } from '@pincite/model';
import type { Content } from './hast.js';

/** The page that is being written, and how it reaches the rest. */
export interface Page {
  document: Document;
  context: FormatContext;
  /** An e-book has pop-up notes, and links to nothing outside itself but absolute addresses. */
  medium: 'web' | 'ebook';
  /** A web page that is written as XML, which raw HTML would break. */
  isXml?: boolean;
  /** The page goes to `serialise`, so parts of it may be HTML that is already written. */
  takesText?: boolean;
  /** Details and tabs are shown in full, as they always are in an e-book. */
  isUnfolded?: boolean;
  /** What is being written stands within a link, where nothing else may take the focus. */
  isInLink?: boolean;
  /** The file that holds a segment or a generated section; empty if that is this page. */
  fileOf(segmentName: string): string;
  /** The URL from this page to the folder of the output. */
  base: string;
  /** The outline level that is written as `h1`. */
  topLevel: number;
}

/** A container is handed this function, since the module that defines it imports the container. */
export type BlockWriter = (nodes: readonly Block[], page: Page) => Content;

/** The id of a generated section is its name with this prefix. */
export const ID_PREFIX = 'pincite-';

export function hrefOf(passageId: string, page: Page): string {
  const segment = page.document.passagesById.get(passageId)?.segment;
  return `${segment ? page.fileOf(segment.name) : ''}#${passageId}`;
}

/** Whether the page is to be set into another's, which brings its own head and style. */
export function isFragment(page: Page): boolean {
  return page.context.options.fragment === true;
}

/** The attribute that tells e-book readers what an element is. */
export function ebookType(type: string, page: Page): { 'epub:type'?: string } {
  return page.medium === 'ebook' ? { 'epub:type': type } : {};
}

export function canFold(page: Page): boolean {
  return page.medium === 'web' && !page.isUnfolded;
}

/** An element that scrolls must be reachable by keyboard. */
export function tabStop(page: Page): { tabindex?: number } {
  return page.medium === 'web' && !page.isInLink ? { tabindex: 0 } : {};
}

/** The `dir` of code and formulas, which keeps their signs in order within right-to-left text. */
export function codeDirection({ document }: Page): 'ltr' | undefined {
  return document.direction === 'rtl' || document.refinements.has('direction') ? 'ltr' : undefined;
}

export function headingTag(level: number, page: Page): string {
  return `h${Math.min(6, Math.max(1, level - page.topLevel + 1))}`;
}
