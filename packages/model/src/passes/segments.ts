import type { Passage, Section, Segment } from '../document.js';
import { portablePath } from '../paths.js';
import { slugOf, textOf, uniqueNames } from '../text.js';
import type { Block, Node, PassageNode } from '../tree.js';
import { isPassage, passageNodes, walk } from '../walk.js';
import { notesIn } from './notes.js';
import { allSections, type Outline } from './outline.js';

/** Pages that formats generate beside the segments. */
const GENERATED_PAGES = ['index', 'toc', 'cover', 'book-index', 'metadata'];
const LONGEST_NAME = 60;

/** The author's name for the chapter where that is safe, else one made from its title. */
function fileName({ heading }: Section): string {
  const given = heading.page ?? heading.anchors?.[0]?.name ?? '';
  const written = heading.children.filter((node) => !(node.type === 'text' && node.generated));
  const slug = slugOf(given || textOf({ ...heading, children: written }));
  const wanted = /^\w(?:[\w.-]*\w)?$/.test(given) ? given : slug;
  const name = [...wanted]
    .slice(0, LONGEST_NAME)
    .join('')
    .replace(/[.-]+$/, '');
  return !name || portablePath(name) !== name ? `section-${heading.ocn ?? heading.id}` : name;
}

const isBare = (section: Section): boolean =>
  section.heading.page === undefined && !section.blocks.some(hasPassage);

/** Whether a section names a page, or is only a heading above one that does. */
function leadsToPage(section: Section): boolean {
  const [first] = section.children;
  return section.heading.page !== undefined || (!!first && isBare(section) && leadsToPage(first));
}

const opensPage = (section: Section): boolean => section.role !== 'section' || leadsToPage(section);

/** Groups sections by page. A part or group with no text of its own shares the page that follows it. */
function sectionsByPage(sections: Section[]): Section[][] {
  const pages: Section[][] = [];
  let sharesPage = false;
  for (const section of allSections(sections)) {
    if (sharesPage || !opensPage(section)) pages.at(-1)?.push(section);
    else pages.push([section]);
    sharesPage = isBare(section) && (section.role === 'part' || leadsToPage(section));
  }
  return pages;
}

function hasPassage(block: Block): boolean {
  return isPassage(block) || passageNodes(block).length > 0;
}

/** The labels of cited list items, by the passage that opens each. */
function citedLabels(blocks: Block[]): Map<Node | undefined, string | undefined> {
  const labels = new Map<Node | undefined, string | undefined>();
  walk({ type: 'root', children: blocks }, (node) => {
    if (node.type === 'list' && node.cited) {
      for (const item of node.children) labels.set(item.children[0], item.label);
    }
    return !isPassage(node);
  });
  return labels;
}

/** Cuts the outline into segments, and lists each passage with the section and segment it is in. */
export function segment(
  outline: Outline,
  title: string,
): { segments: Segment[]; passages: Passage[] } {
  const passages: Passage[] = [];
  const list = (blocks: Block[], section: Section | undefined, home: Segment): void => {
    const labels = citedLabels(blocks);
    for (const node of blocks.flatMap<PassageNode>(passageNodes)) {
      const { id = '', ocn } = node;
      const notes = notesIn(node);
      passages.push({ node, id, ocn, label: labels.get(node), notes, section, segment: home });
      for (const note of notes) home.notes.push(note);
    }
  };
  const first: Segment = { name: 'index', title, blocks: outline.opening, notes: [] };
  const titleBlocks = outline.titleHeading ? [outline.titleHeading] : [];
  list([...titleBlocks, ...outline.front, ...outline.opening], undefined, first);

  const unique = uniqueNames(GENERATED_PAGES);
  const rest = sectionsByPage(outline.sections).flatMap((sections) => {
    const main = sections.findLast(opensPage);
    if (!main) return [];
    const blocks = sections.flatMap((section) => [section.heading, ...section.blocks]);
    const page: Segment = { name: unique(fileName(main)), title: main.title, blocks, notes: [] };
    for (const section of sections) list([section.heading, ...section.blocks], section, page);
    return page;
  });
  return { segments: [first, ...rest], passages };
}
