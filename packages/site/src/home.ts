import { type Content, h, type Page } from '@pincite/format-html/parts';
import {
  documentTags,
  SITE_FILES,
  wholeText,
  withLazyHighlighting,
} from '@pincite/format-html/site';
import {
  assetFiles,
  type CatalogueEntry,
  type Document,
  type FormatContext,
  type OutputFile,
} from '@pincite/model';
import { languageList } from './catalogue-page.js';
import { filingTitle } from './catalogues.js';
import { ageKeyOf, dateOf, entryList } from './entries.js';
import { cataloguePath, pageAt, type SitePage, writePage } from './page.js';
import { searchForm } from './search.js';
import { collatorFor, type Site, translationsOf } from './site.js';

const MOST_LISTED = 40;

/** Each work once, in the site's language if it has that. Of a large collection, the newest. */
function works(site: Site, page: SitePage): Content {
  const { compare } = collatorFor(site.language);
  const all = [...site.works.values()]
    .flatMap(
      (versions) => versions.find((each) => each.language === site.language) ?? versions[0] ?? [],
    )
    .sort((a, b) => compare(filingTitle(a), filingTitle(b)));
  const ages = new Map(all.map((entry) => [entry, ageKeyOf(entry)]));
  const newestFirst = (a: CatalogueEntry, b: CatalogueEntry): number =>
    compare(ages.get(b) ?? '', ages.get(a) ?? '');
  const isCut = all.length > MOST_LISTED;
  const listed = isCut ? all.sort(newestFirst).slice(0, MOST_LISTED) : all;
  const { words } = page;
  const total = h('small', {}, String(site.context.catalogue.length));
  return h(
    'section',
    { class: 'shelf' },
    h('h2', {}, isCut && listed.some(dateOf) ? words.newest : words.documents),
    entryList(listed, page, (entry) => translationsOf(entry, site)),
    isCut &&
      h('p', {}, h('a', { href: page.href(cataloguePath('titles')) }, words.titles, ' ', total)),
  );
}

function customHome(document: Document, context: FormatContext, page: SitePage): OutputFile[] {
  const text: Page = {
    // A title alone is not worth a section about the page.
    document: document.facts.length > 1 ? document : { ...document, facts: [] },
    context,
    medium: 'web',
    fileOf: () => '',
    base: '',
    topLevel: 0,
  };
  const file = writePage(page, {
    title: document.title === page.site.title ? undefined : document.title,
    tags: documentTags(document, document.title),
    main: wholeText(text),
  });
  return [file, ...assetFiles(document)];
}

export async function homeFiles(site: Site): Promise<OutputFile[]> {
  const { home, title } = site.context.site;
  const page = pageAt(SITE_FILES.home, site, home?.language);
  if (home) {
    const { report, allowRaw } = site.context;
    const options = { numbers: false, contents: false };
    const write = withLazyHighlighting((document, context) => customHome(document, context, page));
    return write(home, { report, allowRaw, options, name: 'index', siteRoot: '' });
  }
  const main = [
    h('h1', { class: 'page-title' }, title ?? page.words.library),
    searchForm(page),
    site.byLanguage.size > 1 && languageList(site, page),
    works(site, page),
  ];
  return [writePage(page, { title: undefined, main })];
}
