import { calloutKindOf, type Division, type Paragraph, titleOf } from '@pincite/model';
import { type Content, classes, h, onLines } from './hast.js';
import { inlines } from './inlines.js';
import { type BlockWriter, canFold, isFragment, type Page } from './page.js';
import { passage } from './passage.js';

/** The number of a summary is no link, so an empty one is laid over it from outside the details. */
function withNumberLink(details: Content, { ocn, id }: Paragraph, page: Page): Content {
  if (!ocn || isFragment(page) || page.context.options.numbers === false) return details;
  return h('div', {}, h('a', { class: 'ocn over', href: `#${id}`, 'aria-label': ocn }), details);
}

/** Writes a callout, details, or a tab that is shown in full. */
export function callout(node: Division, page: Page, blocks: BlockWriter): Content {
  const title = titleOf(node);
  const folds = node.role === 'details' && canFold(page);
  const hasLook = node.role === 'callout' || (node.role === 'details' && node.name !== undefined);
  const attributes = {
    class: classes(`role-${node.role}`, 'box', hasLook && `look-${calloutKindOf(node)}`),
    'data-name': node.name,
    role: node.role === 'callout' ? 'note' : undefined,
    open: folds && node.open ? 'open' : undefined,
  };
  const words = inlines(title?.children ?? [], page);
  const box = h(
    folds ? 'details' : 'div',
    attributes,
    onLines(
      title && passage(title, page, folds ? 'summary' : 'p', { class: 'box-title' }, words),
      blocks(node.children.slice(title ? 1 : 0), page),
    ),
  );
  return folds && title ? withNumberLink(box, title, page) : box;
}
