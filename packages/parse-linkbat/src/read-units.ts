/** This module turns `KnowledgeUnit` elements into units. */
import { type Block, didYouMean, type Link, type Reporter, textOf } from '@pincite/model';
import { type Content, childrenNamed, type Element, isElement, lineOf } from './element.js';
import { blocksOf, inlinesOf, refer, reportUnknown, type TextState } from './text.js';
import { type Answer, emptyUnit, type Kind, nameOf, type TutorialUnit } from './unit.js';

const TYPES = new Map<string, Kind>([
  ['page', 'page'],
  ['glossary', 'term'],
  ['moreinfo', 'link'],
  ['dyk', 'fact'],
  ['question', 'question'],
  ['tyk', 'question'],
]);
/** These elements only hold others. The description of the format spells the first in two ways. */
const CONTAINER =
  /^(?:Attributes|Atrributes|Topics|GlossaryTerms|Questions|Answers|Pages|\w+Refs)$/;

export interface Reading {
  report: Reporter;
  units: TutorialUnit[];
  mentions: Set<Link>;
}

function unpacked({ children }: Element): Content[] {
  return children.flatMap((node) =>
    isElement(node) && CONTAINER.test(node.name) ? unpacked(node) : node,
  );
}

/** A unit's element with the containers taken away. */
export const flattened = (node: Element): Element => ({ ...node, children: unpacked(node) });

function kindOf(fields: Element, report: Reporter): Kind {
  const [type] = childrenNamed(fields, 'Type');
  const written = lineOf(type);
  const kind = fields.name === 'Question' ? 'question' : TYPES.get(written.toLowerCase());
  if (kind) return kind;
  const fault = written ? `"${written}" is no type of unit` : 'This unit has no <Type>';
  const hint = didYouMean(written, ['Page', 'Glossary', 'MoreInfo', 'DYK', 'Question']);
  report.warn('unknown-kind', `${fault}; it is kept as a page.${hint}`, (type ?? fields).place);
  return 'page';
}

function answerOf(node: Element, state: TextState): Answer {
  const reasons = childrenNamed(node, 'Reason');
  const children = node.children.flatMap((child) => {
    if (!isElement(child)) return child;
    return child.name === 'Reason' ? [] : child.name === 'Text' ? child.children : child;
  });
  return {
    isCorrect: node.name === 'Correct',
    text: blocksOf({ ...node, children }, state),
    reason: reasons.flatMap((reason) => blocksOf(reason, state)),
  };
}

/** Makes blocks of content that stands where no text is expected. */
export function strayBlocks(node: Content, parent: Element, state: TextState): Block[] {
  if (!isElement(node)) return blocksOf({ ...parent, children: [node] }, state);
  reportUnknown(node, state.report);
  return blocksOf(node, state);
}

function readField(node: Element, unit: TutorialUnit, state: TextState): boolean {
  const { name } = node;
  if (name === 'Title' && unit.title.length === 0) unit.title = inlinesOf(node, state);
  else if (name === 'Text') for (const block of blocksOf(node, state)) unit.body.push(block);
  else if (name === 'TopicRef') unit.topics.push(lineOf(node));
  else if (name === 'Location') unit.attributes.location = lineOf(node);
  else if (name === 'SubType') unit.attributes.subType = lineOf(node);
  else if (/^(?:Correct|Incorrect)$/.test(name) && unit.kind === 'question')
    unit.attributes.answers.push(answerOf(node, state));
  else return name === 'Type' || name === 'Question' || refer(node, state, 'lists') !== undefined;
  return true;
}

/** A unit can be named by its id, and by its path, term or description. */
function namesOf(unit: TutorialUnit, kind: Kind, id: string | undefined): string[] {
  const title = textOf({ type: 'paragraph', children: unit.title });
  const { location } = unit.attributes;
  const description = kind === 'link' ? unit.body.map(textOf).join(' ') : '';
  const own = kind === 'page' ? location || title : title || description;
  return [...new Set([own, id].flatMap((name) => (name ? nameOf(kind, name) : [])))];
}

function checkUnit(
  { kind, attributes, provenance: { place } }: TutorialUnit,
  report: Reporter,
): void {
  if (kind === 'question' && !attributes.answers.some(({ isCorrect }) => isCorrect))
    report.warn('missing-answer', 'This question has no correct answer', place);
  if (kind === 'link' && !attributes.location)
    report.warn('bad-address', 'This link has no location; it is kept as text', place);
}

/** A question within a page belongs to it; within another unit, to that unit's pages and topics. */
function attachQuestion(question: TutorialUnit, owner: TutorialUnit): void {
  if (owner.kind === 'page') owner.references.push({ relation: 'lists', target: question.id });
  else {
    const pages = owner.references.filter(({ target }) => target.startsWith('page:'));
    question.references = [...question.references, ...pages];
    question.topics = [...question.topics, ...owner.topics];
  }
}

export function readUnit(node: Element, reading: Reading): TutorialUnit {
  const { report, units, mentions } = reading;
  const fields = flattened(node);
  const kind = kindOf(fields, report);
  const stated = (childrenNamed(fields, 'Type')[0] ?? node).attributes;
  const unit: TutorialUnit = {
    ...emptyUnit(kind),
    attributes: { location: stated.location ?? '', subType: stated['sub-type'] ?? '', answers: [] },
    provenance: { place: node.place },
  };
  const state: TextState = { report, mentions, references: unit.references };
  for (const field of fields.children) {
    if (isElement(field) && readField(field, unit, state)) continue;
    for (const block of strayBlocks(field, node, state)) unit.body.push(block);
  }
  const [id = `${kind}:#${units.length + 1}`, ...aliases] = namesOf(unit, kind, node.attributes.id);
  Object.assign(unit, { id, aliases, topics: unit.topics.filter(Boolean) });
  unit.attributes.answers = unit.attributes.answers.filter(({ text }) => text.length > 0);
  const questions = childrenNamed(fields, 'Question');
  const isEmpty = [unit.title, unit.body, unit.attributes.answers].every(({ length }) => !length);
  const onlyHoldsQuestions = kind === 'question' && questions.length > 0 && isEmpty;
  if (!onlyHoldsQuestions) {
    checkUnit(unit, report);
    units.push(unit);
  }
  for (const question of questions) attachQuestion(readUnit(question, reading), unit);
  return unit;
}
