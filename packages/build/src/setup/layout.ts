/** Where each output of a document goes in a site. */
import { posix } from 'node:path';
import { type Document, encodePath, type FormatEntry, portablePath } from '@pincite/model';
import { traitOf } from '../common/traits.js';

export interface Identity {
  id: string;
  language: string;
  /** Whether other ids go on from this one, as `guide/install` does from `guide`. */
  isParent?: boolean;
}

/** Where one format of one document goes, from the root of the site. */
interface Placement {
  folder: string;
  /** Of the main file, without its suffix. */
  name: string;
  /** The main file's path from `folder`, if it is not to be the name and the format's suffix. */
  file?: string;
}

export interface Layout {
  /** Tells this layout from others in the cache. */
  name: string;
  /** The manifest page is placed like a format named `manifest`. */
  place(identity: Identity, format: PlacedFormat): Placement;
  /** Replaces the names of a document's segments, one for each. */
  segmentNames?(document: Document): string[];
}

/** What a layout needs to know of a format. */
export type PlacedFormat = Pick<FormatEntry, 'name' | 'suffix' | 'folder'>;

export const DATABASE_FILE = 'pincite.db';
export const MANIFEST: PlacedFormat = { name: 'manifest', suffix: '.html' };

/** The same for two ids whose outputs would be one file on some system. */
export const idKey = (id: string): string => portablePath(id).toLowerCase();

export const isFolder = ({ suffix }: PlacedFormat): boolean => suffix.startsWith('/');
const folderOf = (format: PlacedFormat): string => format.folder ?? format.name;

const LAYOUTS = {
  // `en/epub/book.epub`. The chapters of `guide` must not fall among the documents in `guide/`.
  language: ({ id, language, isParent }, format) => ({
    folder: posix.join(language, folderOf(format), posix.dirname(id)),
    name: posix.basename(id) + (isParent && isFolder(format) ? '~pages' : ''),
  }),
  // `epub/book.en.epub`
  filetype: ({ id, language }, format) => ({
    folder: posix.join(folderOf(format), posix.dirname(id)),
    name: `${posix.basename(id)}.${language}`,
  }),
  // `book/epub/book.en.epub`
  document: ({ id, language }, format) => ({
    folder: posix.join(id, folderOf(format)),
    name: `${posix.basename(id)}.${language}`,
  }),
} satisfies Record<string, Layout['place']>;

export type LayoutName = keyof typeof LAYOUTS;
export const LAYOUT_NAMES = Object.keys(LAYOUTS) as LayoutName[];

export function layoutOf(layout: Layout | LayoutName = 'language'): Layout {
  if (typeof layout !== 'string') return layout;
  const place: Layout['place'] = (identity, format) => {
    const { folder, name } = LAYOUTS[layout](identity, format);
    return { folder: portablePath(folder), name: portablePath(name) };
  };
  return { name: layout, place };
}

/** The relative URL from a folder of the site to its root. */
export function rootFrom(folder: string): string {
  return '../'.repeat(folder.split('/').filter((part) => part && part !== '.').length);
}

/** The paths and URLs of a site with a layout and a choice of formats. */
export class Addresses {
  readonly layout: Layout;
  readonly formats: readonly FormatEntry[];
  /** The format that links and search hits lead to: of those that are built, the best for that. */
  readonly landing: FormatEntry | undefined;
  /** The format that has a whole document on one web page, if it is built. */
  readonly singlePage: FormatEntry | undefined;
  readonly hasSegmentPages: boolean;

  constructor(layout: Layout, built: readonly FormatEntry[], installed: readonly FormatEntry[]) {
    const withPages = (formats: readonly FormatEntry[], kind: FormatEntry['webPages']) =>
      formats.find((format) => traitOf(format, 'webPages') === kind);
    this.layout = layout;
    this.formats = built;
    this.singlePage = withPages(built, 'single');
    const segmented = withPages(built, 'segments');
    this.hasSegmentPages = segmented !== undefined;
    this.landing = segmented ?? this.singlePage ?? withPages(installed, 'single');
  }

  path(identity: Identity, format: PlacedFormat): string {
    const { folder, name, file } = this.layout.place(identity, format);
    return posix.join(folder, file ?? name + format.suffix);
  }

  url(identity: Identity, format: PlacedFormat): string {
    return encodePath(this.path(identity, format));
  }

  /** The page that holds a segment. The first segment is on the main page. */
  pagePath(identity: Identity, segment: string): string {
    if (!this.landing) return '';
    const main = this.path(identity, this.landing);
    const isOwnPage = this.hasSegmentPages && segment !== 'index';
    return isOwnPage ? posix.join(posix.dirname(main), `${segment}.html`) : main;
  }

  /** Makes the function that gives the URLs of a document's passages. */
  passageUrls(identity: Identity): (passage: { id: string; segment: { name: string } }) => string {
    const pages = new Map<string, string>();
    return ({ id, segment: { name } }) => {
      if (!pages.has(name)) pages.set(name, encodePath(this.pagePath(identity, name)));
      return `${pages.get(name)}#${id}`;
    };
  }
}
