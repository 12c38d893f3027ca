/**
 * Tabs without a script. Radio buttons choose the panel. But while the address leads into one of the
 * tabs, that one must show, so the style sheet then swaps the buttons for links, which change the address.
 */
import { type Block, type Division, type Paragraph, textOf, titleOf } from '@pincite/model';
import { type Content, h, onLines } from './hast.js';
import { inlines } from './inlines.js';
import { type BlockWriter, canFold, isFragment, type Page } from './page.js';
import { passage } from './passage.js';

interface Tab {
  node: Division;
  title: Paragraph;
}

/** A tab within a note does not count, since its title has no id to link to. */
function asTab(node: Block): Tab[] {
  if (node.type !== 'division' || node.role !== 'tab') return [];
  const title = titleOf(node);
  return title?.id ? [{ node, title }] : [];
}

function handle(title: Paragraph, group: string, isChosen: boolean, page: Page): Content {
  const label = textOf(title).trim() || page.document.labels.details;
  const checked = isChosen ? 'checked' : undefined;
  return h(
    'span',
    { class: 'tab' },
    h('input', { type: 'radio', name: group, checked, 'aria-label': label }),
    h('a', { class: 'to-tab', href: `#${title.id}`, 'aria-label': label }),
    inlines(title.children, page),
  );
}

export function tabs({ children }: Division, page: Page, blocks: BlockWriter): Content {
  const all = children.flatMap(asTab);
  const chosen = all.find(({ node }) => node.open) ?? all[0];
  // A fragment has no style sheet of ours to hide a panel.
  if (!chosen || all.length < children.length || !canFold(page) || isFragment(page))
    return h('div', { class: 'role-tabs' }, onLines(blocks(children, page)));
  const content = all.map(({ node, title }) => {
    const words = handle(title, `tabs-${chosen.title.id}`, node === chosen.node, page);
    return h(
      'div',
      { class: 'role-tab box', 'data-name': node.name },
      onLines(
        passage(title, page, 'p', { class: 'box-title' }, words),
        h('div', { class: 'panel' }, onLines(blocks(node.children.slice(1), page))),
      ),
    );
  });
  return h('div', { class: 'role-tabs tabs' }, onLines(content));
}
