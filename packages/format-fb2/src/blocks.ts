import { formulaText } from '@pincite/math/text';
import {
  type Block,
  type Code,
  type Division,
  drawnRows,
  type GridCell,
  type Handlers,
  type Heading,
  handle,
  type Inline,
  isCallout,
  isFormula,
  type ListItem,
  type Paragraph,
  type PassageNode,
  type Table,
  tableGrid,
} from '@pincite/model';
import { onLines, type XmlAttributes, type XmlContent, type XmlElement, x } from '@pincite/xml';
import { isolated, type Line, lines, onOneLine, runOn, wrapped } from './inlines.js';
import type { State } from './state.js';

const SPACE = '\u00a0';
const ROLE_FACES = { caption: 'emphasis', title: 'strong' };

export const indent = (steps: number): string => SPACE.repeat(4 * steps);
const deeper = (state: State): State => ({ ...state, depth: state.depth + 1 });

/** The number stands in brackets and below the line, so that it is never taken for a note's mark. */
function number({ ocn }: PassageNode, { context }: State): XmlContent {
  return ocn && context.options.numbers !== false && [' ', x('sub', {}, `[${ocn}]`)];
}

const attributesOf = ({ id, language }: PassageNode): XmlAttributes => ({
  id,
  'xml:lang': language,
});

function passageLines(
  { children, direction }: PassageNode & { children: Inline[] },
  state: State,
): Line[] {
  return isolated(lines(children, direction ? { ...state, direction } : state), direction);
}

export function headingAs(name: string, node: Heading, state: State): XmlElement {
  return x(name, attributesOf(node), onOneLine(passageLines(node, state)), number(node, state));
}

/** A poem is the one element that holds lines. */
function poem(node: PassageNode, content: Line[], state: State): XmlElement {
  const verses = content.map((line, index) => {
    const ending = index === content.length - 1 && number(node, state);
    return x('v', {}, indent(state.depth), line.length > 0 ? line : SPACE, ending);
  });
  return x('poem', attributesOf(node), x('stanza', {}, onLines(verses)));
}

function paragraph(node: Paragraph, state: State, marker?: string): XmlElement {
  const face = node.role && ROLE_FACES[node.role];
  const content = passageLines(node, state);
  const [first = [], ...rest] = face ? wrapped(content, face) : content;
  if (rest.length > 0) return poem(node, [[marker, first], ...rest], state);
  const margin = indent(state.depth + (node.indent?.first ?? 0));
  return x('p', attributesOf(node), margin, marker, first, number(node, state));
}

function code(node: Code, state: State): XmlElement {
  const { value } = node;
  const text = isFormula(node) ? formulaText(node) : value;
  // Readers collapse ordinary spaces.
  const kept = text
    .replaceAll('\t', indent(1))
    .replace(/^ +| {2,}/gm, (spaces) => SPACE.repeat(spaces.length));
  return poem(
    node,
    kept.split('\n').map((line) => (line ? [x('code', {}, line)] : [])),
    state,
  );
}

function cell(each: GridCell, isHead: boolean, table: Table, state: State): XmlElement {
  const { node, content, align, rowSpan, columnSpan } = each;
  const attributes = {
    align,
    colspan: columnSpan > 1 ? columnSpan : undefined,
    rowspan: rowSpan > 1 ? rowSpan : undefined,
    'xml:lang': table.language,
  };
  const words = isolated([[runOn(content, state)]], table.direction);
  return x(isHead || node.header ? 'th' : 'td', attributes, words);
}

function table(node: Table, state: State): XmlContent {
  const rows = drawnRows(tableGrid(node).rows).map(({ cells, isHead }) =>
    x('tr', {}, onLines(cells.map((each) => cell(each, isHead, node, state)))),
  );
  const shown = number(node, state);
  return [x('table', { id: node.id }, onLines(rows)), shown && x('p', {}, shown)];
}

function listItem({ label = '•', children }: ListItem, state: State): XmlContent {
  const [first, ...rest] = children;
  return first?.type === 'paragraph'
    ? [paragraph(first, state, label + SPACE), blocks(rest, deeper(state))]
    : [x('p', {}, indent(state.depth), label), blocks(children, deeper(state))];
}

/** A `cite` cannot hold another. */
function quotation(nodes: readonly Block[], state: State): XmlContent {
  return state.isQuoted
    ? blocks(nodes, deeper(state))
    : x('cite', {}, onLines(blocks(nodes, { ...state, isQuoted: true })));
}

function division(node: Division, state: State): XmlContent {
  return (isCallout(node) ? quotation : blocks)(node.children, state);
}

const HANDLERS: Handlers<Block, State, XmlContent> = {
  heading: (node, state) => headingAs('subtitle', node, state),
  paragraph,
  verse: (node, state) => poem(node, passageLines(node, state), state),
  group: (node, state) => poem(node, passageLines(node, state), state),
  code,
  table,
  list: (node, state) => node.children.map((item) => listItem(item, state)),
  definitionList: (node, state) =>
    node.children.map(({ children: [term, ...definition] }) => [
      paragraph(term, state),
      blocks(definition, deeper(state)),
    ]),
  blockquote: (node, state) => quotation(node.children, state),
  division,
  thematicBreak: () => x('subtitle', {}, '* * *'),
  pageBreak: () => x('empty-line'),
};

export function blocks(nodes: readonly Block[], state: State): XmlContent[] {
  return nodes.map((node) => handle(HANDLERS, node, state));
}
