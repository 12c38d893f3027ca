/** What the reader of each tool's project file gives. */
import type { Metadata, ParseContext, Place, SourceText } from '@pincite/model';
import type { FileItem, GroupItem, Item } from '@pincite/parse-book/bind';

export interface Description {
  metadata: Metadata;
  items: Item[];
  /** The folder of the texts. An address that starts with `/` starts there. */
  root: string;
  /** Definitions in TeX that hold for the formulas of every file. */
  macros?: string;
  /** For the Markdown parser: the dialect, and what else the project sets. */
  options: NonNullable<ParseContext['options']>;
  /** The anchor that the tool gives a heading. `count` says how many headings had that anchor before. */
  anchorOf(title: string, count: number): string;
  /** Whether the tool publishes `a/b.md` as `a/b/`, and not as `a/b.html`. */
  hasFolderUrls?: boolean;
  /** The files below `root`, where the folder was listed. */
  files?: ReadonlySet<string>;
  /** Old addresses from `root`, each with the link that it leads to, as written in a page at that address. */
  redirects?: Array<{ from: string; to: string }>;
  /** Whether only the titles of files are numbered, and not the headings within them. */
  numbersFilesOnly?: boolean;
}

/** Gives undefined, after an error, for a project file that cannot be read. */
export type ProjectReader = (source: SourceText, context: ParseContext) => Description | undefined;

export function fileItem(path: string, place: Place, fields: Partial<FileItem> = {}): FileItem {
  const settings = { chapters: true, bylines: true, poems: false, alone: false };
  return { kind: 'file', path, title: undefined, place, ...settings, ...fields };
}

export function groupItem(title: string, place: Place, fields: Partial<GroupItem> = {}): GroupItem {
  return { kind: 'chapter', title, items: [], place, ...fields };
}

export const isAddress = (link: string): boolean => /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(link);
