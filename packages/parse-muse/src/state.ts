import type { Anchor, Block, ParseContext, PassageNode, Reporter } from '@pincite/model';
import type { Citations } from './citations.js';
import type { Direction } from './direction.js';
import type { Wiki } from './inline/wiki.js';
import type { Notes } from './notes.js';
import type { Piece } from './pieces.js';

/** What the reading of one document shares. */
export interface State {
  context: ParseContext;
  report: Reporter;
  isAmusewiki: boolean;
  hasTables: boolean;
  wiki: Wiki | undefined;
  notes: Notes;
  /** As marks on lines of their own have set it. */
  direction: Direction;
  citations: Citations;
  /** Those that wait for the next passage. */
  anchors: Anchor[];
}

/** Where blocks stand: at the top, or within a tag, an item or a note. */
export interface Scope {
  state: State;
  /** The column that counts as unindented. */
  margin: number;
  depth: number;
  /** The blocks hang from the marker of an item, a definition or a note. */
  isHanging?: boolean;
  isInNote?: boolean;
}

/** Blocks, and the index of the first piece after them. */
export interface Read {
  blocks: Block[];
  next: number;
}

export type BlocksReader = (pieces: readonly Piece[], scope: Scope) => Block[];

/** Gives a passage the anchors that wait for one. */
export function anchored<Node extends PassageNode>(node: Node, state: State): Node {
  if (state.anchors.length > 0) node.anchors = state.anchors.splice(0).concat(node.anchors ?? []);
  const direction = state.direction.current;
  if (direction && node.type !== 'code') node.direction = direction;
  return node;
}
