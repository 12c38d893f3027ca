/** What is written around the author's text: metadata, title, contents and index. */
import { allSections, generatedMatter, type IndexEntry } from '@pincite/model';
import { onLines, type XmlContent, x } from '@pincite/xml';
import type { State } from './state.js';

export function metadata({ document: { facts, title, language } }: State): XmlContent {
  return x(
    'metadata',
    { 'xmlns:dc': 'http://purl.org/dc/elements/1.1/' },
    onLines(
      !facts.some(({ element }) => element === 'title') && x('dc:title', {}, title),
      facts.map(({ element, label, value, url }) =>
        x(element ? `dc:${element}` : 'statement', { label, href: url }, value),
      ),
      x('dc:language', {}, language),
    ),
  );
}

export function titlePage(state: State): XmlContent {
  const { titleHeading, title, titlePage } = state.document;
  return x(
    'title-page',
    {},
    onLines(
      titleHeading ? state.blocks([titleHeading], state) : x('line', { role: 'title' }, title),
      titlePage.lines.map(({ role, text }) => x('line', { role }, text)),
    ),
  );
}

export function contents({ document, context }: State): XmlContent {
  if (context.options.contents === false || document.sections.length === 0) return undefined;
  const entries = allSections(document.sections).map(({ id, level, title }) =>
    x('section-link', { ref: id, level }, title),
  );
  return x('contents', { label: document.labels.contents }, onLines(entries));
}

/** The lists of figures, tables and listings that the document asks for. */
export function figureLists({ document }: State): XmlContent {
  return generatedMatter(document, { hasOwnContents: true }).front.map(
    ({ name, title, entries }) => {
      const links = entries.map(({ target, text }) => x('figure-link', { ref: target?.id }, text));
      return x('figure-list', { name, label: title }, onLines(links));
    },
  );
}

function indexEntry({ term, locators, subentries }: IndexEntry): XmlContent {
  return x(
    'entry',
    {},
    onLines(
      x('term', {}, term),
      locators.map(({ id, label }) => x('locator', { ref: id }, label)),
      subentries.map(indexEntry),
    ),
  );
}

export function bookIndex({ document: { index, labels } }: State): XmlContent {
  return index.length > 0 && x('index', { label: labels.index }, onLines(index.map(indexEntry)));
}
