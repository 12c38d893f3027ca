/** Decides which part of a split passage keeps its number, and finds passages that were merged. */
import type { Fingerprint } from './fingerprint.js';
import { NONE, type Pairing } from './pairing.js';
import type { Comparer } from './similarity.js';

/** A later passage is a part of an earlier one if this much of it comes from there. */
const PART_SHARE = 0.7;
/** The parts of a split passage have together at most this multiple of its words. */
const MOST_GROWTH = 1.25;
/** Opening sentences state the point, so they keep the number if they are this much of the words. */
const OPENING_SHARE = 0.2;
/** An earlier passage is merged into a neighbour that holds this much of it. */
const MERGED_SHARE = 0.5;
/** The longer of two merged passages keeps its number, unless it is this much less like the whole. */
const MERGED_MARGIN = 0.15;

function heirOfSplit(
  pairing: Pairing,
  comparer: Comparer,
  earlier: number,
  first: number,
): number | undefined {
  const [head, tail] = [pairing.later[first], pairing.later[first + 1]];
  const { words } = pairing.earlier[earlier] as Fingerprint;
  if (!head || !tail) return undefined;
  const [toHead, toTail] = [comparer.compare(earlier, first), comparer.compare(earlier, first + 1)];
  if (toTail.ofLater < PART_SHARE) return undefined;
  const statesPoint = head.endsSentence && head.words.length >= OPENING_SHARE * words;
  // The first part may have been rewritten, and is then known by its opening words alone.
  const lostOpening =
    toHead.opensAlike && !toTail.opensAlike && tail.words.length <= (1 - OPENING_SHARE) * words;
  if (lostOpening && statesPoint) return first;
  if (toHead.ofLater < PART_SHARE || head.words.length + tail.words.length > MOST_GROWTH * words)
    return undefined;
  return statesPoint || head.words.length >= tail.words.length ? first : first + 1;
}

/** Gives the number of each reworded passage that was split to the right part. */
export function settleSplits(pairing: Pairing, comparer: Comparer, reworded: number[]): void {
  const copied = pairing.freeInBoth();
  for (const earlier of reworded) {
    const later = pairing.laterOf(earlier);
    const heir = [later - 1, later + 1]
      .filter(
        (other) => pairing.earlierOf(other) === NONE && !copied.has(pairing.later[other]?.hash),
      )
      .map((other) => heirOfSplit(pairing, comparer, earlier, Math.min(other, later)))
      .find((part) => part !== undefined);
    if (heir !== undefined) pairing.pair(earlier, heir);
  }
}

/**
 * For each earlier passage that was merged into a neighbour, returns the later passage that holds
 * it. The longest of the merged passages keeps its number.
 */
export function settleMerges(pairing: Pairing, comparer: Comparer): Map<number, number> {
  const merges = new Map<number, number>();
  const wordsOf = (earlier: number): number => pairing.earlier[earlier]?.words ?? 0;
  const { before, after } = pairing.pairedNeighbours().earlier;
  for (const index of pairing.freeEarlier()) {
    const host = [before[index] ?? NONE, after[index] ?? NONE].find((later) => {
      const wording = pairing.later[later];
      if (!wording || wording.words.length - wordsOf(pairing.earlierOf(later)) < wordsOf(index) / 2)
        return false;
      return comparer.compare(index, later).ofEarlier >= MERGED_SHARE;
    });
    if (host !== undefined) merges.set(index, host);
  }
  const copied = pairing.freeInBoth();
  for (const [index, host] of [...merges]) {
    if (copied.has(pairing.earlier[index]?.hash)) continue;
    const keeper = pairing.earlierOf(host);
    const gap =
      comparer.compare(keeper, host).similarity - comparer.compare(index, host).similarity;
    if (wordsOf(index) <= wordsOf(keeper) || gap > MERGED_MARGIN) continue;
    pairing.pair(index, host);
    merges.delete(index);
    merges.set(keeper, host);
  }
  return merges;
}
