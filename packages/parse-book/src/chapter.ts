/** Sets one file in its place in a book's outline. */
import {
  type Block,
  baseLanguage,
  type Heading,
  type Inline,
  isPassage,
  type Metadata,
  type Paragraph,
  type Place,
  passageNodes,
  slugOf,
  statedAs,
  textOf,
  walk,
} from '@pincite/model';
import type { FileItem } from './items.js';
import type { ParsedFile } from './parsed-file.js';
import { asPoem } from './poem.js';

const DEEPEST_HEADING = 6;

const text = (value: string): Inline => ({ type: 'text', value });
const depthOf = (depth: number) => Math.min(DEEPEST_HEADING, depth) as Heading['depth'];
const isHeading = (block: Block): block is Heading => block.type === 'heading';

/** Parts stand above chapters, whatever their depth. */
const weightOf = ({ rank, depth }: Heading): number => (rank ? depth : DEEPEST_HEADING + depth);

export function headingOf(title: string, depth: number, position: Place): Heading {
  return { type: 'heading', depth: depthOf(depth), children: [text(title)], position };
}

/** Takes away what was computed for the file alone: the book counts for itself. */
function forgetNumbers({ tree }: ParsedFile): void {
  walk(tree, (node) => {
    if (!isPassage(node)) return;
    delete node.ocn;
    delete node.formerNumbers;
    if (node.type !== 'heading') return;
    delete node.number;
    node.children = node.children.filter((child) => !(child.type === 'text' && child.generated));
  });
}

/** A file in another language than its book's says so in each passage. */
function keepLanguage({ tree }: ParsedFile, { language: outer }: Metadata): void {
  const own = tree.metadata?.language;
  if (!own || !outer || baseLanguage(own) === baseLanguage(outer)) return;
  for (const node of passageNodes(tree)) if (node.type !== 'code') node.language ??= own;
}

/** The heading that opens a file as its title: marked as one, or alone above all others. */
function ownTitle(blocks: readonly Block[], title: string | undefined): Heading | undefined {
  const [first, ...rest] = blocks;
  if (!first || !isHeading(first)) return undefined;
  if (first.rank === 'title' ? textOf(first).includes(title ?? '') : textOf(first) === title)
    return first;
  const hasPeer = rest.filter(isHeading).some((other) => weightOf(other) <= weightOf(first));
  return title || hasPeer ? undefined : first;
}

/** A first heading is a title too if it opens the file, or if it is the file's only one of the top depth. */
function firstHeading(blocks: readonly Block[]): Heading | undefined {
  const [first, ...rest] = blocks.filter(isHeading);
  if (!first) return undefined;
  const highest = rest.reduce((least, each) => Math.min(least, weightOf(each)), Infinity);
  const isTitle =
    first === blocks[0]
      ? weightOf(first) <= highest
      : first.depth === 1 && weightOf(first) < highest;
  return isTitle ? first : undefined;
}

/**
 * Version 1 of the book file counts such a heading and a title above it. The two are now one
 * passage, and the number of the other is passed over, so that no citation or page of the book moves.
 */
function keepNumbersAfter(heading: Heading, { tree, name }: ParsedFile): void {
  heading.page = slugOf(name);
  const nodes = passageNodes(tree);
  const at = nodes.indexOf(heading);
  const next = at === 0 ? heading : nodes.slice(at + 1).find(({ numbering }) => !numbering);
  if (next) next.skip = (next.skip ?? 0) + 1;
}

function titleHeadingOf(
  file: ParsedFile,
  blocks: Block[],
  isProject: boolean,
): Heading | undefined {
  const { item, tree } = file;
  const stated = tree.metadata?.title;
  const own = ownTitle(blocks, stated);
  if (own || !item.chapters || item.title) return own;
  const first = firstHeading(blocks);
  // With a title in its front matter, a file's opening heading of a lower depth is a section.
  if (stated)
    return isProject && first?.depth === 1 && !hasPeers(first, blocks) ? first : undefined;
  if (first && !isProject) keepNumbersAfter(first, file);
  return first;
}

const hasPeers = (heading: Heading, blocks: readonly Block[]): boolean =>
  blocks.some((each) => each !== heading && isHeading(each) && each.depth === heading.depth);

function shift(headings: readonly Heading[], top: number): void {
  const weights = [...new Set(headings.map(weightOf))].sort((a, b) => a - b);
  for (const heading of headings) {
    heading.depth = depthOf(top + weights.indexOf(weightOf(heading)));
    delete heading.rank;
  }
}

/** What the file says of itself, and neither its title nor the book says already. */
function byline({ tree, item }: ParsedFile, book: Metadata, title: string): Paragraph[] {
  const statements = ({ subtitle, authors = [], dates, rights = [] }: Metadata) => [
    subtitle,
    authors.map(({ name }) => name).join(', '),
    statedAs(dates, 'published', 'issued', 'created'),
    ...rights.map(({ value }) => value),
  ];
  const known = statements(book);
  const line = statements(tree.metadata ?? {})
    .filter((each) => each && !known.includes(each) && !title.includes(each))
    .join(' · ');
  const children: Inline[] = [{ type: 'emphasis', children: [text(line)] }];
  return line && item.bylines
    ? [{ type: 'paragraph', numbering: 'none', children, position: item.place }]
    : [];
}

/** Where files run together, a title stays in the text but opens no section. */
function asRunInHeading(heading: Heading): Block {
  const node: Partial<Heading> = heading;
  delete node.depth;
  delete node.plain;
  // The node itself changes, since links may point at it.
  const children = [{ type: 'strong', children: heading.children }];
  return Object.assign(node as object, { type: 'paragraph', children }) as Paragraph;
}

function placeTitle(title: Heading, item: FileItem, depth: number): void {
  // The heading keeps its notes, though its words are replaced.
  if (item.title)
    title.children = [text(item.title), ...title.children.filter(({ type }) => type === 'note')];
  title.depth = depthOf(depth);
  delete title.rank;
  if (depth > 1) delete title.page;
  if (item.isPlain) title.plain = true;
}

/** The blocks of a file, with its title as a heading of `depth` and its own headings below that. */
export function chapterOf(
  parsedFile: ParsedFile,
  depth: number,
  book: Metadata,
  isProject: boolean,
): Block[] {
  const { item, tree, name } = parsedFile;
  forgetNumbers(parsedFile);
  keepLanguage(parsedFile, book);
  const isFrontMatter = (block: Block): boolean =>
    block.type === 'division' && ['abstract', 'prefix'].includes(block.role);
  const own = titleHeadingOf(
    parsedFile,
    tree.children.filter((block) => !isFrontMatter(block)),
    isProject,
  );
  // Left as it is, a file's front matter would move to the front of the book.
  const body = tree.children
    .filter((block) => block !== own)
    .flatMap((block) =>
      block.type === 'division' && isFrontMatter(block) ? block.children : block,
    );
  const stated =
    item.title ?? tree.metadata?.title ?? item.listedTitle ?? (item.chapters ? name : undefined);
  const title = own ?? (stated ? headingOf(stated, depth, item.place) : undefined);
  if (title) placeTitle(title, item, depth);
  shift(body.filter(isHeading), item.chapters ? depth + 1 : depth);
  return [
    ...(title ? [item.chapters ? title : asRunInHeading(title)] : []),
    ...byline(parsedFile, book, title ? textOf(title) : ''),
    ...(item.poems ? asPoem(body) : body),
  ];
}
