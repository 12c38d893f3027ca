import {
  absoluteAddress,
  type Face,
  type Handlers,
  handle,
  type Inline,
  isFormula,
  type Link,
  type Note,
  phrasesOf,
  rawMarkup,
  type Text,
} from '@pincite/model';
import { type XmlContent, x } from '@pincite/xml';
import { formula, withDisplayLines } from './formulas/index.js';
import { image } from './image.js';
import { hyperlink } from './odf.js';
import { emphasizedText, phrase, ruby, sourceText } from './phrases.js';
import { inPassage, type State } from './state.js';
import { NOTE_SIZE } from './styles/looks.js';

function text({ value, ruby: annotated }: Text, state: State): XmlContent {
  if (annotated) return ruby(annotated, state);
  return state.isEmphasized ? emphasizedText(value, state) : value;
}

function face(style: string): (node: Face, state: State) => XmlContent {
  return (node, state) =>
    x('text:span', { 'text:style-name': style }, inlines(node.children, state));
}

function link(node: Link, state: State): XmlContent {
  const { destination } = node;
  const href =
    destination?.kind === 'passage' ? `#${destination.id}` : absoluteAddress(node, state.context);
  const content = inlines(node.children, state);
  return href ? hyperlink(href, 'Internet_20_link', content) : content;
}

/** The mark is a label, so that a word processor does not count for itself. */
function note({ id, mark, children }: Note, state: State): XmlContent {
  const inner: State = {
    ...state,
    pending: { pageBreak: false },
    style: 'Footnote',
    indent: 0,
    listDepth: 0,
    width: state.layout.textWidth - 1,
    room: state.layout.textWidth,
    language: state.document.language,
    direction: state.document.direction,
    fontSize: NOTE_SIZE,
    isReduced: false,
    isEmphasized: false,
    align: undefined,
    keepsWithNext: false,
    inNote: true,
  };
  // Only the first paragraph hangs, to make room for the mark.
  const body = [
    state.blocks(children.slice(0, 1), inner),
    state.blocks(children.slice(1), { ...inner, style: 'Footnote_20_Continued' }),
  ];
  return x(
    'text:note',
    { 'text:id': id, 'text:note-class': 'footnote' },
    x('text:note-citation', { 'text:label': mark }, mark),
    x('text:note-body', {}, body),
  );
}

const HANDLERS: Handlers<Inline, State, XmlContent> = {
  text,
  inlineCode: (node, state) =>
    isFormula(node) ? formula(node, state) : sourceText(node.value, state),
  break: () => x('text:line-break'),
  emphasis: (node, state) => face('Emphasis')(node, { ...state, isEmphasized: true }),
  strong: face('Strong_20_Emphasis'),
  underline: face('Underline'),
  delete: face('Deleted'),
  insert: face('Inserted'),
  superscript: face('Superscript'),
  subscript: face('Subscript'),
  cite: face('Citation'),
  link,
  image,
  note,
  raw: (node, state) => rawMarkup(node, 'ODT', state.context),
};

export function inlines(nodes: readonly Inline[], state: State): XmlContent {
  if (state.document.refinements.size === 0)
    return nodes.map((node) => handle(HANDLERS, node, state));
  return phrasesOf(withDisplayLines(nodes)).map((each) => {
    const inner = inPassage(each, state);
    const content = each.nodes.map((node) => handle(HANDLERS, node, inner));
    return phrase(each, content, state);
  });
}
