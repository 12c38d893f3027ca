import {
  absoluteAddress,
  assetPath,
  encodeReference,
  type Face,
  type Handlers,
  handle,
  type Image,
  type Inline,
  type Link,
  type Note,
  rawMarkup,
} from '@pincite/model';
import { instruction, type XmlContent, x } from '@pincite/xml';
import type { State } from './state.js';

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
  const content = blocks(children, { document, context, blocks });
  // A label must be an XML name token, which has no room for * or +.
  const label = mark?.replace(/[^\w]/g, (sign) => (sign === '+' ? ':' : '·'));
  const xreflabel = label === mark ? undefined : mark;
  const footnote = x('footnote', { 'xml:id': id, label, xreflabel }, content);
  state.heldNotes?.push(footnote);
  return !state.heldNotes && footnote;
}

const HANDLERS: Handlers<Inline, State, XmlContent> = {
  text: (node) => node.value,
  inlineCode: ({ value }, { heldNotes }) =>
    heldNotes ? x('phrase', { role: 'literal' }, value) : x('literal', {}, value),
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

export function inlines(nodes: readonly Inline[], state: State): XmlContent {
  return nodes.map((node) => handle(HANDLERS, node, state));
}
