import {
  type Block,
  type Code,
  type Handlers,
  type Heading,
  handle,
  type ListItem,
  type Paragraph,
  type PassageNode,
  type Table,
  tableGrid,
} from '@pincite/model';
import { onLines, type XmlContent, type XmlElement, x } from '@pincite/xml';
import { type Line, lines, runOn } from './inlines.js';
import type { State } from './state.js';

const SPACE = '\u00a0';

export const indent = (steps: number): string => SPACE.repeat(4 * steps);
const deeper = (state: State): State => ({ ...state, depth: state.depth + 1 });

/** The number stands in brackets and below the line, so that it is never taken for a note's mark. */
function number({ ocn }: PassageNode, { context }: State): XmlContent {
  return ocn && context.options.numbers !== false && [' ', x('sub', {}, `[${ocn}]`)];
}

export function headingAs(name: string, node: Heading, state: State): XmlElement {
  return x(name, { id: node.id }, runOn(node.children, state), number(node, state));
}

/** A poem is the one element that holds lines. */
function poem(node: PassageNode, content: Line[], state: State): XmlElement {
  const verses = content.map((line, index) => {
    const ending = index === content.length - 1 && number(node, state);
    return x('v', {}, indent(state.depth), line.length > 0 ? line : SPACE, ending);
  });
  return x('poem', { id: node.id }, x('stanza', {}, onLines(verses)));
}

function paragraph(node: Paragraph, state: State, marker?: string): XmlElement {
  const [first = [], ...rest] = lines(node.children, state);
  if (rest.length > 0) return poem(node, [[marker, first], ...rest], state);
  const margin = indent(state.depth + (node.indent?.first ?? 0));
  return x('p', { id: node.id }, margin, marker, first, number(node, state));
}

function code(node: Code, state: State): XmlElement {
  // Readers collapse ordinary spaces.
  const kept = node.value
    .replaceAll('\t', indent(1))
    .replace(/^ +| {2,}/gm, (spaces) => SPACE.repeat(spaces.length));
  return poem(
    node,
    kept.split('\n').map((line) => (line ? [x('code', {}, line)] : [])),
    state,
  );
}

function table(node: Table, state: State): XmlContent {
  const rows = tableGrid(node).rows.map(({ cells, isHead }) => {
    const name = isHead ? 'th' : 'td';
    const elements = cells.map(({ content, align }) => x(name, { align }, runOn(content, state)));
    return x('tr', {}, onLines(elements));
  });
  const shown = number(node, state);
  return [x('table', { id: node.id }, onLines(rows)), shown && x('p', {}, shown)];
}

function listItem({ label = '•', children }: ListItem, state: State): XmlContent {
  const [first, ...rest] = children;
  return first?.type === 'paragraph'
    ? [paragraph(first, state, label + SPACE), blocks(rest, deeper(state))]
    : [x('p', {}, indent(state.depth), label), blocks(children, deeper(state))];
}

const HANDLERS: Handlers<Block, State, XmlContent> = {
  heading: (node, state) => headingAs('subtitle', node, state),
  paragraph,
  verse: (node, state) => poem(node, lines(node.children, state), state),
  group: (node, state) => poem(node, lines(node.children, state), state),
  code,
  table,
  list: (node, state) => node.children.map((item) => listItem(item, state)),
  definitionList: (node, state) =>
    node.children.map(({ children: [term, ...definition] }) => [
      paragraph(term, state),
      blocks(definition, deeper(state)),
    ]),
  // A `cite` cannot hold another.
  blockquote: (node, state) =>
    state.isQuoted
      ? blocks(node.children, deeper(state))
      : x('cite', {}, onLines(blocks(node.children, { ...state, isQuoted: true }))),
  division: (node, state) => blocks(node.children, state),
  thematicBreak: () => x('subtitle', {}, '* * *'),
  pageBreak: () => x('empty-line'),
};

export function blocks(nodes: readonly Block[], state: State): XmlContent[] {
  return nodes.map((node) => handle(HANDLERS, node, state));
}
