import { formulaText } from '@pincite/math/text';
import {
  absoluteAddress,
  assetPath,
  describeImage,
  type Face,
  type Handlers,
  handle,
  type Image,
  type Inline,
  type InlineCode,
  isFormula,
  type Link,
  type Note,
  rawMarkup,
  textOf,
} from '@pincite/model';
import { argument, escapeCode, escapeLine, escapeText } from './escape.js';
import type { State } from './state.js';

const POINTS_PER_PIXEL = 0.75;
const WIDEST_IMAGE = 400;

function between(before: string, after = '}'): (node: Face, state: State) => string {
  return (node, state) => before + inlines(node.children, state) + after;
}

function strong(node: Face, state: State): string {
  // Info would read `*Note` as the start of a cross-reference.
  const guard = /^note\s/i.test(textOf(node)) ? '@w{}' : '';
  return `@strong{${guard}${inlines(node.children, state)}}`;
}

function link(node: Link, state: State): string {
  const label = textOf(node);
  const name = label.trim() && label.length <= 40 ? `${escapeLine(label)}: ` : '';
  if (node.destination?.kind === 'passage') {
    state.references.push(`${name}@ref{${node.destination.id}}.`);
    return inlines(node.children, state);
  }
  const url = absoluteAddress(node, state.context);
  if (!url) return inlines(node.children, state);
  const address = argument(escapeCode(url));
  const isSpeltOut = label === node.url || `mailto:${label}` === node.url;
  if (!isSpeltOut) state.references.push(`${name}@uref{${address}}`);
  const text = inlines(node.children, { ...state, inArgument: true });
  // Texinfo trims an argument, which would join the link to the words around it.
  const [before, after] = [label.startsWith(' ') ? ' ' : '', label.endsWith(' ') ? ' ' : ''];
  return text.trim() ? `${before}@uref{${address},,${text}}${after}` : text;
}

function image(node: Image, state: State): string {
  const description = escapeLine(describeImage(node));
  const name = state.document.assets.get(node.asset ?? '')?.name;
  const [, stem, extension] = /^(.*)(\.\w+)$/.exec(name ?? '') ?? [];
  if (stem === undefined) {
    const reason = `Texinfo cannot show "${node.url}", which is not a local file`;
    state.context.report.warn('remote-image', reason, node.position);
    return state.inArgument ? argument(description) : description;
  }
  const width = Math.min(WIDEST_IMAGE, Math.ceil((node.width ?? 1) * POINTS_PER_PIXEL));
  const fields = [assetPath(stem), `${width}pt`, '', argument(description) || stem, extension];
  // Info shows the description in the image's place, so only the other outputs need a caption.
  const caption = node.captioned ? `@inlinefmt{html,@*${argument(description)}}` : '';
  return `@image{${fields.join(',')}}${state.heldNotes ? '' : caption}`;
}

/** Texinfo counts footnotes itself, so the mark that other formats show opens the text. */
export function footnote(node: Note, state: State): string {
  const text = state.noteText(node, { ...state, heldNotes: undefined });
  return `@footnote{[^${escapeText(node.mark ?? '')}] ${text}}`;
}

function note(node: Note, state: State): string {
  if (!state.heldNotes) return footnote(node, state);
  state.heldNotes.push(node);
  return '';
}

const inPlace = (escaped: string, state: State): string =>
  state.inArgument ? argument(escaped) : escaped;

const lineEnd = (state: State): string => (state.heldNotes || state.inArgument ? ' ' : '@*\n');

function inlineCode(node: InlineCode, state: State): string {
  if (!isFormula(node)) return `@code{${inPlace(escapeCode(node.value), state)}}`;
  const text = inPlace(escapeText(formulaText(node, { oneLine: true })), state);
  const end = node.math.display && text ? lineEnd(state) : '';
  return end + text + end;
}

const HANDLERS: Handlers<Inline, State, string> = {
  text: (node, state) => inPlace(escapeText(node.value), state),
  inlineCode,
  break: (_, state) => lineEnd(state),
  emphasis: between('@emph{'),
  strong,
  underline: between('@emph{'),
  cite: between('@cite{'),
  delete: between('[-', '-]'),
  insert: between('@{+', '+@}'),
  superscript: between('@sup{'),
  subscript: between('@sub{'),
  link,
  image,
  note,
  raw: (node, state) => rawMarkup(node, 'texinfo', state.context),
};

export function inlines(nodes: readonly Inline[], state: State): string {
  return nodes.map((node) => handle(HANDLERS, node, state)).join('');
}
