/** This module writes the whole publication: the author's text and the parts around it. */
import {
  allSections,
  type Fact,
  type GeneratedEntry,
  type GeneratedList,
  type GeneratedPart,
  generatedMatter,
  type Locator,
} from '@pincite/model';
import { blocks } from './blocks.js';
import { passageAddress } from './destinations.js';
import { breakOf } from './headings.js';
import { imagePath } from './images.js';
import { type InlineState, inlines, linked } from './inlines.js';
import { words } from './long-words.js';
import { marginNumber, type State } from './state.js';
import { array, call, type Expression, literal, NOTHING, sequence } from './typst.js';

/** Fewer sections than this are found without a table of contents. */
const FEWEST_IN_CONTENTS = 3;

function cover({ document: { cover, title }, damaged, design }: State): Expression {
  if (!cover || damaged.has(cover.name) || design.kind === 'slides') return NOTHING;
  return call('cover', [literal(imagePath(cover)), literal(title)]);
}

function title(state: InlineState): Expression {
  const { titleHeading, titlePage } = state.document;
  const large = { ...state, width: state.width / 2 };
  const lines = [
    ...titlePage.heading.map(({ role, content }) => [literal(role), inlines(content, large)]),
    ...titlePage.lines.map(({ role, text }) => [literal(role), words(text, large)]),
  ];
  const number = titleHeading ? marginNumber(titleHeading, state) : NOTHING;
  const hasNotes = !!state.document.passagesById.get(titleHeading?.id ?? '')?.notes.length;
  return call('title-lines', [number, array(lines.map(array)), literal(hasNotes)]);
}

function generatedHeading(text: string, state: State, opensPage: boolean): Expression {
  const paged = state.design.kind === 'slides' ? 'slide' : 'opening';
  const style = literal(opensPage ? paged : 'chapter');
  return sequence([
    breakOf(opensPage ? 'page' : undefined, state),
    call('head', [style, literal(1), literal(text), NOTHING, literal(text)]),
  ]);
}

/** The text must not run on under the title of a list before it. */
function endOfFrontPart(state: State): Expression[] {
  const pageBreak = state.design.kind === 'article' ? NOTHING : breakOf('page', state);
  return [pageBreak, call('running', [literal('')])];
}

function contents(state: InlineState): Expression {
  const { document, design, context } = state;
  const sections = allSections(document.sections).filter(({ depth, level }) =>
    design.kind === 'slides' ? level === 1 : depth <= 2,
  );
  if (context.options.contents === false || sections.length < FEWEST_IN_CONTENTS) return NOTHING;
  const isNested = sections.some(({ level }) => level > 1);
  const entries = sections.map(({ id, level, depth, label, title }) =>
    call('contents-entry', [
      literal(id),
      literal(passageAddress(id)),
      literal(level - 1),
      literal(isNested && depth <= 1 && design.kind === 'book'),
      label.length > 0 ? inlines(label, state) : literal(title),
    ]),
  );
  const ownPage = design.kind !== 'article';
  return sequence([
    generatedHeading(document.labels.contents, state, ownPage),
    call('contents', [sequence(entries)]),
    ...endOfFrontPart(state),
  ]);
}

/** The pilcrow says that these are citation numbers. Where those are hidden, pages stand in. */
function locator({ id, label }: Locator, position: number, { context }: State): Expression[] {
  const byPage = context.options.numbers === false;
  const shown = byPage ? call('page-of', [literal(id)]) : literal(label);
  return [
    literal(position === 0 && !byPage ? ', ¶\u00a0' : ', '),
    call('link', [literal(passageAddress(id)), shown]),
  ];
}

/** An entry that leads to a passage ends in that passage's page number, as in the contents. */
function listEntry(entry: GeneratedEntry, state: InlineState): Expression[] {
  const { depth, text, label, target, initial } = entry;
  const locators = entry.locators.flatMap((each, position) => locator(each, position, state));
  const line = target
    ? call('contents-entry', [
        literal(target.id),
        literal(passageAddress(target.id)),
        literal(depth),
        literal(false),
        sequence([inlines(label, state), ...locators]),
      ])
    : call('index-entry', [literal(depth), sequence([words(text, state), ...locators])]);
  return initial === undefined ? [line] : [call('index-initial', [literal(initial)]), line];
}

function list({ title, entries, isAlphabetical }: GeneratedList, state: InlineState): Expression {
  const inner = isAlphabetical ? { ...state, width: state.width / 2 } : state;
  const lines = entries.flatMap((entry) => listEntry(entry, inner));
  return sequence([
    generatedHeading(title, state, state.design.kind !== 'article'),
    call(isAlphabetical ? 'index' : 'contents', [sequence(lines)]),
  ]);
}

function colophon(facts: readonly Fact[], state: State): Expression {
  // The title has said that much already.
  if (facts.every(({ element }) => element === 'title' || element === 'creator')) return NOTHING;
  const rows = facts.flatMap(({ label, value, url }, position) => [
    literal(label === facts[position - 1]?.label ? '' : label),
    linked(url, words(value, state)),
  ]);
  return call('colophon', [array(rows)]);
}

export function publication(state: InlineState): Expression {
  const { document, context, design } = state;
  const { front, back } = generatedMatter(document, { ...context.options, hasOwnContents: true });
  const write = (part: GeneratedPart): Expression =>
    part.kind === 'list' ? list(part, state) : colophon(part.facts, state);
  // A book states its facts on the back of its title page.
  const followsTitle = ({ kind }: GeneratedPart): boolean =>
    kind === 'facts' && design.kind === 'book';
  return sequence([
    cover(state),
    title(state),
    ...back.filter(followsTitle).map(write),
    contents(state),
    ...front.flatMap((part) => [write(part), ...endOfFrontPart(state)]),
    blocks([...document.front, ...document.body], state),
    ...back.filter((part) => !followsTitle(part)).map(write),
    call('report-positions'),
  ]);
}
