/**
 * The look of the pages, in Typst's code mode. It is kept in modules, not `.typ` files, so that it
 * survives bundling.
 *
 * Typst lays a document out again until its queries stop changing. Two passes are enough only
 * while nothing that a query returns takes up room: so there are no counters and no links to
 * labels here, and page numbers stand in boxes of a fixed width.
 */
import { readableTitle } from '@pincite/math/text';
import type { Document } from '@pincite/model';
import type { Design } from '../design.js';
import { type Fonts, fontList } from '../fonts.js';
import { languageSettings } from '../languages.js';
import { array, dictionary, type Expression, keyword, literal, quantity } from '../typst.js';
import { BLOCKS } from './blocks.js';

import { MATTER } from './matter.js';
import { PAGE } from './page.js';

export const TEMPLATE = [PAGE, BLOCKS, MATTER].join('\n');

const optional = (text: string | undefined): Expression => (text ? literal(text) : keyword('none'));

export function settingsOf(document: Document, design: Design, fonts: Fonts): Expression {
  const { metadata, language } = document;
  return dictionary({
    kind: literal(design.kind),
    width: quantity(design.width),
    height: quantity(design.height),
    margin: dictionary({ x: quantity(design.marginX), y: quantity(design.marginY) }),
    columns: literal(design.columns),
    gutter: quantity(design.gutter),
    size: quantity(design.fontSize),
    indents: literal(design.indentsParagraphs),
    serif: fontList(fonts.serif),
    mono: fontList(fonts.mono),
    ...languageSettings(language),
    rtl: literal(document.direction === 'rtl'),
    title: literal(readableTitle(document.title, document.titleHeading)),
    authors: array((metadata.authors ?? []).map(({ name }) => literal(name))),
    description: optional(metadata.description),
    keywords: array([...(metadata.subjects ?? []), ...(metadata.keywords ?? [])].map(literal)),
  });
}
