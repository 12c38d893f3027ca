import {
  type Block,
  type Code,
  type Division,
  type Handlers,
  type Heading,
  handle,
  type Inline,
  isCallout,
  isFigure,
  isFormula,
  type Paragraph,
  type PassageNode,
} from '@pincite/model';
import { type XmlContent, type XmlElement, x } from '@pincite/xml';
import { codeText } from './code.js';
import { callout, figure, needsTurnedPage } from './divisions.js';
import { formula, holdsDisplayed } from './formulas/index.js';
import { inlines } from './inlines.js';
import { opensPage, STEP } from './layout.js';
import { list } from './list.js';
import { paragraph, paragraphStyle, passageEnd, passageStart } from './paragraph.js';
import { inPassage, type State } from './state.js';
import { headingSize } from './styles/looks.js';
import { table } from './tables/index.js';

const DEEPEST_OUTLINE_LEVEL = 10;
const CENTRED = new Set(['Figure', 'Figure_20_Caption', 'Part']);

/** A list indents its own paragraphs, and a quotation's style has one step in it. */
function isIndentedAlready(named: string, { indent, listDepth }: State): boolean {
  return listDepth > 0 ? indent === listDepth : indent === (named === 'Quotations' ? 1 : 0);
}

function displaysFormula(node: PassageNode, { document }: State): boolean {
  if (!document.refinements.has('formula') || node.type === 'table') return false;
  return node.type === 'code' ? isFormula(node) : holdsDisplayed(node.children);
}

function passage(
  node: PassageNode,
  named: string,
  content: XmlContent,
  state: State,
): XmlElement[] {
  const { indent, align }: Partial<Paragraph> = node.type === 'paragraph' ? node : {};
  const isPlaced = indent !== undefined || !isIndentedAlready(named, state);
  const margin = isPlaced ? state.indent + (indent?.rest ?? 0) : undefined;
  const first = indent && state.indent + indent.first;
  const style = paragraphStyle(named, state, {
    margin,
    first,
    align,
    isCentred: CENTRED.has(named),
    isCode: named === 'Preformatted_20_Text',
    hasEquations: displaysFormula(node, state),
    color: named === 'Callout_20_Title' ? state.titleColor : undefined,
  });
  const attributes = { 'text:style-name': style };
  return [x('text:p', attributes, passageStart(node, state), content, passageEnd(node))];
}

function prose(
  node: PassageNode & { children: Inline[] },
  named: string,
  outer: State,
): XmlElement[] {
  const state = inPassage(node, outer);
  return passage(node, state.inNote ? state.style : named, inlines(node.children, state), state);
}

function code(node: Code, state: State): XmlElement[] {
  if (!isFormula(node)) return passage(node, 'Preformatted_20_Text', codeText(node, state), state);
  return passage(node, state.inNote ? state.style : 'Equation', formula(node, state), state);
}

function heading(node: Heading, outer: State): XmlElement[] {
  const state = inPassage(node, outer);
  const { document, layout, pending } = state;
  const section = document.passagesById.get(node.id ?? '')?.section;
  // A heading within a list, quotation or note is no part of the outline.
  if (section?.heading !== node) return prose(node, 'Free_20_Heading', state);
  pending.pageBreak ||= opensPage(section, document, layout);
  const named = section.depth === 0 ? 'Part' : `Heading_20_${Math.min(section.depth, 6)}`;
  const attributes = {
    'text:style-name': paragraphStyle(named, state, { isCentred: CENTRED.has(named) }),
    'text:outline-level': Math.min(section.level, DEEPEST_OUTLINE_LEVEL),
  };
  const words = inlines(node.children, { ...state, fontSize: headingSize(named, layout) });
  const content = [passageStart(node, state), words, passageEnd(node)];
  return [x('text:h', attributes, content)];
}

function isPicture(node: Inline): boolean {
  return node.type === 'link'
    ? node.children.every(isPicture)
    : node.type === 'image' && !!node.asset;
}

function indented(state: State, style: string): State {
  const width = Math.max(state.width - 2 * STEP, state.room / 3);
  return { ...state, indent: state.indent + 1, width, style: state.inNote ? state.style : style };
}

function division(node: Division, state: State): XmlElement[] {
  if (isFigure(node)) return figure(node, state);
  if (isCallout(node)) return callout(node, state);
  return blocks(node.children, node.role === 'abstract' ? indented(state, 'Quotations') : state);
}

const HANDLERS: Handlers<Block, State, XmlElement[]> = {
  heading,
  paragraph(node, state) {
    if (node.role === 'title' && state.document.refinements.has('callout'))
      return prose(node, 'Callout_20_Title', state);
    const standsAlone = node.children.length > 0 && node.children.every(isPicture);
    return prose(node, standsAlone ? 'Figure' : state.style, state);
  },
  verse: (node, state) => prose(node, 'Verse', state),
  group: (node, state) => prose(node, state.style, state),
  code,
  table,
  list,
  definitionList: (node, state) =>
    node.children.flatMap(({ children: [term, ...meaning] }) => [
      ...prose(term, 'List_20_Heading', state),
      ...blocks(meaning, indented(state, state.style)),
    ]),
  blockquote: (node, state) => blocks(node.children, indented(state, 'Quotations')),
  division,
  thematicBreak: (_, state) => [paragraph('Separator', state, '* * *')],
  pageBreak(_, state) {
    state.pending.pageBreak = !state.inNote && !state.inCell;
    return [];
  },
};

export function blocks(nodes: readonly Block[], state: State): XmlElement[] {
  return nodes.flatMap((node, at) => {
    // A heading goes with its table to the turned page.
    const isTurned = node.type === 'heading' && needsTurnedPage(nodes[at + 1], state);
    return handle(HANDLERS, node, isTurned ? { ...state, isTurned } : state);
  });
}
