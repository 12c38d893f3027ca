import type { Heading, Metadata } from '@pincite/model';
import type { Make } from './header/make.js';
import { type Line, placeOf, withoutPrefix } from './lines.js';
import { HEADING } from './markers.js';
import { readContent, type State } from './passage.js';

export interface HeadingMarker {
  /** `A` to `D`, or `1` to `6`. */
  level: string;
  name: string;
  /** Left out where the file is included in another. */
  conditional: boolean;
  length: number;
}

/** What `1~` to `6~` meant before SiSU 0.38. */
const OLD_LEVELS = 'ABC123';

export function headingMarkerOf(
  text: string,
  make: Make,
  oldLevels: boolean,
): HeadingMarker | undefined {
  const [marker, written = '', conditional, name = ''] = HEADING.exec(text) ?? [];
  if (marker) {
    const level = (oldLevels && OLD_LEVELS[Number(written) - 1]) || written;
    return { level, name, conditional: conditional !== undefined, length: marker.length };
  }
  const matched = make.headings.find(({ pattern }) => pattern(text)[0]?.start === 0);
  return matched && { level: matched.level, name: '', conditional: false, length: 0 };
}

/** Fills in `@title`, and `@author` after a comma. */
function expand(text: string, { title = '', subtitle, authors = [], dates }: Metadata): string {
  const names = authors.map(({ name }) => name).join(', ');
  return text.replace(
    /(,? ?\bby |, ?| ?)@(title|author|creator|date)\b:?/g,
    (_, before, key, at) => {
      if (key === 'title') return before + (subtitle ? `${title} - ${subtitle}` : title);
      if (key === 'date') return before + (dates?.[0]?.value ?? '');
      return names && (before === ' ' && at > 0 ? ', ' : before) + names;
    },
  );
}

function rankOf(level: string): Pick<Heading, 'rank' | 'depth'> {
  if (level === 'A') return { rank: 'title', depth: 1 };
  const part = 'BCD'.indexOf(level) + 1;
  const depth = (part || Number(level)) as Heading['depth'];
  return part ? { rank: 'part', depth } : { depth };
}

/**
 * The dash needs a name before it, so authors write `2~x-` on heading after heading. Only the first
 * is an anchor. A chapter keeps its name, since that is also the name of its page.
 */
function repeatsPlaceholder(name: string, heading: Heading, { placeholders }: State): boolean {
  if (!heading.plain || heading.rank || heading.depth === 1) return false;
  const isRepeated = placeholders.has(name);
  placeholders.add(name);
  return isRepeated;
}

export function readHeading(
  lines: Line[],
  marker: HeadingMarker,
  metadata: Metadata,
  state: State,
): Heading {
  const rank = rankOf(marker.level);
  const written = withoutPrefix(lines, marker.length);
  const title = rank.rank
    ? written.map((line) => ({ ...line, text: expand(line.text, metadata) }))
    : written;
  const position = placeOf(lines);
  const content = readContent(title, state, { automaticFaces: [] });
  const heading: Heading = { type: 'heading', ...rank, ...content, position };
  // A dash after the name keeps the heading out of the automatic numbers.
  const name = marker.name.replace(/^!/, '').replace(/-$/, '');
  if (name && marker.name.endsWith('-')) heading.plain = true;
  if (name && !repeatsPlaceholder(name, heading, state))
    heading.anchors = [{ name, position }, ...(content.anchors ?? [])];
  // A title of only a line break or an index entry is still a title, so the name does not replace it.
  const hasTitle = !content.numbering && Boolean(title[0]?.text);
  if (name && heading.children.length === 0 && !hasTitle)
    heading.children = [{ type: 'text', value: name }];
  return heading;
}
