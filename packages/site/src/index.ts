import type { DocumentRecord } from '@pincite/db';
import { staticIndex } from '@pincite/db-static';
import { SITE_FILES, WEB_STYLE } from '@pincite/format-html/site';
import type { CollectionContext, OutputFile } from '@pincite/model';
import script from './assets/site.ts.js';
import { blogPages } from './blog.js';
import { cataloguePage } from './catalogue-page.js';
import { cataloguesOf } from './catalogues.js';
import { homeFiles } from './home.js';
import { manifestPage } from './manifest.js';
import { PAGE_STYLE_FILE } from './page.js';
import { searchPage } from './search.js';
import { siteOf } from './site.js';
import { SITE_STYLE } from './style.js';

/** Yields every file that makes a site of the built documents. */
export async function* toSite(
  context: CollectionContext<DocumentRecord>,
): AsyncIterable<OutputFile> {
  const site = siteOf(context);
  const catalogues = cataloguesOf(site);
  yield* await homeFiles(site);
  yield { path: PAGE_STYLE_FILE, content: WEB_STYLE };
  yield { path: SITE_FILES.style, content: SITE_STYLE };
  yield { path: SITE_FILES.script, content: script };
  const pages: string[] = [SITE_FILES.home];
  for (const catalogue of catalogues.all) {
    for (const sheet of catalogue.sheets) {
      pages.push(sheet.path);
      yield cataloguePage(site, catalogue, sheet);
    }
  }
  for (const page of blogPages(site)) {
    pages.push(page.path);
    yield page;
  }
  for (const entry of context.catalogue) yield manifestPage(site, entry, catalogues);
  const { baseUrl } = context.site;
  // A sitemap may hold absolute addresses only.
  if (baseUrl) yield* (await import('./sitemap.js')).sitemaps(context.catalogue, pages, baseUrl);
  yield searchPage(site);
  yield* staticIndex(context.records());
}
