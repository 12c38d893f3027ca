/** What a parser is, and what it is given. */
import type { Reporter } from '../diagnostics.js';
import type { SourceText } from '../source-text.js';
import type { Link, Place, Root } from '../tree.js';
import type { OptionValue } from './options.js';

/** Lets one file of a book call a note that a later file holds. */
export interface BookNotes {
  /** Says that a link calls a note in another file. The book puts the note in its place. */
  addCall(link: Link, mark: string): void;
  /**
   * The names in this file that earlier files have called, each with its mark. The parser ends its
   * tree with each note that it finds, as a division with that `name` and the role `note`.
   */
  called: ReadonlyMap<string, string>;
}

/**
 * The files around a document, for markups that name a file without saying where it lies. Paths start
 * at the main document's folder, and reach no further than its root.
 */
export interface SiteFiles {
  /** The id that the document's path gives it. */
  id: string;
  /** The document's path from `folder`. */
  path: string;
  /** The folder that was named for building, or else the document's own. */
  folder(): string;
  /** The folder that the document may read from. */
  root(): string;
  has(path: string): boolean;
  /** The files of one name, in any letter case, in and below a folder. */
  named(name: string, folder: string): string[];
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
   * is `optional` and not there. For a `dispensable` file it warns, and the document is still built.
   */
  include?(
    reference: string,
    from: SourceText,
    place?: Place,
    options?: { optional?: boolean; dispensable?: boolean },
  ): SourceText | undefined;
  /** Those that the parser's entry declares, as far as the user has set them. */
  options?: Readonly<Record<string, OptionValue | undefined>> | undefined;
  /** Gives `input` to a shell command and returns what it prints, or reports an error at `place`. */
  run?(command: string, input: string, place?: Place): string | undefined;
  /** The other documents of the project, in the order of their ids, each with a link to it. */
  pages?(): ReadonlyArray<{ id: string; url: string }>;
  /** Unlike `pages` and `list`, it lets a build keep the document for as long as the answers hold. */
  site?: SiteFiles | undefined;
  /** Reads a settings file that may lie beside the document, or above its language folder. */
  settings?(path: string): SourceText | undefined;
  /** The files in and below a folder, which is named from the main document's, with paths from it. */
  list?(folder: string, place?: Place): string[];
  /**
   * The parser that suits a text, or the one named; else a `Fault`. For entries with `partsOf`.
   * It gets the `defaults` for each option that the user has not set.
   */
  parserFor?(source: SourceText, markup?: string, defaults?: ParseContext['options']): Parser;
  /** Set where the text is one file of a book. */
  bookNotes?: BookNotes | undefined;
}

export type Parser = (source: SourceText, context: ParseContext) => Root;
