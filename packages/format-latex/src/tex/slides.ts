/** Cuts a document into slides. */
import {
  type Block,
  type GeneratedPart,
  generatedMatter,
  type Heading,
  isCallout,
  isFigure,
  type Note,
  type Section,
} from '@pincite/model';
import { blocks, spaced } from './blocks.js';
import { opening, partBody } from './generated.js';
import { inlines, noteTexts } from './inlines.js';
import type { State } from './state.js';

interface Cut {
  heading: Heading | undefined;
  blocks: Block[];
}

export interface Slide {
  /** Written as TeX, like `body`. */
  title: string;
  /** The heading's id, if the author wrote one. */
  anchor: string;
  number: string;
  /** Set if the slide opens a section of the outline. */
  section: Section | undefined;
  body: string;
}

const isSlide = (block: Block): boolean => block.type === 'division' && block.role === 'slide';

/** Opens the divisions that hold slides or headings, since a slide cannot hold another. */
function unwrapped(nodes: readonly Block[]): Block[] {
  return nodes.flatMap((node) =>
    node.type === 'division' && !isSlide(node) && !isCallout(node) && !isFigure(node)
      ? unwrapped(node.children)
      : node,
  );
}

function headed(nodes: Block[]): Cut {
  const [first, ...others] = nodes;
  return first?.type === 'heading'
    ? { heading: first, blocks: others }
    : { heading: undefined, blocks: nodes };
}

/** Each marked slide is one. Around them, each heading or page break starts another. */
function cut(nodes: readonly Block[]): Cut[] {
  const runs: Block[][] = [[]];
  for (const node of unwrapped(nodes)) {
    if (node.type === 'division' && isSlide(node)) runs.push(node.children, []);
    else if (node.type === 'pageBreak') runs.push([]);
    else if (node.type === 'heading') runs.push([node]);
    else runs.at(-1)?.push(node);
  }
  return runs.filter((run) => run.length > 0).map(headed);
}

const UNTITLED = { title: '', anchor: '', number: '', section: undefined };

function slideOf({ heading, blocks: content }: Cut, state: State): Slide {
  if (!heading) return { ...UNTITLED, body: blocks(content, state) };
  const heldNotes: Note[] = [];
  const title = inlines(heading.children, { ...state, heldNotes });
  const section = state.document.passagesById.get(heading.id ?? '')?.section;
  return {
    title: state.dialect.paragraphStart(state) + title,
    anchor: heading.id ?? '',
    number: state.context.options.numbers === false ? '' : (heading.ocn ?? ''),
    section: section?.heading === heading ? section : undefined,
    body: spaced([blocks(content, state), noteTexts(heldNotes, state)]),
  };
}

/** The contents of slides list parts and chapters, but not the sections of a chapter. */
function downToChapters(sections: readonly Section[]): Section[] {
  return sections.map((section) => ({
    ...section,
    children: section.role === 'part' ? downToChapters(section.children) : [],
  }));
}

function generatedSlide(part: GeneratedPart, state: State): Slide {
  const body = partBody(part, state);
  return { ...UNTITLED, title: opening(part.title, state), body };
}

/** Lists every slide after the title's. */
export function slidesOf(state: State): Slide[] {
  const { document, context } = state;
  // An outline with one entry at its top gets no contents.
  const sections = document.sections.length < 2 ? [] : downToChapters(document.sections);
  const matter = generatedMatter({ ...document, sections }, context.options);
  return [
    ...matter.front.map((part) => generatedSlide(part, state)),
    ...[...cut(document.front), ...cut(document.body)].map((each) => slideOf(each, state)),
    ...matter.back.map((part) => generatedSlide(part, state)),
  ];
}
