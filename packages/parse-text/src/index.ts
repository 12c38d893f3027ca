import {
  type Block,
  type Heading,
  linkAddresses,
  oneLine,
  type Parser,
  type ParserPlugin,
  parserPlugin,
} from '@pincite/model';
import { readBlocks } from './blocks.js';
import { type Contents, type Entry, findContents, titleOf } from './contents.js';
import { findTitle, metadataOf } from './front-matter.js';
import { type Found, findHeadings, matchEntries } from './headings.js';
import { unwrap } from './inlines.js';
import { detectLayout, type Line, placeOf, readLines } from './lines.js';

const textOf = ({ lines }: Found): string => oneLine(unwrap(lines.map(({ text }) => text)));

function headingOf(found: Found): Heading {
  const [text, position] = [textOf(found), found.lines[0] && placeOf(found.lines[0])];
  const depth = Math.min(found.depth, 6) as Heading['depth'];
  return { type: 'heading', depth, children: linkAddresses(text, position), position };
}

/** Blanks the entries that headings repeat. Any other has words of its own, and stays as text. */
function withoutContents(
  lines: Line[],
  contents: Contents,
  listed: Map<number, Entry>,
  headings: Found[],
): Line[] {
  const repeated = headings.flatMap((heading) => {
    const entry = listed.get((heading.lines[0]?.number ?? 0) - 1);
    return entry && titleOf(textOf(heading)).key.includes(entry.key) ? entry.lines : [];
  });
  const dropped = new Set([...repeated, contents.label]);
  const below = contents.label && lines[contents.label.number];
  if (below && /^[-=~]+$/.test(below.text)) dropped.add(below);
  return lines.map((line) =>
    dropped.has(line) ? { ...line, indent: 0, text: '', marked: '' } : line,
  );
}

export const parseText: Parser = ({ text }) => {
  const typed = readLines(text);
  const context = { ...detectLayout(typed), depth: 0 };
  const title = findTitle(typed);
  const candidate = findContents(typed);
  const listed = candidate ? matchEntries(typed, candidate) : new Map<number, Entry>();
  const contents = listed.size > 0 ? candidate : undefined;
  const headings = findHeadings(
    typed,
    Math.max(contents?.end ?? 0, title?.end ?? 0),
    listed,
    context,
  );
  const lines = contents ? withoutContents(typed, contents, listed, headings) : typed;

  const parts: Block[][] = [];
  if (title) parts.push([{ ...headingOf(title), rank: 'title' }]);
  let at = title?.end ?? 0;
  const frontEnd = (contents?.label ?? contents?.entries[0]?.lines[0])?.number;
  const metadata = metadataOf(title, lines.slice(at, frontEnd ? frontEnd - 1 : headings[0]?.start));
  // The contents are read apart, so that their rules are not taken for those around code.
  if (frontEnd && frontEnd > at) {
    parts.push(readBlocks(lines.slice(at, frontEnd - 1), context));
    at = frontEnd - 1;
  }
  for (const heading of headings) {
    parts.push(readBlocks(lines.slice(at, heading.start), context), [headingOf(heading)]);
    at = heading.end;
  }
  parts.push(readBlocks(lines.slice(at), context));
  return { type: 'root', children: parts.flat(), metadata };
};

/** The unified plugin. */
export const textParse: ParserPlugin = parserPlugin(parseText);
