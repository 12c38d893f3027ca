/** Lists the pairs that free passages might make, each with the evidence for it. */
import type { CurrentPassage, Fingerprint } from './fingerprint.js';
import { NONE, type PairedNeighbours, type Pairing } from './pairing.js';
import type { Comparer, Likeness } from './similarity.js';

/**
 * Where a later passage stands, seen from an earlier one: `alone` between the same two paired
 * neighbours, `between` them with others, `beside` one of them, in the same `section`, or `moved`.
 */
export type Place = 'alone' | 'between' | 'beside' | 'section' | 'moved';

export interface Candidate {
  earlier: number;
  later: number;
  place: Place;
  likeness: Likeness;
  /** Ranks rivals: the similarity, and a bonus for each other piece of evidence. */
  score: number;
}

/** How far from a paired neighbour a passage is looked for, whatever its features. */
const REACH = 3;
const PLACE_BONUS: Record<Place, number> = {
  alone: 0.25,
  between: 0.2,
  beside: 0.15,
  section: 0.1,
  moved: 0,
};
/** Of equal rivals, this favours the one at the same distance from a paired neighbour. */
const DISTANCE_BONUS = 0.02;
const OPENING_BONUS = 0.06;
/** A text that only gained words is a likelier heir than a copy with another word put in. */
const NOTHING_LOST_BONUS = 0.12;

function placeOf(
  pairing: Pairing,
  around: PairedNeighbours,
  earlier: number,
  later: number,
): Place {
  const [before = 0, after = 0] = [around.earlier.before[earlier], around.earlier.after[earlier]];
  const [follows, precedes] = [
    around.later.before[later] === before,
    around.later.after[later] === after,
  ];
  if (follows && precedes) {
    const isAlone =
      after - before === 2 && pairing.earlierOf(after) - pairing.earlierOf(before) === 2;
    return isAlone ? 'alone' : 'between';
  }
  if (follows || precedes) return 'beside';
  return around.earlier.section[earlier] === around.later.section[later] ? 'section' : 'moved';
}

function scoreOf(
  { similarity, opensAlike, stems }: Likeness,
  place: Place,
  distance: number,
): number {
  return (
    similarity +
    PLACE_BONUS[place] +
    DISTANCE_BONUS / (1 + distance) +
    (opensAlike ? OPENING_BONUS : 0) +
    (stems.ofEarlier === 1 ? NOTHING_LOST_BONUS : 0)
  );
}

/** A passage is no candidate for other text while an identical copy of it is free. */
export function candidatesOf(pairing: Pairing, comparer: Comparer): Candidate[] {
  const around = pairing.pairedNeighbours();
  const copied = pairing.freeInBoth();
  const isOpen = (later: number): boolean =>
    pairing.earlierOf(later) === NONE && !copied.has((pairing.later[later] as CurrentPassage).hash);
  return pairing.freeEarlier().flatMap((earlier) => {
    if (copied.has((pairing.earlier[earlier] as Fingerprint).hash)) return [];
    const [before = 0, after = 0] = [around.earlier.before[earlier], around.earlier.after[earlier]];
    const expected = before + earlier - pairing.earlierOf(before);
    const nearby = [before + 1, expected, after - 1].flatMap((at) =>
      Array.from({ length: 2 * REACH + 1 }, (_, step) => at + step - REACH),
    );
    return [...new Set([...comparer.candidatesFor(earlier), ...nearby])]
      .filter(isOpen)
      .map((later) => {
        const place = placeOf(pairing, around, earlier, later);
        const likeness = comparer.compare(earlier, later);
        return {
          earlier,
          later,
          place,
          likeness,
          score: scoreOf(likeness, place, Math.abs(later - expected)),
        };
      });
  });
}
