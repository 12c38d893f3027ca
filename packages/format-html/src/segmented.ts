import { assetFiles, type Document, type FormatContext, type OutputFile } from '@pincite/model';
import { writePage } from './frame.js';
import { opening } from './front-matter.js';
import { type Content, h } from './hast.js';
import type { Page } from './page.js';
import { redirectPages } from './redirects.js';
import { notesPage, type SplitPage, splitPages } from './split-pages.js';
import { WEB_STYLE } from './style.js';

/** How the pages are named, for a site that has to keep the addresses of another program. */
export interface Paging {
  /** The file, without `.html`, of a segment, of `index`, `book-index` or `metadata`. */
  fileOf(name: string): string;
  /** The path of the style sheet from the folder of the pages. */
  styleSheet: string;
  /** The name of a page that repeats all the notes. */
  notesPage?: string;
}

const OWN_PAGING: Paging = { fileOf: (name) => name, styleSheet: 'style.css' };

function navigation(
  page: Page,
  previous: SplitPage | undefined,
  next: SplitPage | undefined,
  fileName: (name: string) => string,
): { top: Content; bottom: Content } {
  const { labels, title } = page.document;
  const short = (other: SplitPage | undefined, rel: string, label: string): Content =>
    other && h('a', { rel, href: fileName(other.name) }, label);
  const long = (other: SplitPage | undefined, rel: string, label: string): Content =>
    other && h('a', { rel, href: fileName(other.name) }, h('small', {}, label), ' ', other.title);
  const home = (label: string, name?: string): Content =>
    h('a', { class: name, href: fileName('index') }, label);
  const steps = [
    short(previous, 'prev', labels.previous),
    home(labels.contents),
    short(next, 'next', labels.next),
  ];
  return {
    top: previous && h('nav', { class: 'steps', 'aria-label': title }, home(title, 'book'), steps),
    bottom:
      (previous || next) &&
      h(
        'nav',
        { class: 'pager', 'aria-label': `${labels.previous}, ${labels.next}` },
        long(previous, 'prev', labels.previous),
        long(next, 'next', labels.next),
      ),
  };
}

/** Writes a folder with a page for each chapter. `index.html` has the title and the contents. */
export function toHtmlSegments(
  document: Document,
  context: FormatContext,
  paging = OWN_PAGING,
): OutputFile[] {
  const fileName = (name: string): string => `${encodeURIComponent(paging.fileOf(name))}.html`;
  const pages = splitPages(document, opening, context);
  if (paging.notesPage && document.notes.length > 0)
    pages.splice(document.segments.length, 0, notesPage(document, paging.notesPage));
  const style = h('link', { rel: 'stylesheet', href: paging.styleSheet });
  const files = pages.map((current, position): OutputFile => {
    const fileOf = (name: string): string => (name === current.name ? '' : fileName(name));
    const page: Page = {
      document,
      context,
      medium: 'web',
      takesText: true,
      fileOf,
      base: '../',
      topLevel: current.topLevel,
    };
    const title = position === 0 ? document.title : `${current.title} – ${document.title}`;
    const file = position === 0 ? undefined : fileName(current.name);
    const frame = {
      title,
      file,
      style,
      ...navigation(page, pages[position - 1], pages[position + 1], fileName),
    };
    return {
      path: `${context.name}/${paging.fileOf(current.name)}.html`,
      content: writePage(page, frame, current.content(page)),
    };
  });
  const sheet = { path: `${context.name}/${paging.styleSheet}`, content: WEB_STYLE };
  const taken = pages.map(({ name }) => `${paging.fileOf(name)}.html`);
  const redirects = redirectPages(document, fileName, taken).map((file) => ({
    ...file,
    path: `${context.name}/${file.path}`,
  }));
  const whole = context.options.fragment ? [] : [sheet, ...redirects];
  return [...files, ...whole, ...assetFiles(document)];
}
