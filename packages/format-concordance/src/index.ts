import { type Content, h, onLines, serialise } from '@pincite/format-html/parts';
import {
  type Document,
  type FormatContext,
  type FormatPlugin,
  formatPlugin,
  type OutputFile,
  type Passage,
} from '@pincite/model';
import { toHtml } from 'hast-util-to-html';
import style from './assets/concordance.css.js';
import { type Entry, entriesByInitial } from './entries.js';
import { stopWordsOf } from './stop-words.js';

/** The URL of the page of the document that holds a segment. */
type PageOf = (segment: string, document: Document, context: FormatContext) => string;

function usualPage(
  segment: string,
  { id }: Document,
  { options, site, siteRoot = '' }: FormatContext,
): string {
  const name = encodeURIComponent(id.split('/').at(-1) ?? id);
  if (options.links === 'html-segments') return `${name}/${encodeURIComponent(segment)}.html`;
  return site?.html ? siteRoot + site.html : `${name}.html`;
}

/** A book has tens of thousands of links to its passages, so each is serialised only once. */
function linksOf(document: Document, context: FormatContext, pageOf: PageOf): Map<Passage, string> {
  return new Map(
    document.passages.map((passage) => {
      const href = `${pageOf(passage.segment.name, document, context)}#${passage.id}`;
      const label = (context.options.numbers !== false && passage.ocn) || '§';
      return [passage, toHtml(h('a', { href }, label))];
    }),
  );
}

/** hast-util-to-html writes a `raw` node as it is, though hast's own types do not list it. */
function serialised(value: string): Content {
  return { type: 'raw', value } as unknown as Content;
}

const escaped = (word: string): string =>
  /[&<]/.test(word) ? toHtml({ type: 'text', value: word }) : word;

/** A book has thousands of words, and elements for them would cost more than all its other pages. */
function definitions(entries: readonly Entry[], links: ReadonlyMap<Passage, string>): Content {
  const rows = entries.map(({ word, count, passages }) => {
    const places = passages.map((passage) => links.get(passage)).join(' ');
    return `<dt><bdi>${escaped(word)}</bdi> <small>(${count})</small></dt>\n<dd>${places}</dd>\n`;
  });
  return h('dl', {}, serialised(`\n${rows.join('')}`));
}

export function toConcordance(
  document: Document,
  context: FormatContext,
  pageOf: PageOf = usualPage,
): OutputFile[] {
  const { title, language, direction, labels } = document;
  const leftOut =
    context.options['stop-words'] === false ? new Set<string>() : stopWordsOf(language);
  const groups = [...entriesByInitial(document, leftOut)].map(([initial, entries], index) => ({
    id: `letter-${index + 1}`,
    initial: initial.toUpperCase(),
    entries,
  }));
  const links = linksOf(document, context, pageOf);
  const head = [
    h('meta', { charset: 'utf-8' }),
    h('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    h('meta', { name: 'color-scheme', content: 'light dark' }),
    h('title', {}, `${title}: ${labels.concordance}`),
    h('style', {}, `\n${style}`),
  ];
  const main = [
    h('p', {}, h('a', { href: pageOf('index', document, context) }, title)),
    h('h1', {}, labels.concordance),
    context.options.contents !== false &&
      h('nav', {}, onLines(groups.map(({ id, initial }) => h('a', { href: `#${id}` }, initial)))),
    groups.map(({ id, initial, entries }) => [
      h('h2', { id }, initial),
      definitions(entries, links),
    ]),
  ];
  const html = h(
    'html',
    { lang: language, dir: direction },
    onLines(h('head', {}, onLines(head)), h('body', {}, h('main', {}, onLines(main)))),
  );
  return [
    {
      path: `${context.name}.concordance.html`,
      content: serialise(html),
    },
  ];
}

/** The unified plugin. */
export const concordanceStringify: FormatPlugin = formatPlugin(toConcordance);
