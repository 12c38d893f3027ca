/**
 * Generated matter is what Pincite adds around the author's text: the contents, lists of figures,
 * the book index and the facts. A format draws each of the two kinds of part once, so a new part is added only here.
 */
import type { FormatOptions } from './contracts/options.js';
import type { Document, Fact, IndexEntry, Locator } from './document.js';
import { allSections } from './passes/outline.js';
import type { FigureRole } from './refinements.js';
import { oneLine, textOf } from './text.js';
import type { Inline } from './tree.js';

/** An entry is one line of a generated list. */
export interface GeneratedEntry {
  /** How deeply the entry is nested, from 0. Subentries follow their entry. */
  depth: number;
  /** The entry's words as plain text. */
  text: string;
  /** The same words with their faces. They hold no notes, links, images or breaks. */
  label: Inline[];
  /** The passage that the words lead to. `ocn` is unset if the number is not to be shown. */
  target?: { id: string; ocn: string | undefined };
  /** The links that follow the words, each after a comma. */
  locators: readonly Locator[];
  /** In an alphabetical list, the first entry under each letter has that letter. */
  initial?: string;
}

interface Titled {
  /** The name serves as a file name, and in ids. No segment has the name of a back part. */
  name: string;
  /** The title is plain text in the document's language. */
  title: string;
}

export interface GeneratedList extends Titled {
  kind: 'list';
  /** An alphabetical list has short entries, which a format may set in columns. */
  isAlphabetical: boolean;
  entries: GeneratedEntry[];
}

export interface GeneratedFacts extends Titled {
  kind: 'facts';
  facts: readonly Fact[];
}

export type GeneratedPart = GeneratedList | GeneratedFacts;

/** The parts are in reading order, and none is empty. */
export interface GeneratedMatter {
  /** These lists stand between the title and the text. */
  front: GeneratedList[];
  /** These parts follow the text and its notes. */
  back: GeneratedPart[];
}

export interface MatterOptions extends Pick<FormatOptions, 'contents' | 'numbers'> {
  /** The format writes its own table of contents, so `front` is to hold only the other lists. */
  hasOwnContents?: boolean;
}

function contents({ sections, labels }: Document, options: MatterOptions): GeneratedList {
  const isWanted = options.contents !== false && !options.hasOwnContents;
  const entries = allSections(isWanted ? sections : []).map(
    ({ id, level, title, label, heading }) => ({
      depth: level - 1,
      text: title,
      label,
      target: { id, ocn: options.numbers === false ? undefined : heading.ocn },
      locators: [],
    }),
  );
  return { kind: 'list', name: 'contents', title: labels.contents, isAlphabetical: false, entries };
}

const LIST_TITLES = {
  figure: 'listOfFigures',
  table: 'listOfTables',
  listing: 'listOfListings',
} as const;

function figureList(role: FigureRole, document: Document, options: MatterOptions): GeneratedList {
  const entries = document.figures
    .filter((figure) => figure.role === role)
    .map(({ id, label }) => ({
      depth: 0,
      text: oneLine(textOf({ type: 'paragraph', children: label })),
      label,
      target: {
        id,
        ocn: options.numbers === false ? undefined : document.passagesById.get(id)?.ocn,
      },
      locators: [],
    }));
  const title = document.labels[LIST_TITLES[role]];
  return { kind: 'list', name: `${role}s`, title, isAlphabetical: false, entries };
}

/** A book has thousands of entries and each format asks for them, so no lists are made on the way. */
function indexEntries(
  entries: readonly IndexEntry[],
  depth: number,
  into: GeneratedEntry[],
): GeneratedEntry[] {
  let letter: string | undefined;
  entries.forEach(({ term, initial, locators, subentries }) => {
    const entry: GeneratedEntry = {
      depth,
      text: term,
      label: [{ type: 'text', value: term }],
      locators,
    };
    if (depth === 0 && initial !== letter) entry.initial = initial;
    letter = initial;
    into.push(entry);
    if (subentries.length > 0) indexEntries(subentries, depth + 1, into);
  });
  return into;
}

function bookIndex({ index, labels }: Document): GeneratedList {
  const entries = indexEntries(index, 0, []);
  return { kind: 'list', name: 'book-index', title: labels.index, isAlphabetical: true, entries };
}

function about({ facts, labels }: Document): GeneratedFacts {
  return { kind: 'facts', name: 'metadata', title: labels.about, facts };
}

function hasContent(part: GeneratedPart): boolean {
  return (part.kind === 'list' ? part.entries : part.facts).length > 0;
}

/** Lists the parts that a format writes before and after the text. It takes `context.options`. */
export function generatedMatter(document: Document, options: MatterOptions = {}): GeneratedMatter {
  const roles = new Set(document.metadata.presentation?.lists);
  const figures = [...roles].map((role) => figureList(role, document, options));
  return {
    front: [contents(document, options), ...figures].filter(hasContent),
    back: [bookIndex(document), about(document)].filter(hasContent),
  };
}
