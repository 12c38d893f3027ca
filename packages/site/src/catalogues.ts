/** Files the documents by title, author, topic and language, and cuts the lists into pages. */
import { languageName, wordsFor } from '@pincite/format-html/site';
import { type CatalogueEntry, encodePath, slugOf, uniqueNames } from '@pincite/model';
import { cataloguePath } from './page.js';
import { collatorFor, groupBy, type Site } from './site.js';

const ENTRIES_ON_A_PAGE = 200;

interface Shelf {
  heading: string;
  entries: CatalogueEntry[];
}

/** One page of a catalogue. A long shelf runs on over several. */
export interface Sheet {
  path: string;
  shelves: Array<Shelf & { id: string }>;
}

export interface Catalogue {
  title: string;
  language: string;
  /** What its order goes by. */
  order: 'title' | 'shelf';
  /** Whether the page begins with links to the catalogue of each language. */
  listsLanguages?: boolean;
  sheets: Sheet[];
}

export interface Catalogues {
  all: Catalogue[];
  /** The URL of each shelf from the site's root, by its heading. */
  authors: ReadonlyMap<string, string>;
  topics: ReadonlyMap<string, string>;
}

export const topicHeading = (path: readonly string[]): string => path.join(' › ');

/** A title without the quotation marks or brackets that open it. */
export function filingTitle({ title }: CatalogueEntry): string {
  return title.replace(/^[^\p{L}\p{N}]+/u, '') || title;
}

/** Scripts with thousands of letters would give each title a shelf of its own. */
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

function titleShelves(sorted: readonly CatalogueEntry[], language: string): Shelf[] {
  const collator = collatorFor(language);
  const groups = groupBy(sorted, (entry) => [initialOf(filingTitle(entry), collator)]);
  return [...groups].map(([heading, entries]) => ({ heading, entries }));
}

/** A shelf for each heading, then one named `rest` for the documents that have none. */
function namedShelves(
  sorted: readonly CatalogueEntry[],
  language: string,
  rest: string,
  headingsOf: (entry: CatalogueEntry) => string[] | undefined,
): Shelf[] {
  const { compare } = collatorFor(language);
  const named = [...groupBy(sorted, (entry) => headingsOf(entry) ?? [])]
    .sort(([a], [b]) => compare(a, b))
    .map(([heading, entries]) => ({ heading, entries }));
  const others = sorted.filter((entry) => !headingsOf(entry)?.length);
  return others.length > 0 ? [...named, { heading: rest, entries: others }] : named;
}

function cutIntoSheets(name: string, shelves: readonly Shelf[], size: number): Sheet[] {
  let sheet: Sheet = { path: cataloguePath(name), shelves: [] };
  const sheets = [sheet];
  const unique = uniqueNames();
  let room = size;
  for (const { heading, entries } of shelves) {
    const id = unique(slugOf(heading) || 'other');
    for (let from = 0; from < entries.length; from += size) {
      const part = entries.slice(from, from + size);
      if (part.length > room) {
        sheet = { path: cataloguePath(name, sheets.length), shelves: [] };
        sheets.push(sheet);
        room = size;
      }
      sheet.shelves.push({ id, heading, entries: part });
      room -= part.length;
    }
  }
  return sheets;
}

function shelfUrls(sheets: readonly Sheet[]): Map<string, string> {
  const urls = sheets.flatMap(({ path, shelves }) =>
    shelves.map(
      ({ heading, id }) => [heading, `${encodePath(path)}#${encodeURIComponent(id)}`] as const,
    ),
  );
  // Reversed, so that a shelf that runs on is found at its start.
  return new Map(urls.reverse());
}

export const languageCatalogueName = (tag: string): string => `language-${tag}`;

export function cataloguesOf(site: Site, pageSize = ENTRIES_ON_A_PAGE): Catalogues {
  const paged = (name: string, shelves: readonly Shelf[]): Sheet[] =>
    cutIntoSheets(name, shelves, pageSize);
  const { language } = site;
  const words = wordsFor(language);
  const sorted = byTitle(site.context.catalogue, language);
  const authors = paged(
    'authors',
    namedShelves(sorted, language, words.noAuthor, ({ metadata }) =>
      (metadata.indexedAuthors ?? metadata.authors)?.map(({ name, sortName }) => sortName ?? name),
    ),
  );
  const topics = paged(
    'topics',
    namedShelves(sorted, language, words.noTopic, ({ metadata }) =>
      metadata.topics?.map(topicHeading),
    ),
  );
  const titles = paged('titles', titleShelves(sorted, language));
  const ofEachLanguage = [...site.byLanguage].map(
    ([tag, entries]): Catalogue => ({
      title: languageName(tag),
      language: tag,
      order: 'title',
      listsLanguages: true,
      sheets: paged(languageCatalogueName(tag), titleShelves(byTitle(entries, tag), tag)),
    }),
  );
  const languages = paged('languages', []);
  return {
    all: [
      { title: words.titles, language, order: 'title', sheets: titles },
      { title: words.authors, language, order: 'shelf', sheets: authors },
      { title: words.topics, language, order: 'shelf', sheets: topics },
      { title: words.languages, language, order: 'shelf', listsLanguages: true, sheets: languages },
      ...ofEachLanguage,
    ],
    authors: shelfUrls(authors),
    topics: shelfUrls(topics),
  };
}
