/** Fits the outline into DocBook's parts, chapters, sections and sets of questions. */
import { allSections, type Block, type Section } from '@pincite/model';
import { onLines, type XmlContent, x } from '@pincite/xml';
import { blocks, filled, questionAndAnswer, questionSet } from './blocks.js';
import { words } from './passage.js';
import type { State } from './state.js';

/** Siblings that are all questions, or all not. */
interface Run {
  asks: boolean;
  sections: Section[];
}

function isQuestion({ heading, role }: Section): boolean {
  return heading.role === 'question' && role !== 'part';
}

function runsOf(sections: readonly Section[]): Run[] {
  const runs: Run[] = [];
  for (const section of sections) {
    const asks = isQuestion(section);
    if (runs.at(-1)?.asks !== asks) runs.push({ asks, sections: [] });
    runs.at(-1)?.sections.push(section);
  }
  return runs;
}

function ownBlocks(section: Section, state: State): XmlContent {
  return (section.children.length > 0 ? blocks : filled)(section.blocks, state);
}

function isFooter(block: Block): boolean {
  return block.type === 'division' && block.role === 'footer';
}

/** An answer can hold no section, so the headings within it stand free. */
function answer(section: Section, state: State): XmlContent {
  const inner = runsOf(section.children).map(({ asks, sections }) =>
    asks
      ? entries(sections, state)
      : sections.map((each) => [blocks([each.heading], state), answer(each, state)]),
  );
  const own = section.blocks.filter((block) => !isFooter(block));
  return [ownBlocks({ ...section, blocks: own }, state), inner];
}

function entries(sections: readonly Section[], state: State): XmlContent {
  return questionSet(
    sections.map((each) => questionAndAnswer(each.heading, answer(each, state), state)),
  );
}

function questions(sections: readonly Section[], state: State): XmlContent {
  const footers = allSections(sections).flatMap((each) => each.blocks.filter(isFooter));
  return [entries(sections, state), blocks(footers, state)];
}

/** The id is on the element and not on its title, since that is where style sheets look for it. */
function titled(name: string, section: Section, content: XmlContent, state: State): XmlContent {
  const role = section.role === 'part' && name !== 'part' ? 'part' : undefined;
  const { language, direction } = section.heading;
  const title = x('title', { 'xml:lang': language, dir: direction }, words(section.heading, state));
  const short = x('titleabbrev', {}, section.title);
  return x(name, { 'xml:id': section.id, role }, onLines(title, short, content));
}

/** Questions that need an element around them, for which the author wrote no heading. */
function untitled(name: string, sections: readonly Section[], state: State): XmlContent {
  const title = x('title', {}, name === 'chapter' && state.document.title);
  return x(name, { role: 'questions' }, onLines(title, questions(sections, state)));
}

function division(name: string, section: Section, state: State): XmlContent {
  const inner = runsOf(section.children).map(({ asks, sections }, position) => {
    if (!asks) return sections.map((each) => division('section', each, state));
    // No block may follow a section.
    return position === 0 ? questions(sections, state) : untitled('section', sections, state);
  });
  return titled(name, section, [ownBlocks(section, state), inner], state);
}

/** Parts do not nest, so inner ones follow theirs; and one without a chapter cannot be a `part`. */
function part(section: Section, state: State): XmlContent {
  const chapters = section.children.filter(({ role }) => role !== 'part');
  const innerParts = section.children.filter(({ role }) => role === 'part');
  const following = innerParts.map((each) => part(each, state));
  if (chapters.every(isQuestion)) {
    const name = chapters.length > 0 ? 'chapter' : 'preface';
    return [division(name, { ...section, children: chapters }, state), following];
  }
  const introduction =
    section.blocks.length > 0 && x('partintro', {}, onLines(filled(section.blocks, state)));
  return [titled('part', section, [introduction, components(chapters, state)], state), following];
}

/** The sections at the top of a book or a part. */
export function components(siblings: readonly Section[], state: State): XmlContent {
  const component = (section: Section): XmlContent =>
    section.role === 'part' ? part(section, state) : division('chapter', section, state);
  return runsOf(siblings).map(({ asks, sections }) =>
    asks ? untitled('chapter', sections, state) : sections.map(component),
  );
}
