import type { PassageNode } from '@pincite/model';
import { mergedAnchors, withdrawalNotices } from './former-numbers.js';
import { type Attributes, type Content, classes, h } from './hast.js';
import { isFragment, type Page } from './page.js';

/** Without our style sheet, this is what keeps the number from running into the text. */
function fragmentNumberStyle(runsAgainstDocument: boolean): string {
  const side = runsAgainstDocument ? 'inline-start' : 'inline-end';
  return `float:${side};margin-inline-start:1em;font-size:.75rem;user-select:none`;
}

function numberLink({ ocn, id, direction }: PassageNode, page: Page, isLink: boolean): Content {
  if (ocn === undefined || id === undefined) return undefined;
  // The bare number is the anchor that SiSU published, so old citations still land.
  const oldAnchor = page.medium === 'web' ? ocn : undefined;
  if (page.context.options.numbers === false) return oldAnchor && h('span', { id: oldAnchor });
  const style = isFragment(page) ? fragmentNumberStyle(direction !== undefined) : undefined;
  // The number stays in the document's margin, whichever way its passage runs.
  const dir = direction && page.document.direction;
  const href = isLink ? `#${id}` : undefined;
  return h(isLink ? 'a' : 'span', { class: 'ocn', id: oldAnchor, href, style, dir }, ocn);
}

/** The element that holds a passage: its id, its number, its anchors, then its content. */
export function passage(
  node: PassageNode,
  page: Page,
  tagName: string,
  attributes: Attributes & { class?: string | undefined },
  content: Content,
): Content {
  const anchors = node.anchors?.map(({ id }) => id !== undefined && h('span', { id }));
  const names = classes(node.id && 'passage', attributes.class);
  const element = h(
    tagName,
    { id: node.id, ...attributes, class: names, lang: node.language, dir: node.direction },
    // A summary is a button, within which a screen reader would not find a link.
    numberLink(node, page, tagName !== 'summary'),
    anchors,
    mergedAnchors(node, page),
    content,
  );
  // Only a definition may follow a term, so that holds the term's notices.
  return tagName === 'dt' ? element : [element, withdrawalNotices(node, page)];
}
