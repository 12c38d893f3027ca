/** The outline of a book: its files, parts and chapters. */
import type { Metadata, Place } from '@pincite/model';

/** What the book, a part or a chapter sets for the files within it. */
export interface Settings {
  chapters: boolean;
  bylines: boolean;
  poems: boolean;
  alone: boolean;
  markup?: string;
}

export interface FileItem extends Settings {
  kind: 'file';
  path: string;
  /** It replaces the file's own title. */
  title: string | undefined;
  /** It stands in if the file has no title of its own. */
  listedTitle?: string | undefined;
  /** The files and chapters below this one. */
  items?: Item[];
  /** The file opens a part, and its items are the chapters of that. */
  isPart?: boolean;
  /** It takes no chapter number, as a preface does not. */
  isPlain?: boolean;
  place: Place;
}

export interface GroupItem {
  kind: 'part' | 'chapter';
  title: string;
  /** The address that the title links to. */
  url?: string;
  isPlain?: boolean;
  items: Item[];
  place: Place;
}

export type Item = FileItem | GroupItem;

export interface BookPlan {
  metadata: Metadata;
  items: Item[];
}

export function filesOf(items: readonly Item[]): FileItem[] {
  return items.flatMap((item) => [
    ...(item.kind === 'file' ? [item] : []),
    ...filesOf(item.items ?? []),
  ]);
}
