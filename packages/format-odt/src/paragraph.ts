import type { PassageNode } from '@pincite/model';
import { type XmlAttributes, type XmlContent, type XmlElement, x } from '@pincite/xml';
import { STEP, TURNED_MARGIN } from './layout.js';
import { cm } from './odf.js';
import { automaticStyle, type State, takeBreak, takePageStyle } from './state.js';
import { languageProperties } from './styles/language.js';
import { writingMode } from './styles/pages.js';
import { type Look, textProperties } from './styles/style.js';

/** How a paragraph differs from its named style. Indents are in steps. */
export interface Variation {
  margin?: number | undefined;
  first?: number | undefined;
  /** Leaves a gap below it. */
  isLast?: boolean;
  align?: 'left' | 'center' | 'right' | null | undefined;
  /** Its named style centres it, in either direction. */
  isCentred?: boolean;
  /** Its named style runs from the left, in any text. */
  isCode?: boolean;
  /** It displays formulas, and so needs their tab stops. */
  hasEquations?: boolean;
  color?: string | undefined;
}

/** A formula is centred on the first tab stop, and its number ends at the second. */
function equationTabs({ width }: State): XmlContent {
  const stop = (position: number, type: string): XmlContent =>
    x('style:tab-stop', { 'style:position': cm(position), 'style:type': type });
  return x('style:tab-stops', {}, stop(width / 2, 'center'), stop(width, 'right'));
}

function paragraphProperties(variation: Variation, state: State): XmlAttributes {
  const { margin, first, isLast, hasEquations } = variation;
  const align = hasEquations ? undefined : (variation.align ?? state.align);
  const { direction, keepsWithNext } = state;
  const isAgainst = direction !== state.document.direction && !variation.isCode;
  // LibreOffice takes `start` for left and `end` for right, in either direction.
  const side = direction === 'rtl' ? 'end' : 'start';
  // However deep the nesting, some room is left for the text.
  const indent = (steps: number): number => Math.min(steps * STEP, state.room / 2);
  return {
    'fo:margin-left': margin === undefined ? undefined : cm(indent(margin)),
    'fo:text-indent':
      margin === undefined ? undefined : cm(indent(first ?? margin) - indent(margin)),
    'fo:text-align': align ?? (isAgainst && !variation.isCentred ? side : undefined),
    'fo:margin-bottom': isLast ? cm(STEP) : keepsWithNext ? '0.1cm' : undefined,
    'fo:break-before': takeBreak(state),
    'fo:keep-with-next': keepsWithNext ? 'always' : undefined,
    'style:writing-mode': isAgainst ? writingMode(state) : undefined,
  };
}

function lookOf({ color }: Variation, state: State): Look | undefined {
  const { language, isReduced, fontSize } = state;
  const text = language === state.document.language ? undefined : languageProperties(language);
  return text || color || isReduced
    ? { text, color, size: isReduced ? fontSize : undefined }
    : undefined;
}

/** A named style, or an automatic one that is based on it. */
export function paragraphStyle(named: string, state: State, variation: Variation = {}): string {
  const properties = paragraphProperties(variation, state);
  const look = lookOf(variation, state);
  const page = takePageStyle(state);
  const tabs = variation.hasEquations ? equationTabs(state) : undefined;
  if (!look && !page && !tabs && !Object.values(properties).some(Boolean)) return named;
  const key = JSON.stringify([named, properties, look, page, tabs]);
  return automaticStyle(key, state, (name) =>
    x(
      'style:style',
      {
        'style:name': name,
        'style:family': 'paragraph',
        'style:parent-style-name': named,
        'style:master-page-name': page,
      },
      x('style:paragraph-properties', properties, tabs),
      look && textProperties(look),
    ),
  );
}

export function paragraph(named: string, state: State, ...content: XmlContent[]): XmlElement {
  return x('text:p', { 'text:style-name': paragraphStyle(named, state) }, content);
}

const NUMBER_GAP = 0.3;
const NUMBER_WIDTH = 1.2;
const NUMBER_FRAME = {
  'draw:style-name': 'Citation_20_Frame',
  'text:anchor-type': 'char',
  'svg:x': cm(NUMBER_GAP),
  'svg:width': cm(NUMBER_WIDTH),
};

/** In a frame the number stands in the margin, and stays out of contents and word counts. */
function number({ ocn }: PassageNode, state: State): XmlContent {
  const { context, direction, document, layout, isTurned } = state;
  if (!ocn || context.options.numbers === false) return undefined;
  const text = x('text:p', { 'text:style-name': 'Citation_20_Number' }, ocn);
  // LibreOffice measures from the margin's other edge if the paragraph runs the other way.
  const margin = isTurned ? TURNED_MARGIN : layout.margin;
  const mirrored = { ...NUMBER_FRAME, 'svg:x': cm(margin - NUMBER_GAP - NUMBER_WIDTH) };
  const frame = direction === document.direction ? NUMBER_FRAME : mirrored;
  return x('draw:frame', frame, x('draw:text-box', { 'fo:min-height': '0.3cm' }, text));
}

export function passageStart(node: PassageNode, state: State): XmlContent {
  return [
    node.id && x('text:bookmark-start', { 'text:name': node.id }),
    node.anchors?.map(({ id }) => id && x('text:bookmark', { 'text:name': id })),
    number(node, state),
  ];
}

export function passageEnd({ id }: PassageNode): XmlContent {
  return id && x('text:bookmark-end', { 'text:name': id });
}
