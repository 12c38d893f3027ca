/** What parsers and formats are, and how they are offered to a compiler. */
import type { CollectionFormatEntry, SiteContext } from './collection.js';
import type { Reporter } from './diagnostics.js';
import type { Document } from './document.js';
import type { Planner } from './plan.js';
import type { ProjectKindEntry } from './project-kind.js';
import type { Place, Root } from './tree.js';

/** Decoded text whose lines end in `\n`. */
export interface SourceText {
  /** From the main document's folder, with forward slashes. */
  path: string;
  text: string;
  includedBy?: SourceText;
}

/** A parser's only way to the world outside its text. */
export interface ParseContext {
  report: Reporter;
  /** What the file's place says its language is, which overrides what the text states. */
  language?: string | undefined;
  /** The language of a text that states none. */
  defaultLanguage?: string | undefined;
  /**
   * Reads a file that `from` names. If it cannot, it reports an error at `place`, unless the file
   * is `optional` and not there.
   */
  include?(
    reference: string,
    from: SourceText,
    place?: Place,
    options?: { optional?: boolean },
  ): SourceText | undefined;
  /** Those that the parser's entry declares, as far as the user has set them. */
  options?: Readonly<Record<string, OptionValue | undefined>> | undefined;
  /** Gives `input` to a shell command and returns what it prints, or reports an error at `place`. */
  run?(command: string, input: string, place?: Place): string | undefined;
  /** The other documents of the project, in the order of their ids, each with a link to it. */
  pages?(): ReadonlyArray<{ id: string; url: string }>;
  /** Reads a settings file that may lie beside the document, or above its language folder. */
  settings?(path: string): SourceText | undefined;
  /** The parser that suits a text, or the one named; else a `Fault`. For entries with `partsOf`. */
  parserFor?(source: SourceText, markup?: string): Parser;
}

export type Parser = (source: SourceText, context: ParseContext) => Root;

export type OptionValue = string | number | boolean;

/** Every format honours `numbers` and `contents`; the rest are its own. */
export interface FormatOptions {
  /** False hides the citation numbers. Their anchors stay. */
  numbers?: boolean;
  /** False leaves out the table of contents. */
  contents?: boolean;
  [name: string]: OptionValue | undefined;
}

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

/** What a markup can do to its own files. Each reports what is wrong, or throws a `Fault`. */
export interface Upkeep {
  /** The text of one file in the markup's current form, from files in an older one. */
  migrate?(sources: ReadonlyArray<{ source: SourceText; context: ParseContext }>): string;
  /** The texts that change when a page takes another name. Their lines keep their numbers. */
  rename?(source: SourceText, from: string, to: string, context: ParseContext): SourceText[];
}

export interface ParserEntry {
  name: string;
  description: string;
  /** Of the files that are documents, in lower case and with the dot. */
  extensions: readonly string[];
  /** Of files that are read when named, but passed over in a folder: parts of other documents. */
  fragmentExtensions?: readonly string[];
  /** Of files in a folder that are documents only if `recognizes` says so. `''` is no extension. */
  possibleExtensions?: readonly string[];
  /** Whether the start of a text looks like this markup. Used where the extension does not say. */
  recognizes?(start: string): boolean;
  options?: Readonly<Record<string, OptionEntry>>;
  /** The names of files beside a document that belong to it. A folder passes them over. */
  companionsOf?(name: string): string[];
  /** Whether a file, by its start and name, is part of another document. A folder passes it over. */
  isPart?(start: string, name: string): boolean;
  /** Marks a markup that binds other documents. Lists those that a folder is not to publish alone. */
  partsOf?(text: string): Promise<string[]>;
  load(): Promise<Parser>;
  /** For a markup whose documents order themselves. */
  loadPlanner?(): Promise<Planner>;
  loadUpkeep?(): Promise<Upkeep>;
}

export interface OptionEntry {
  description: string;
  type: 'string' | 'number' | 'boolean';
  choices?: readonly string[];
}

export interface FormatEntry {
  name: string;
  description: string;
  /** What follows the document's name in the path of the main file: `.txt`, or `/index.html`. Empty if it varies. */
  suffix: string;
  /** The folder that holds this format in a site. Defaults to `name`. */
  folder?: string;
  options?: Readonly<Record<string, OptionEntry>>;
  load(): Promise<Format>;
}

/** What a package's `./plugin` module exports by default. Nothing loads until it is used. */
export interface Plugin {
  parsers?: readonly ParserEntry[];
  formats?: readonly FormatEntry[];
  /** Formats of a whole collection, such as `site`. */
  collections?: readonly CollectionFormatEntry[];
  projects?: readonly ProjectKindEntry[];
}
