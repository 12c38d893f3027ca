/** How a markup is offered to a compiler. */
import type { SourceText } from '../source-text.js';
import type { OptionEntry } from './options.js';
import type { ParseContext, Parser } from './parser.js';
import type { Planner } from './planner.js';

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
  /** Of the files that are documents too when the parser has these options. */
  extensionsWith?(options: Readonly<Record<string, unknown>>): readonly string[];
  /** Of files in a folder that are documents only if `recognizes` says so. `''` is no extension. */
  possibleExtensions?: readonly string[];
  /** The names of another tool's project files. A folder passes them over, and says how to build them. */
  fileNames?: readonly string[];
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
