import blocks from './assets/blocks.css.js';
import highlighting from './assets/highlighting.css.js';
import text from './assets/text.css.js';
import theme from './assets/theme.css.js';
import web from './assets/web.css.js';

/** The rules that web pages and e-books share. Every reader knows them, or can do without. */
export const TEXT_STYLE: string = `\n${text}${highlighting}${blocks}`;

export const WEB_STYLE: string = `\n${theme}${TEXT_STYLE}\n${web}`;
