/** What surrounds the text of a web page: its head, header and footer. */
import { type LabelledLink, safeAddress } from '@pincite/model';
import type { Element } from 'hast';
import { type Content, h, onLines } from './hast.js';
import { documentTags } from './head.js';
import { htmlPage } from './html-page.js';
import { isFragment, type Page } from './page.js';
import { questionData } from './questions.js';
import { quizTags } from './quiz.js';
import { serialise } from './serialise.js';
import { siteFrame } from './site/document-frame.js';
import { styleTagsOfKinds } from './style-of-kinds.js';

export interface Frame {
  title: string;
  /** The URL of the page from the document's main page, unless it is that. */
  file?: string;
  /** A `style` or `link` element. */
  style: Content;
  /** Navigation, shown above and below the text. */
  top?: Content;
  bottom?: Content;
}

function linkRow(links: readonly LabelledLink[] = []): Content {
  const items = links.map(({ label, url }) => {
    const href = safeAddress(url);
    return h('li', {}, href ? h('a', { href }, label) : label);
  });
  return items.length > 0 && h('ul', { class: 'links' }, items);
}

/** The `html` element of a page. */
export function wholePage(page: Page, frame: Frame, main: Content): Element {
  const { document, context } = page;
  const { homeLinks, footerLinks } = document.metadata.presentation ?? {};
  const site = context.site && !page.isXml ? siteFrame(page, context.site, frame.file) : undefined;
  const sheets = context.styleSheets?.map((url) =>
    h('link', { rel: 'stylesheet', href: page.base + url }),
  );
  return htmlPage({
    language: document.language,
    title: frame.title,
    head: [
      documentTags(document, frame.title),
      questionData(page),
      frame.style,
      styleTagsOfKinds(document),
      quizTags(page),
      sheets,
      site?.head,
    ],
    header: [site?.header, linkRow(homeLinks), frame.top],
    main,
    footer: [frame.bottom, linkRow(footerLinks), site?.footer],
  });
}

export function writePage(page: Page, frame: Frame, content: Content): string {
  const { language: lang, direction: dir } = page.document;
  const tree = isFragment(page)
    ? h('div', { class: 'pincite', lang, dir }, onLines(content))
    : wholePage(page, frame, content);
  return serialise(tree);
}
