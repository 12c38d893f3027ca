/** `{{#include a.rs:2:10}}`, `{{#rustdoc_include a.rs:name}}` and `{{#playground a.rs}}`. */
import {
  expandLine,
  fenced,
  includedLines,
  lineRange,
  type RegionMarker,
  region,
  rewriter,
} from '../../includes.js';
import type { Line, Reading } from '../../reading.js';

const DIRECTIVE =
  /(?<!\\)\{\{ {0,9}#(include|rustdoc_include|playground|playpen) ([^{}]{1,500})\}\}/g;

const anchorOf: RegionMarker = (text) => {
  const [, end, name] = /ANCHOR(_END)?:\s*([\w-]+)/.exec(text) ?? [];
  return name ? { name, isEnd: Boolean(end) } : undefined;
};

/** What `rustdoc_include` leaves out are hidden lines, so both directives show the same. */
function partOf(reading: Reading, lines: Line[], first = '', last?: string): Line[] {
  if (/\D/.test(first)) return region(reading, lines, first, anchorOf);
  return lineRange(lines, Number(first) || undefined, Number(last ?? first) || undefined);
}

function expand(lines: Line[], reading: Reading): Line[] {
  return lines.flatMap((line) =>
    expandLine(line, DIRECTIVE, ([, name = '', words = '']) => {
      const [path = '', first, last] = (words.trim().split(/\s/)[0] ?? '').split(':');
      const file = includedLines(reading, line, { path });
      if (!file) return [];
      const part = expand(partOf(reading, file, first, last), reading);
      return name.startsWith('play') ? fenced(line, 'rust', part) : part;
    }),
  );
}

export const mdbookIncludes = rewriter(/\{\{ {0,9}#/, expand);
