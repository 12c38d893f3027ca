import {
  afterContents,
  type Content,
  contents,
  coverImage,
  h,
  leavesOf,
  type Page,
  titlePage,
} from '@pincite/format-html/parts';
import { assetPath, type Document, type FormatContext } from '@pincite/model';
import type { Item } from './package-document.js';
import { ebookStyle } from './style.js';
import { STYLE_SHEET, xhtmlPage } from './xhtml.js';

function pagesOf(document: Document, context: FormatContext): Item[] {
  const split = leavesOf(document, (page) => [titlePage(page), afterContents(page)], context);
  // The files are numbered rather than named, because many readers fail on file names that are not ASCII.
  const files = new Map(split.map(({ name }, index) => [name, `page-${index}.xhtml`]));
  const item = (
    path: string,
    title: string,
    topLevel: number,
    write: (page: Page) => Content,
  ): Item => {
    const fileOf = (name: string): string =>
      files.get(name) === path ? '' : (files.get(name) ?? '');
    const page: Page = { document, context, medium: 'ebook', fileOf, base: '', topLevel };
    const content = xhtmlPage(document, title, write(page));
    const properties = content.includes('<math ') ? 'mathml' : undefined;
    return { path, mediaType: 'application/xhtml+xml', content, properties, isPage: true };
  };
  const pages = split.map(({ name, title, topLevel, content }) =>
    item(files.get(name) ?? '', title, topLevel, content),
  );
  const navigation = item('contents.xhtml', document.labels.contents, 0, contents);
  const isPage = context.options.contents !== false && document.sections.length > 0;
  const properties = navigation.properties ? `nav ${navigation.properties}` : 'nav';
  pages.splice(1, 0, { ...navigation, properties, isPage });
  const cover = (page: Page): Content => h('section', { 'epub:type': 'cover' }, coverImage(page));
  return document.cover ? [item('cover.xhtml', document.title, 0, cover), ...pages] : pages;
}

/** Lists every file of the book but the package document, the pages in reading order. */
export function itemsOf(document: Document, context: FormatContext): Item[] {
  const images = [...document.assets.values()].map(
    ({ name, mediaType, bytes }): Item => ({
      path: assetPath(name),
      mediaType,
      content: bytes,
      properties: name === document.cover?.name ? 'cover-image' : undefined,
    }),
  );
  return [
    ...pagesOf(document, context),
    { path: STYLE_SHEET, mediaType: 'text/css', content: ebookStyle(document) },
    ...images,
  ];
}
