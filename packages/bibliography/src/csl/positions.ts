/**
 * Tells a style whether a work was cited before, as "ibid." and short titles need. The engine can
 * keep track too, but then goes over all earlier citations for each new one.
 */
import type { Cite } from './libraries.js';

export const IBID = 2;
const [FIRST, SUBSEQUENT, IBID_WITH_LOCATOR] = [0, 1, 3];
const NEAR_NOTE_DISTANCE = 5;

function positionAfter(previous: Cite | undefined, cite: Cite): number {
  if (previous?.id !== cite.id) return SUBSEQUENT;
  if (previous.locator === cite.locator && previous.label === cite.label) return IBID;
  return cite.locator ? IBID_WITH_LOCATOR : SUBSEQUENT;
}

export class Positions {
  /** By id, the numbers of the first and the last note that cited a work; 0 is the text. */
  readonly #notes = new Map<string, { first: number; last: number }>();
  #previous: { note: number; cites: Cite[]; idsInNote: Set<string> } | undefined;

  /** Takes each citation in reading order, with the number of its note or 0. */
  place(cites: Cite[], note: number): Cite[] {
    let previous = this.#antecedent(note);
    const placed = cites.map((cite): Cite => {
      const seen = this.#notes.get(cite.id);
      const position = seen ? positionAfter(previous, cite) : FIRST;
      this.#notes.set(cite.id, { first: seen?.first ?? note, last: note });
      previous = cite;
      return {
        ...cite,
        position,
        ...(seen?.first && { 'first-reference-note-number': seen.first }),
        ...(seen?.last && { 'near-note': note - seen.last <= NEAR_NOTE_DISTANCE }),
      };
    });
    const idsInNote =
      note && this.#previous?.note === note ? this.#previous.idsInNote : new Set<string>();
    for (const { id } of cites) idsInNote.add(id);
    this.#previous = { note, cites, idsInNote };
    return placed;
  }

  /** "Ibid." is clear only right after one work, in this note or alone in the note before. */
  #antecedent(note: number): Cite | undefined {
    const previous = this.#previous;
    if (previous?.cites.length !== 1) return undefined;
    const follows =
      previous.note > 0 && previous.note === note - 1 && previous.idsInNote.size === 1;
    return previous.note === note || follows ? previous.cites[0] : undefined;
  }
}
