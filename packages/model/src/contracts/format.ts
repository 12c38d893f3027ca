/** What a format of one document is, and how it is offered to a compiler. */
import type { Reporter } from '../diagnostics.js';
import type { Document } from '../document.js';
import type { FormatOptions, OptionEntry } from './options.js';
import type { SiteContext } from './site.js';

export interface FormatContext {
  report: Reporter;
  /** The name of the main output file, without its extension. */
  name: string;
  options: FormatOptions;
  /** The URL from the output's folder to the root of its site, such as `../../`. */
  siteRoot?: string;
  /** Present in a build that includes `site`. */
  site?: SiteContext;
  /** For web pages: URLs from the output's folder, to be linked after the built-in style. */
  styleSheets?: readonly string[];
  /** Where the site is published, ending in a slash. */
  baseUrl?: string;
  /** Whether `raw` nodes may pass into the output. */
  allowRaw?: boolean;
  /** `SOURCE_DATE_EPOCH`, for formats that must state a time. Never shown to readers. */
  sourceDate?: Date;
  /**
   * Where formats may leave work for each other, under keys of their own. A caller that writes one
   * document in several formats passes the same map to each, for as long as nothing changes.
   */
  shared?: Map<unknown, unknown>;
  /** Reads the files of the document alone, or with its translations and project as a pod has them. */
  originals?(extent: 'document' | 'pod'): Promise<Originals>;
}

/** What documents were read from, byte for byte. Paths lead from one folder, and never up. */
export interface Originals {
  files: Array<{ path: string; content: Uint8Array }>;
  /** The main one first. `path` is the end of `file` that gives the id; `po` translates it. */
  documents: Array<{ file: string; path: string; po?: string; markup?: string; encoding?: string }>;
  /** The project's configuration, if it is among the files. */
  configuration?: string;
}

export interface OutputFile {
  /** From the output's folder, with forward slashes. */
  path: string;
  content: string | Uint8Array;
}

/** Returns the main file first, then whatever it needs beside it. Must not change `document`. */
export type Format = (
  document: Document,
  context: FormatContext,
) => OutputFile[] | Promise<OutputFile[]>;

export interface FormatEntry {
  name: string;
  description: string;
  /** What follows the document's name in the path of the main file: `.txt`, or `/index.html`. Empty if it varies. */
  suffix: string;
  /** The folder that holds this format in a site. Defaults to `name`. */
  folder?: string;
  options?: Readonly<Record<string, OptionEntry>>;
  /**
   * Marks web pages that links and search hits may lead to: one page for the whole document, or a
   * folder with `NAME.html` for each segment. A build prefers the second.
   */
  webPages?: 'single' | 'segments';
  /** How many times as long as a plain format it takes. A build plans its threads by this. */
  cost?: number;
  /** Its output holds the translations too, so it is outdated when one comes or goes. */
  holdsTranslations?: boolean;
  load(): Promise<Format>;
}
