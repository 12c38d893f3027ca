import site from './assets/site.css.js';

/** What a site adds to the style of a document: its bar and tools, and its own kinds of page. */
export const SITE_STYLE = `\n${site}`;
