import { formulaText } from '@pincite/math/text';
import {
  absoluteAddress,
  type Document,
  describeImage,
  type Face,
  type FormatContext,
  type Handlers,
  handle,
  type Image,
  type Inline,
  type InlineCode,
  isFormula,
  type Link,
  rawMarkup,
  textOf,
} from '@pincite/model';
import { escapeAddress, escapeText } from './escape.js';

export interface State {
  document: Document;
  context: FormatContext;
  /** Roff has no stack of fonts, so each face restores the one around it by name. */
  font: 'R' | 'B' | 'I' | 'BI';
  /** The addresses of the current passage's labelled links, which are listed after it. */
  addresses: string[];
}

export function inFont(face: 'B' | 'I', state: State, write: (state: State) => string): string {
  const font = state.font === 'R' || state.font === face ? face : 'BI';
  return `\\f[${font}]${write({ ...state, font })}\\f[${state.font}]`;
}

function face(font: 'B' | 'I'): (node: Face, state: State) => string {
  return (node, state) => inFont(font, state, (inner) => inlines(node.children, inner));
}

function between(before: string, after: string): (node: Face, state: State) => string {
  return (node, state) => escapeText(before) + inlines(node.children, state) + escapeText(after);
}

function link(node: Link, state: State): string {
  const text = inlines(node.children, state);
  const label = textOf(node);
  if (node.destination?.kind === 'passage') {
    const ocn = state.document.passagesById.get(node.destination.id)?.ocn;
    const isShown = ocn && ocn !== label && state.context.options.numbers !== false;
    return isShown ? `${text} (\\(->${ocn})` : text;
  }
  if (label === node.url || `mailto:${label}` === node.url) return escapeAddress(label);
  const url = absoluteAddress(node, state.context);
  const name = label && label.length <= 40 ? `${escapeText(label)}: ` : '';
  if (url) state.addresses.push(`\\(-> ${name}<${escapeAddress(url)}>`);
  return text;
}

function image(node: Image, { context }: State): string {
  const reason = 'A manual page cannot show an image; its description stands in';
  context.report.warn('image-as-text', reason, node.position);
  return escapeText(node.alt ? `[${node.alt}]` : describeImage(node));
}

/** With the caret, a note's mark is never taken for a citation number. */
export function noteMark(mark: string | undefined): string {
  return escapeText(`[^${mark}]`);
}

function inlineCode(node: InlineCode, state: State): string {
  if (!isFormula(node)) return inFont('B', state, () => escapeText(node.value));
  const text = escapeText(formulaText(node, { oneLine: true }));
  return node.math.display && text ? `\n\\ \\ \\ \\ ${text}\n` : text;
}

const HANDLERS: Handlers<Inline, State, string> = {
  text: (node) => escapeText(node.value),
  inlineCode,
  break: () => '\n',
  emphasis: face('I'),
  strong: face('B'),
  underline: face('I'),
  cite: face('I'),
  delete: between('[-', '-]'),
  insert: between('{+', '+}'),
  superscript: between('^', '^'),
  subscript: between('~', '~'),
  link,
  image,
  note: (node) => noteMark(node.mark),
  raw: (node, state) => protectRaw(rawMarkup(node, 'man', state.context)),
};

/** Stands for the line ends of raw roff, which must become no breaks. No text can hold it. */
export const RAW_LINE_END = '\r';

function protectRaw(markup: string): string {
  const lines = markup.replaceAll('\n', RAW_LINE_END);
  return /^[.']/.test(markup) ? `${RAW_LINE_END}${lines}${RAW_LINE_END}\\&` : lines;
}

export function inlines(nodes: readonly Inline[], state: State): string {
  return nodes.map((node) => handle(HANDLERS, node, state)).join('');
}
