import { type Content, h, onLines } from '@pincite/format-html/parts';
import { languageLinks, languageName } from '@pincite/format-html/site';
import { type CatalogueEntry, encodePath, statedAs, statedMoment } from '@pincite/model';
import type { SitePage } from './page.js';
import { readingPath } from './site.js';

/** What orders documents by age: the moment in UTC, or else the year or month. */
export function ageKeyOf(entry: CatalogueEntry): string {
  return (
    statedMoment(entry.metadata.dates, 'published', 'issued', 'created') ?? dateOf(entry) ?? ''
  );
}

export function dateOf({ metadata }: CatalogueEntry): string | undefined {
  return statedAs(metadata.dates, 'published', 'issued', 'created')?.match(/^\d{4}[-\d]*/)?.[0];
}

const landingPath = (entry: CatalogueEntry): string => readingPath(entry) ?? entry.manifest;

function item(entry: CatalogueEntry, translations: CatalogueEntry[], page: SitePage): Content {
  const { title, metadata, language } = entry;
  const lang = language === page.language ? undefined : language;
  const details = [
    metadata.authors?.map(({ name }) => name).join(', '),
    dateOf(entry)?.slice(0, 4),
    lang && languageName(lang),
  ].map((detail) => detail && [h('bdi', {}, detail), ' · ']);
  const versions = translations.map((each) => ({
    language: each.language,
    url: encodePath(landingPath(each)),
  }));
  return h(
    'li',
    {},
    h(
      'a',
      { class: 'entry-title', href: page.href(landingPath(entry)), lang },
      h('bdi', {}, title),
    ),
    metadata.subtitle && h('p', { class: 'entry-subtitle', lang }, h('bdi', {}, metadata.subtitle)),
    h(
      'div',
      { class: 'entry-details' },
      h('span', {}, details, h('a', { href: page.href(entry.manifest) }, page.words.formats)),
      languageLinks(versions, page.root),
    ),
  );
}

/** Documents as a catalogue lists them. A title leads to the text; "Formats" to the manifest. */
export function entryList(
  entries: readonly CatalogueEntry[],
  page: SitePage,
  translationsOf: (entry: CatalogueEntry) => CatalogueEntry[] = () => [],
): Content {
  const items = entries.map((entry) => item(entry, translationsOf(entry), page));
  return h('ul', { class: 'entries' }, onLines(items));
}
