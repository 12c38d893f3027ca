import {
  type Block,
  type DefinitionList,
  type Direction,
  type Division,
  type Handlers,
  handle,
  isCallout,
  isFigure,
  isPassage,
  type List,
  type Note,
  passageNodes,
} from '@pincite/model';
import { callout } from './callouts.js';
import { figure } from './figures.js';
import { breakOf, heading } from './headings.js';
import type { InlineState } from './inlines.js';
import { blockFormula, isTypeset, withNumber } from './math/formulas.js';
import { keepingLines } from './note-calls.js';
import { code, isRunning, keptLines, paragraph, passage, STEP } from './passages.js';
import { DEEPEST, hasRoom, indented } from './state.js';
import { table } from './table.js';
import { runsOf, turned } from './turned-pages.js';
import {
  array,
  call,
  type Expression,
  keyword,
  literal,
  NOTHING,
  quantity,
  sequence,
} from './typst.js';

interface BlockState extends InlineState {
  previous?: Block | undefined;
  next?: Block | undefined;
  inSlide?: boolean;
}

const BULLETS = ['•', '–', '·'];

function inside(state: BlockState, points: number): BlockState {
  return { ...state, ...indented(state, points) };
}

function setIn(nodes: readonly Block[], state: BlockState, name: string): Expression {
  if (!hasRoom(state)) return blocks(nodes, inside(state, 0));
  const inset = STEP * state.design.fontSize;
  return call(name, [quantity(inset), blocks(nodes, inside(state, inset))]);
}

/** Blocks that start with a label, on the first line of their text if that can be. */
function labelled(label: Expression, nodes: readonly Block[], state: BlockState): Expression {
  const [first, ...rest] = nodes;
  return first?.type === 'paragraph'
    ? sequence([passage(first, state, (own) => paragraph(first, own, label)), blocks(rest, state)])
    : sequence([call('par', [label]), blocks(nodes, state)]);
}

/** A list runs against the document if all its prose does. */
function directionOfList(node: List, { document, direction }: BlockState): Direction {
  if (!document.refinements.has('direction')) return direction;
  const passages = passageNodes(node).filter(({ type }) => type !== 'code' && type !== 'table');
  return (passages.every((each) => each.direction) && passages[0]?.direction) || direction;
}

function list(node: List, state: BlockState): Expression {
  const bullet = BULLETS[(state.depth - state.listBase) % BULLETS.length] ?? '';
  const labels = node.children.map(({ label }) => label ?? bullet);
  if (!hasRoom(state)) {
    const items = node.children.map(({ children }, index) =>
      labelled(literal(`${labels[index]} `), children, inside(state, 0)),
    );
    return sequence(items);
  }
  const longest = labels.reduce((most, label) => Math.max(most, label.length), 0);
  const inset = Math.max(STEP, longest * 0.5 + 0.6) * state.design.fontSize;
  const direction = directionOfList(node, state);
  const within = { ...inside(state, inset), direction };
  // The labels of a list that runs against the document are on the side away from the numbers.
  if (direction !== state.document.direction) within.inset = state.inset;
  const items = node.children.map(({ children }) => blocks(children, within));
  const whole = node.ordered
    ? call('ordered', [quantity(inset), array(labels.map(literal)), array(items)])
    : call('bulleted', [quantity(inset), literal(bullet), array(items)]);
  return direction === state.direction ? whole : call('text', [whole], { dir: keyword(direction) });
}

function definitions(node: DefinitionList, state: BlockState): Expression {
  return sequence(
    node.children.flatMap(({ children: [term, ...meaning] }) => [
      call('term', [
        passage(term, { ...keepingLines(state, 4), depth: state.depth + 1 }, (own) =>
          paragraph(term, own),
        ),
        literal(meaning.length > 0),
      ]),
      meaning.length > 0 ? setIn(meaning, state, 'meaning') : NOTHING,
    ]),
  );
}

function division(node: Division, state: BlockState): Expression {
  if (isCallout(node)) return callout(node, state);
  if (isFigure(node) && state.depth < DEEPEST) return figure(node, state);
  if (node.role !== 'slide' || state.design.kind !== 'slides') return blocks(node.children, state);
  // What follows is no continuation, so it must not repeat the last title.
  const turn = sequence([call('running', [literal('')]), breakOf('page', state)]);
  return sequence([turn, blocks(node.children, { ...state, inSlide: true }), turn]);
}

const HANDLERS: Handlers<Block, BlockState, Expression> = {
  heading: (node, state) => {
    const place = state.previous || state.depth > 0 ? 'body' : 'title';
    const { front, body } = state.document;
    const followsHeading = state.previous?.type === 'heading' || node === (front[0] ?? body[0]);
    return heading(node, state, {
      followsHeading,
      next: state.next,
      inSlide: state.inSlide ? place : undefined,
    });
  },
  paragraph: (node, state) => {
    const { previous, design } = state;
    const continues = previous?.type === 'paragraph' && isRunning(previous) && isRunning(node);
    const isIndented = continues && design.indentsParagraphs;
    return paragraph(node, state, isIndented ? call('indent') : NOTHING);
  },
  verse: keptLines,
  group: keptLines,
  code: (node, state) =>
    isTypeset(node, state) ? blockFormula(node, state) : code(withNumber(node), state),
  table,
  list,
  definitionList: definitions,
  blockquote: (node, state) => setIn(node.children, state, 'quotation'),
  division,
  thematicBreak: () => call('ornament'),
  pageBreak: (node, state) => breakOf(node.kind, state),
};

function block(node: Block, state: BlockState): Expression {
  // A heading may turn the page, which it could not do from within another block.
  if (!isPassage(node) || node.type === 'heading') return handle(HANDLERS, node, state);
  return passage(node, state, (own) => handle(HANDLERS, node, own));
}

export function blocks(nodes: readonly Block[], state: BlockState): Expression {
  const runs = runsOf(nodes, state).map((run) => {
    const write = (own: BlockState): Expression =>
      sequence(
        run.nodes.map((node, index) =>
          block(node, { ...own, previous: run.nodes[index - 1], next: run.nodes[index + 1] }),
        ),
      );
    return run.isTurned ? turned(state, write) : write(state);
  });
  return sequence(runs);
}

export function noteBody(note: Note, state: InlineState): Expression {
  return labelled(call('note-label', [literal(note.mark ?? '')]), note.children, state);
}
