import site from './assets/site.css.js';

/** A site adds these rules to the style of a document, for its bar, its tools and its own pages. */
export const SITE_STYLE = `\n${site}`;
