import type { Document, Section } from '../document.js';
import { oneLine, textOf } from '../text.js';
import type { Block, Heading, Inline, Root } from '../tree.js';

export type Outline = Pick<Document, 'titleHeading' | 'front' | 'body' | 'opening' | 'sections'>;

function isFrontMatter(block: Block): boolean {
  return block.type === 'division' && (block.role === 'abstract' || block.role === 'prefix');
}

/** Orders headings so that parts stand above all chapters. A second title counts as a part. */
function weightOf(heading: Heading): number {
  if (heading.rank === 'title') return 0;
  return heading.rank === 'part' ? heading.depth : 6 + heading.depth;
}

/** Inline nodes as they can stand within a link: without notes, links, images or breaks. */
export function labelOf(nodes: Inline[]): Inline[] {
  return nodes.flatMap((node): Inline[] => {
    if (node.type === 'note' || node.type === 'raw') return [];
    if (node.type === 'break') return [{ type: 'text', value: ' ' }];
    if (node.type === 'image') return [{ type: 'text', value: node.alt ?? '' }];
    if (node.type === 'link') return labelOf(node.children);
    return 'children' in node ? [{ ...node, children: labelOf(node.children) }] : [node];
  });
}

/** Sets a section's title and label from its heading as it now stands. */
export function nameSection(section: Section): void {
  const label = labelOf(section.heading.children);
  const title = oneLine(textOf({ type: 'paragraph', children: label }));
  section.title = title || `§ ${section.heading.ocn ?? ''}`.trim();
  section.label = title ? label : [{ type: 'text', value: section.title }];
}

function openSection(heading: Heading, parent: Section | undefined): Section {
  const level = (parent?.level ?? 0) + 1;
  const inChapter = parent !== undefined && parent.role !== 'part';
  const role = heading.rank ? 'part' : inChapter ? 'section' : 'chapter';
  heading.level = level;
  const id = heading.id ?? '';
  const depth = role === 'part' ? 0 : (parent?.depth ?? 0) + 1;
  const section: Section = {
    heading,
    id,
    role,
    level,
    depth,
    title: '',
    label: [],
    blocks: [],
    children: [],
  };
  nameSection(section);
  return section;
}

/** Nests the top of the tree under its headings. Headings within lists or quotes open nothing. */
export function outlineOf(tree: Root): Outline {
  const front = tree.children.filter(isFrontMatter);
  const body = tree.children.filter((block) => !isFrontMatter(block));
  const [first] = body;
  const titleHeading = first?.type === 'heading' && first.rank === 'title' ? first : undefined;
  if (titleHeading) {
    titleHeading.level = 0;
    body.shift();
  }
  const outline: Outline = { titleHeading, front, body, opening: [], sections: [] };
  let open: Section[] = [];
  for (const block of body) {
    if (block.type === 'heading') {
      open = open.filter((section) => weightOf(section.heading) < weightOf(block));
      const section = openSection(block, open.at(-1));
      (open.at(-1)?.children ?? outline.sections).push(section);
      open.push(section);
    } else {
      (open.at(-1)?.blocks ?? outline.opening).push(block);
    }
  }
  return outline;
}

/** The sections of an outline at every depth, in reading order. */
export function allSections(sections: readonly Section[]): Section[] {
  return sections.flatMap((section) => [section, ...allSections(section.children)]);
}
