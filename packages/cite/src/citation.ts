import {
  type Document,
  isoDate,
  type Passage,
  type Person,
  passageText,
  slugOf,
  statedAs,
} from '@pincite/model';
import { passagesIn, rangeLabel } from './range.js';

export interface Citation {
  /** The numbers of the passages, in reading order. */
  numbers: string[];
  quotation: string;
  reference: string;
  bibtex: string;
  /** An item of CSL-JSON. */
  csl: Record<string, unknown>;
  url: string;
}

/** What the three styles of reference say. */
interface Work {
  key: string;
  title: string;
  authors: Person[];
  publisher: string | undefined;
  date: string | undefined;
  isbn: string | undefined;
  language: string;
  /** Such as `60–62`. */
  locator: string;
  sign: '¶' | '¶¶';
  url: string;
}

const yearOf = ({ date }: Work): string | undefined => date?.match(/\d{4}/)?.[0];

function plainReference(work: Work): string {
  const imprint = [work.publisher, yearOf(work)].filter(Boolean).join(', ');
  const parts = [
    work.authors.map(({ name }) => name).join(', '),
    work.title + (imprint && ` (${imprint})`),
    `${work.sign} ${work.locator}`,
  ];
  return `${parts.filter(Boolean).join(', ')}.`;
}

const TEX_WORDS = new Map(
  Object.entries({
    '\\': 'textbackslash',
    '{': 'textbraceleft',
    '}': 'textbraceright',
    '~': 'textasciitilde',
    '^': 'textasciicircum',
  }),
);

/** Braces are spelt as words, since BibTeX counts even escaped ones. */
function tex(text: string): string {
  return text.replace(/[\\{}~^#$%&_]/g, (character) =>
    TEX_WORDS.has(character) ? `\\${TEX_WORDS.get(character)}{}` : `\\${character}`,
  );
}

function bibtex(work: Work): string {
  const fields = {
    // In braces, the name of an organisation is not taken apart.
    author: work.authors
      .map(({ name, sortName }) => (sortName ? tex(sortName) : `{${tex(name)}}`))
      .join(' and '),
    title: `{${tex(work.title)}}`,
    publisher: tex(work.publisher ?? ''),
    year: yearOf(work),
    isbn: tex(work.isbn ?? ''),
    note: `${'\\P'.repeat(work.sign.length)}~${work.locator.replaceAll('–', '--')}`,
    url: work.url,
  };
  const lines = Object.entries(fields).flatMap(([name, value]) =>
    value ? `  ${name} = {${value}},` : [],
  );
  return [`@book{${work.key},`, ...lines, '}'].join('\n');
}

function cslName({ name, sortName }: Person): Record<string, string | undefined> {
  const [family, given] = sortName?.split(', ') ?? [];
  return family ? { family, given } : { literal: name };
}

function csl(work: Work): Citation['csl'] {
  const isIso = isoDate(work.date ?? '') === work.date;
  const issued = isIso
    ? { 'date-parts': [work.date?.split('-').map(Number)] }
    : { literal: work.date };
  return {
    id: work.key,
    type: 'book',
    title: work.title,
    author: work.authors.length > 0 ? work.authors.map(cslName) : undefined,
    publisher: work.publisher,
    issued: work.date && issued,
    ISBN: work.isbn,
    language: work.language,
    section: `${work.sign} ${work.locator}`,
    URL: work.url,
  };
}

/** Quotes and cites the passages of `ranges`, such as `60-62`. Throws a `Fault` for a bad number. */
export function cite(
  document: Document,
  ranges: string,
  urlOf: (passage: Passage) => string,
): Citation {
  const runs = passagesIn(document, ranges);
  const passages = runs.flat();
  const { subtitle, authors = [], publisher, dates, identifiers } = document.metadata;
  const work: Work = {
    key: `${slugOf(document.id)}:${passages[0]?.ocn}`,
    title: subtitle ? `${document.title}: ${subtitle}` : document.title,
    authors,
    publisher,
    date: statedAs(dates, 'published', 'issued', 'created'),
    isbn: statedAs(identifiers, 'isbn'),
    language: document.language,
    locator: runs.map(rangeLabel).join(', '),
    sign: passages.length > 1 ? '¶¶' : '¶',
    url: passages[0] ? urlOf(passages[0]) : '',
  };
  return {
    numbers: passages.map(({ ocn }) => ocn ?? ''),
    quotation: runs.map((run) => run.map(passageText).join('\n\n')).join('\n\n[…]\n\n'),
    reference: plainReference(work),
    bibtex: bibtex(work),
    csl: csl(work),
    url: work.url,
  };
}
