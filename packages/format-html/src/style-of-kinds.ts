/** The rules for formulas, figures and other kinds of content. A document gets those that it uses. */
import { MATH_CSS } from '@pincite/math/style';
import type { Document, Refinement } from '@pincite/model';
import callouts from './assets/callouts.css.js';
import calloutsWeb from './assets/callouts-web.css.js';
import cells from './assets/cells.css.js';
import direction from './assets/direction.css.js';
import figures from './assets/figures.css.js';
import figuresWeb from './assets/figures-web.css.js';
import formulas from './assets/formulas.css.js';
import formulasWeb from './assets/formulas-web.css.js';
import { type Content, h } from './hast.js';

interface Sheet {
  kinds: readonly Refinement[];
  /** The rules that web pages and e-books share. */
  text: string;
  web?: string;
}

const SHEETS: readonly Sheet[] = [
  { kinds: ['formula'], text: `${MATH_CSS}\n${formulas}`, web: formulasWeb },
  { kinds: ['figure'], text: figures, web: figuresWeb },
  { kinds: ['callout'], text: callouts, web: calloutsWeb },
  { kinds: ['span', 'cellBlocks'], text: cells },
  { kinds: ['direction'], text: direction },
];

/**
 * Only this selector can print closed details. It is standard CSS, but older releases of the Nu
 * checker reject it within a `style` element, so it is a style sheet of its own.
 */
const UNFOLD_DETAILS = 'details::details-content{content-visibility:visible}';

function sheetsOf({ refinements }: Document): Sheet[] {
  return SHEETS.filter(({ kinds }) => kinds.some((kind) => refinements.has(kind)));
}

export function textStyleOfKinds(document: Document): string {
  return sheetsOf(document)
    .map(({ text }) => `\n${text}`)
    .join('');
}

/** The elements for the head of a web page. */
export function styleTagsOfKinds(document: Document): Content {
  const rules = sheetsOf(document).map(({ text, web = '' }) => `\n${text}${web}`);
  const href = `data:text/css,${encodeURIComponent(UNFOLD_DETAILS)}`;
  return [
    rules.length > 0 && h('style', {}, rules.join('')),
    document.refinements.has('callout') && h('link', { rel: 'stylesheet', media: 'print', href }),
  ];
}
