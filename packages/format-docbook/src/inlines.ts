import {
  absoluteAddress,
  assetPath,
  encodeReference,
  type Face,
  type Handlers,
  handle,
  type Image,
  type Inline,
  type InlineCode,
  isFormula,
  type Link,
  type Note,
  type Phrase,
  phrasesOf,
  rawMarkup,
  type Text,
} from '@pincite/model';
import { instruction, type XmlContent, x } from '@pincite/xml';
import { formula } from './formula.js';
import { inPassage, type State } from './state.js';

function face(name: string, role?: string): (node: Face, state: State) => XmlContent {
  return (node, state) => {
    const content = inlines(node.children, state);
    return state.heldNotes
      ? x('phrase', { role: role ?? name }, content)
      : x(name, { role }, content);
  };
}

function script(node: Face, state: State): XmlContent {
  const heldNotes = state.heldNotes ?? [];
  const element = x(node.type, {}, inlines(node.children, { ...state, heldNotes }));
  return state.heldNotes ? element : [element, heldNotes];
}

function link(node: Link, state: State): XmlContent {
  const content = inlines(node.children, state);
  const title = node.title || undefined;
  if (node.destination?.kind === 'passage') {
    const { id } = node.destination;
    // The schema allows a title only beside an `href`.
    return x(
      'link',
      title ? { 'xlink:href': `#${id}`, 'xlink:title': title } : { linkend: id },
      content,
    );
  }
  const address = absoluteAddress(node, state.context);
  return address ? x('link', { 'xlink:href': address, 'xlink:title': title }, content) : content;
}

function image({ asset, url, alt, width, height, captioned }: Image, state: State): XmlContent {
  const name = state.document.assets.get(asset ?? '')?.name;
  const data = x('imagedata', {
    fileref: name ? assetPath(name) : encodeReference(url),
    contentwidth: width && `${width}px`,
    contentdepth: height && `${height}px`,
  });
  const description = alt ? x('textobject', {}, x('phrase', {}, alt)) : undefined;
  const picture = x('inlinemediaobject', {}, x('imageobject', {}, data), description);
  return captioned && alt ? [picture, ' ', x('phrase', { role: 'caption' }, alt)] : picture;
}

function note({ id, mark, children }: Note, state: State): XmlContent {
  const { document, context, blocks } = state;
  const content = blocks(children, { document, context, blocks, inNote: true });
  // A label must be an XML name token, which has no room for * or +.
  const label = mark?.replace(/[^\w]/g, (sign) => (sign === '+' ? ':' : '·'));
  const xreflabel = label === mark ? undefined : mark;
  const footnote = x('footnote', { 'xml:id': id, label, xreflabel }, content);
  state.heldNotes?.push(footnote);
  return !state.heldNotes && footnote;
}

/** DocBook has no ruby, so the reading keeps its brackets, and roles let a style sheet raise it. */
function text({ value, ruby }: Text): XmlContent {
  if (!ruby) return value;
  const part = (role: string, content: XmlContent): XmlContent => x('phrase', { role }, content);
  return part('ruby', [ruby.base, part('rp', '('), part('rt', ruby.reading), part('rp', ')')]);
}

function inlineCode(node: InlineCode, state: State): XmlContent {
  const { value } = node;
  if (isFormula(node)) return formula(node, state);
  const dir = (state.direction ?? state.document.direction) === 'rtl' ? 'ltr' : undefined;
  return state.heldNotes
    ? x('phrase', { role: 'literal', dir }, value)
    : x('literal', { dir }, value);
}

const HANDLERS: Handlers<Inline, State, XmlContent> = {
  text,
  inlineCode,
  break: (_, { keepsLines }) => [!keepsLines && instruction('linebreak'), '\n'],
  emphasis: face('emphasis'),
  strong: face('emphasis', 'strong'),
  underline: face('emphasis', 'underline'),
  delete: face('emphasis', 'strikethrough'),
  insert: face('phrase', 'inserted'),
  superscript: script,
  subscript: script,
  cite: face('citetitle'),
  link,
  image,
  note,
  raw: (node, state) => rawMarkup(node, 'DocBook', state.context),
};

function phrase({ language, direction, nodes }: Phrase, state: State): XmlContent {
  const inner = { ...state, holdsBlocks: false };
  if (!language && !direction)
    return nodes.map((node) => handle(HANDLERS, node, node.type === 'inlineCode' ? state : inner));
  const content = inlines(nodes, inPassage({ direction }, inner));
  return x('phrase', { 'xml:lang': language, dir: direction }, content);
}

export function inlines(nodes: readonly Inline[], state: State): XmlContent {
  if (state.document.refinements.size === 0)
    return nodes.map((node) => handle(HANDLERS, node, state));
  return phrasesOf(nodes).map((each) => phrase(each, state));
}
