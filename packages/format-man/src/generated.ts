/** What is written around the author's text: header, contents, notes, index and metadata. */
import { allSections, type IndexEntry, isoDate, statedAs } from '@pincite/model';
import { blocks, labelled } from './blocks.js';
import { argument, escapeAddress, escapeText, filled } from './escape.js';
import { noteMark, type State } from './inlines.js';

/** The section for overviews and miscellany. */
const DEFAULT_SECTION = '7';

export function titled(title: string, lines: string[]): string[] {
  return lines.length === 0 ? [] : [`.SH ${argument(escapeText(title.toUpperCase()))}`, ...lines];
}

/** Paragraphs with no space between them, whose later lines are indented. */
function compact(entries: ReadonlyArray<{ depth: number; text: string }>): string[] {
  const lines = entries.flatMap(({ depth, text }) => [
    '.HP 4',
    filled('\\ '.repeat(2 * depth) + text),
  ]);
  return lines.length === 0 ? [] : ['.PD 0', ...lines, '.PD'];
}

export function headerLines({ document, context }: State): string[] {
  const { metadata, title } = document;
  const { name, section, synopsis = [] } = metadata.presentation?.manpage ?? {};
  const [names = '', ...purpose] = (name || context.name).split(' - ');
  const summary = purpose.join(' - ') || title;
  const stated = statedAs(metadata.dates, 'modified', 'published', 'issued', 'created') ?? '';
  const pageName = (names.split(',')[0] ?? '').toUpperCase();
  const fields = [pageName, section || DEFAULT_SECTION, '', '', title].map((field, index) =>
    // Formatters read the date, and know it only with plain hyphens.
    index === 2 ? `"${isoDate(stated) ?? ''}"` : argument(escapeText(field)),
  );
  const usage = synopsis.flatMap((each) => each.split('\\n')).filter((each) => each.trim());
  return [
    `'\\" t -*- coding: UTF-8 -*-`,
    `.TH ${fields.join(' ')}`,
    '.nh',
    '.ad l',
    ...titled('Name', [filled(escapeText(`${names} - ${summary}`))]),
    ...titled(
      'Synopsis',
      compact(usage.map((each) => ({ depth: 0, text: escapeText(each.trim()) }))),
    ),
  ];
}

/** The title stands in a section of its own, since indexers read all of NAME. */
export function titleLines(state: State): string[] {
  const { titleHeading, titlePage, labels } = state.document;
  return titled(labels.title, [
    ...(titleHeading ? blocks([titleHeading], state) : []),
    ...titlePage.lines.flatMap(({ text }) => ['.PP', filled(escapeText(text))]),
  ]);
}

export function contentsLines({ document, context }: State): string[] {
  if (context.options.contents === false) return [];
  return compact(
    allSections(document.sections).map(({ title, level, heading: { ocn } }) => {
      const number = ocn && context.options.numbers !== false ? ` (\\(->${ocn})` : '';
      return { depth: level - 1, text: escapeText(title) + number };
    }),
  );
}

export function noteLines(state: State): string[] {
  const { notes } = state.document;
  const width = notes.reduce((most, { mark = '' }) => Math.max(most, mark.length), 0) + 4;
  return notes.flatMap(({ mark, children }) => labelled(noteMark(mark), width, children, state));
}

function indexEntries(
  entries: readonly IndexEntry[],
  depth: number,
): Parameters<typeof compact>[0] {
  return entries.flatMap(({ term, locators, subentries }) => [
    { depth, text: escapeText([term, ...locators.map(({ label }) => label)].join(', ')) },
    ...indexEntries(subentries, depth + 1),
  ]);
}

export function indexLines({ document }: State): string[] {
  return compact(indexEntries(document.index, 0));
}

export function factLines({ document }: State): string[] {
  return document.facts.flatMap(({ label, value, url }) => [
    '.TP',
    `\\f[B]${escapeText(label)}\\f[R]`,
    filled(escapeText(value) + (url ? ` <${escapeAddress(url)}>` : '')),
  ]);
}
