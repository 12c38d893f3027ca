import {
  type Block,
  joinBibliographies,
  type ParseContext,
  type PassageNode,
  type Planner,
  passageNodes,
  type Reporter,
  type Root,
  type SourceText,
  slugOf,
  uniqueNames,
} from '@pincite/model';
import { chapterOf, headingOf } from './chapter.js';
import { anchorLabels, renameLabels } from './equations.js';
import { findTargets, nameOf, separateAnchors } from './links.js';
import { NoteExchange } from './notes.js';
import { inReadingOrder, planOfFiles } from './order.js';
import { type ParsedFile, readBookFile } from './parsed-file.js';
import { type BookPlan, filesOf, type Item, readPlan } from './plan.js';

function bind(
  { items, metadata }: BookPlan,
  parsedFiles: readonly ParsedFile[],
  notes: NoteExchange,
  report: Reporter,
): Block[] {
  for (const parsedFile of parsedFiles) anchorLabels(parsedFile);
  const targets = findTargets(parsedFiles, report);
  const unique = uniqueNames();
  for (const parsedFile of parsedFiles)
    renameLabels(parsedFile, separateAnchors(parsedFile, unique));
  const emptied = notes.moveNotes(parsedFiles);
  const chapters = parsedFiles.filter((parsedFile) => !emptied.has(parsedFile));
  const pieceOf = new Map(chapters.map((parsedFile) => [parsedFile.item, parsedFile]));
  const starts = new Map<ParsedFile, PassageNode | undefined>();

  const blocksOf = (item: Item, depth: number, partDepth: number): Block[] => {
    if (item.kind === 'file') {
      const parsedFile = pieceOf.get(item);
      if (!parsedFile) return [];
      const blocks = chapterOf(parsedFile, depth, metadata);
      const [start] = passageNodes({ type: 'root', children: blocks });
      starts.set(parsedFile, start);
      // The first anchor of a chapter names its web page, which a new title should not move.
      if (start && !start.anchors?.length && /^\p{L}/u.test(slugOf(parsedFile.name)))
        start.anchors = [{ name: unique(slugOf(parsedFile.name)) }];
      return blocks;
    }
    const isPart = item.kind === 'part';
    const heading = headingOf(item.title, isPart ? partDepth : depth, item.place);
    if (isPart) heading.rank = 'part';
    const inner = isPart ? depth : depth + 1;
    return [heading, ...item.items.flatMap((each) => blocksOf(each, inner, partDepth + 1))];
  };
  const blocks = items.flatMap((item) => blocksOf(item, 1, 1));

  for (const [link, target] of targets) {
    const found = 'tree' in target ? starts.get(target) : target;
    if (!found) continue;
    link.url = `#${encodeURIComponent('type' in found ? nameOf(found, unique) : found.name)}`;
    delete link.allFormats;
  }
  return blocks;
}

/** Reads a book file, and the files that it lists, as one document. */
export function parseBook(source: SourceText, context: ParseContext): Root {
  const plan = readPlan(source.text, context.report);
  if (!plan) return { type: 'root', children: [] };
  if (!context.include || !context.parserFor) {
    context.report.error('bad-book', 'A book needs a compiler that can read and parse its files');
    return { type: 'root', children: [], metadata: plan.metadata };
  }
  const notes = new NoteExchange();
  const parsedFiles = filesOf(plan.items).flatMap(
    (item) => readBookFile(item, source, context, notes) ?? [],
  );
  const items = inReadingOrder(plan.items, parsedFiles, context.report);
  const bibliography = joinBibliographies(
    [plan, ...parsedFiles.map(({ tree }) => tree)].map(({ metadata }) => metadata?.bibliography),
  );
  const metadata = { ...plan.metadata, ...(bibliography && { bibliography }) };
  const children = bind({ ...plan, items }, parsedFiles, notes, context.report);
  return { type: 'root', children, metadata };
}

/** The order of a book's files by what each `requires`. */
export const planBook: Planner = (source, context) => {
  const items = readPlan(source.text, context.report)?.items ?? [];
  const parsedFiles = filesOf(items).flatMap((item) => readBookFile(item, source, context) ?? []);
  return planOfFiles(items, parsedFiles, context.report);
};
