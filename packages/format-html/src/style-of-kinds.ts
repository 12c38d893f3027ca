/** The rules for formulas, figures and other kinds of content. A document gets those that it uses. */
import type { Document, Refinement } from '@pincite/model';
import callouts from './assets/callouts.css.js';
import calloutsWeb from './assets/callouts-web.css.js';
import cells from './assets/cells.css.js';
import direction from './assets/direction.css.js';
import figures from './assets/figures.css.js';
import figuresWeb from './assets/figures-web.css.js';
import formulas from './assets/formulas.css.js';

interface Sheet {
  kinds: readonly Refinement[];
  /** The rules that web pages and e-books share. */
  text: string;
  web?: string;
}

const SHEETS: readonly Sheet[] = [
  { kinds: ['formula'], text: formulas },
  { kinds: ['figure'], text: figures, web: figuresWeb },
  { kinds: ['callout'], text: callouts, web: calloutsWeb },
  { kinds: ['span', 'cellBlocks'], text: cells },
  { kinds: ['direction'], text: direction },
];

function sheetsOf({ refinements }: Document): Sheet[] {
  return SHEETS.filter(({ kinds }) => kinds.some((kind) => refinements.has(kind)));
}

export function textStyleOfKinds(document: Document): string {
  return sheetsOf(document)
    .map(({ text }) => `\n${text}`)
    .join('');
}

export function webStyleOfKinds(document: Document): string {
  return sheetsOf(document)
    .map(({ text, web = '' }) => `\n${text}${web}`)
    .join('');
}
