/** Picks out the decisions of the matcher that a person should look at. */
import { type Candidate, candidatesOf } from './candidates.js';
import { NONE, type Pairing } from './pairing.js';
import type { Decision } from './reworded.js';
import type { Comparer } from './similarity.js';

/** Two passages, by position, that were paired and may differ, or were not and may be the same. */
export interface Doubt {
  earlier: number;
  later: number;
  isPaired: boolean;
}

/** A pair is doubtful if its score is lower than this, or if it led a rival by less than this. */
const SURE_SCORE = 0.75;
const SURE_LEAD = 0.25;
/** A passage that lost its number is doubtful if a free passage has at least this score for it. */
const PLAUSIBLE_SCORE = 0.2;
/** A new passage with this similarity to one that kept its number casts doubt on that. */
const LOOK_ALIKE = 0.55;

/** Reworded passages whose evidence was weak, or whose number went to another part. */
function weakPairs(pairing: Pairing, decisions: Decision[]): Doubt[] {
  return decisions.flatMap(({ earlier, later, score, lead }) => {
    const partner = pairing.laterOf(earlier);
    if (partner === later && score >= SURE_SCORE && lead >= SURE_LEAD) return [];
    return partner === NONE
      ? { earlier, later, isPaired: false }
      : { earlier, later: partner, isPaired: true };
  });
}

/** Passages beside an edit that have a new look-alike in their section, which may be the true heir. */
function contestedPairs(pairing: Pairing, comparer: Comparer): Doubt[] {
  const { section } = pairing.pairedNeighbours().later;
  return pairing.earlier.flatMap(({ hash }, earlier) => {
    const later = pairing.laterOf(earlier);
    if (later === NONE) return [];
    const isUndisturbed = [-1, 1].every((step) => pairing.laterOf(earlier + step) === later + step);
    if (isUndisturbed && hash === pairing.later[later]?.hash) return [];
    const isRival = (other: number): boolean =>
      pairing.earlierOf(other) === NONE &&
      section[other] === section[later] &&
      comparer.compare(earlier, other).similarity >= LOOK_ALIKE;
    return comparer.candidatesFor(earlier).some(isRival) ? { earlier, later, isPaired: true } : [];
  });
}

/** Passages that lost their numbers, each with the likeliest of the new ones. */
function nearMisses(pairing: Pairing, comparer: Comparer): Doubt[] {
  const best = new Map<number, Candidate>();
  for (const candidate of candidatesOf(pairing, comparer)) {
    if (candidate.score >= (best.get(candidate.earlier)?.score ?? PLAUSIBLE_SCORE))
      best.set(candidate.earlier, candidate);
  }
  return [...best.values()].map(({ earlier, later }) => ({ earlier, later, isPaired: false }));
}

/** At most one doubt for each earlier passage, in their order. */
export function doubtsOf(pairing: Pairing, comparer: Comparer, decisions: Decision[]): Doubt[] {
  const all = [
    ...nearMisses(pairing, comparer),
    ...contestedPairs(pairing, comparer),
    ...weakPairs(pairing, decisions),
  ];
  return [...new Map(all.map((doubt) => [doubt.earlier, doubt])).values()].sort(
    (a, b) => a.earlier - b.earlier,
  );
}
