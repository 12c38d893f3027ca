import { assetPath, type Section } from '@pincite/model';
import { blocks } from './blocks.js';
import { generatedSection, matterOf, numberAt } from './generated.js';
import { type Content, h, onLines } from './hast.js';
import { inlines, linkText } from './inlines.js';
import { ebookType, hrefOf, ID_PREFIX, isFragment, type Page } from './page.js';
import { passage } from './passage.js';

const DEEPEST_IN_CONTENTS = 3;

export function coverImage({ document, base }: Page): Content {
  if (!document.cover) return undefined;
  const { name, width, height } = document.cover;
  const alt = document.metadata.presentation?.cover?.alt || document.title;
  return h('img', { class: 'cover', src: base + assetPath(name), alt, width, height });
}

export function titlePage(page: Page): Content {
  const { titleHeading, titlePage } = page.document;
  const pieces = titlePage.heading.map(({ role, separator, content }) => [
    separator && h('span', { class: 'separator' }, separator),
    h('span', { class: role }, inlines(content, page)),
  ]);
  return h(
    isFragment(page) ? 'div' : 'header',
    { class: 'title-page' },
    onLines(
      page.medium === 'web' && coverImage(page),
      titleHeading ? passage(titleHeading, page, 'h1', {}, pieces) : h('h1', {}, pieces),
      titlePage.lines.map(({ role, text }) => h('p', { class: role }, text)),
    ),
  );
}

function entries(sections: readonly Section[], page: Page): Content[] {
  return sections
    .filter(({ depth }) => depth <= DEEPEST_IN_CONTENTS)
    .map(({ id, label, heading, role, children }) => {
      const number = numberAt(heading.ocn, page);
      const link = h('a', { href: hrefOf(id, page) }, h('span', {}, linkText(label, page)), number);
      const inner = entries(children, page);
      return h(
        'li',
        { class: `to-${role}` },
        link,
        inner.length > 0 && h('ol', {}, onLines(inner)),
      );
    });
}

/** Writes the table of contents, with the generated sections last. */
export function contents(page: Page): Content {
  const { labels, sections, notes } = page.document;
  const generated = (name: string, label: string): Content =>
    h(
      'li',
      { class: 'to-generated' },
      h('a', { href: `${page.fileOf(name)}#${ID_PREFIX}${name}` }, label),
    );
  const isOnePage = page.fileOf('metadata') === '' && page.fileOf('index') === '';
  // An e-book's navigation may not be empty, and is the only way back to its title page.
  const start =
    page.medium === 'ebook' &&
    h('li', {}, h('a', { href: page.fileOf('index') }, page.document.title));
  const items = [
    start,
    entries(sections, page),
    isOnePage && notes.length > 0 && generated('notes', labels.notes),
    matterOf(page.document, page.context).back.map(({ name, title }) => generated(name, title)),
  ];
  const id = `${ID_PREFIX}contents`;
  return h(
    'nav',
    {
      class: 'contents',
      id,
      role: 'doc-toc',
      'aria-label': labels.contents,
      ...ebookType('toc', page),
    },
    onLines(
      h(page.medium === 'web' ? 'h2' : 'h1', {}, labels.contents),
      h('ol', {}, onLines(items)),
    ),
  );
}

/** Writes what follows the contents: the other generated lists, the abstract and the prefix. */
export function afterContents(page: Page): Content {
  const lists = matterOf(page.document, page.context).front;
  return [lists.map((part) => generatedSection(part, page)), blocks(page.document.front, page)];
}

/** Writes all that precedes the text of a document on the web. */
export function opening(page: Page): Content {
  const { sections } = page.document;
  const hasContents = sections.length > 0 && page.context.options.contents !== false;
  return [titlePage(page), hasContents && contents(page), afterContents(page)];
}
