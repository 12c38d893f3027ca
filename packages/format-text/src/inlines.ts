import { formulaText } from '@pincite/math/text';
import {
  absoluteAddress,
  type Direction,
  describeImage,
  type Face,
  type Handlers,
  handle,
  type Image,
  type Inline,
  type InlineCode,
  isFormula,
  type Link,
  phrasesOf,
  rawMarkup,
  textOf,
} from '@pincite/model';
import type { State } from './state.js';

function between(before: string, after = before): (node: Face, state: State) => string {
  return (node, state) => before + inlines(node.children, state) + after;
}

function link(node: Link, state: State): string {
  const text = inlines(node.children, state);
  if (node.destination?.kind === 'passage') {
    const ocn = state.document.passagesById.get(node.destination.id)?.ocn;
    return ocn && ocn !== text && state.context.options.numbers !== false
      ? `${text} (→${ocn})`
      : text;
  }
  const url = absoluteAddress(node, state.context);
  const label = textOf(node);
  const isSpeltOut = label === node.url || `mailto:${label}` === node.url;
  if (url && !isSpeltOut) state.addresses.push({ label: label.length > 40 ? '' : label, url });
  return text;
}

function image(node: Image): string {
  return node.alt ? `[${node.alt}]` : describeImage(node);
}

/** Unicode's isolates keep a viewer from reordering `7 - 2` with the words around it. */
function isolated(text: string, direction: Direction): string {
  return `${direction === 'ltr' ? '\u2066' : '\u2067'}${text}\u2069`;
}

/** Wrapping joins ordinary spaces, and the rows of a matrix must stay in line. */
function displayed(formula: string): string {
  const kept = formula.includes('\n') ? formula.replaceAll(' ', '\u00a0') : formula;
  return formula && `\n${kept.replace(/^/gm, '\u00a0'.repeat(4))}\n`;
}

function inlineCode(node: InlineCode, state: State): string {
  if (isFormula(node) && node.math.display) return displayed(formulaText(node));
  const text = isFormula(node) ? formulaText(node) : node.value;
  return state.isRightToLeft ? isolated(text, 'ltr') : text;
}

const HANDLERS: Handlers<Inline, State, string> = {
  text: (node) => node.value,
  inlineCode,
  break: () => '\n',
  emphasis: between('_'),
  strong: between('*'),
  underline: between('_'),
  delete: between('[-', '-]'),
  insert: between('{+', '+}'),
  superscript: between('^'),
  subscript: between('~'),
  cite: between('“', '”'),
  link,
  image,
  // With the caret, a note's mark is never taken for a citation number.
  note: (node) => `[^${node.mark}]`,
  raw: (node, state) => rawMarkup(node, 'text', state.context),
};

export function inlines(nodes: readonly Inline[], state: State): string {
  const write = (run: readonly Inline[]): string =>
    run.map((node) => handle(HANDLERS, node, state)).join('');
  if (!state.document.refinements.has('direction')) return write(nodes);
  return phrasesOf(nodes)
    .map(({ direction, nodes: run }) => (direction ? isolated(write(run), direction) : write(run)))
    .join('');
}
