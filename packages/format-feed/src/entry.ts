import type { CollectionContext, FormatOptions } from '@pincite/model';

export interface Enclosure {
  /** Absolute, or from the root of the site. */
  url: string;
  type: string;
  /** In bytes, where that is known. */
  length?: number | undefined;
}

/** A dated document, or a dated section of a journal, as plain data. */
export interface Entry {
  /** Names the entry for good. It holds no citation number, since a new entry moves those. */
  key: string;
  title: string;
  /** Encoded, and from the root of the site. */
  url: string;
  language: string;
  /** Like `2024-03-09T00:00:00Z`. */
  published: string;
  /** The day of publication in the author's time zone, like `2024-03-09`. */
  day?: string;
  updated: string;
  authors: string[];
  categories: string[];
  summary: string;
  /** Undefined where only the summary is published. */
  html?: string | undefined;
  enclosures: Enclosure[];
}

const FEEDS = [
  { kind: 'atom', path: 'atom.xml', type: 'application/atom+xml', label: 'Atom' },
  { kind: 'rss', path: 'rss.xml', type: 'application/rss+xml', label: 'RSS' },
  { kind: 'rdf', path: 'feed.rdf', type: 'application/rdf+xml', label: 'RDF' },
] as const;

export type FeedKind = (typeof FEEDS)[number];

export function chosenFeeds({ kind }: FormatOptions): FeedKind[] {
  return FEEDS.filter((each) => kind === undefined || each.kind === kind);
}

export function textOption(options: FormatOptions, name: string): string | undefined {
  return options[name] ? String(options[name]) : undefined;
}

/** Entries of one moment keep their order. */
export function newestFirst(a: Entry, b: Entry): number {
  return Number(a.published < b.published) - Number(a.published > b.published);
}

/** The entries of each document of a build. */
export function entriesIn(context: CollectionContext): Iterable<Entry[]> {
  return context.extracts('feed') as Iterable<Entry[]>;
}
