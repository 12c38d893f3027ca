/** The flat form: no element holds a passage, so each says what it stands within. */
import {
  type Block,
  type Division,
  type Handlers,
  handle,
  isCallout,
  type List,
  slugOf,
} from '@pincite/model';
import type { XmlContent } from '@pincite/xml';
import { COMMON_HANDLERS } from './passages.js';
import type { State } from './state.js';

function inside(container: string, state: State): State {
  return { ...state, within: state.within ? `${state.within} ${container}` : container };
}

function list(node: List, state: State): XmlContent {
  return node.children.map(({ label = '•', children }) => {
    const labels = [...(state.labels?.splice(0) ?? []), label];
    return flatBlocks(children, { ...inside('list', state), labels });
  });
}

/** A callout's name follows its role, as in `division:callout:warning`. */
function division(node: Division, state: State): XmlContent {
  const name = isCallout(node) && node.name ? `:${slugOf(node.name)}` : '';
  return flatBlocks(node.children, inside(`division:${slugOf(node.role)}${name}`, state));
}

const HANDLERS: Handlers<Block, State, XmlContent> = {
  ...COMMON_HANDLERS,
  list,
  definitionList: (node, state) =>
    node.children.map(({ children: [term, ...meaning] }) => [
      flatBlocks([term], inside('term', state)),
      flatBlocks(meaning, inside('definition', state)),
    ]),
  blockquote: (node, state) => flatBlocks(node.children, inside('blockquote', state)),
  division,
};

export function flatBlocks(nodes: readonly Block[], state: State): XmlContent {
  return nodes.map((node) => handle(HANDLERS, node, state));
}
