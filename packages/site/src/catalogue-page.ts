import { type Content, h, onLines } from '@pincite/format-html/parts';
import { languageName } from '@pincite/format-html/site';
import type { OutputFile } from '@pincite/model';
import {
  type Catalogue,
  type CataloguePage,
  filingTitle,
  languageCatalogueName,
} from './catalogues.js';
import { entryList } from './entries.js';
import { cataloguePath, pageAt, pager, type SitePage, writePage } from './page.js';
import type { Site } from './site.js';

const LETTERS_IN_A_GUIDE_WORD = 12;

/** Links to the catalogue of each language, with the number of its documents. */
export function languageList(site: Site, page: SitePage): Content {
  const items = [...site.byLanguage].map(([lang, entries]) => {
    const path = cataloguePath(languageCatalogueName(lang));
    const current = lang === page.language && path === page.path ? 'page' : undefined;
    const attributes = { href: page.href(path), lang, 'aria-current': current };
    const count = h('small', {}, String(entries.length));
    return h('li', {}, h('a', attributes, languageName(lang), ' ', count));
  });
  return h('ul', { class: 'chips' }, onLines(items));
}

/** Returns the word that a page starts with, like the guide word atop a page of a dictionary. */
function guideWord({ sections: [first] }: CataloguePage, { order }: Catalogue): string {
  const entry = first?.entries[0];
  const letters = [...((order === 'title' && entry ? filingTitle(entry) : first?.heading) ?? '')];
  const cut = letters.length > LETTERS_IN_A_GUIDE_WORD ? '…' : '';
  return letters.slice(0, LETTERS_IN_A_GUIDE_WORD).join('') + cut;
}

function pageList(catalogue: Catalogue, page: SitePage): Content {
  const { sheets } = catalogue;
  if (sheets.length < 2) return undefined;
  const items = sheets.map((sheet, index) => {
    const current = sheet.path === page.path ? 'page' : undefined;
    const label = [
      h('small', {}, String(index + 1)),
      ' ',
      h('bdi', {}, guideWord(sheet, catalogue)),
    ];
    return h('li', {}, h('a', { href: page.href(sheet.path), 'aria-current': current }, label));
  });
  const number = sheets.findIndex(({ path }) => path === page.path) + 1;
  return h(
    'details',
    { class: 'sheets', open: sheets.length <= 12 },
    h('summary', {}, `${page.words.pages} (${number}/${sheets.length})`),
    h('ol', { class: 'chips' }, onLines(items)),
  );
}

export function cataloguePage(site: Site, catalogue: Catalogue, sheet: CataloguePage): OutputFile {
  const page = pageAt(sheet.path, site, catalogue.language);
  const sections = sheet.sections.map(({ id, heading, entries }) =>
    h(
      'section',
      { class: 'shelf', id },
      h('h2', {}, h('bdi', {}, heading)),
      entryList(entries, page),
    ),
  );
  const number = catalogue.sheets.indexOf(sheet) + 1;
  return writePage(page, {
    title: number > 1 ? `${catalogue.title} (${number})` : catalogue.title,
    main: [
      h('h1', { class: 'page-title' }, catalogue.title),
      catalogue.listsLanguages && languageList(site, page),
      pageList(catalogue, page),
      sections,
      pager(page, catalogue.sheets[number - 2]?.path, catalogue.sheets[number]?.path),
    ],
  });
}
