import { formulaText } from '@pincite/math/text';
import {
  type Block,
  type Code,
  type Division,
  type Handlers,
  type Heading,
  handle,
  isCallout,
  isFormula,
  type List,
  type Paragraph,
  type PassageNode,
  type Table,
} from '@pincite/model';
import { argument, escapeText, filled, textLine } from './escape.js';
import { inFont, inlines, type State } from './inlines.js';
import { table } from './table.js';

const STEP = 2;

function numberOf({ ocn }: PassageNode, state: State): string {
  return ocn === undefined || state.context.options.numbers === false ? '' : ` [${ocn}]`;
}

function textOfPassage(node: Exclude<PassageNode, Code | { type: 'table' }>, state: State): string {
  return inlines(node.children, state) + numberOf(node, state);
}

function indented(columns: number, lines: readonly string[]): string[] {
  return lines.length === 0 || columns === 0 ? [...lines] : [`.RS ${columns}`, ...lines, '.RE'];
}

/** Writes a passage, then the addresses of its links. */
function passage<Node extends PassageNode>(
  write: (node: Node, state: State) => string[],
): (node: Node, state: State) => string[] {
  return (node, outer) => {
    const state: State = { ...outer, addresses: [] };
    const lines = write(node, state);
    if (state.addresses.length === 0) return lines;
    return [...lines, ...indented(STEP, [filled(state.addresses.join('\n'))])];
  };
}

/** A manual page has two levels of heading; the others are bold paragraphs. */
function heading(node: Heading, state: State): string[] {
  const section = state.document.passagesById.get(node.id ?? '')?.section;
  if (section?.heading !== node || section.depth > 2) {
    return ['.PP', filled(inFont('B', state, (inner) => textOfPassage(node, inner)))];
  }
  const title = argument(textOfPassage(node, { ...state, font: 'B' }));
  return [`${section.depth === 2 ? '.SS' : '.SH'} ${title}`];
}

function paragraph(node: Paragraph, state: State): string[] {
  const write = (inner: State): string => textOfPassage(node, inner);
  const text = filled(node.role === 'title' ? inFont('B', state, write) : write(state));
  // `.in` ends the last line as `.br` would, of which mandoc warns at the end of a section.
  if (node.align) return ['.PP', `.ad ${node.align[0]}`, text, '.in +0', '.ad l'];
  const { first = 0, rest = 0 } = node.indent ?? {};
  const shift = first === rest ? [] : [`.ti ${first > rest ? '+' : ''}${(first - rest) * STEP}n`];
  return indented(rest * STEP, ['.PP', ...shift, text]);
}

function numberBelow(node: PassageNode, state: State): string[] {
  const number = numberOf(node, state).trim();
  return number ? [number] : [];
}

function code(node: Code, state: State): string[] {
  const lines = (isFormula(node) ? formulaText(node) : node.value).split('\n');
  const digits = String(lines.length).length;
  const shown = lines.map((line, index) => {
    const margin = node.numberLines ? `${String(index + 1).padStart(digits)}  ` : '';
    return textLine(margin + escapeText(line));
  });
  return ['.PP', ...indented(2 * STEP, ['.EX', ...shown, '.EE']), ...numberBelow(node, state)];
}

/** Blocks with an escaped label in their margin. */
export function labelled(
  label: string,
  width: number,
  nodes: readonly Block[],
  state: State,
): string[] {
  const [first, ...others] = nodes;
  const item = `.IP ${argument(label)} ${width}`;
  if (first?.type !== 'paragraph' || first.indent || first.align) {
    return [item, '\\&', ...indented(width, blocks(nodes, state))];
  }
  const [, text = '', ...addresses] = blocks([first], state);
  return [item, text, ...indented(width, [...addresses, ...blocks(others, state)])];
}

/** On a terminal, groff would print the number over the table's last rule. */
function numberedTable(node: Table, state: State): string[] {
  const number = numberBelow(node, state).flatMap((line) => ['.sp', line]);
  return ['.PP', ...table(node, state), ...number];
}

function list(node: List, state: State): string[] {
  const width = node.children.reduce((most, { label = '' }) => Math.max(most, label.length), 1) + 1;
  return node.children.flatMap(({ label, children }) =>
    labelled(label ? escapeText(label) : '\\(bu', width, children, state),
  );
}

function division(node: Division, state: State): string[] {
  const { children } = node;
  if (!isCallout(node)) return blocks(children, state);
  return [
    ...blocks(children.slice(0, 1), state),
    ...indented(2 * STEP, blocks(children.slice(1), state)),
  ];
}

const keptLines = passage<Extract<Block, { type: 'verse' | 'group' }>>((node, state) =>
  indented(STEP, ['.PP', filled(textOfPassage(node, state))]),
);

const HANDLERS: Handlers<Block, State, string[]> = {
  heading: passage(heading),
  paragraph: passage(paragraph),
  verse: keptLines,
  group: keptLines,
  code,
  table: passage(numberedTable),
  list,
  definitionList: (node, state) =>
    node.children.flatMap(({ children: [term, ...meaning] }) => [
      ...blocks([term], state),
      ...indented(2 * STEP, blocks(meaning, state)),
    ]),
  blockquote: (node, state) => indented(2 * STEP, blocks(node.children, state)),
  division,
  thematicBreak: () => ['.PP', '* * *'],
  pageBreak: () => [],
};

export function blocks(nodes: readonly Block[], state: State): string[] {
  return nodes.flatMap((node) => handle(HANDLERS, node, state));
}
