/** This module writes what surrounds the author's text: header, notes and generated parts. */
import { readableTitle } from '@pincite/math/text';
import {
  type Fact,
  type GeneratedEntry,
  type GeneratedPart,
  isoDate,
  statedAs,
} from '@pincite/model';
import { blocks, labelled } from './blocks.js';
import { argument, escapeAddress, escapeText, filled } from './escape.js';
import { noteMark, type State } from './inlines.js';

/** Section 7 of the manual holds overviews and miscellany. */
const DEFAULT_SECTION = '7';

export function titled(title: string, lines: string[]): string[] {
  return lines.length === 0 ? [] : [`.SH ${argument(escapeText(title.toUpperCase()))}`, ...lines];
}

/** Writes paragraphs with no space between them, whose later lines are indented. */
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

export function noteLines(state: State): string[] {
  const { notes } = state.document;
  const width = notes.reduce((most, { mark = '' }) => Math.max(most, mark.length), 0) + 4;
  return notes.flatMap(({ mark, children }) => labelled(noteMark(mark), width, children, state));
}

function entryText(entry: GeneratedEntry): string {
  const { label, target, locators } = entry;
  const text = readableTitle(entry.text, { type: 'paragraph', children: label });
  const number = target?.ocn ? ` (\\(->${target.ocn})` : '';
  return [escapeText(text) + number, ...locators.map(({ label }) => escapeText(label))].join(', ');
}

function factLines({ label, value, url }: Fact): string[] {
  return [
    '.TP',
    `\\f[B]${escapeText(label)}\\f[R]`,
    filled(escapeText(value) + (url ? ` <${escapeAddress(url)}>` : '')),
  ];
}

export function partLines(part: GeneratedPart): string[] {
  const lines =
    part.kind === 'list'
      ? compact(part.entries.map((entry) => ({ depth: entry.depth, text: entryText(entry) })))
      : part.facts.flatMap(factLines);
  return titled(part.title, lines);
}
