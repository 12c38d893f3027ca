import {
  absoluteAddress,
  assetPath,
  type Code,
  describeImage,
  type Face,
  type Handlers,
  handle,
  type Image,
  type Inline,
  type InlineCode,
  isFormula,
  type Link,
  type Node,
  type Note,
  type PassageNode,
  type Phrase,
  phrasesOf,
  rawMarkup,
  type Text,
} from '@pincite/model';
import { escapeAddress, folded, WRAP, withWraps } from './escape.js';
import { type Dialect, type State, withDirection } from './state.js';

const POINTS_PER_PIXEL = 0.75;
/** Wider than any page, and well short of the largest length that TeX can hold. */
const WIDEST_IMAGE = 2000;
const PRINTABLE_IMAGES = new Set(['image/png', 'image/jpeg']);

/** A rule makes a box that cannot wrap, so it is drawn a word at a time. */
function ruled(value: string, rules: readonly string[], state: State): string {
  const pieces = value.match(/(?:[^\s\p{M}]\p{M}*){1,12}\s?|[\s\p{M}]/gu) ?? [];
  return pieces
    .map((piece) =>
      rules.reduce((inner, rule) => `${rule}{${inner}}`, state.dialect.text(piece, state)),
    )
    .join('\\Wrap%\n');
}

/** Plain text, such as a title or an index term. */
export function prose(value: string, state: State): string {
  const spaced = value.replace(/[^\S\u00a0\u3000\ufeff]+/g, ' ').replace(/(?<=\S—)(?=\S)/g, WRAP);
  if (state.rules) return ruled(spaced, state.rules, state);
  return folded(state.dialect.text(withWraps(spaced), state));
}

function face(name: keyof Dialect['faces']): (node: Face, state: State) => string {
  return (node, state) => `${state.dialect.faces[name]}${inlines(node.children, state)}}`;
}

function withRule(rule: string): (node: Face, state: State) => string {
  return (node, state) =>
    inlines(node.children, { ...state, rules: [...new Set(state.rules).add(rule)] });
}

export function webLink(url: string, text: string): string {
  return `\\WebLink{${escapeAddress(url)}}{${text}}`;
}

function link(node: Link, state: State): string {
  const text = inlines(node.children, state);
  if (node.destination?.kind === 'passage') return `\\PassageLink{${node.destination.id}}{${text}}`;
  const url = absoluteAddress(node, state.context);
  return url ? webLink(url, text) : text;
}

function image(node: Image, state: State): string {
  const asset = state.document.assets.get(node.asset ?? '');
  if (!asset || !PRINTABLE_IMAGES.has(asset.mediaType)) {
    const reason =
      'TeX can show only local PNG, JPEG, GIF and SVG images that can be drawn; the description stands in';
    state.context.report.warn(asset ? 'image-as-text' : 'remote-image', reason, node.position);
    return prose(describeImage(node), state);
  }
  const width = Math.min(WIDEST_IMAGE, Math.ceil((node.width ?? asset.width) * POINTS_PER_PIXEL));
  const picture = `\\Picture{${assetPath(asset.name)}}{${width}pt}`;
  return node.captioned ? `${picture}\\Caption{${prose(node.alt ?? '', state)}}` : picture;
}

const markOf = ({ mark = '' }: Note, state: State): string => state.dialect.text(mark, state);

function noteArguments(node: Note, state: State): string {
  const inner = { ...state, heldNotes: undefined, rules: undefined, isFullWidth: false };
  return `{${markOf(node, state)}}{${state.noteBody(node, inner)}}`;
}

/** The text of notes whose marks are set already. */
export function noteTexts(notes: readonly Note[], state: State): string {
  return notes.map((each) => `\\NoteText${noteArguments(each, state)}`).join('%\n');
}

function note(node: Note, state: State): string {
  if (!state.heldNotes) return `\\Note${noteArguments(node, state)}`;
  state.heldNotes.push(node);
  return `\\NoteMark{${markOf(node, state)}}`;
}

/** The faces that TeX sets in a box, from which no footnote escapes. */
function boxedFace(name: 'superscript' | 'subscript'): (node: Face, state: State) => string {
  return (node, state) => {
    const heldNotes = state.heldNotes ?? [];
    const text = face(name)(node, { ...state, heldNotes });
    return state.heldNotes ? text : text + noteTexts(heldNotes, state);
  };
}

function text({ value, ruby }: Text, state: State): string {
  if (!ruby) return prose(value, state);
  return `\\Ruby{${prose(ruby.base, state)}}{${prose(ruby.reading, state)}}`;
}

/** Code runs from the left in any text, or `7 - 2` would read `2 - 7`. */
function code({ value }: InlineCode, outer: State): string {
  const isTurned = outer.document.direction === 'rtl';
  const state = isTurned ? withDirection(outer, 'ltr') : outer;
  const written = `${state.dialect.faces.code}${prose(value, state)}}`;
  return isTurned ? state.dialect.inDirection(written, 'ltr', 'phrase') : written;
}

/** A typeset formula, or undefined for code and for a formula that is shown as its source. */
export function formula(node: Node, mark: string, state: State): string | undefined {
  if (!isFormula(node) || !node.math.mathml) return undefined;
  return state.dialect.formula?.(node, node.math.mathml, mark, state);
}

/** References name an equation by its number, so one that is shown as its source keeps it. */
export function withEquationNumber<Source extends Code | InlineCode>(node: Source): Source {
  const number = node.math?.number;
  return number === undefined ? node : { ...node, value: `${node.value} (${number})` };
}

const HANDLERS: Handlers<Inline, State, string> = {
  text,
  inlineCode: (node, state) => formula(node, '', state) ?? code(withEquationNumber(node), state),
  break: () => '\\NextLine{}%\n',
  emphasis: face('emphasis'),
  strong: face('strong'),
  cite: face('emphasis'),
  underline: withRule('\\Underlined'),
  insert: withRule('\\Underlined'),
  delete: withRule('\\Struck'),
  superscript: boxedFace('superscript'),
  subscript: boxedFace('subscript'),
  link,
  image,
  note,
  raw: (node, state) => rawMarkup(node, state.dialect.name, state.context),
};

function phrase({ language, direction, nodes }: Phrase, outer: State): string {
  const state = withDirection(outer, direction);
  const { dialect } = state;
  const plain = nodes.map((node) => handle(HANDLERS, node, state)).join('');
  const written = language ? `{${dialect.language(language)}${plain}}` : plain;
  return direction ? dialect.inDirection(written, direction, 'phrase') : written;
}

export function inlines(nodes: readonly Inline[], state: State): string {
  if (state.document.refinements.size === 0)
    return nodes.map((node) => handle(HANDLERS, node, state)).join('');
  return phrasesOf(nodes)
    .map((each) => phrase(each, state))
    .join('');
}

/** A passage's anchor, and its number in the margin. */
export function passageMark({ id, ocn = '' }: PassageNode, { context }: State): string {
  return id === undefined
    ? ''
    : `\\Passage{${id}}{${context.options.numbers === false ? '' : ocn}}`;
}
