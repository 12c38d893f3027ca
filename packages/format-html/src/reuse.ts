/** A book is usually written twice, on one page and on many. Most of it reads the same in both. */
import { type Node, walk } from '@pincite/model';
import type { ElementContent } from 'hast';
import type { Content } from './hast.js';
import type { Page } from './page.js';
import { written } from './serialise.js';

type Texts = Map<Node, { settings: string; text: string }>;

const TEXTS = Symbol('the HTML of paragraphs');

function dependsOnPage(root: Node): boolean {
  let depends = false;
  walk(root, (node) => {
    const leadsIntoSite = node.type === 'link' && node.destination?.kind !== 'address';
    depends ||=
      leadsIntoSite || node.type === 'image' || node.type === 'raw' || 'formerNumbers' in node;
    return node === root || node.type !== 'note';
  });
  return depends;
}

/** The element of a node, as text that is made once where the page can take that. */
export function reused(node: Node, page: Page, element: () => Content): Content {
  const { shared } = page.context;
  if (!page.takesText || !shared) return element();
  const { numbers, fragment } = page.context.options;
  const settings = `${numbers} ${fragment}`;
  if (!shared.has(TEXTS)) shared.set(TEXTS, new Map());
  const texts = shared.get(TEXTS) as Texts;
  let known = texts.get(node);
  if (known?.settings !== settings) {
    if (dependsOnPage(node)) return element();
    known = { settings, text: written(element()) };
    texts.set(node, known);
  }
  return { type: 'raw', value: known.text } as unknown as ElementContent;
}
