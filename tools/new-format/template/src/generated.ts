import type { Fact, GeneratedEntry, GeneratedPart } from '@pincite/model';
import { inlines } from './inlines.js';
import type { State } from './state.js';

function entryLine({ depth, label, target, locators }: GeneratedEntry, state: State): string {
  // With the arrow, a number that is referred to is never taken for the line's own.
  const words = inlines(label, state) + (target?.ocn ? ` (→${target.ocn})` : '');
  return '  '.repeat(depth) + [words, ...locators.map((each) => each.label)].join(', ');
}

function factLine({ label, value, url }: Fact): string {
  return `${label}: ${value}${url ? ` <${url}>` : ''}`;
}

/** Every generated part, such as the contents or the index, is a list of entries or of facts. */
export function generatedPart(part: GeneratedPart, state: State): string {
  const lines =
    part.kind === 'list'
      ? part.entries.map((entry) => entryLine(entry, state))
      : part.facts.map(factLine);
  return `# ${part.title}\n\n${lines.join('\n')}`;
}
