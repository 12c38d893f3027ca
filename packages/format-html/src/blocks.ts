import {
  type Block,
  type DefinitionItem,
  type Direction,
  type Division,
  type Handlers,
  type Heading,
  handle,
  isCallout,
  isFigure,
  type List,
  type ListItem,
  type ListStyle,
  type Paragraph,
  passageNodes,
  slugOf,
} from '@pincite/model';
import { callout } from './callouts.js';
import { code } from './code.js';
import { figure } from './figure.js';
import { withdrawalNotices } from './former-numbers.js';
import { type Content, classes, h, onLines } from './hast.js';
import { inlines } from './inlines.js';
import { headingTag, type Page } from './page.js';
import { passage } from './passage.js';
import { reused } from './reuse.js';
import { table } from './table.js';
import { tabs } from './tabs.js';

const HEADING_CLASSES = ['part', 'chapter', 'section'];
const LIST_TYPES: Record<ListStyle, string | undefined> = {
  decimal: undefined,
  'lower-alpha': 'a',
  'upper-alpha': 'A',
  'lower-roman': 'i',
  'upper-roman': 'I',
};
const INDENT_STEP_EM = 1.5;

function heading(node: Heading, page: Page): Content {
  const content = inlines(node.children, page);
  // A heading within a list, quotation or note is no part of the outline.
  if (node.level === undefined) return passage(node, page, 'p', { class: 'subsection' }, content);
  const depth = page.document.passagesById.get(node.id ?? '')?.section?.depth ?? 1;
  const attributes = { class: HEADING_CLASSES[depth] ?? 'subsection' };
  return passage(node, page, headingTag(node.level, page), attributes, content);
}

function indentStyle({ indent, direction }: Paragraph, page: Page): string | undefined {
  if (!indent) return undefined;
  // Many e-book readers know no logical properties.
  const side = (direction ?? page.document.direction) === 'rtl' ? 'right' : 'left';
  const margin = `margin-${side}:${indent.rest * INDENT_STEP_EM}em`;
  const first = (indent.first - indent.rest) * INDENT_STEP_EM;
  return first === 0 ? margin : `${margin};text-indent:${first}em`;
}

function paragraph(node: Paragraph, page: Page, label?: Content): Content {
  const attributes = { class: node.align, style: indentStyle(node, page) };
  return passage(node, page, 'p', attributes, [label, inlines(node.children, page)]);
}

/** A cited label is real text, so that it is copied along with the clause. */
function citedItem({ children, label }: ListItem, page: Page): Content {
  const [first, ...rest] = children;
  if (first?.type !== 'paragraph') return blocks(children, page);
  return [paragraph(first, page, h('span', { class: 'label' }, `${label} `)), blocks(rest, page)];
}

/** A list whose passages all run against the document has its bullets on their side. */
function listDirection(node: List, { document }: Page): Direction | undefined {
  if (!document.refinements.has('direction')) return undefined;
  const passages = passageNodes(node);
  return passages.every(({ direction }) => direction) ? passages[0]?.direction : undefined;
}

function list(node: List, page: Page): Content {
  const items = node.children.map((item) =>
    h(
      'li',
      { value: item.ordinal },
      node.cited ? citedItem(item, page) : blocks(item.children, page),
    ),
  );
  const dir = listDirection(node, page);
  if (!node.ordered) return h('ul', { dir }, onLines(items));
  const start = node.start === 1 ? undefined : (node.start ?? undefined);
  const attributes = {
    start,
    type: node.style && LIST_TYPES[node.style],
    class: classes(node.cited && 'cited'),
    dir,
  };
  return h('ol', attributes, onLines(items));
}

function definition({ children: [term, ...meaning] }: DefinitionItem, page: Page): Content {
  return [
    passage(term, page, 'dt', {}, inlines(term.children, page)),
    h('dd', {}, withdrawalNotices(term, page), blocks(meaning, page)),
  ];
}

function division(node: Division, page: Page): Content {
  if (isFigure(node)) return figure(node, page, blocks);
  if (isCallout(node)) return callout(node, page, blocks);
  if (node.role === 'tabs') return tabs(node, page, blocks);
  const attributes = { class: `role-${slugOf(node.role)}`, 'data-name': node.name };
  return h('div', attributes, onLines(blocks(node.children, page)));
}

const HANDLERS: Handlers<Block, Page, Content> = {
  heading,
  paragraph: (node, page) => reused(node, page, () => paragraph(node, page)),
  verse: (node, page) => passage(node, page, 'p', { class: 'verse' }, inlines(node.children, page)),
  group: (node, page) => passage(node, page, 'p', { class: 'group' }, inlines(node.children, page)),
  code,
  table: (node, page) => table(node, page, blocks),
  list,
  definitionList: (node, page) =>
    h('dl', {}, onLines(node.children.map((item) => definition(item, page)))),
  blockquote: (node, page) => h('blockquote', {}, onLines(blocks(node.children, page))),
  division,
  thematicBreak: () => h('hr'),
  pageBreak: (node) => h('div', { class: `${node.kind}-break` }),
};

export function blocks(nodes: readonly Block[], page: Page): Content {
  return nodes.map((node) => handle(HANDLERS, node, page));
}

/** Writes blocks with each heading and what follows it in a `section`, nested as the outline is. */
export function sections(nodes: readonly Block[], page: Page): Content {
  const open: Array<{ level: number; content: Content[] }> = [{ level: -1, content: [] }];
  const closeTo = (level: number): void => {
    while ((open.at(-1)?.level ?? -1) >= level) {
      const content = open.pop()?.content;
      open.at(-1)?.content.push(h('section', {}, onLines(content)));
    }
  };
  for (const node of nodes) {
    if (node.type === 'heading' && node.level !== undefined) {
      closeTo(node.level);
      open.push({ level: node.level, content: [] });
    }
    open.at(-1)?.content.push(handle(HANDLERS, node, page));
  }
  closeTo(0);
  return open[0]?.content;
}
