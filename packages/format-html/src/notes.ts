import type { Note } from '@pincite/model';
import { blocks } from './blocks.js';
import { type Content, h, onLines } from './hast.js';
import { ebookType, ID_PREFIX, type Page } from './page.js';

function note({ id, mark, children }: Note, page: Page, calledIn = ''): Content {
  const title = page.document.labels.backToText;
  const back = h(
    'a',
    { class: 'mark', href: `${calledIn}#${id}-call`, role: 'doc-backlink', title },
    mark,
  );
  const content = [back, h('div', {}, blocks(children, page))];
  if (page.medium === 'web') return h('li', { id, class: 'note' }, content);
  return h(
    'aside',
    { id, class: 'note', role: 'doc-footnote', ...ebookType('footnote', page) },
    content,
  );
}

/** Writes the notes that are called on this page, or else in the files that `callers` gives. */
export function notes(
  called: readonly Note[],
  page: Page,
  callers?: ReadonlyMap<Note, string>,
): Content {
  if (called.length === 0) return undefined;
  const items = onLines(called.map((each) => note(each, page, callers?.get(each))));
  if (page.medium === 'ebook') return h('div', { class: 'notes' }, items);
  const title = h('h2', {}, page.document.labels.notes);
  return h(
    'section',
    { id: `${ID_PREFIX}notes`, class: 'notes', role: 'doc-endnotes' },
    onLines(title, h('ol', {}, items)),
  );
}
