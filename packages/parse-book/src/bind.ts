/** Binds files as one tree. The readers of other tools' project files use it as a book file does. */
import {
  type Block,
  joinBibliographies,
  type Link,
  type ParseContext,
  type PassageNode,
  passageNodes,
  type Root,
  type SourceText,
  slugOf,
  uniqueNames,
} from '@pincite/model';
import { chapterOf, headingOf } from './chapter.js';
import { anchorLabels, renameLabels } from './equations.js';
import { type BookPlan, type FileItem, filesOf, type GroupItem, type Item } from './items.js';
import { findTargets, lacksAnchor, nameOf, separateAnchors, type Target } from './links.js';
import { NoteExchange } from './notes.js';
import { inReadingOrder } from './order.js';
import { type ParsedFile, readBookFile } from './parsed-file.js';

export {
  type FileItem,
  filesOf,
  type GroupItem,
  type Item,
  lacksAnchor,
  type ParsedFile,
  type Target,
};

/** What another tool's project does otherwise than a book file. */
export interface ProjectRules {
  /** For the parsers of the files, where the user has not set them. */
  options: ParseContext['options'];
  findTargets(files: readonly ParsedFile[]): Map<Link, Target>;
  /** Gets the blocks of each file once they have their place in the outline, its title first. */
  onChapter(file: ParsedFile, blocks: Block[]): void;
}

interface Depths {
  chapter: number;
  part: number;
}

class Outliner {
  /** The first passage of each file, to which a link to the file leads. */
  readonly starts = new Map<ParsedFile, PassageNode | undefined>();
  readonly unique = uniqueNames();
  readonly #files = new Map<Item, ParsedFile>();
  readonly #plan: BookPlan;
  readonly #project: ProjectRules | undefined;

  constructor(plan: BookPlan, project: ProjectRules | undefined) {
    this.#plan = plan;
    this.#project = project;
  }

  outline(files: readonly ParsedFile[]): Block[] {
    for (const file of files) this.#files.set(file.item, file);
    return this.#plan.items.flatMap((item) => this.#blocksOf(item, { chapter: 1, part: 1 }));
  }

  #blocksOf(item: Item, { chapter, part }: Depths): Block[] {
    const isPart = item.kind === 'file' ? item.isPart : item.kind === 'part';
    const own = item.kind === 'file' ? this.#file(item, chapter) : [groupHeading(item, chapter)];
    const [title] = own;
    if (isPart && title?.type === 'heading') {
      title.rank = 'part';
      title.depth = headingOf('', part, item.place).depth;
    }
    // The children of a file that is left out take its place.
    const inner = { chapter: isPart || !title ? chapter : chapter + 1, part: part + 1 };
    return [...own, ...(item.items ?? []).flatMap((each) => this.#blocksOf(each, inner))];
  }

  #file(item: FileItem, depth: number): Block[] {
    const file = this.#files.get(item);
    if (!file) return [];
    const blocks = chapterOf(file, depth, this.#plan.metadata, this.#project !== undefined);
    const [start] = passageNodes({ type: 'root', children: blocks });
    this.starts.set(file, start);
    // The first anchor of a chapter names its web page, which a new title should not move.
    const name = slugOf(file.name);
    if (start && !start.anchors?.length && (/^\p{L}/u.test(name) || this.#project))
      start.anchors = [{ name: this.unique(this.#project ? `page-${name}` : name) }];
    this.#project?.onChapter(file, blocks);
    return blocks;
  }
}

function groupHeading({ title, url, place, isPlain }: GroupItem, depth: number): Block {
  const heading = headingOf(title, depth, place);
  if (url) heading.children = [{ type: 'link', url, children: heading.children, position: place }];
  return isPlain ? { ...heading, plain: true } : heading;
}

/** Reads the files of a plan, and joins them with their links. */
export function bindBook(
  plan: BookPlan,
  source: SourceText,
  context: ParseContext,
  project?: ProjectRules,
): Root {
  const { report } = context;
  if (!context.include || !context.parserFor) {
    report.error('bad-book', 'A book needs a compiler that can read and parse its files');
    return { type: 'root', children: [], metadata: plan.metadata };
  }
  const notes = new NoteExchange();
  const files = filesOf(plan.items).flatMap(
    (item) => readBookFile(item, source, context, notes, project) ?? [],
  );
  const items = project ? plan.items : inReadingOrder(plan.items, files, report);
  for (const file of files) anchorLabels(file);
  const targets = project?.findTargets(files) ?? findTargets(files, report);
  const outliner = new Outliner({ ...plan, items }, project);
  const { starts, unique } = outliner;
  for (const file of files) renameLabels(file, separateAnchors(file, unique));
  const emptied = notes.moveNotes(files);
  const children = outliner.outline(files.filter((file) => !emptied.has(file)));
  for (const [link, target] of targets) {
    const found = 'tree' in target ? starts.get(target) : target;
    if (!found) continue;
    link.url = `#${encodeURIComponent('type' in found ? nameOf(found, unique) : found.name)}`;
    delete link.allFormats;
  }
  const bibliography = joinBibliographies(
    [plan, ...files.map(({ tree }) => tree)].map(({ metadata }) => metadata?.bibliography),
  );
  return {
    type: 'root',
    children,
    metadata: { ...plan.metadata, ...(bibliography && { bibliography }) },
  };
}
