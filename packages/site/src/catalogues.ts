/**
 * This module sorts the documents by title, author, topic and language, and paginates the lists.
 */
import { languageName, wordsFor } from '@pincite/format-html/site';
import { type CatalogueEntry, encodePath, slugOf, uniqueNames } from '@pincite/model';
import { cataloguePath } from './page.js';
import { collatorFor, groupBy, type Site } from './site.js';

const ENTRIES_ON_A_PAGE = 200;

interface CatalogueSection {
  heading: string;
  entries: CatalogueEntry[];
}

/** One page of a catalogue. A long section runs on over several pages. */
export interface CataloguePage {
  path: string;
  sections: Array<CatalogueSection & { id: string }>;
}

export interface Catalogue {
  title: string;
  language: string;
  /** What the catalogue is sorted by. */
  order: 'title' | 'section';
  /** Whether the page begins with links to the catalogue of each language. */
  listsLanguages?: boolean;
  sheets: CataloguePage[];
}

export interface Catalogues {
  all: Catalogue[];
  /** The URL of each section from the site's root, by its heading. */
  authors: ReadonlyMap<string, string>;
  topics: ReadonlyMap<string, string>;
}

export const topicHeading = (path: readonly string[]): string => path.join(' › ');

/** A title without the quotation marks or brackets that open it. */
export function filingTitle({ title }: CatalogueEntry): string {
  return title.replace(/^[^\p{L}\p{N}]+/u, '') || title;
}

/** Scripts with thousands of letters would give each title a section of its own. */
function initialOf(title: string, collator: Intl.Collator): string {
  const [first = ''] = title.normalize('NFC');
  if (!/\p{L}/u.test(first)) return '#';
  if (/\p{sc=Han}/u.test(first)) return '漢';
  const [letter = first] = first.toUpperCase();
  const [bare = letter] = letter.normalize('NFD');
  // Where `Å` is a letter of its own, it sorts after every word with `A`.
  return collator.compare(letter, `${bare}\uffff`) < 0 ? bare : letter;
}

function byTitle(entries: readonly CatalogueEntry[], language: string): CatalogueEntry[] {
  const { compare } = collatorFor(language);
  return entries
    .map((entry) => ({ entry, key: filingTitle(entry) }))
    .sort((a, b) => compare(a.key, b.key))
    .map(({ entry }) => entry);
}

function sectionsByInitial(
  sorted: readonly CatalogueEntry[],
  language: string,
): CatalogueSection[] {
  const collator = collatorFor(language);
  const groups = groupBy(sorted, (entry) => [initialOf(filingTitle(entry), collator)]);
  return [...groups].map(([heading, entries]) => ({ heading, entries }));
}

/** Makes a section for each heading, then one named `rest` for the documents that have none. */
function sectionsByName(
  sorted: readonly CatalogueEntry[],
  language: string,
  rest: string,
  headingsOf: (entry: CatalogueEntry) => string[] | undefined,
): CatalogueSection[] {
  const { compare } = collatorFor(language);
  const named = [...groupBy(sorted, (entry) => headingsOf(entry) ?? [])]
    .sort(([a], [b]) => compare(a, b))
    .map(([heading, entries]) => ({ heading, entries }));
  const others = sorted.filter((entry) => !headingsOf(entry)?.length);
  return others.length > 0 ? [...named, { heading: rest, entries: others }] : named;
}

function paginate(
  name: string,
  sections: readonly CatalogueSection[],
  size: number,
): CataloguePage[] {
  let sheet: CataloguePage = { path: cataloguePath(name), sections: [] };
  const sheets = [sheet];
  const unique = uniqueNames();
  let room = size;
  for (const { heading, entries } of sections) {
    const id = unique(slugOf(heading) || 'other');
    for (let from = 0; from < entries.length; from += size) {
      const part = entries.slice(from, from + size);
      if (part.length > room) {
        sheet = { path: cataloguePath(name, sheets.length), sections: [] };
        sheets.push(sheet);
        room = size;
      }
      sheet.sections.push({ id, heading, entries: part });
      room -= part.length;
    }
  }
  return sheets;
}

function sectionUrls(sheets: readonly CataloguePage[]): Map<string, string> {
  const urls = sheets.flatMap(({ path, sections }) =>
    sections.map(
      ({ heading, id }) => [heading, `${encodePath(path)}#${encodeURIComponent(id)}`] as const,
    ),
  );
  // The list is reversed, so that a section that runs over several pages is found at its start.
  return new Map(urls.reverse());
}

export const languageCatalogueName = (tag: string): string => `language-${tag}`;

export function cataloguesOf(site: Site, pageSize = ENTRIES_ON_A_PAGE): Catalogues {
  const paged = (name: string, sections: readonly CatalogueSection[]): CataloguePage[] =>
    paginate(name, sections, pageSize);
  const { language } = site;
  const words = wordsFor(language);
  const sorted = byTitle(site.context.catalogue, language);
  const authors = paged(
    'authors',
    sectionsByName(sorted, language, words.noAuthor, ({ metadata }) =>
      (metadata.indexedAuthors ?? metadata.authors)?.map(({ name, sortName }) => sortName ?? name),
    ),
  );
  const topics = paged(
    'topics',
    sectionsByName(sorted, language, words.noTopic, ({ metadata }) =>
      metadata.topics?.map(topicHeading),
    ),
  );
  const titles = paged('titles', sectionsByInitial(sorted, language));
  const ofEachLanguage = [...site.byLanguage].map(
    ([tag, entries]): Catalogue => ({
      title: languageName(tag),
      language: tag,
      order: 'title',
      listsLanguages: true,
      sheets: paged(languageCatalogueName(tag), sectionsByInitial(byTitle(entries, tag), tag)),
    }),
  );
  const languages = paged('languages', []);
  return {
    all: [
      { title: words.titles, language, order: 'title', sheets: titles },
      { title: words.authors, language, order: 'section', sheets: authors },
      { title: words.topics, language, order: 'section', sheets: topics },
      {
        title: words.languages,
        language,
        order: 'section',
        listsLanguages: true,
        sheets: languages,
      },
      ...ofEachLanguage,
    ],
    authors: sectionUrls(authors),
    topics: sectionUrls(topics),
  };
}
