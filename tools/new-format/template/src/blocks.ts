import {
  type Block,
  type Handlers,
  handle,
  type PassageNode,
  type Table,
  tableGrid,
} from '@pincite/model';
import { inlines } from './inlines.js';
import type { State } from './state.js';

function numbered(text: string, { ocn }: PassageNode, { context }: State): string {
  return ocn && context.options.numbers !== false ? `${text} [${ocn}]` : text;
}

function rows(table: Table, state: State): string {
  return tableGrid(table)
    .rows.map(({ cells }) => cells.map(({ content }) => inlines(content, state)).join('\t'))
    .join('\n');
}

const HANDLERS: Handlers<Block, State, string> = {
  heading: (node, state) => numbered(`# ${inlines(node.children, state)}`, node, state),
  paragraph: (node, state) => numbered(inlines(node.children, state), node, state),
  verse: (node, state) => numbered(inlines(node.children, state), node, state),
  group: (node, state) => numbered(inlines(node.children, state), node, state),
  code: (node, state) => numbered(node.value, node, state),
  table: (node, state) => numbered(rows(node, state), node, state),
  list: (node, state) =>
    node.children.map((item) => `${item.label ?? '-'} ${blocks(item.children, state)}`).join('\n'),
  definitionList: (node, state) =>
    node.children.map((item) => blocks(item.children, state)).join('\n\n'),
  blockquote: (node, state) => blocks(node.children, state),
  division: (node, state) => blocks(node.children, state),
  thematicBreak: () => '* * *',
  pageBreak: () => '\f',
};

export function blocks(nodes: readonly Block[], state: State): string {
  return nodes.map((node) => handle(HANDLERS, node, state)).join('\n\n');
}
