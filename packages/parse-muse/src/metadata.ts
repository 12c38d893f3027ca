import {
  type LabelledLink,
  languageTag,
  type Metadata,
  oneLine,
  personNamed,
  placeAt,
  type Qualified,
  safeAddress,
  statedDate,
  textOf,
  walk,
} from '@pincite/model';
import { type Directives, isSet } from './directives.js';
import { readInlines } from './inline/inlines.js';
import { Notes } from './notes.js';
import type { State } from './state.js';

/** These steer the typesetting or the reading, and tell a reader nothing. */
const SETTINGS = `bibsource disable-tables style listtitle hyphenation slides coverwidth
  nocoverpage notoc nofinalpage impressum continuefootnotes centerchapter centersection formats
  deleted draft cover`.split(/\s+/);

/** Parted by semicolons if there are any, else by commas. */
function listed(value = ''): string[] {
  const items = value.split(value.includes(';') ? ';' : ',');
  return items.map((item) => item.trim()).filter(Boolean);
}

function names(value = ''): string[] {
  const items = listed(value);
  // `Lovelace, Ada` is one name, and `Ada Lovelace, Mary Somerville` are two.
  return value.includes(';') || items.every((item) => item.includes(' ')) ? items : [value];
}

/** Metadata is plain text, so the addresses that its words hide are added to `links`. */
function plain(value: string, state: State, links: LabelledLink[]): string {
  const place = placeAt(undefined, 1);
  const children = readInlines(value, place, { ...state, notes: new Notes(), wiki: undefined });
  walk({ type: 'root', children: [{ type: 'paragraph', children }] }, (node) => {
    if (node.type !== 'link') return;
    const label = oneLine(textOf(node));
    if (node.url.endsWith(label)) return;
    if (safeAddress(node.url)) links.push({ label, url: node.url });
    else node.children.push({ type: 'text', value: ` (${node.url})` });
  });
  return oneLine(textOf({ type: 'paragraph', children }));
}

export function metadataOf(directives: Directives, state: State): Metadata {
  const left = new Map([...directives].filter(([name]) => !SETTINGS.includes(name)));
  const links: LabelledLink[] = [];
  /** Removes the first of `names` that is stated, and returns its words. */
  const take = (...names: string[]): string | undefined => {
    const name = names.find((each) => left.get(each)) ?? '';
    const value = left.get(name);
    left.delete(name);
    return value && plain(value, state, links);
  };
  const stated = (kinds: Record<string, string>): Qualified[] =>
    Object.entries(kinds).flatMap(([name, kind]) => {
      const value = take(name);
      return value ? [{ kind, value }] : [];
    });
  const topics = ['category', 'categories', 'cat', 'topics', 'sorttopics', 'tags'];
  const cover = directives.get('cover');
  const named = left.get('lang');
  const language = named && languageTag(named);
  if (language) left.delete('lang');
  // Where both are given, `#SORTauthors` and `#authors` only file the names that `#author` shows.
  const [shown, listing, sorting] = [take('author'), take('authors'), take('sortauthors')];
  const authors = names(shown ?? listing ?? sorting).map(personNamed);
  const filed = listed(sorting ?? (shown && listing)).map(personNamed);
  const isFiledOtherwise = JSON.stringify(filed) !== JSON.stringify(authors);

  // Readers are shown the day. Feeds order by Blosxom's time too, which is kept as it names it.
  const date = left.get('date') ?? '';
  if (/^\d{4}(?:-\d\d){4}$/.test(date) && !left.has('postdate')) left.set('postdate', date);

  const metadata: Metadata = {
    title: take('title'),
    subtitle: take('subtitle'),
    language,
    authors,
    indexedAuthors: isFiledOtherwise ? filed : undefined,
    publisher: take('publisher'),
    description: take('desc', 'description', 'teaser'),
    dates: stated({ date: 'published', pubdate: left.has('date') ? 'available' : 'published' }).map(
      ({ kind, value }) => statedDate(kind, value),
    ),
    rights: stated({ rights: 'copyright', copyright: 'copyright', license: 'license' }),
    identifiers: stated({ isbn: 'isbn', doi: 'doi' }),
    keywords: listed(take('keywords')),
    topics: [...new Set(topics.flatMap((name) => listed(take(name))))].map((topic) =>
      topic.split('/').map((term) => term.trim()),
    ),
    other: stated(Object.fromEntries([...left.keys()].map((name) => [name, name]))),
    links,
    draft: isSet(directives, 'deleted') || isSet(directives, 'draft'),
    presentation: cover ? { cover: { url: cover } } : undefined,
  };
  const isStated = (value: unknown): unknown => (Array.isArray(value) ? value.length : value);
  return Object.fromEntries(Object.entries(metadata).filter(([, value]) => isStated(value)));
}
