/** `--8<-- "a.md:4:6"`, and blocks of such paths between two `--8<--`. */
import {
  expandLine,
  includedLines,
  lineRange,
  type RegionMarker,
  region,
  rewriter,
  rootOf,
} from '../../includes.js';
import { jsonOption, type Line, type Reading } from '../../reading.js';

const SCISSORS = /^([ \t>]*)(;*)-+8<-+(?:[ \t]+(?:"(.+)"|'(.+)'))?[ \t]*$/;
const PART = /^(.+?)(?::([-\d:,]*|[a-z][\w-]*))?$/i;

const sectionOf: RegionMarker = (text) => {
  const [, side, name] = /(?<![;-])-+8<-+[ \t]+\[ *(start|end) *: *([\w-]+) *\]/i.exec(text) ?? [];
  return name ? { name, isEnd: side?.toLowerCase() === 'end' } : undefined;
};

function listOption(reading: Reading, name: string): string[] {
  return [jsonOption(reading, name) ?? []].flat().map(String);
}

/** A number below zero counts from the end, where the file's last line break opens one more line. */
function rangeOf(lines: Line[], range: string): Line[] {
  const [first, last] = range.split(':').map((written) => {
    const number = written === '' ? undefined : Number(written);
    return number && number < 0 ? lines.length + 2 + number : number;
  });
  return lineRange(lines, first, last);
}

const MOST_RANGES = 20;

function snippet(reading: Reading, line: Line, written: string): Line[] {
  const [, path, part = ''] = PART.exec(written.trim().slice(0, 1000)) ?? [];
  if (!path) return [];
  const stated = listOption(reading, 'snippetFolders');
  // A folder that is given by a tag of YAML, as `!relative $docs_dir` is, has no path here.
  const folders = stated.map((each) =>
    each.replace('$docs_dir', rootOf(reading)).replace(/^\$config_dir\/?/, ''),
  );
  const lines =
    includedLines(reading, line, { path, folders: folders.length > 0 ? folders : [''] }) ?? [];
  const chosen = /^[a-z]/i.test(part)
    ? region(reading, lines, part, sectionOf)
    : part.split(',', MOST_RANGES).flatMap((range) => rangeOf(lines, range));
  return expand(chosen, reading);
}

function expand(lines: Line[], reading: Reading): Line[] {
  let isInBlock = false;
  return lines.flatMap((line) => {
    if (sectionOf(line.text)) return [];
    const [written, , escapes, double, single] = SCISSORS.exec(line.text) ?? [];
    if (escapes) return { ...line, text: line.text.replace(';', '') };
    const path = double ?? single;
    if (written && !path) {
      isInBlock = !isInBlock;
      return [];
    }
    if (!written && !isInBlock) return line;
    if (/^\s*;/.test(path ?? line.text)) return [];
    return expandLine(line, /[^\s>].*/g, ([text]) => snippet(reading, line, path ?? text));
  });
}

export const snippets = rewriter(/^/, (lines, reading) => {
  const last = lines.at(-1);
  const appended = listOption(reading, 'appendedSnippets').flatMap((path) =>
    last ? [{ ...last, text: '' }, ...snippet(reading, last, path)] : [],
  );
  return expand(lines, reading).concat(appended);
});
