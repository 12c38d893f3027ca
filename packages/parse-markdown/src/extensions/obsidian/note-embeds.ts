/** `![[Note]]`, `![[Note#Heading]]` and `![[Note#^block]]` on a line of their own quote that text. */
import { slugOf } from '@pincite/model';
import { saysDraft } from '../../front-matter-keys.js';
import {
  expandLine,
  fenceTracker,
  includedLines,
  rewriter,
  withoutFrontMatter,
} from '../../includes.js';
import { placeOfLine } from '../../places.js';
import { rewriteProse } from '../../prose.js';
import type { Line, Reading } from '../../reading.js';
import { BLOCK_ID } from './block-ids.js';
import { withoutComments } from './private-comments.js';
import { vaultFile } from './vault.js';
import { targetOf } from './wikilinks.js';

const EMBED = /^(?:[\s>]|[-*+] |\d{1,9}[.)] ){0,200}!\[\[([^[\]]{1,1000})\]\]\s*$/;
const HEADING = /^(#{1,6}) (.*)/;
const LIST_ITEM = /^(\s*)(?:[-*+]|\d{1,9}[.)]) /;
const NOTE_CALL = /\[\^([^\s[\]]{1,200})\]/g;

const isBlank = (line: Line | undefined): boolean => !line?.text.trim();

function sectionOf(lines: Line[], title: string): Line[] | undefined {
  const isFenced = fenceTracker();
  const headings = lines.map(({ text }) => (isFenced(text) ? null : HEADING.exec(text)));
  const wanted = slugOf(title);
  const start = headings.findIndex((match) => match && slugOf(match[2] ?? '') === wanted);
  const depth = headings[start]?.[1]?.length;
  if (!depth) return undefined;
  const end = headings.findIndex(
    (match, index) => index > start && (match?.[1]?.length ?? 7) <= depth,
  );
  return lines.slice(start, end < 0 ? undefined : end);
}

/** An id ends its paragraph or list item, or stands alone below a block of any kind. */
function blockOf(lines: Line[], id: string): Line[] | undefined {
  const isFenced = fenceTracker();
  const areCode = lines.map(({ text }) => isFenced(text));
  let last = lines.findIndex(
    ({ text }, index) =>
      !areCode[index] && BLOCK_ID.exec(text)?.[1]?.toLowerCase() === id.toLowerCase(),
  );
  if (last < 0) return undefined;
  const isAlone = lines[last]?.text.startsWith('^');
  if (isAlone) last = lines.findLastIndex((line, index) => index < last && !isBlank(line));
  const opens = (index: number): boolean =>
    (!isAlone && LIST_ITEM.test(lines[index]?.text ?? '')) ||
    (!areCode[index - 1] &&
      (isBlank(lines[index - 1]) || HEADING.test(lines[index - 1]?.text ?? '')));
  let first = Math.max(0, last);
  while (first > 0 && !opens(first)) first--;
  const indent = LIST_ITEM.exec(lines[first]?.text ?? '')?.[1] ?? '';
  return lines
    .slice(first, last + 1)
    .map((line) =>
      line.text.startsWith(indent) ? { ...line, text: line.text.slice(indent.length) } : line,
    );
}

/** The definitions of the footnotes that a part of a file calls, as far as they lie outside it. */
function notesFor(part: Line[], all: Line[]): Line[] {
  const called = new Set(part.flatMap(({ text }) => text.match(NOTE_CALL) ?? []));
  const own = new Set(part.map(({ number }) => number));
  let isWanted = false;
  return all.filter(({ text, number }) => {
    if (/^\S/.test(text))
      isWanted = called.has(/^\[\^[^\]]*\](?=:)/.exec(text)?.[0] ?? '') && !own.has(number);
    return isWanted;
  });
}

/** The ids and footnotes of a quoted note must not clash with those of the page, and its links stay its own. */
function asEmbedded(lines: Line[], file: string, count: number): Line[] {
  const name = file.slice(file.lastIndexOf('/') + 1);
  const renamed = rewriteProse(lines, /\[\^(?=[^\s[\]]{1,200}\])|\[\[#/, (src, at) =>
    src[at + 1] === '^'
      ? { end: at + 2, text: `[^embed${count}-` }
      : { end: at + 3, text: `[[${name.replace(/\.md$/, '')}#` },
  );
  const isFenced = fenceTracker();
  return renamed.map((line) => ({
    ...line,
    text: isFenced(line.text) ? line.text : line.text.replace(BLOCK_ID, ''),
    hasOwnLinks: true,
  }));
}

const isHeldBack = (frontMatter: Line[]): boolean =>
  frontMatter.some(({ text }) => saysDraft(text) || /^publish:\s*["']?false\b/.test(text));

const isOpen = (line: Line | undefined, file: string): boolean =>
  line !== undefined && (line.source.path === file || isOpen(line.includedAt, file));

function embedAll(page: Line[], reading: Reading): Line[] {
  let count = 0;
  const quoted = (line: Line, written: string): Line[] | undefined => {
    const { path, places } = targetOf(written);
    const file = path && reading.site && vaultFile(path, line.source.path, reading.site);
    // A note that would hold itself is linked to instead.
    if (!file || !/\.md$/i.test(file) || isOpen(line, file)) return undefined;
    const read = includedLines(reading, line, { path: file, folders: [''] });
    if (!read) return undefined;
    const body = withoutFrontMatter(read);
    if (isHeldBack(read.slice(0, read.length - body.length))) {
      const reason = `"${path}" is not published, so its text is not embedded`;
      reading.report.warn('draft-left-out', reason, placeOfLine(reading, line));
      return undefined;
    }
    const all = withoutComments(body, reading);
    const part = places.reduce<Line[] | undefined>(
      (lines, place) =>
        lines && (place.startsWith('^') ? blockOf(lines, place) : sectionOf(lines, place)),
      all,
    );
    if (!part) {
      const reason = `"${path}" has no "${places.at(-1)}", so a link stands in for it`;
      reading.report.warn('missing-include', reason, placeOfLine(reading, line));
      return undefined;
    }
    const blank = { ...line, text: '' };
    const inner = expand(asEmbedded([...part, blank, ...notesFor(part, all)], file, ++count));
    return [...inner.map((each) => ({ ...each, text: `> ${each.text}` })), blank];
  };
  const expand = (lines: Line[]): Line[] => {
    const isFenced = fenceTracker();
    return lines.flatMap((line) => {
      const written = !isFenced(line.text) && EMBED.exec(line.text)?.[1];
      return written ? expandLine(line, /!\[\[.*/g, () => quoted(line, written)) : line;
    });
  };
  return expand(page);
}

export const noteEmbeds = rewriter(/!\[\[/, embedAll);
