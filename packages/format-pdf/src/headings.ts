/** This module writes headings, and the breaks before those that open a page or a slide. */
import { readableTitle } from '@pincite/math/text';
import { type Block, type Heading, oneLine, type Section, textOf } from '@pincite/model';
import { type InlineState, inlines } from './inlines.js';
import { phraseIn } from './languages.js';
import { keepingLines } from './note-calls.js';
import { isRunning } from './passages.js';
import { marginNumber, type State } from './state.js';
import { call, type Expression, keyword, literal, NOTHING, sequence } from './typst.js';

type Break = 'page' | 'column';

/** Typst cannot turn the page from within a list or a quotation. */
export function breakOf(kind: Break | undefined, { depth, design }: State): Expression {
  if (!kind || depth > 0) return NOTHING;
  const name = kind === 'column' && design.columns > 1 ? 'colbreak' : 'pagebreak';
  return call(name, [], { weak: literal(true) });
}

function sectionOf(node: Heading, { document }: State): Section | undefined {
  const section = document.passagesById.get(node.id ?? '')?.section;
  return section?.heading === node ? section : undefined;
}

function wantedBreak({ role, heading }: Section, { design, document }: State): Break | undefined {
  const { breaks } = document.metadata.presentation ?? {};
  const stated = breaks?.[role === 'part' ? 'part' : String(heading.depth)];
  return stated ?? (design.opensChapters && role !== 'section' ? 'page' : undefined);
}

/** A setting is the style of a heading in the template, and the break before it. */
type Setting = [style: string, before?: Break];

/** A section with no text of its own gets a slide that only announces it. */
function slideSetting({ blocks: [first] }: Section, { depth }: State): Setting {
  if (depth > 0) return ['section'];
  const isBare = !first || (first.type === 'division' && first.role === 'slide');
  return [isBare ? 'divider' : 'slide', 'page'];
}

function setting(section: Section, state: State, followsHeading: boolean): Setting {
  const { kind, opensChapters } = state.design;
  if (kind === 'slides') return slideSetting(section, state);
  const wanted = state.depth === 0 ? wantedBreak(section, state) : undefined;
  const standsAlone = opensChapters && section.blocks.length === 0;
  if (section.role === 'part' && wanted && standsAlone) return ['divider', 'page'];
  // A break straight after another heading, or the title, would leave that alone on its page.
  const made = followsHeading && kind === 'article' ? undefined : wanted;
  if (made && kind === 'book' && section.depth <= 1) return ['opening', made];
  const style = ['part', 'chapter', 'section', 'subsection'][section.depth] ?? 'minor';
  return made ? [style, made] : [style];
}

interface HeadingPlacement {
  followsHeading?: boolean;
  next?: Block | undefined;
  /** Within a marked slide, the first heading is its title, and no heading turns the page. */
  inSlide?: 'title' | 'body' | undefined;
}

/** A heading that moved on with a tall block would leave its note behind. */
function mayMoveOn({ id = '' }: Heading, next: Block | undefined, { document }: State): boolean {
  if (!document.passagesById.get(id)?.notes.length) return true;
  return next?.type === 'paragraph' ? isRunning(next) : next?.type === 'list';
}

export function heading(
  node: Heading,
  state: InlineState,
  placement: HeadingPlacement = {},
): Expression {
  const section = sectionOf(node, state);
  const direction = node.direction ?? state.direction;
  const own = keepingLines({ ...state, direction, width: state.width / 2 }, 7);
  const content = phraseIn(node.language, inlines(node.children, own), state);
  const number = marginNumber(node, state);
  if (!node.id) return call('par', [call('strong', [content])]);
  const [style, pageBreak] =
    placement.inSlide || !section
      ? [placement.inSlide === 'title' ? 'slide' : 'section']
      : setting(section, state, placement.followsHeading ?? false);
  const title = readableTitle(section?.title ?? oneLine(textOf(node)), node);
  const namesPages =
    state.design.kind === 'slides' ? style !== 'section' : !!section && section.depth <= 1;
  return sequence([
    breakOf(pageBreak, state),
    call('head', [literal(style), literal(section?.level ?? 1), literal(title), number, content], {
      'running-title': literal(namesPages),
      dir: direction === state.document.direction ? undefined : keyword(direction),
      sticky: mayMoveOn(node, placement.next, state) ? undefined : literal(false),
    }),
    style === 'divider' ? breakOf('page', state) : NOTHING,
  ]);
}
