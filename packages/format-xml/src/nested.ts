/** The nested form: sections, lists and quotations hold their passages. */
import {
  type Block,
  type Division,
  type Handlers,
  handle,
  isCallout,
  type Section,
} from '@pincite/model';
import { onLines, type XmlAttributes, type XmlContent, x } from '@pincite/xml';
import { COMMON_HANDLERS } from './passages.js';
import type { State } from './state.js';

function container(
  name: string,
  attributes: XmlAttributes,
  { children }: { children: readonly Block[] },
  state: State,
): XmlContent {
  return x(name, attributes, onLines(nestedBlocks(children, state)));
}

function division(node: Division, state: State): XmlContent {
  const { role, number, open } = node;
  const name = isCallout(node) ? node.name : undefined;
  return container(
    'division',
    { role, name, number, open: open ? 'true' : undefined },
    node,
    state,
  );
}

const HANDLERS: Handlers<Block, State, XmlContent> = {
  ...COMMON_HANDLERS,
  list: ({ ordered, style, cited, children }, state) =>
    x(
      'list',
      { style: ordered ? (style ?? 'decimal') : 'bullet', cited: cited ? 'true' : undefined },
      onLines(children.map((item) => container('item', { label: item.label }, item, state))),
    ),
  definitionList: ({ children }, state) =>
    x('definitions', {}, onLines(children.map((item) => container('definition', {}, item, state)))),
  blockquote: (node, state) => container('blockquote', {}, node, state),
  division,
};

export function nestedBlocks(nodes: readonly Block[], state: State): XmlContent {
  return nodes.map((node) => handle(HANDLERS, node, state));
}

export function nestedSections(sections: readonly Section[], state: State): XmlContent {
  return sections.map(({ role, heading, blocks, children }) =>
    x(
      'section',
      { role },
      onLines(nestedBlocks([heading, ...blocks], state), nestedSections(children, state)),
    ),
  );
}
