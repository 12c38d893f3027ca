/** The page that tells all about one document, and leads to every form of it. */
import { type Content, h, onLines } from '@pincite/format-html/parts';
import {
  citationOf,
  documentTags,
  factList,
  languageName,
  passageFinder,
  type Words,
} from '@pincite/format-html/site';
import {
  type CatalogueEntry,
  encodePath,
  type Fact,
  labelsFor,
  type OutputFile,
} from '@pincite/model';
import { type Catalogues, topicHeading } from './catalogues.js';
import { pageAt, type SitePage, writePage } from './page.js';
import { qrCode } from './qr-code.js';
import { pathIn, readingPath, type Site, translationsOf } from './site.js';

const FORMAT_NAMES = new Map(
  Object.entries({
    context: 'ConTeXt',
    docbook: 'DocBook',
    epub: 'EPUB',
    json: 'JSON',
    latex: 'LaTeX',
    markdown: 'Markdown',
    odt: 'OpenDocument',
    pdf: 'PDF',
    texinfo: 'Texinfo',
    xhtml: 'XHTML',
    'xml-dom': 'XML (DOM)',
    'xml-sax': 'XML (SAX)',
  }),
);

function formatName(format: string, words: Words): string {
  if (format === 'html') return words.onePage;
  if (format === 'html-segments') return words.byChapter;
  // A build may have a format in several forms, such as `pdf (a4, portrait)`.
  if (format.startsWith('pdf ')) return `PDF${format.slice('pdf'.length)}`;
  return format === 'text' ? words.plainText : (FORMAT_NAMES.get(format) ?? format);
}

function sizeOf(bytes: number, language: string): string {
  if (bytes < 999_500) return `${Math.max(1, Math.round(bytes / 1000))} kB`;
  return `${(bytes / 1e6).toLocaleString([language, 'en'], { maximumFractionDigits: 1 })} MB`;
}

function section(title: string, content: Content, name?: string): Content {
  return h('section', { class: name ? `shelf ${name}` : 'shelf' }, h('h2', {}, title), content);
}

function row(link: Content, aside: Content): Content {
  return h('li', {}, link, ' ', h('small', {}, h('bdi', {}, aside)));
}

function formats({ outputs }: CatalogueEntry, page: SitePage): Content {
  const rows = outputs.map(({ format, path, size }) =>
    row(
      h('a', { href: page.href(path) }, formatName(format, page.words)),
      sizeOf(size, page.language),
    ),
  );
  return rows.length > 0 && section(page.words.formats, h('ul', { class: 'rows' }, onLines(rows)));
}

function translationList(translations: readonly CatalogueEntry[], page: SitePage): Content {
  const rows = translations.map(({ title, manifest, language: lang }) =>
    row(h('a', { href: page.href(manifest), hreflang: lang, lang }, title), languageName(lang)),
  );
  const list = h('ul', { class: 'rows' }, onLines(rows));
  return rows.length > 0 && section(page.words.translations, list);
}

/** The facts, with each author and topic as a link to its place in the catalogue. */
function linkedFacts(entry: CatalogueEntry, catalogues: Catalogues, page: SitePage): Fact[] {
  const { topics = [], indexedAuthors } = entry.metadata;
  const authors = indexedAuthors ?? entry.metadata.authors ?? [];
  const linked = (fact: Fact, url: string | undefined): Fact =>
    url ? { ...fact, url: page.root + url } : fact;
  return entry.facts.flatMap((fact) => {
    if (fact.element === 'subject' && fact.label === labelsFor(entry.language).topics) {
      return topics
        .map(topicHeading)
        .map((value) => linked({ ...fact, value }, catalogues.topics.get(value)));
    }
    if (fact.element !== 'creator') return fact;
    // All the authors are listed in the place of the first.
    if (fact !== entry.facts.find(({ element }) => element === 'creator')) return [];
    return authors.map(({ name, sortName }) =>
      linked({ ...fact, value: name }, catalogues.authors.get(sortName ?? name)),
    );
  });
}

/**
 * Makes the "Read" link and the form that finds a passage. Both need the document as a web page.
 */
function readingLinks(entry: CatalogueEntry, page: SitePage): Content {
  const start = readingPath(entry);
  if (!start) return undefined;
  const { words } = page;
  const pages = entry.segments.map(
    ({ path, passages }) => [page.href(path ?? pathIn(entry, 'html') ?? start), passages] as const,
  );
  const number = h('input', { name: 'passage', size: 6, required: true, autocomplete: 'off' });
  return [
    h(
      'div',
      { class: 'ways' },
      h('a', { class: 'button', href: page.href(start) }, words.read),
      h(
        'form',
        { id: 'pincite-go', hidden: true },
        h('label', {}, words.goToPassage, number),
        h('button', { type: 'submit' }, words.go),
      ),
    ),
    passageFinder({ pages }, words),
  ];
}

export function manifestPage(
  site: Site,
  entry: CatalogueEntry,
  catalogues: Catalogues,
): OutputFile {
  const page = pageAt(entry.manifest, site, entry.language);
  const { title, metadata } = entry;
  const translations = translationsOf(entry, site);
  const facts = linkedFacts(entry, catalogues, page);
  const byline = metadata.authors?.map(({ name }) => name).join(', ');
  // A site with no address has no page that a phone could open, but a citation is still of use.
  const code = page.baseUrl ? page.baseUrl + encodePath(entry.manifest) : citationOf(entry);
  return writePage(page, {
    title,
    tags: documentTags(entry, title),
    translations: translations.map(({ language, manifest }) => ({
      language,
      url: encodePath(manifest),
    })),
    main: [
      h(
        'header',
        { class: 'title-page' },
        h('h1', {}, h('span', { class: 'title' }, title)),
        metadata.subtitle && h('p', { class: 'subtitle' }, metadata.subtitle),
        byline && h('p', { class: 'byline' }, byline),
      ),
      readingLinks(entry, page),
      formats(entry, page),
      translationList(translations, page),
      facts.length > 0 &&
        section(labelsFor(entry.language).about, factList(facts, 'web'), 'metadata'),
      qrCode(code, page.words.qrCode),
    ],
  });
}
