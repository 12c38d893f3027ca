/** The citable blocks, other than headings and tables. */
import type { Code, Group, Inline, Paragraph, PassageNode, Verse } from '@pincite/model';
import { type InlineState, inlines } from './inlines.js';
import { passageIn } from './languages.js';
import { hasRunOver } from './long-words.js';
import { withFreeCalls } from './note-calls.js';
import { marginNumber, type State } from './state.js';
import {
  array,
  call,
  type Expression,
  keyword,
  literal,
  NOTHING,
  quantity,
  sequence,
} from './typst.js';

/** One step of indentation, as a multiple of the font size. */
export const STEP = 1.5;

/** Gives a passage its language and direction. Its number stays in the margin where all the others are. */
export function passage<Given extends State>(
  node: PassageNode,
  state: Given,
  write: (state: Given) => Expression,
): Expression {
  const direction = node.direction ?? (state.isInCell ? state.direction : state.document.direction);
  const isAgainst = direction !== state.document.direction || direction !== state.direction;
  // What reached into the margins would run over the number.
  const own = isAgainst ? { ...state, direction, isNumbered: true, isFramed: true } : state;
  const content = passageIn(node.language, withFreeCalls(node, write(own), state), state);
  if (!isAgainst) return content;
  return call('against', [marginNumber(node, state), keyword(direction), content]);
}

export function isImage(node: Inline): boolean {
  return node.type === 'image' || (node.type === 'link' && node.children.some(isImage));
}

/** An image that opens its paragraph and has a line to itself. What follows is its caption. */
function isPlate({ children }: Paragraph): boolean {
  const [first, second] = children.filter((node) => node.type !== 'text' || node.value.trim());
  return !!first && isImage(first) && (!second || ['break', 'note'].includes(second.type));
}

function hasBreaks({ children }: Paragraph): boolean {
  return children.some(({ type }) => type === 'break');
}

/** Whether a paragraph is running text, with no shape of its own. */
export function isRunning(node: Paragraph): boolean {
  return !node.indent && !node.align && !isPlate(node) && !hasBreaks(node);
}

/** `opening` goes before the text: the indent of running prose, or the mark of a note. */
export function paragraph(node: Paragraph, state: InlineState, opening = NOTHING): Expression {
  const number = marginNumber(node, state);
  const steps = (count = 0): number =>
    Math.min(count * STEP * state.design.fontSize, state.width / 2);
  const [first, rest] = [steps(node.indent?.first), steps(node.indent?.rest)];
  const width = state.width - Math.max(first, rest);
  const isInMainFlow = state.depth === 0 && !state.isNumbered && isRunning(node);
  const content = sequence([opening, inlines(node.children, { ...state, width, isInMainFlow })]);
  if (isPlate(node)) return call('plate', [number, content]);
  if (node.align) return call('aligned', [number, keyword(node.align), content]);
  if (!node.indent)
    return call(hasBreaks(node) ? 'separate' : 'par', [sequence([number, content])]);
  return call('indented', [number, quantity(first), quantity(rest), content]);
}

function linesOf(nodes: readonly Inline[]): Inline[][] {
  const lines: Inline[][] = [[]];
  for (const node of nodes) {
    if (node.type === 'break') lines.push([]);
    else lines.at(-1)?.push(node);
  }
  return lines;
}

export function keptLines(node: Verse | Group, state: InlineState): Expression {
  const inset = node.type === 'verse' ? STEP * state.design.fontSize : 0;
  const inner = { ...state, width: state.width - inset };
  const lines = linesOf(node.children).map((line) => inlines(line, inner));
  return call('kept', [marginNumber(node, state), quantity(inset), ...lines]);
}

/** The template's padding around code, and the width of one of its letters, in font sizes. */
const CODE_PADDING = 0.6;
const CODE_LETTER = 0.45;

/** Typst ends a line of code at each of these. */
const LINE_END = /\r\n|[\n-\r\x85\u2028\u2029]/;

export function code(node: Code, state: State): Expression {
  const { fontSize } = state.design;
  const padding = CODE_PADDING * fontSize;
  const fitting = Math.floor((state.width - 2 * padding) / (CODE_LETTER * fontSize)) - 8;
  const cut = node.value
    .split(LINE_END)
    .flatMap((line, index) => (hasRunOver(Math.max(8, fitting), line) ? literal(index + 1) : []));
  return call('listing', [marginNumber(node, state), quantity(padding), literal(node.value)], {
    base: quantity(fontSize),
    lang: node.lang ? literal(node.lang) : undefined,
    numbered: node.numberLines ? literal(true) : undefined,
    cut: cut.length > 0 ? array(cut) : undefined,
  });
}
