/** This module writes the document as Texinfo's tree of nodes, each with a menu of its children. */
import { type GeneratedPart, generatedMatter, type Section, uniqueNames } from '@pincite/model';
import { blocks, environment, headingAs, spaced } from './blocks.js';
import { escapeLine, nodeNameOf } from './escape.js';
import { partBody } from './generated.js';
import type { State } from './state.js';

/** These are the commands for each level. Deeper sections are headings within the node above them. */
const SECTIONING = ['unnumbered', 'unnumberedsec', 'unnumberedsubsec', 'unnumberedsubsubsec'];

interface TexinfoNode {
  name: string;
  text: string;
}

type Namer = (title: string) => string;

function menu(nodes: readonly TexinfoNode[]): string {
  return nodes.length === 0
    ? ''
    : environment('menu', nodes.map(({ name }) => `* ${name}::`).join('\n'));
}

function inlined(section: Section, state: State): string {
  const below = section.children.map((child) => inlined(child, state));
  return spaced([blocks([section.heading, ...section.blocks], state), ...below]);
}

function sectionNode(section: Section, nameOf: Namer, state: State): TexinfoNode {
  const name = nameOf(section.title);
  const command = SECTIONING[section.level - 1] ?? 'unnumbered';
  const own = [
    `@node ${name}\n${headingAs(command, section.heading, state)}`,
    blocks(section.blocks, state),
  ];
  if (section.level === SECTIONING.length) {
    return {
      name,
      text: spaced([...own, ...section.children.map((each) => inlined(each, state))]),
    };
  }
  const children = section.children.map((child) => sectionNode(child, nameOf, state));
  return { name, text: spaced([...own, menu(children), ...children.map(({ text }) => text)]) };
}

function generatedNode(part: GeneratedPart, nameOf: Namer, state: State): TexinfoNode[] {
  const body = partBody(part, state);
  if (!body) return [];
  const name = nameOf(part.title);
  const heading = `@node ${name}\n@unnumbered ${escapeLine(part.title)}`;
  return [{ name, text: `${heading}\n\n${body}` }];
}

export function allNodes(state: State): string {
  const { document, context } = state;
  const { titleHeading } = document;
  // Nodes and anchors share one set of names.
  const unique = uniqueNames(['Top', 'dir', ...document.passagesById.keys()]);
  const nameOf: Namer = (title) => unique(nodeNameOf(title));
  const top = titleHeading
    ? headingAs('top', titleHeading, state)
    : `@top ${escapeLine(document.title)}`;
  const opening = blocks([...document.front, ...document.opening], state);
  const matter = generatedMatter(document, { ...context.options, hasOwnContents: true });
  const chapters = [
    ...matter.front.flatMap((part) => generatedNode(part, nameOf, state)),
    ...document.sections.map((section) => sectionNode(section, nameOf, state)),
    ...matter.back.flatMap((part) => generatedNode(part, nameOf, state)),
  ];
  return spaced([
    `@node Top\n${top}`,
    ...document.titlePage.lines.map(({ text }) => escapeLine(text)),
    context.options.contents === false ? '' : '@contents',
    menu(chapters),
    opening,
    ...chapters.map(({ text }) => text),
  ]);
}
