import type { Bibliography } from './bibliography.js';
import type { FigureRole } from './refinements.js';

export interface Person {
  /** As it is printed: `Ada Lovelace`. */
  name: string;
  /** As it is filed: `Lovelace, Ada`. */
  sortName?: string;
}

export interface Contributor extends Person {
  /** `editor`, `translator`, `illustrator`, or the author's own words. */
  role: string;
}

export interface LabelledLink {
  label: string;
  url: string;
}

/** A statement that is qualified by its kind, such as a date `published` or an `isbn`. */
export interface Qualified {
  kind: string;
  value: string;
}

export interface StatedDate extends Qualified {
  /** The time of day, as `09:30:00`, `09:30:00Z` or `09:30:00+02:00` where readable. */
  time?: string;
}

/** What a document says of itself. All of it is plain text; only rights hold line ends. */
export interface Metadata {
  /** Overrides the id that the file's path gives. */
  id?: string;
  title?: string;
  subtitle?: string;
  /** A BCP 47 tag. */
  language?: string;
  authors?: Person[];
  /** Whom a catalogue files the document under, where those are not `authors` as printed. */
  indexedAuthors?: Person[];
  contributors?: Contributor[];
  publisher?: string;
  /** `published`, `created`, `modified`…; as `2024`, `2024-03` or `2024-03-09` where readable. */
  dates?: StatedDate[];
  /** `copyright`, `license`… */
  rights?: Qualified[];
  /** `isbn`, `doi`, `dewey`… */
  identifiers?: Qualified[];
  description?: string;
  subjects?: string[];
  keywords?: string[];
  /** Paths in a catalogue of topics, the broadest term first. */
  topics?: string[][];
  links?: LabelledLink[];
  /** Every other statement, such as Dublin Core's `type`, `source`, `relation` and `coverage`. */
  other?: Qualified[];
  draft?: boolean;
  /** It is gone once the citations are formatted. */
  bibliography?: Bibliography;
  presentation?: Presentation;
}

/** How the author wants the document set. */
export interface Presentation {
  /** Headings of this depth, and the two below it, are numbered `1.`, `1.1` and `1.1.1`. */
  numberHeadingsFrom?: number | 'part';
  /** The break before a part, or before a heading of a depth (`'1'`), in paged formats. */
  breaks?: Record<string, 'page' | 'column'>;
  homeLinks?: LabelledLink[];
  footerLinks?: LabelledLink[];
  cover?: { url: string; alt?: string };
  paper?: string;
  /** Addresses that pages had before, from their folder, each with an `#anchor` or an address to go to. */
  redirects?: Array<{ from: string; to: string }>;
  /** The lists that follow the contents, such as a list of figures. */
  lists?: FigureRole[];
  manpage?: { name?: string; section?: string; synopsis?: string[] };
}

/** Reads `Family, Given` as a name to print and a name to file under; any other form as it is. */
export function personNamed(written: string): Person {
  const [family, given, ...rest] = written.split(',').map((part) => part.trim());
  if (!family || !given || rest.length > 0 || /^(inc|ltd|llc|jr|sr)\.?$/i.test(given)) {
    return { name: written.trim() };
  }
  return { name: `${given} ${family}`, sortName: `${family}, ${given}` };
}

/** The value of the first of `kinds` that is stated. */
export function statedAs(
  statements: readonly Qualified[] | undefined,
  ...kinds: string[]
): string | undefined {
  return kinds.flatMap((kind) => statements?.find((each) => each.kind === kind) ?? [])[0]?.value;
}
