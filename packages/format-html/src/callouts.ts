/**
 * Callouts, details and tabs. Tabs are `details` that share a name, so without any script a browser
 * keeps one open, and opens the one that a link or a search of the page leads into.
 */
import { type Block, calloutKindOf, type Division, titleOf } from '@pincite/model';
import { type Attributes, type Content, classes, h, onLines } from './hast.js';
import { inlines } from './inlines.js';
import type { BlockWriter, Page } from './page.js';
import { passage } from './passage.js';

const isTab = (block: Block): block is Division =>
  block.type === 'division' && block.role === 'tab';

const canFold = (page: Page): boolean => page.medium === 'web' && !page.isUnfolded;

function box(
  node: Division,
  page: Page,
  blocks: BlockWriter,
  [tagName, attributes]: ['div' | 'details', Attributes],
): Content {
  const title = titleOf(node);
  const hasLook = node.role === 'callout' || (node.role === 'details' && node.name !== undefined);
  const names = classes(`role-${node.role}`, 'box', hasLook && `look-${calloutKindOf(node)}`);
  const titleTag = tagName === 'details' ? 'summary' : 'p';
  return h(
    tagName,
    { class: names, 'data-name': node.name, ...attributes },
    onLines(
      title &&
        passage(title, page, titleTag, { class: 'box-title' }, inlines(title.children, page)),
      blocks(node.children.slice(title ? 1 : 0), page),
    ),
  );
}

/** Writes a callout, details, or a tab that is shown in full. */
export function callout(node: Division, page: Page, blocks: BlockWriter): Content {
  if (node.role === 'details' && canFold(page))
    return box(node, page, blocks, ['details', { open: node.open ? 'open' : undefined }]);
  return box(node, page, blocks, ['div', { role: node.role === 'callout' ? 'note' : undefined }]);
}

export function tabs({ children }: Division, page: Page, blocks: BlockWriter): Content {
  const panels = children.filter(isTab);
  const shown = panels.find(({ open }) => open) ?? panels[0];
  // Tabs within a note have no id to name their group by.
  const id = shown && titleOf(shown)?.id;
  if (!id || !canFold(page) || panels.length < children.length)
    return h('div', { class: 'role-tabs' }, onLines(blocks(children, page)));
  const name = `${page.document.id}-${id}`;
  const content = panels.map((tab) =>
    box(tab, page, blocks, ['details', { name, open: tab === shown ? 'open' : undefined }]),
  );
  return h('div', { class: 'role-tabs tabs' }, onLines(content));
}
