/**
 * This module writes single pages of a site, for a folder that is to have none of its other files.
 */
import type { CatalogueEntry, CollectionContext, OutputFile, Reporter } from '@pincite/model';
import { cataloguePage } from './catalogue-page.js';
import { cataloguesOf } from './catalogues.js';
import { manifestPage } from './manifest.js';
import { cataloguePath } from './page.js';
import { type Site, siteOf } from './site.js';

export { sitemaps } from './sitemap.js';

/** These pages are made of metadata alone, in which nothing is at fault. */
const report: Reporter = { warn: () => undefined, error: () => undefined };

function bareSite(catalogue: readonly CatalogueEntry[], baseUrl?: string): Site {
  const chrome = { title: undefined, styleSheets: [], header: [], footer: [] };
  const context: CollectionContext = {
    report,
    catalogue,
    site: { ...chrome, baseUrl, language: undefined, home: undefined },
    formats: [],
    options: {},
    async *records() {},
    extracts: () => [],
    optionsOf: () => ({}),
  };
  return { ...siteOf(context), isBare: true };
}

export function bareManifest(entry: CatalogueEntry, baseUrl?: string): OutputFile {
  const catalogues = { all: [], authors: new Map(), topics: new Map() };
  return manifestPage(bareSite([entry], baseUrl), entry, catalogues);
}

/** The catalogues of authors and of topics, each on one page. */
export function bareCatalogues(
  entries: readonly CatalogueEntry[],
  pathOf: (name: 'authors' | 'topics') => string,
  baseUrl?: string,
): OutputFile[] {
  const site = bareSite(entries, baseUrl);
  const catalogues = cataloguesOf(site, Number.MAX_SAFE_INTEGER).all;
  return (['authors', 'topics'] as const).flatMap((name) => {
    const catalogue = catalogues.find(({ sheets }) => sheets[0]?.path === cataloguePath(name));
    if (!catalogue) return [];
    const sheet = { path: pathOf(name), sections: catalogue.sheets[0]?.sections ?? [] };
    return cataloguePage(site, { ...catalogue, sheets: [sheet] }, sheet);
  });
}
