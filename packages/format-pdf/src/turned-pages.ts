/** Finds the blocks that go on a turned page, because a table among them is too wide for any other. */
import { type Block, isFigure } from '@pincite/model';
import { columnWidth, type Design } from './design.js';
import type { State } from './state.js';
import { EDGE_WITH_NUMBER, isTooWide } from './table-layout.js';
import { TABLES } from './template/tables.js';
import { call, type Expression, quantity } from './typst.js';

function needsTurning(node: Block, state: State): boolean {
  if (node.type === 'table') return isTooWide(node, state);
  return isFigure(node) && node.children.some((child) => needsTurning(child, state));
}

export interface Run {
  isTurned: boolean;
  nodes: readonly Block[];
}

/** Neighbouring wide tables share their pages, and take the headings above them along. */
export function runsOf(nodes: readonly Block[], state: State): Run[] {
  const { depth, design } = state;
  const canTurn = depth === 0 && design.kind !== 'slides' && !design.isTurned;
  const turns = canTurn ? nodes.map((node) => needsTurning(node, state)) : [];
  if (!turns.includes(true)) return [{ isTurned: false, nodes }];
  for (let index = nodes.length - 2; index >= 0; index--) {
    if (nodes[index]?.type === 'heading' && turns[index + 1]) turns[index] = true;
  }
  const starts = turns.flatMap((turn, index) => (turn === turns[index - 1] ? [] : [index]));
  return starts.map((start, index) => ({
    isTurned: turns[start] === true,
    nodes: nodes.slice(start, starts[index + 1]),
  }));
}

/** A page that lies on its side already gives up its columns instead. */
function turnedDesign(design: Design): Design {
  const height = Math.min(design.width, design.height);
  const width = Math.max(design.width, design.height);
  const margins = { marginX: EDGE_WITH_NUMBER + 8, marginY: height * 0.115 };
  return { ...design, ...margins, width, height, columns: 1, gutter: 0, isTurned: true };
}

export function turned<Given extends State>(
  state: Given,
  write: (state: Given) => Expression,
): Expression {
  state.templateParts.add(TABLES);
  const design = turnedDesign(state.design);
  const measures = [design.width, design.height, design.marginX, design.marginY];
  const content = write({ ...state, design, width: columnWidth(design) });
  return call('turned', [...measures.map((each) => quantity(each)), content]);
}
