/** What a format of a whole collection is, and how it is offered to a compiler. */

import type { Reporter } from '../diagnostics.js';
import type { Document } from '../document.js';
import type { FormatContext, FormatEntry, OutputFile } from './format.js';
import type { FormatOptions, OptionEntry } from './options.js';
import type { CatalogueEntry, SiteSettings } from './site.js';

/** `SearchRecord` is the `DocumentRecord` of `@pincite/db`, which this package cannot name. */
export interface CollectionContext<SearchRecord = unknown> {
  report: Reporter;
  /** Ordered by id, then language. Drafts and excluded documents are not in it. */
  catalogue: readonly CatalogueEntry[];
  site: SiteSettings;
  /** The names of all the formats of this build. */
  formats: readonly string[];
  options: FormatOptions;
  /** Reads the records one at a time, in the catalogue's order. Needs `needsRecords`. */
  records(): AsyncIterable<SearchRecord>;
  /** Reads what a format of this build took from each document, in the catalogue's order. */
  extracts(format: string): Iterable<unknown>;
  /** The options of another format of this build. */
  optionsOf(format: string): FormatOptions;
  allowRaw?: boolean;
  sourceDate?: Date;
}

/** Runs once, after the documents. Yields files one by one, with paths from the site's root. */
export type CollectionFormat<SearchRecord = unknown> = (
  context: CollectionContext<SearchRecord>,
) => AsyncIterable<OutputFile> | Iterable<OutputFile>;

/** Where a document lies in its site. URLs are encoded, and from the site's root. */
export interface ExtractContext extends Pick<FormatContext, 'report' | 'options' | 'baseUrl'> {
  /** The URL of the web page that holds a segment. */
  pageOf(segmentName: string): string;
  /** The URL of the folder from which `assetPath` leads to the images. Empty, or ends in a slash. */
  assetBase: string;
  /** The size in bytes of a file that one of the document's links brought into the site. */
  sizeOf(url: string): number | undefined;
}

/** Takes from one document, as plain data, what a collection format needs; undefined if nothing. */
export type Extractor = (document: Document, context: ExtractContext) => unknown;

export interface CollectionFormatEntry {
  name: string;
  description: string;
  options?: Readonly<Record<string, OptionEntry>>;
  /** It writes the home page, manifests and style sheets, and documents' pages link to those. */
  isSite?: boolean;
  /** Whether it calls `records()`. Unless some format does, no records are kept. */
  needsRecords?: boolean;
  /** Runs as each document is built. Its results are cached, and come back through `extracts`. */
  loadExtractor?(): Promise<Extractor>;
  /** How to write the format for one document alone, if that makes sense. */
  alone?: Pick<FormatEntry, 'suffix' | 'load'>;
  load(): Promise<CollectionFormat<never>>;
}
