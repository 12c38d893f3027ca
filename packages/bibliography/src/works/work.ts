/** A work as CSL describes it, and as a bibliography holds it. */
import type { Place } from '@pincite/model';

export type Name = Partial<
  Record<
    'family' | 'given' | 'suffix' | 'literal' | 'dropping-particle' | 'non-dropping-particle',
    string
  >
>;

/** Stands for BibTeX's `and others`, which CSL lacks, until the engine has written the names. */
export const OTHERS = '\ue0e7';

export interface CslDate {
  /** One date, or the two ends of a range, each as year, month and day. */
  'date-parts'?: number[][];
  season?: string;
  circa?: boolean;
  literal?: string;
}

/** By the names of CSL's variables. Text may hold the few tags that CSL knows, such as `<i>`. */
export type Item = Record<string, string | Name[] | CslDate>;

export interface Work {
  key: string;
  place: Place | undefined;
  /** Converts the entry, and warns of its faults. Only the works that are cited pay for that. */
  read(warn: (ruleId: string, reason: string) => void): Item;
}
