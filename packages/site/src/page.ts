import { type Content, h } from '@pincite/format-html/parts';
import {
  addressTags,
  banner,
  htmlPage,
  meta,
  type Surroundings,
  serialise,
  siteBar,
  siteTags,
  WEB_STYLE,
  type Words,
  wordsFor,
} from '@pincite/format-html/site';
import { encodePath, labelsFor, type OutputFile } from '@pincite/model';
import type { Site } from './site.js';
import { SITE_STYLE } from './style.js';

/** The style that documents carry with them, for the pages that are no document's. */
export const PAGE_STYLE_FILE = 'page.css';

const CATALOGUE_NAMES = ['titles', 'authors', 'topics', 'languages'] as const;

export function cataloguePath(name: string, sheet = 0): string {
  return `catalogue/${name}${sheet > 0 ? `.${sheet + 1}` : ''}.html`;
}

export const BLOG_PATH = 'blog/index.html';

/** A page of the site's own, while it is being written. */
export interface SitePage extends Surroundings {
  path: string;
  words: Words;
  blog: Site['blog'];
  isBare: Site['isBare'];
  /** The URL from this page to a file of the site. */
  href(path: string): string;
}

export function pageAt(path: string, site: Site, language = site.language): SitePage {
  const root = '../'.repeat(path.split('/').length - 1);
  const settings = site.context.site;
  return {
    path,
    root,
    language,
    site: settings,
    baseUrl: settings.baseUrl,
    words: wordsFor(language),
    blog: site.blog,
    isBare: site.isBare,
    href: (target) => root + encodePath(target),
  };
}

/** Links to the pages before and after one of a series, by their paths. */
export function pager(page: SitePage, previous?: string, next?: string): Content {
  if (!previous && !next) return undefined;
  const labels = labelsFor(page.language);
  const step = (path: string | undefined, rel: string, label: string): Content =>
    path && h('a', { rel, href: page.href(path) }, label);
  const steps = [step(previous, 'prev', labels.previous), step(next, 'next', labels.next)];
  return h('nav', { class: 'pager', 'aria-label': page.words.pages }, steps);
}

interface PageContent {
  /** The title is undefined for the home page, which goes by the name of the site. */
  title: string | undefined;
  main: Content;
  /** These tags take the place of those that describe a page in general. */
  tags?: Content;
  translations?: Array<{ language: string; url: string }>;
}

export function writePage(page: SitePage, filling: PageContent): OutputFile {
  const { site, root, words, path, blog } = page;
  const title = [filling.title, site.title].filter(Boolean).join(' – ') || words.library;
  const tab = (target: string, label: string): Content => {
    const current = target === path ? 'page' : undefined;
    return h('a', { href: page.href(target), 'aria-current': current }, label);
  };
  const catalogues = [
    blog && tab(BLOG_PATH, blog.title ?? words.newest),
    CATALOGUE_NAMES.map((name) => tab(cataloguePath(name), words[name])),
  ];
  const tree = htmlPage({
    language: page.language,
    title,
    head: [
      filling.tags ?? [meta('og:type', 'website'), meta('og:title', title)],
      addressTags(page, encodePath(path), filling.translations),
      page.isBare
        ? h('style', {}, WEB_STYLE + SITE_STYLE)
        : h('link', { rel: 'stylesheet', href: page.href(PAGE_STYLE_FILE) }),
      blog?.feeds.map(({ path: feed, type, label }) =>
        h('link', { rel: 'alternate', type, title: label, href: page.href(feed) }),
      ),
      !page.isBare && siteTags(page),
    ],
    header: [banner(site.header, root), !page.isBare && siteBar(page, catalogues)],
    main: filling.main,
    footer: banner(site.footer, root),
  });
  return { path, content: serialise(tree) };
}
