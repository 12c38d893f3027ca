/** What a format sees of the site that a document is published in. */
import type { Document, Fact } from '../document.js';
import type { Metadata } from '../metadata.js';

/** A built document, as plain data. Its paths lead from the site's root, and are not encoded. */
export interface CatalogueEntry {
  id: string;
  language: string;
  title: string;
  metadata: Metadata;
  facts: Fact[];
  outputs: CatalogueOutput[];
  /** Where the page that lists its outputs belongs. */
  manifest: string;
  segments: CatalogueSegment[];
}

export interface CatalogueOutput {
  /** The name of the format. */
  format: string;
  /** Of the main file. */
  path: string;
  /** In bytes: of the main file, or of all the pages of a format that is a folder. */
  size: number;
}

export interface CatalogueSegment {
  name: string;
  title: string;
  /** Its page, if `html-segments` is built. */
  path?: string;
  /** The ids of its passages in reading order, such as `u1 o1-59 o59a`. See `unpackIds`. */
  passages: string;
}

/** A piece of a header or footer: plain text, which may be a link. */
export interface BannerPart {
  text: string;
  url?: string;
}

/** What all pages of a site share. A URL is encoded, and absolute or from the site's root. */
export interface SiteChrome {
  /** Undefined if the project gives none. */
  title: string | undefined;
  /** URLs, to be linked after the built-in style. The build copies the files. */
  styleSheets: string[];
  header: BannerPart[];
  footer: BannerPart[];
}

/** The site around one output of one document. URLs are encoded, and from the site's root. */
export interface SiteContext extends SiteChrome {
  /** The URL of the document's manifest. */
  manifest: string;
  /** The URL of the document's main file in this format. */
  url: string;
  /** The URL of the document as one HTML page, if that is built. */
  html: string | undefined;
  /** The same document in the other languages, ordered by language. */
  translations: Translation[];
}

export interface Translation {
  language: string;
  title: string;
  /** Of its main file in this format. */
  url: string;
  html: string | undefined;
  manifest: string;
}

export interface SiteSettings extends SiteChrome {
  /** Where the site is published, ending in a slash. */
  baseUrl: string | undefined;
  /** The project's own language, if it states one. */
  language: string | undefined;
  /** The custom home page, with its links resolved. It is not in the catalogue. */
  home: Document | undefined;
}
