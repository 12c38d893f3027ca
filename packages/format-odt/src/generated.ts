import type { Fact, GeneratedEntry, GeneratedList, GeneratedPart, Inline } from '@pincite/model';
import { onLines, type XmlContent, x } from '@pincite/xml';
import { inlines } from './inlines.js';
import { hyperlink, verbatim } from './odf.js';
import { paragraph, paragraphStyle } from './paragraph.js';
import { automaticStyle, type State } from './state.js';

export const bookmarkOf = ({ name }: GeneratedPart): string => `pincite-${name}`;

function heading(id: string, title: string, state: State): XmlContent {
  state.pending.pageBreak ||= state.layout.isBook;
  const style = paragraphStyle('Heading_20_1', state);
  return x(
    'text:h',
    { 'text:style-name': style, 'text:outline-level': 1 },
    x('text:bookmark', { 'text:name': id }),
    title,
  );
}

/** The page number is a field, which the word processor fills in when it lays out the text. */
export function pageEntry(id: string, label: readonly Inline[], state: State): XmlContent {
  const page = x('text:bookmark-ref', { 'text:reference-format': 'page', 'text:ref-name': id });
  return hyperlink(`#${id}`, 'Index_20_Link', [inlines(label, state), x('text:tab'), page]);
}

function entryLines(entry: GeneratedEntry, state: State): XmlContent {
  const { depth, text, label, target, locators, initial } = entry;
  if (target && locators.length === 0)
    return paragraph('Figure_20_Index_20_1', state, pageEntry(target.id, label, state));
  const link = (id: string, content: XmlContent): XmlContent =>
    hyperlink(`#${id}`, 'Index_20_Link', content);
  const words = target ? link(target.id, inlines(label, state)) : text;
  const links = locators.map((each) => [', ', link(each.id, each.label)]);
  return [
    initial !== undefined && paragraph('Index_20_Separator', state, initial),
    paragraph(depth === 0 ? 'Index_20_1' : 'Index_20_2', state, words, links),
  ];
}

function twoColumns(name: string): XmlContent {
  const columns = x('style:columns', { 'fo:column-count': 2, 'fo:column-gap': '0.7cm' });
  const properties = x('style:section-properties', {}, columns);
  return x('style:style', { 'style:name': name, 'style:family': 'section' }, properties);
}

function list({ name, entries, isAlphabetical }: GeneratedList, state: State): XmlContent {
  const lines = entries.map((entry) => entryLines(entry, state));
  if (!isAlphabetical) return lines;
  const attributes = {
    'text:name': name === 'book-index' ? 'pincite-index' : `pincite-${name}-columns`,
    'text:style-name': automaticStyle('index', state, twoColumns),
  };
  return x('text:section', attributes, onLines(lines));
}

function factLines(facts: readonly Fact[], state: State): XmlContent {
  return facts.map(({ label, value, url }, position) => {
    const name = x('text:span', { 'text:style-name': 'Strong_20_Emphasis' }, label);
    const words = url ? hyperlink(url, 'Internet_20_link', value) : verbatim(value);
    const isNewLabel = label !== facts[position - 1]?.label;
    return paragraph('Fact', state, isNewLabel && name, x('text:tab'), words);
  });
}

export function generatedSection(part: GeneratedPart, state: State): XmlContent {
  return [
    heading(bookmarkOf(part), part.title, state),
    part.kind === 'list' ? list(part, state) : factLines(part.facts, state),
  ];
}
