/** This module writes the main body and the body of notes. */
import {
  type Fact,
  type GeneratedEntry,
  type GeneratedPart,
  generatedMatter,
  type Section,
} from '@pincite/model';
import { onLines, type XmlContent, type XmlElement, x } from '@pincite/xml';
import { blocks, headingAs, indent } from './blocks.js';
import { linked, onOneLine, runOn } from './inlines.js';
import type { State } from './state.js';

const titled = (text: string | undefined): XmlElement => x('title', {}, x('p', {}, text));

/** A section must hold something after its title. */
function textSection(title: XmlContent, content: XmlContent, id?: string): XmlElement {
  const isEmpty = x('section', {}, content).children.length === 0;
  return x('section', { id }, onLines(title, isEmpty ? x('empty-line') : content));
}

/** A section holds either text or sections, so text before a subsection gets one of its own. */
function section({ heading, blocks: own, children }: Section, state: State): XmlElement {
  const title = x('title', {}, headingAs('p', heading, state));
  const text = blocks(own, state);
  if (children.length === 0) return textSection(title, text);
  const subsections = children.map((child) => section(child, state));
  return x(
    'section',
    {},
    onLines(title, own.length > 0 && textSection(undefined, text), subsections),
  );
}

function entryLine({ depth, label, target, locators }: GeneratedEntry, state: State): XmlElement {
  const link = (id: string, content: XmlContent): XmlElement =>
    x('a', { 'l:href': `#${id}` }, content);
  const words = target ? onOneLine(linked(`#${target.id}`, label, state)) : runOn(label, state);
  const links = locators.map((each) => [', ', link(each.id, each.label)]);
  return x('p', {}, indent(depth), words, links);
}

function factLine({ label, value, url }: Fact): XmlElement {
  return x(
    'p',
    {},
    x('strong', {}, `${label}:`),
    ' ',
    url ? x('a', { 'l:href': url }, value) : value,
  );
}

function generatedSection(part: GeneratedPart, state: State): XmlElement {
  const lines =
    part.kind === 'list'
      ? part.entries.map((entry) => entryLine(entry, state))
      : part.facts.map(factLine);
  return textSection(titled(part.title), lines);
}

export function mainBody(state: State): XmlElement {
  const { titleHeading, title, titlePage, front, opening, sections } = state.document;
  // Readers make the contents from the titles of the sections.
  const matter = generatedMatter(state.document, {
    ...state.context.options,
    hasOwnContents: true,
  });
  const titleLines = [
    titleHeading ? headingAs('p', titleHeading, state) : x('p', {}, title),
    titlePage.lines.map(({ text }) => x('p', {}, text)),
  ];
  const first = [...front, ...opening];
  return x(
    'body',
    {},
    onLines(
      x('title', {}, onLines(titleLines)),
      matter.front.map((part) => generatedSection(part, state)),
      (first.length > 0 || sections.length === 0) && textSection(undefined, blocks(first, state)),
      sections.map((each) => section(each, state)),
      matter.back.map((part) => generatedSection(part, state)),
    ),
  );
}

export function notesBody(state: State): XmlContent {
  const { notes, labels } = state.document;
  const sections = notes.map(({ id, mark, children }) =>
    textSection(titled(mark), blocks(children, state), id),
  );
  return notes.length > 0 && x('body', { name: 'notes' }, onLines(titled(labels.notes), sections));
}
