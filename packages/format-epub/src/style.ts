import { TEXT_STYLE } from '@pincite/format-html/parts';
import ebook from './assets/ebook.css.js';

/** Fonts, colours and margins are left to the reader. Numbers float, since few can position. */
export const EBOOK_STYLE = `${TEXT_STYLE}\n${ebook}`;
