/** This module writes what surrounds the author's text: the title and the generated parts. */
import type { Fact, GeneratedEntry, GeneratedList, GeneratedPart, TitleRole } from '@pincite/model';
import { spaced, withNotesAfter } from './blocks.js';
import { inlines, passageMark, prose, webLink } from './inlines.js';
import type { State } from './state.js';

const TITLE_MACROS: Record<TitleRole, string> = {
  title: '\\Title',
  subtitle: '\\Subtitle',
  byline: '\\Byline',
  imprint: '\\Imprint',
};

/** Writes plain text that opens a paragraph. */
export function opening(text: string, state: State): string {
  return state.dialect.paragraphStart(state) + prose(text, state);
}

export function titleLines(outer: State): string {
  const { titleHeading, titlePage } = outer.document;
  return withNotesAfter(outer, (state) => {
    const mark = titleHeading ? passageMark(titleHeading, state) : '';
    const start = state.dialect.paragraphStart(state);
    const heading = titlePage.heading.map(({ role, content }, index) => ({
      role,
      text: `${index ? '' : mark}${start}${inlines(content, state)}`,
    }));
    const lines = titlePage.lines.map(({ role, text }) => ({ role, text: opening(text, state) }));
    return [...heading, ...lines]
      .map(({ role, text }) => `${TITLE_MACROS[role]}{${text}}`)
      .join('\n');
  });
}

function entryLine({ depth, text, label, target, locators }: GeneratedEntry, state: State): string {
  const words = target
    ? `\\PassageLink{${target.id}}{${inlines(label, state)}}`
    : opening(text, state);
  const links = locators.map((each) => `\\PassageLink{${each.id}}{${prose(each.label, state)}}`);
  return `\\IndexEntry{${depth}}{${[words, ...links].join(', ')}}`;
}

/** An index points at citation numbers, so it needs neither makeindex nor a second run. */
function list({ entries, isAlphabetical }: GeneratedList, state: State): string {
  const lines = entries.flatMap((entry, position) => [
    ...(position > 0 && entry.initial !== undefined ? ['\\IndexGap'] : []),
    entryLine(entry, state),
  ]);
  return isAlphabetical ? state.dialect.environment('Index', lines.join('\n')) : lines.join('\n');
}

function fact({ label, value, url }: Fact, state: State): string {
  const lines = value.split('\n').map((line) => prose(line, state));
  const address = url ? ` ${webLink(url, prose(url, state))}` : '';
  const name = `${state.dialect.faces.strong}${prose(`${label}:`, state)}}`;
  const text = `${name} ${lines.join('\\NextLine{}%\n')}${address}`;
  return `\\Indented{0}{1}{${state.dialect.paragraphStart(state)}${text}}`;
}

/** Writes what stands below the title of a generated part. */
export function partBody(part: GeneratedPart, state: State): string {
  return part.kind === 'list'
    ? list(part, state)
    : spaced(part.facts.map((each) => fact(each, state)));
}
