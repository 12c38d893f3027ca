/** Lays the units out: pages, what belongs to no page, topics, then the glossary. */
import { type Block, type Inline, type Metadata, type Root, textOf } from '@pincite/model';
import {
  type Appearance,
  alphabetical,
  assemble,
  type Catalog,
  type Entry,
  groupBy,
  plainText,
  select,
} from '@pincite/units';
import { list, paragraph, strong, titled } from './nodes.js';
import { type QuizLabels, quizOf } from './quiz.js';
import type { Kind, TutorialUnit } from './unit.js';

interface Tutorial extends QuizLabels {
  catalog: Catalog<TutorialUnit>;
}

interface Section {
  title: Inline[];
  body: Block[];
  entries: [];
}

const ofKind = (units: TutorialUnit[], kind: Kind) => select(units, { kinds: [kind] });

export const urlOf = (anchor: string): string => `#${encodeURIComponent(anchor)}`;

export function headingOf({ title, id }: TutorialUnit): string {
  return textOf(paragraph(title)) || id.slice(id.indexOf(':') + 1);
}

function linkLine(label: string, targets: Array<{ id: string; text: string }>): Block[] {
  const links = targets.flatMap(({ id, text }, index): Inline[] => [
    ...plainText(index > 0 ? ', ' : ' '),
    { type: 'link', url: urlOf(id), children: plainText(text) },
  ]);
  return links.length > 0 ? [paragraph([strong(`${label}:`), ...links])] : [];
}

function unitLinks(label: string, units: TutorialUnit[]): Block[] {
  return linkLine(
    label,
    units.map((unit) => ({ id: unit.id, text: headingOf(unit) })),
  );
}

function topicLinks({ topics }: TutorialUnit, { labels }: Tutorial): Block[] {
  const targets = [...new Set(topics)].map((text) => ({ id: `topic:${text}`, text }));
  return linkLine(labels.topics, targets);
}

function reading({ title, body, attributes, provenance }: TutorialUnit): Block[] {
  const { location, subType } = attributes;
  const url = location.startsWith('//') ? `http:${location}` : location;
  const [first, ...rest] = body;
  const described = title.length === 0 && first?.type === 'paragraph' ? first.children : undefined;
  const words = described ?? title;
  const position = provenance.place;
  const label = plainText(textOf(paragraph(words)));
  const link: Inline[] = url ? [{ type: 'link', url, children: label, position }] : words;
  const line = paragraph([...link, ...plainText(subType && ` (${subType})`)]);
  return [{ ...line, position }, ...(described ? rest : body)];
}

/** The sections that show the links, facts and questions among `units`. */
function supplementarySections(units: TutorialUnit[], tutorial: Tutorial): Section[] {
  const { labels } = tutorial;
  const section = (title: string, kind: Kind, show: (some: TutorialUnit[]) => Block): Section[] => {
    const some = ofKind(units, kind);
    return some.length > 0 ? [{ title: plainText(title), body: [show(some)], entries: [] }] : [];
  };
  return [
    ...section(labels.didYouKnow, 'fact', (facts) => list(facts.map(titled))),
    ...section(labels.furtherReading, 'link', (links) => list(links.map(reading))),
    ...section(labels.quiz, 'question', (questions) => quizOf(questions, tutorial)),
  ];
}

/** Either of two units may be the one that names the other. */
function neighbours(unit: TutorialUnit, { catalog }: Tutorial): TutorialUnit[] {
  return [...new Set([...catalog.targetsOf(unit), ...catalog.referrersOf(unit)])];
}

function showPage(page: TutorialUnit, tutorial: Tutorial): Block[] {
  const { catalog, labels } = tutorial;
  const near = neighbours(page, tutorial);
  const depth = page.body.reduce(
    (least, block) => (block.type === 'heading' && block.depth < least ? block.depth : least),
    6 as 1 | 2 | 3 | 4 | 5 | 6,
  );
  const sections = supplementarySections(near, tutorial).flatMap(({ title, body }): Block[] => [
    { type: 'heading', depth, children: title },
    ...body,
  ]);
  return [
    ...page.body,
    ...unitLinks(labels.terms, ofKind(near, 'term')),
    ...unitLinks(labels.pages, ofKind(catalog.targetsOf(page, 'lists'), 'page')),
    ...topicLinks(page, tutorial),
    ...sections,
  ];
}

function showTerm(term: TutorialUnit, tutorial: Tutorial): Block[] {
  const { catalog, labels } = tutorial;
  return [
    ...term.body,
    ...unitLinks(labels.relatedTerms, ofKind(catalog.targetsOf(term), 'term')),
    ...unitLinks(labels.pages, ofKind(neighbours(term, tutorial), 'page')),
    ...topicLinks(term, tutorial),
    ...ofKind(catalog.targetsOf(term), 'link').flatMap(reading),
  ];
}

function topics(tutorial: Tutorial): Array<Entry<TutorialUnit>> {
  const { catalog, labels, language } = tutorial;
  const groups = groupBy(catalog.units, (unit) => unit.topics).filter(({ name }) => name);
  return alphabetical(groups, ({ name }) => name, language).map(({ name, title, entries }) => ({
    title,
    anchor: `topic:${name}`,
    body: [
      ...unitLinks(labels.pages, ofKind(entries, 'page')),
      ...unitLinks(labels.terms, ofKind(entries, 'term')),
    ],
    entries: supplementarySections(entries, tutorial),
  }));
}

export function tutorialTree(tutorial: Tutorial, metadata: Metadata, opening: Block[]): Root {
  const { catalog, labels, language } = tutorial;
  const chapter = (title: string, entries: Array<Entry<TutorialUnit>>) =>
    entries.length > 0 ? [{ title: plainText(title), entries }] : [];
  const pageless = catalog.units.filter(
    (unit) => !neighbours(unit, tutorial).some(({ kind }) => kind === 'page'),
  );
  const show = (unit: TutorialUnit): Appearance => ({
    title: unit.title.length > 0 ? unit.title : plainText(headingOf(unit)),
    body: (unit.kind === 'page' ? showPage : showTerm)(unit, tutorial),
  });
  const entries = [
    ...ofKind(catalog.units, 'page'),
    ...supplementarySections(pageless, tutorial),
    ...chapter(labels.topics, topics(tutorial)),
    ...chapter(labels.glossary, alphabetical(ofKind(catalog.units, 'term'), headingOf, language)),
  ];
  return assemble({ metadata, opening, entries, show });
}
