/** The entries of the feeds as pages: all of them, and those of each category. */
import type { Blog } from '@pincite/format-feed/blog';
import { type Content, h, onLines } from '@pincite/format-html/parts';
import { type OutputFile, portablePath, slugOf, uniqueNames } from '@pincite/model';
import { BLOG_PATH, pageAt, pager, type SitePage, writePage } from './page.js';
import { collatorFor, groupBy, type Site } from './site.js';

const LONGEST_NAME = 60;

type Entry = Blog['entries'][number];

/** Entries that are listed together, on one page or several. */
interface Listing {
  title: string;
  path: string;
  entries: Entry[];
}

interface Shared {
  blog: Blog;
  /** By name, in lower case. */
  categories: ReadonlyMap<string, Listing>;
  dates: Intl.DateTimeFormat;
}

const folded = (name: string): string => name.toLowerCase();

function categoriesOf({ entries }: Blog, language: string): Map<string, Listing> {
  const { compare } = collatorFor(language);
  const unique = uniqueNames();
  const groups = [...groupBy(entries, ({ categories }) => categories.map(folded))];
  return new Map(
    groups
      .sort(([a], [b]) => compare(a, b))
      .map(([key, own]) => {
        const title = own[0]?.categories.find((name) => folded(name) === key) ?? key;
        const slug = [...slugOf(key)].slice(0, LONGEST_NAME).join('');
        const name = unique(portablePath(slug) || 'category');
        return [key, { title, path: `blog/category/${name}.html`, entries: own }];
      }),
  );
}

function item(entry: Entry, page: SitePage, { categories, dates }: Shared): Content {
  const lang = entry.language === page.language ? undefined : entry.language;
  const day = entry.day ?? entry.published.slice(0, 10);
  const filed = [...new Set(entry.categories.map(folded))].flatMap(
    (key) => categories.get(key) ?? [],
  );
  const details = [
    h('time', { datetime: day }, dates.format(new Date(day))),
    entry.authors.length > 0 && [' · ', h('bdi', {}, entry.authors.join(', '))],
    filed.map(({ path, title }) => [' · ', h('a', { href: page.href(path) }, h('bdi', {}, title))]),
  ];
  return h(
    'li',
    {},
    h('a', { class: 'entry-title', href: page.root + entry.url, lang }, h('bdi', {}, entry.title)),
    h('div', { class: 'entry-details' }, h('span', {}, details)),
    entry.summary && h('p', { class: 'entry-summary', lang, dir: 'auto' }, entry.summary),
  );
}

/** Only the first page lists all categories, or the site would grow with their square. */
function introduction(page: SitePage, { blog, categories }: Shared): Content {
  const feeds = blog.feeds.map(({ path, type, label }) =>
    h('a', { href: page.href(path), type }, label),
  );
  const chips = [...categories.values()].map(({ path, title, entries }) =>
    h(
      'li',
      {},
      h(
        'a',
        { href: page.href(path) },
        h('bdi', {}, title),
        ' ',
        h('small', {}, String(entries.length)),
      ),
    ),
  );
  return [
    blog.description && h('p', { dir: 'auto' }, blog.description),
    h('p', { class: 'entry-details' }, feeds),
    chips.length > 0 && h('ul', { class: 'chips' }, onLines(chips)),
  ];
}

function* pagesOf(
  { title, path, entries }: Listing,
  site: Site,
  shared: Shared,
): Iterable<OutputFile> {
  const { pageSize } = shared.blog;
  const paths = Array.from({ length: Math.ceil(entries.length / pageSize) }, (_, at) =>
    at === 0 ? path : path.replace(/html$/, `${at + 1}.html`),
  );
  for (const [at, own] of paths.entries()) {
    const page = pageAt(own, site);
    const items = entries
      .slice(at * pageSize, (at + 1) * pageSize)
      .map((entry) => item(entry, page, shared));
    yield writePage(page, {
      title: at > 0 ? `${title} (${at + 1})` : title,
      main: [
        h('h1', { class: 'page-title' }, title),
        own === BLOG_PATH && introduction(page, shared),
        h('ul', { class: 'entries posts' }, onLines(items)),
        pager(page, paths[at - 1], paths[at + 1]),
      ],
    });
  }
}

export function* blogPages(site: Site): Iterable<OutputFile> {
  const { blog, language } = site;
  if (!blog) return;
  const categories = categoriesOf(blog, language);
  const dates = new Intl.DateTimeFormat([language, 'en'], { dateStyle: 'long', timeZone: 'UTC' });
  const title = blog.title ?? pageAt(BLOG_PATH, site).words.newest;
  for (const listing of [{ title, path: BLOG_PATH, entries: blog.entries }, ...categories.values()])
    yield* pagesOf(listing, site, { blog, categories, dates });
}
