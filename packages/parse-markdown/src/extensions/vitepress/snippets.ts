/** `<<< @/file#region{2 js} [title]` shows a file as code, and `<!--@include: file#region{3,9}-->` as text. */
import { slugOf } from '@pincite/model';
import {
  expandLine,
  fenced,
  fenceTracker,
  includedLines,
  lineRange,
  type RegionMarker,
  region,
  rewriter,
  withoutFrontMatter,
} from '../../includes.js';
import { pathFrom } from '../../paths.js';
import type { Line, Reading } from '../../reading.js';
import { inFolder, siteFolders } from '../../site.js';
import { withImports } from './imports.js';

const SNIPPET =
  /(?<=^[\s>]{0,200})<<< ?([^\s#{[][^#{[]{0,500}?)(?:#([\w.-]{1,200}))?(?: ?\{([^{}]{0,200})\})?(?: ?\[(.{0,200})\])? *$/g;
const INCLUDE =
  /(?<!`)<!-- {0,9}@include: {0,9}([^#{>]{1,500}?)(?:#([^\s{>]{1,200}?))?(?:\{(\d*),(\d*)\})? {0,9}-->/g;
const HEADING = /^(#{1,6}) (.*)/;

const markerOf: RegionMarker = (text) => {
  const [, end, name] =
    /^\s*(?:\/\/|\/\*|<!--|#|--|::|\(\*|REM|') ?(?:#|pragma )?(end ?)?region\b ?([\w.-]*)/i.exec(
      text,
    ) ?? [];
  return name === undefined ? undefined : { name, isEnd: Boolean(end) };
};

/** The end of a region need not repeat its name. */
function regionOf(reading: Reading, lines: Line[], name: string): Line[] {
  const open: string[] = [];
  const named = lines.map((line) => {
    const marker = markerOf(line.text);
    if (marker && !marker.isEnd) open.push(marker.name);
    return marker?.isEnd ? { ...line, text: `// #endregion ${open.pop() ?? ''}` } : line;
  });
  return region(reading, named, name, markerOf);
}

/** What stands below a heading, up to the next one that is no deeper. */
function sectionOf(lines: Line[], anchor: string): Line[] | undefined {
  const isFenced = fenceTracker();
  const headings = lines.map(({ text }) => (isFenced(text) ? null : HEADING.exec(text)));
  const start = headings.findIndex(
    (match) =>
      match?.[2] && (match[2].includes(`{#${anchor}}`) || slugOf(match[2]) === slugOf(anchor)),
  );
  const depth = headings[start]?.[1]?.length;
  if (!depth) return undefined;
  const end = headings.findIndex(
    (match, index) => index > start && (match?.[1]?.length ?? 7) <= depth,
  );
  return lines.slice(start + 1, end < 0 ? undefined : end);
}

/** `@` stands for the folder of the site. */
function linesOfFile(reading: Reading, line: Line, written: string): Line[] | undefined {
  const path = written.trim().replace(/^@(?:site)?\/?/, '/');
  const folders = path.startsWith('/') && reading.site ? siteFolders(reading.site) : undefined;
  return includedLines(reading, line, { path, folders });
}

function isThere({ site }: Reading, line: Line, written: string): boolean {
  const path = written.trim();
  if (!site) return false;
  if (!path.startsWith('@')) return site.has(pathFrom(line.source.path, path));
  return siteFolders(site).some((folder) => site.has(inFolder(folder, path.slice(1))));
}

function dedented(lines: Line[]): Line[] {
  const indent = lines.reduce(
    (least, { text }) => (text.trim() ? Math.min(least, text.search(/\S/)) : least),
    Infinity,
  );
  return lines.map((line) => ({ ...line, text: line.text.slice(indent) }));
}

function snippet(
  reading: Reading,
  line: Line,
  [, path = '', name, options = '', title]: RegExpExecArray,
): Line[] {
  const all = linesOfFile(reading, line, path);
  if (!all) return [];
  const file = path.trim().split('/').at(-1) ?? '';
  const stated = options.replace(/^[\d\s,-]*/, '');
  const language = /^[a-z]/i.test(stated) ? stated : (/(?<=\.)\w+$/.exec(file)?.[0] ?? '') + stated;
  const code = name ? dedented(regionOf(reading, all, name)) : all;
  return fenced(line, title ? `${language} [${title}]` : language, code);
}

function included(
  reading: Reading,
  line: Line,
  [, path = '', name, first, last]: RegExpExecArray,
): Line[] {
  const all = linesOfFile(reading, line, path) ?? [];
  const isRegion = all.some(({ text }) => markerOf(text)?.name === name);
  const part = name ? (!isRegion && sectionOf(all, name)) || regionOf(reading, all, name) : all;
  if (first === undefined) return withoutFrontMatter(part);
  return lineRange(part, Number(first) || undefined, Number(last) || undefined);
}

/** An include works in code too. A snippet in a group of code blocks is named after its file. */
function expand(lines: Line[], reading: Reading): Line[] {
  const isFenced = fenceTracker();
  let isInGroup = false;
  const own = withImports(lines, reading, (line, path) =>
    expand(withoutFrontMatter(linesOfFile(reading, line, path) ?? []), reading),
  );
  return own.flatMap((line) => {
    const isCode = isFenced(line.text);
    if (!isCode && /^\s*:::/.test(line.text)) isInGroup = line.text.includes('code-group');
    if (!isCode && line.text.includes('<<<'))
      return expandLine(line, SNIPPET, (match) => {
        if (isInGroup) match[4] ??= match[1]?.trim().split('/').at(-1) ?? '';
        return snippet(reading, line, match);
      });
    if (!line.text.includes('@include:')) return line;
    return expandLine(line, INCLUDE, (match) => {
      // In code, one whose file is not there is an example.
      if (isCode && !isThere(reading, line, match[1] ?? '')) return undefined;
      const text = included(reading, line, match);
      return isCode ? text : expand(text, reading);
    });
  });
}

export const codeSnippets = rewriter(/<<<|@include:|^(?:import|export) |mdx-code-block/m, expand);
