/** The text of an entry, whole and summarised. */
import { h, notes, type Page, blocks as writeBlocks } from '@pincite/format-html/parts';
import { serialise } from '@pincite/format-html/site';
import {
  type Block,
  type Document,
  type ExtractContext,
  oneLine,
  passageNodes,
  textOf,
  walk,
} from '@pincite/model';
import type { Element } from 'hast';

const SENTENCES_IN_A_SUMMARY = 2;
const LONGEST_SUMMARY = 400;
/** Feed readers refuse large feeds, so a dated book is only summarised. */
const LONGEST_HTML = 200_000;

const isAbsolute = (url: string): boolean => /^[a-z][a-z\d+.-]*:/i.test(url);

/** A URL from the root of the site, as a feed states it. */
export function addressOf(url: string, baseUrl: string | undefined): string {
  return baseUrl ? new URL(url, baseUrl).href : url;
}

/** The first sentences of the first paragraph. A quote of the day says nothing of its entry. */
export function summaryOf(blocks: Block[], language: string): string {
  const texts: string[] = [];
  walk({ type: 'root', children: blocks }, (node) => {
    if (texts.length > 0 || (node.type === 'division' && node.role === 'qotd')) return false;
    // A caption, or the title of a callout, does not stand for the entry.
    if (node.type === 'paragraph' && node.role) return false;
    if (node.type !== 'paragraph' && node.type !== 'verse' && node.type !== 'group') return true;
    const text = oneLine(textOf(node));
    if (text) texts.push(text.slice(0, LONGEST_SUMMARY * 2));
    return false;
  });
  const segmenter = new Intl.Segmenter([language, 'en'], { granularity: 'sentence' });
  const sentences = [...segmenter.segment(texts[0] ?? '')].slice(0, SENTENCES_IN_A_SUMMARY);
  const letters = [
    ...sentences
      .map(({ segment }) => segment)
      .join('')
      .trim(),
  ];
  if (letters.length <= LONGEST_SUMMARY) return letters.join('');
  return `${letters
    .slice(0, LONGEST_SUMMARY)
    .join('')
    .replace(/ \S{0,30}$/, '')}…`;
}

/** A reader shows many entries on one page, away from the site: no ids, and no relative links. */
function detach(element: Element, entryUrl: string, context: ExtractContext): void {
  const { properties } = element;
  const { href, src } = properties;
  delete properties.id;
  if (typeof href === 'string' && !isAbsolute(href)) {
    const page = href.startsWith('#') ? entryUrl.replace(/#.*/, '') : '';
    properties.href = addressOf(page + href, context.baseUrl);
  }
  if (typeof src === 'string' && !isAbsolute(src))
    properties.src = addressOf(context.assetBase + src, context.baseUrl);
  element.children = element.children.filter(
    (child) => child.type !== 'element' || child.tagName !== 'span' || child.children.length > 0,
  );
  for (const child of element.children)
    if (child.type === 'element') detach(child, entryUrl, context);
}

export function htmlOf(
  blocks: Block[],
  entryUrl: string,
  document: Document,
  context: ExtractContext,
): string | undefined {
  const passages = blocks
    .flatMap(passageNodes)
    .flatMap(({ id = '' }) => document.passagesById.get(id) ?? []);
  // The document's own page has said what is wrong with its text.
  const report = { warn() {}, error: context.report.error };
  const page: Page = {
    document,
    context: { report, name: '', options: { numbers: false } },
    medium: 'web',
    isUnfolded: true,
    fileOf: context.pageOf,
    base: '',
    topLevel: 0,
  };
  const called = passages.flatMap((passage) => passage.notes);
  const root = h(
    'div',
    { lang: document.language, dir: document.direction },
    writeBlocks(blocks, page),
    notes(called, page),
  );
  detach(root, entryUrl, context);
  const html = serialise(root).trim();
  return html.length > LONGEST_HTML ? undefined : html;
}
