import { formulaText } from '@pincite/math/text';
import {
  type Block,
  type Code,
  type Division,
  type FormulaNode,
  type Group,
  type Handlers,
  type Heading,
  handle,
  isCallout,
  isFormula,
  type List,
  type Paragraph,
  type PassageNode,
  textOf,
  type Verse,
} from '@pincite/model';
import { inlines } from './inlines.js';
import { indented, type State } from './state.js';
import { tableLines } from './table.js';
import { hang, spaced, widthOf, wrap } from './wrap.js';

/** By depth: part, chapter, section, and all below. */
const UNDERLINES = ['#', '=', '-', '.'];
const STEP = '  ';

function numberOf({ ocn }: PassageNode, state: State): string {
  return ocn === undefined || state.context.options.numbers === false ? '' : ` [${ocn}]`;
}

/** Writes a passage, then the addresses of its links and, if they go there, its notes. */
function passage<Node extends PassageNode>(
  write: (node: Node, state: State) => string[],
): (node: Node, state: State) => string[] {
  return (node, outer) => {
    const isRightToLeft = (node.direction ?? outer.document.direction) === 'rtl';
    const state: State = { ...outer, addresses: [], isRightToLeft };
    const lines = write(node, state);
    const notes = state.document.passagesById.get(node.id ?? '')?.notes ?? [];
    const inNotes = new Set(notes.map(textOf));
    const addresses = state.addresses
      .filter(({ url }) => !inNotes.has(url))
      .flatMap(({ label, url }) =>
        wrap(`${label && `${label}: `}<${url}>`, state.width, `${STEP}→ `, STEP + STEP),
      );
    return spaced([[...lines, ...addresses], state.footnotes?.(notes, state) ?? []]);
  };
}

export function underlined(text: string, character: string, width: number): string[] {
  const lines = wrap(text, width);
  const longest = lines.reduce((most, line) => Math.max(most, widthOf(line)), 3);
  return [...lines, character.repeat(longest)];
}

function heading(node: Heading, state: State): string[] {
  const section = state.document.passagesById.get(node.id ?? '')?.section;
  const depth =
    node.level === 0 ? 0 : section?.heading === node ? section.depth : UNDERLINES.length;
  const text = inlines(node.children, state) + numberOf(node, state);
  const lines = underlined(text, UNDERLINES[depth] ?? '.', state.width);
  return node.level && depth <= 1 ? ['', ...lines] : lines;
}

function paragraph(node: Paragraph, state: State): string[] {
  const { first = 0, rest = 0 } = node.indent ?? {};
  const words = inlines(node.children, state);
  const text = (node.role === 'title' ? `*${words}*` : words) + numberOf(node, state);
  const lines = wrap(text, state.width, STEP.repeat(first), STEP.repeat(rest));
  if (!node.align) return lines;
  const share = node.align === 'center' ? 0.5 : 1;
  return lines.map((line) => ' '.repeat(Math.max(0, (state.width - widthOf(line)) * share)) + line);
}

/** A line that is too long runs on further in, so that it is not taken for a new one. */
function keptLines(node: Verse | Group, state: State): string[] {
  return (inlines(node.children, state) + numberOf(node, state)).split('\n').flatMap((line) => {
    const words = line.replace(/^\u00a0+/, '');
    const indent = STEP + ' '.repeat(line.length - words.length);
    return wrap(words, state.width, indent, indent + STEP + STEP);
  });
}

function numberBelow(node: PassageNode, lines: string[], state: State): string[] {
  const number = numberOf(node, state).trim();
  return number ? [...lines, number] : lines;
}

function formulaLines(node: FormulaNode, { width }: State): string[] {
  const text = formulaText(node);
  if (!text.includes('\n')) return text ? wrap(text, width, STEP + STEP, STEP.repeat(4)) : [];
  return text.split('\n').map((line) => (STEP + STEP + line).trimEnd());
}

function code(node: Code, state: State): string[] {
  if (isFormula(node)) return numberBelow(node, formulaLines(node, state), state);
  const lines = node.value.split('\n');
  const margin = (index: number): string =>
    node.numberLines
      ? `${String(index + 1).padStart(String(lines.length).length + 2)}  `
      : STEP + STEP;
  return numberBelow(
    node,
    lines.map((line, index) => (margin(index) + line).trimEnd()),
    state,
  );
}

function list(node: List, state: State): string[] {
  const labelWidth =
    node.children.reduce((most, { label = '' }) => Math.max(most, label.length), 1) + 1;
  const inner = indented(state, labelWidth);
  return spaced(
    node.children.map((item) =>
      hang((item.label ?? '-').padEnd(labelWidth), blocks(item.children, inner)),
    ),
  );
}

function prefixed(prefix: string, nodes: readonly Block[], state: State): string[] {
  return blocks(nodes, indented(state, prefix.length)).map((line) => (prefix + line).trimEnd());
}

function division(node: Division, state: State): string[] {
  const { children } = node;
  return isCallout(node) ? prefixed('| ', children, state) : blocks(children, state);
}

const HANDLERS: Handlers<Block, State, string[]> = {
  heading: passage(heading),
  paragraph: passage(paragraph),
  verse: passage(keptLines),
  group: passage(keptLines),
  code: passage(code),
  table: passage((node, state) => numberBelow(node, tableLines(node, state, blocks), state)),
  list,
  definitionList: (node, state) =>
    spaced(
      node.children.map(({ children: [term, ...meaning] }) => [
        ...blocks([term], state),
        ...prefixed(STEP + STEP, meaning, state),
      ]),
    ),
  blockquote: (node, state) => prefixed('> ', node.children, state),
  division,
  thematicBreak: (_, state) => ['* * *'.padStart((state.width + 5) >> 1)],
  pageBreak: () => [],
};

export function blocks(nodes: readonly Block[], state: State): string[] {
  return spaced(nodes.map((node) => handle(HANDLERS, node, state)));
}
