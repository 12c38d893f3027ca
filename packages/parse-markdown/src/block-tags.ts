/**
 * Templates and components know nothing of Markdown's lines: a tag that holds blocks may share its line
 * with them, and they are indented freely. This puts them as Markdown needs them.
 */
import { fenceTracker, rewriter } from './includes.js';
import type { Line } from './reading.js';
import type { Tag, TagSyntax } from './tags.js';
import type { Extension } from './tokens.js';

/** A longer indentation, repeated for each tag of a line, would not be linear. */
const LONGEST_INDENT = 200;
/** A closing tag looks no further back than this, for the same reason. */
const MOST_UNCLOSED = 20;

interface OpenTag {
  name: string;
  holdsBlocks: boolean;
  /** The indentation that the tag and its blocks get. */
  indent: number;
  /** How much more than that its first line has. */
  surplus?: number;
}

const indentOf = (text: string): number => text.length - text.trimStart().length;
const untabbed = (text: string): string =>
  text.replace(/^[ \t]+/, (space) => space.replaceAll('\t', '    '));

function closedNames(lines: Line[], { opening, read }: TagSyntax): Set<string> {
  const names = new Set<string>();
  for (const { text } of lines) {
    for (let at = text.indexOf(opening); at >= 0; at = text.indexOf(opening, at + 1)) {
      const tag = read(text, at);
      if (tag?.closes) names.add(tag.name);
    }
  }
  return names;
}

/** Where the tags that end a line begin, if they close blocks. */
function closingStart(text: string, open: OpenTag[], { opening, read }: TagSyntax): number {
  const near = open.slice(-MOST_UNCLOSED);
  let end = text.length;
  for (let count = 0; count < near.length && end > 0; count++) {
    const at = text.lastIndexOf(opening, end - 1);
    const tag = at < 0 ? undefined : read(text, at);
    if (!tag?.closes || text.slice(tag.end, end).trim() !== '') break;
    if (!near.some(({ name, holdsBlocks }) => holdsBlocks && name === tag.name)) break;
    end = at;
  }
  return end;
}

function setApart(lines: Line[], syntax: TagSyntax): Line[] {
  const closed = closedNames(lines, syntax);
  const isFenced = fenceTracker();
  const open: OpenTag[] = [];
  const result: Line[] = [];

  const dedented = (written: string, isCode: boolean): string => {
    const inner = open.at(-1);
    if (!inner || written.trim() === '') return written;
    const text = isCode && !inner.surplus ? written : untabbed(written);
    const surplus = Math.max(0, indentOf(text) - inner.indent);
    inner.surplus ??= surplus;
    return text.slice(Math.min(surplus, inner.surplus));
  };

  /** Returns the indentation of a tag that gets a line of its own. */
  const place = (tag: Tag, indent: number, isAlone: boolean): number | undefined => {
    const { name, closes, finish } = tag;
    if (closes) {
      const index = open
        .slice(-MOST_UNCLOSED)
        .reverse()
        .findIndex((each) => each.name === name);
      return index < 0 ? undefined : open.splice(-1 - index)[0]?.indent;
    }
    if (!finish && !isAlone) return undefined;
    if (closed.has(name) && !tag.isEmpty) open.push({ name, indent, holdsBlocks: Boolean(finish) });
    return indent;
  };

  /** Returns the lines that one line becomes. */
  const split = (whole: string): string[] => {
    const parts: string[] = [];
    let indent = Math.min(indentOf(whole), LONGEST_INDENT);
    for (let text = whole.trim(); text !== ''; ) {
      const tag = text.startsWith(syntax.opening) ? syntax.read(text, 0) : undefined;
      const placed = tag && place(tag, indent, tag.end === text.length);
      const end =
        (placed === undefined ? closingStart(text, open, syntax) : tag?.end) || text.length;
      if (end === text.length && placed === undefined && parts.length === 0) return [whole];
      indent = placed ?? indent;
      parts.push(' '.repeat(indent) + text.slice(0, end));
      text = text.slice(end).trimStart();
    }
    return parts;
  };

  for (const line of lines) {
    const isCode = isFenced(line.text);
    const text = dedented(line.text, isCode);
    const parts = isCode || !text.includes(syntax.opening) ? [text] : split(text);
    for (const part of parts) result.push({ ...line, text: part });
  }
  return result;
}

/** It comes before `tags` of the same syntax, and after whatever joins the lines of one tag. */
export const blockTags = (sign: RegExp, syntax: TagSyntax): Extension =>
  rewriter(sign, (lines) => setApart(lines, syntax));
