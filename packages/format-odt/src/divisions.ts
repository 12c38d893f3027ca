/** Figures with their captions, and callouts, details and tabs as titled boxes. */
import {
  type Block,
  type CalloutKind,
  calloutKindOf,
  captionOf,
  type Division,
  isFigure,
  textOf,
} from '@pincite/model';
import { onLines, type XmlElement, x } from '@pincite/xml';
import { cm } from './odf.js';
import { inCell, type State } from './state.js';
import { CAPTION_SIZE } from './styles/looks.js';
import { turnsPage } from './tables/fit.js';
import { marginOf, tableFrame, tableStyle } from './tables/styles.js';

const COLORS: Record<CalloutKind | 'plain', [rule: string, ground: string]> = {
  note: ['#1f568c', '#eef4fa'],
  tip: ['#23703a', '#eef7f0'],
  important: ['#6b3fa0', '#f4f0fa'],
  warning: ['#8a5a00', '#fcf6e6'],
  caution: ['#a82a2a', '#fbefef'],
  plain: ['#666666', '#f7f7f7'],
};
const PADDING = 0.25;
/** A box or figure of no more characters and lines than these is not parted between pages. */
const MOST_CHARACTERS = 700;
const MOST_LINES = 15;
/** A box that would be narrower than this many centimetres is not drawn. */
const NARROWEST = 6;

function isShort(node: Division): boolean {
  const text = textOf(node);
  return text.length <= MOST_CHARACTERS && text.split('\n').length <= MOST_LINES;
}

/** Whether a block is, or is the figure of, a table that needs a turned page. */
export function needsTurnedPage(node: Block | undefined, state: State): boolean {
  if (node?.type === 'table') return turnsPage(node, state);
  if (!node || !isFigure(node)) return false;
  return node.children.some((child) => child.type === 'table' && turnsPage(child, state));
}

/** The caption stays on the page of what it describes. */
export function figure(node: Division, outer: State): XmlElement[] {
  const caption = captionOf(node);
  if (outer.inNote || !caption) return outer.blocks(node.children, outer);
  const isTurned = outer.isTurned || needsTurnedPage(node, outer);
  const state = { ...outer, isTurned, keepsTogether: isShort(node) };
  const content = node.children.filter((child) => child !== caption);
  const isAbove = caption === node.children[0];
  const below = node.role === 'figure' ? 'Figure_20_Caption' : 'Caption';
  const write = (): XmlElement[] =>
    state.blocks([caption], {
      ...state,
      fontSize: CAPTION_SIZE,
      style: isAbove ? 'Caption_20_Above' : below,
    });
  if (isAbove) return [...write(), ...state.blocks(content, state)];
  return [
    ...state.blocks(content.slice(0, -1), state),
    ...state.blocks(content.slice(-1), { ...state, keepsWithNext: true }),
    ...write(),
  ];
}

/** A table of one cell is the one box of ODF that holds every block and goes on over pages. */
export function callout(node: Division, state: State): XmlElement[] {
  const margin = marginOf(state);
  const width = state.room - margin;
  if (state.inNote || width < NARROWEST) return state.blocks(node.children, state);
  const [rule, ground] = COLORS[node.role === 'callout' ? calloutKindOf(node) : 'plain'];
  const frame = tableFrame({ width, margin }, state);
  const column = tableStyle('table-column', { 'style:column-width': cm(width) }, state);
  const row = tableStyle(
    'table-row',
    { 'fo:keep-together': isShort(node) ? 'always' : 'auto' },
    state,
  );
  const box = {
    'fo:background-color': ground,
    'fo:border-left': `2.5pt solid ${rule}`,
    'fo:padding-top': cm(PADDING),
    'fo:padding-bottom': cm(PADDING / 5),
    'fo:padding-left': cm(PADDING),
    'fo:padding-right': cm(PADDING),
  };
  const inner = { ...inCell(state, width - 2 * PADDING), style: 'Text_20_body', titleColor: rule };
  const cell = x(
    'table:table-cell',
    { 'table:style-name': tableStyle('table-cell', box, state) },
    onLines(state.blocks(node.children, inner)),
  );
  return [
    x(
      'table:table',
      { 'table:style-name': frame },
      x('table:table-column', { 'table:style-name': column }),
      x('table:table-row', { 'table:style-name': row }, cell),
    ),
  ];
}
