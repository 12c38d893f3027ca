/** Works out which passage of a locked edition is which of the current text. */
import { type Doubt, doubtsOf } from './doubts.js';
import type { CurrentPassage, Fingerprint } from './fingerprint.js';
import { Pairing } from './pairing.js';
import { settleMerges, settleSplits } from './parts.js';
import { pairReread } from './reread.js';
import { LIKELY, POSSIBLE, pairReworded, SURE, TIED } from './reworded.js';
import { Comparer } from './similarity.js';
import { pairLastCopies, pairRepeated, pairUnique } from './unchanged.js';

export interface Match {
  pairing: Pairing;
  /** For each earlier passage that was merged into a neighbour, the later passage that holds it. */
  merges: Map<number, number>;
  doubts(): Doubt[];
}

export function match(earlier: readonly Fingerprint[], later: readonly CurrentPassage[]): Match {
  const pairing = new Pairing(earlier, later);
  pairUnique(pairing);
  if (pairing.freeEarlier().length === 0) return { pairing, merges: new Map(), doubts: () => [] };
  const comparer = new Comparer(pairing);
  // Each step gives the next more paired neighbours to judge places by.
  const decisions = [SURE, LIKELY, POSSIBLE, TIED].flatMap((round) => {
    const made = pairReworded(pairing, comparer, round);
    pairRepeated(pairing);
    if (round === LIKELY) pairLastCopies(pairing);
    return made;
  });
  pairReread(pairing);
  settleSplits(
    pairing,
    comparer,
    decisions.map((decision) => decision.earlier),
  );
  const merges = settleMerges(pairing, comparer);
  return { pairing, merges, doubts: () => doubtsOf(pairing, comparer, decisions) };
}
