import { captionOf, type Division, type Paragraph } from '@pincite/model';
import { type Content, h, onLines } from './hast.js';
import { inlines } from './inlines.js';
import type { BlockWriter, Page } from './page.js';
import { passage } from './passage.js';

/** The passage is a paragraph within `figcaption`, so that notices and tools can follow it. */
function caption(node: Paragraph, page: Page): Content {
  const [first, ...rest] = node.children;
  const content =
    first?.type === 'text' && first.generated
      ? [h('b', {}, first.value), inlines(rest, page)]
      : inlines(node.children, page);
  return h('figcaption', {}, passage(node, page, 'p', {}, content));
}

/** Writes a figure, a captioned table or a listing. */
export function figure(node: Division, page: Page, blocks: BlockWriter): Content {
  const own = captionOf(node);
  const content = node.children.map((child) =>
    child === own ? caption(own, page) : blocks([child], page),
  );
  return h('figure', { class: `role-${node.role}`, 'data-name': node.name }, onLines(content));
}
