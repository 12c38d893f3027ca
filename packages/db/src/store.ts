/** The contract between Pincite and a database driver. */
import type { Numbering } from './numbering.js';
import type { Query } from './query.js';
import type { DocumentRecord, PassageRecord } from './records.js';

/** A passage, with the document that holds it. */
export interface Match extends Omit<PassageRecord, 'indexTerms' | 'formerNumbers'> {
  document: string;
  language: string;
  title: string;
}

export interface Page {
  offset: number;
  limit: number;
  /**
   * Orders by document, language and number, in place of the best first. Since only numbers are
   * shown then, a driver may leave the text, heading and notes of the matches empty.
   */
  numbers: boolean;
}

export interface Found {
  /** On all pages. */
  total: number;
  matches: Match[];
}

/** What can be searched. */
export interface Index {
  find(query: Query, page: Page): Promise<Found>;
}

export interface StoredDocument
  extends Pick<DocumentRecord, 'id' | 'language' | 'title' | 'source'> {
  /** How many it has. */
  passages: number;
}

/** What a build must know of a stored document, to tell whether to load or remove it. */
export interface Holding extends Pick<DocumentRecord, 'id' | 'language'> {
  /** The SHA-256 of the record's JSON, in hexadecimal. */
  digest: string;
  /** What `put` was given as its owner. */
  owner?: string | undefined;
}

export type PutResult =
  { outcome: 'added' | 'unchanged' } | { outcome: 'replaced'; previousSource: string };

export interface Store extends Index {
  /**
   * Stores a document in one transaction, in the place of any with its id and language. If that
   * one is the same, nothing is written but a new `owner`, which names the site that loads it.
   */
  put(record: DocumentRecord, owner?: string): Promise<PutResult>;
  /** Stores several documents in one transaction. A driver has this if a commit costs it much. */
  putAll?(records: Iterable<DocumentRecord>, owner?: string): Promise<void>;
  /** The passage with a number, in each language of a document, ordered by language. */
  passages(id: string, ocn: string): Promise<Match[]>;
  /** The numbers of a document, in each of its languages, ordered by language. */
  numberings(id: string): Promise<Numbering[]>;
  /** Ordered by id, then language. */
  list(): Promise<StoredDocument[]>;
  /** Without this, each build calls `put` for every document, and a driver may ignore `owner`. */
  holdings?(): Promise<Holding[]>;
  /** Reads all that is stored, and fails if any of it is damaged. */
  verify?(): Promise<void>;
  /** Removes a document in one language, or in all. Returns how many were there. */
  remove(id: string, language?: string): Promise<number>;
  /** Removes Pincite's tables, and no others. Only `close` may follow. */
  drop(): Promise<void>;
  close(): Promise<void>;
}

/**
 * Opens a database. Unless `create` is set, one that does not exist is a `Fault`. Any fault of a
 * driver or its store may have `isDamage: true`, which lets a build make the site's own file anew.
 */
export type Driver = (target: string, options: { create: boolean }) => Promise<Store>;

export interface DriverEntry {
  name: string;
  description: string;
  /** It can be named like a format, and then writes a database file into the site. */
  isFormat?: boolean;
  /** Whether a `--db` target is for this driver. */
  accepts(target: string): boolean;
  load(): Promise<Driver>;
}

/** What a driver package's `./plugin` module exports by default. */
export interface DriverPlugin {
  drivers?: readonly DriverEntry[];
}
