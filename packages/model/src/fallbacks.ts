import type { Reporter } from './diagnostics.js';
import type { Document } from './document.js';
import type { Refinement } from './refinements.js';

/** What readers get from a format that writes only the nodes that hold a kind. */
const FALLBACKS: Record<Refinement, string> = {
  formula: 'shows formulas as their TeX',
  figure: 'shows figures and their captions as plain blocks',
  callout: 'shows callouts, details and tabs as a title and plain blocks',
  span: 'shows a cell that spans others in its first place, and leaves the others empty',
  cellBlocks: 'shows the paragraphs and lists of a table cell as lines',
  listNumbers: 'counts the items of a list on, where their author numbered them otherwise',
  language: 'does not mark the language of a phrase or passage',
  direction: 'does not mark the direction of a phrase or passage',
  ruby: 'shows ruby in brackets after its text',
};

/** Warns, once for each, of the kinds that a document uses and a format has no form of its own for. */
export function reportFallbacks(
  { refinements }: Document,
  report: Reporter,
  format: { name: string; shows: readonly Refinement[] },
): void {
  for (const [kind, place] of refinements) {
    if (!format.shows.includes(kind))
      report.warn('plain-fallback', `${format.name} ${FALLBACKS[kind]}`, place);
  }
}
