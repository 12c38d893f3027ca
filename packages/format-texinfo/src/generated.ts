/** This module writes the generated parts, and the entries from which Texinfo makes the index. */
import type { Fact, GeneratedEntry, GeneratedPart, IndexEntry } from '@pincite/model';
import { environment } from './blocks.js';
import { argument, escapeCode, escapeIndexEntry, escapeLine, escapeText } from './escape.js';
import { inlines } from './inlines.js';
import type { State } from './state.js';

function entryLine({ depth, label, target, locators }: GeneratedEntry, state: State): string {
  const references = [target ?? [], locators].flat().map(({ id }) => `@ref{${id}}`);
  return `${'@tie{}'.repeat(2 * depth)}${[inlines(label, state), ...references].join(', ')}.`;
}

function factItem({ label, value, url }: Fact): string {
  const address = url ? ` @uref{${argument(escapeCode(url))}}` : '';
  return `@item ${escapeLine(label)}\n${escapeText(value).replaceAll('\n', '@*\n')}${address}`;
}

/** Writes what stands below the title of a generated part. */
export function partBody(part: GeneratedPart, state: State): string {
  if (part.kind === 'facts')
    return environment('table', part.facts.map(factItem).join('\n'), '@asis');
  // Info readers search only an index that Texinfo has made itself.
  if (part.name === 'book-index') return state.indexLines.size > 0 ? '@printindex cp' : '';
  return part.entries.map((entry) => entryLine(entry, state)).join('@*\n');
}

/** Gives the index as `@cindex` lines for each passage. Each entry shows its citation numbers. */
export function indexLinesOf(index: readonly IndexEntry[]): Map<string, string[]> {
  const lines = new Map<string, string[]>();
  const file = ({ term, locators, subentries }: IndexEntry, above: string): void => {
    for (const { id, label } of locators) {
      const own = lines.get(id) ?? [];
      own.push(`@cindex ${escapeIndexEntry(`${above}${term}, ${label}`)}`);
      lines.set(id, own);
    }
    for (const subentry of subentries) file(subentry, `${above}${term}, `);
  };
  for (const entry of index) file(entry, '');
  return lines;
}
