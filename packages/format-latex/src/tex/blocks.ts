import {
  type Block,
  type Code,
  captionOf,
  type Division,
  type Group,
  type Handlers,
  type Heading,
  handle,
  type Inline,
  isCallout,
  isFigure,
  type List,
  type Note,
  type Paragraph,
  type PassageNode,
  type Table,
  type TableGrid,
  tableGrid,
  textOf,
  type Verse,
} from '@pincite/model';
import { withKeptSpaces, withWraps } from './escape.js';
import { formula, inlines, noteTexts, passageMark, prose, withEquationNumber } from './inlines.js';
import { type State, withDirection } from './state.js';

export function spaced(parts: readonly string[]): string {
  return parts.filter(Boolean).join('\n\n');
}

/** Writes something in which TeX would lose footnotes, and then its notes. */
export function withNotesAfter(state: State, write: (state: State) => string): string {
  const heldNotes: Note[] = [];
  const text = write({ ...state, heldNotes });
  return heldNotes.length === 0 ? text : `${text}%\n${noteTexts(heldNotes, state)}`;
}

function passage<Node extends PassageNode>(
  write: (node: Node, state: State) => string,
): (node: Node, state: State) => string {
  return (node, outer) => {
    const { language, direction } = node;
    const state = node.type === 'table' ? outer : withDirection(outer, direction);
    const plain = state.isSlides
      ? withNotesAfter(state, (inner) => write(node, inner))
      : write(node, state);
    const text = language ? `{${state.dialect.language(language)}${plain}\\par}` : plain;
    return direction && state !== outer
      ? state.dialect.inDirection(text, direction, 'paragraph')
      : text;
  };
}

function markedText(node: Heading | Paragraph, state: State): string {
  return (
    passageMark(node, state) + state.dialect.paragraphStart(state) + inlines(node.children, state)
  );
}

function heading(node: Heading, state: State): string {
  const section = state.document.passagesById.get(node.id ?? '')?.section;
  if (section?.heading !== node || state.isSlides) {
    return withNotesAfter(state, (inner) => `\\MinorHeading{${markedText(node, inner)}}`);
  }
  const { breaks } = state.document.metadata.presentation ?? {};
  const kind = breaks?.[node.rank ? 'part' : node.depth];
  const start = kind && state.isBook && section.depth > 1 ? `${pageBreak({ kind }, state)}\n` : '';
  return start + state.dialect.section(section, passageMark(node, state), state);
}

const DEEPEST_INDENT = 9;

function paragraph(node: Paragraph, state: State): string {
  const text = markedText(node, state);
  if (node.role === 'title') return `\\MinorHeading{${text}}`;
  if (node.role === 'caption') return `\\FigureCaption{${text}}`;
  if (node.align) return `${node.align === 'center' ? '\\Centered' : '\\FlushRight'}{${text}}`;
  if (!node.indent) return text;
  const steps = [node.indent.first, node.indent.rest].map((each) => Math.min(each, DEEPEST_INDENT));
  return `\\Indented{${steps.join('}{')}}{${text}}`;
}

function keptLines(node: Verse | Group, state: State): string {
  const lines: Inline[][] = [[]];
  for (const child of node.children) {
    if (child.type === 'break') lines.push([]);
    else lines.at(-1)?.push(child);
  }
  const start = state.dialect.paragraphStart(state);
  const written = lines.map(
    (line, index) =>
      `\\Line{${index ? '' : passageMark(node, state)}${start}${inlines(line, state)}}`,
  );
  return state.dialect.environment('Lines', written.join('\n'));
}

/** Code is escaped like any text, so that it has no end marker to collide with and can wrap. */
function code(node: Code, outer: State): string {
  const state: State = withDirection(outer, 'ltr');
  const lines = node.value.split('\n');
  const digits = String(lines.length).length;
  const written = lines.map((line, index) => {
    const margin = node.numberLines ? `${String(index + 1).padStart(digits)}  ` : '';
    const text = state.dialect.text(withKeptSpaces(withWraps(margin + line)), state);
    return `\\Line{${index ? '' : passageMark(node, state)}${text}}`;
  });
  return state.dialect.environment('Code', written.join('\n'));
}

/** A page holds roughly this much. TeX cannot break a page within a row, nor set a column of no width. */
const PAGE = { columns: 70, lines: 34, linesOfSlide: 10, cells: 16 };

function fitsPage({ columns, rows }: TableGrid, { isSlides, context }: State): boolean {
  const isShort = context.options.orientation === 'landscape' || context.options.paper === 'a5';
  const lines = isSlides ? PAGE.linesOfSlide : isShort ? PAGE.lines * 0.6 : PAGE.lines;
  const fits = (text: string, share = 1): boolean =>
    text.length / (share * PAGE.columns) + text.split('\n').length - 1 <= lines;
  return (
    columns.length <= PAGE.cells &&
    rows.every(({ cells }) =>
      cells.every(({ node, column }) => fits(textOf(node), columns[column]?.share)),
    )
  );
}

function table(node: Table, state: State): string {
  const grid = tableGrid(node, { needsBody: true });
  if (fitsPage(grid, state)) return state.dialect.table(node, grid, state);
  const reason = 'A row of this table is too large for a page, so each row is set as a paragraph';
  state.context.report.warn('table-as-text', reason, node.position);
  const rows = grid.rows.map(({ cells }) =>
    cells.map(({ content }) => inlines(content, state)).join(' \\textbar{}\n'),
  );
  return passageMark(node, state) + spaced(rows);
}

const nested = (nodes: readonly Block[], state: State): string =>
  blocks(nodes, { ...state, isFullWidth: false });

function list(node: List, state: State): string {
  const longest = node.children.reduce((most, { label = '' }) => Math.max(most, label.length), 2);
  const items = node.children.map(
    ({ label = '•', children }) => `\\Item{${prose(label, state)}}${nested(children, state)}`,
  );
  return state.dialect.environment('Items', spaced(items), `{${1 + longest / 2}em}`);
}

function inset(nodes: readonly Block[], state: State): string {
  return nodes.length === 0 ? '' : state.dialect.environment('Inset', nested(nodes, state));
}

const isPicture = (block: Block): block is Paragraph =>
  block.type === 'paragraph' && !block.role && textOf(block).trim() === '';

/** A figure stays where its author put it, since its passages are numbered in that order. */
function figure(node: Division, state: State): string {
  const caption = captionOf(node);
  const parts = node.children.map((block) => {
    const written = blocks([isPicture(block) ? { ...block, align: 'center' } : block], state);
    if (block !== caption) return written;
    return block === node.children[0] ? `${written}\\nobreak` : `\\nobreak${written}`;
  });
  return spaced(parts);
}

function division(node: Division, state: State): string {
  const { children } = node;
  if (isCallout(node)) return state.dialect.environment('Callout', nested(children, state));
  return isFigure(node) ? figure(node, state) : blocks(children, state);
}

function pageBreak({ kind }: { kind: 'page' | 'column' }, state: State): string {
  if (state.isSlides) return '';
  return kind === 'page' ? '\\NewPage' : '\\NewColumn';
}

const HANDLERS: Handlers<Block, State, string> = {
  heading,
  paragraph: passage(paragraph),
  verse: passage(keptLines),
  group: passage(keptLines),
  code: (node, state) =>
    formula(node, passageMark(node, state), state) ?? code(withEquationNumber(node), state),
  table: passage(table),
  list,
  definitionList: (node, state) =>
    spaced(
      node.children.flatMap(({ children: [term, ...meaning] }) => [
        blocks([term], state),
        inset(meaning, state),
      ]),
    ),
  blockquote: (node, state) => inset(node.children, state),
  division,
  thematicBreak: () => '\\Centered{* * *}',
  pageBreak,
};

export function blocks(nodes: readonly Block[], state: State): string {
  return spaced(nodes.map((node) => handle(HANDLERS, node, state)));
}

/** A note has no pages of its own to break. */
export function noteBody({ children }: Note, state: State): string {
  return blocks(
    children.filter(({ type }) => type !== 'pageBreak'),
    state,
  );
}
