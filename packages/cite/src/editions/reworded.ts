/** Pairs passages whose text has changed, and finds those that were merged into another. */
import { type CurrentPassage, FEW_WORDS, type Fingerprint, featuresOf } from './fingerprint.js';
import { NONE, type Pairing } from './pairing.js';

interface Candidate {
  earlier: number;
  later: number;
  score: number;
}

/** A feature in more passages than this says little, and following it up would not be linear. */
const MOST_HOLDERS = 40;
/** How far from a paired neighbour a passage is looked for, whatever its features. */
const REACH = 3;
const MOST_CANDIDATES = 8;

/** How much of the earlier passage is in the later, and how much of the later that makes up. */
interface Overlap {
  found: number;
  ofEarlier: number;
  ofLater: number;
}

class Comparer {
  readonly #sets = new Map<CurrentPassage, Set<string>>();

  features(wording: CurrentPassage): Set<string> {
    const set = this.#sets.get(wording) ?? new Set(wording.features);
    this.#sets.set(wording, set);
    return set;
  }

  overlap(earlier: Fingerprint, later: CurrentPassage): Overlap {
    const [sample, features] = [featuresOf(earlier), this.features(later)];
    const sameKind = (earlier.kind === 'heading') === (later.node.type === 'heading');
    const found = sameKind ? sample.filter((feature) => features.has(feature)).length : 0;
    const ofEarlier = found / Math.max(1, sample.length);
    return {
      found,
      ofEarlier,
      ofLater: Math.min(1, (ofEarlier * earlier.words) / Math.max(1, later.words.length)),
    };
  }
}

/** Rewording a fifth of the words leaves three in five pairs; unrelated prose shares almost none. */
function isSamePassage(
  overlap: Overlap,
  { words, kind }: Fingerprint,
  { node }: CurrentPassage,
  inPlace: boolean,
): boolean {
  const { found, ofEarlier, ofLater } = overlap;
  const least = Math.min(ofEarlier, ofLater);
  // Short passages and code resemble each other by formula, so out of place they need more proof.
  const isFormulaic = words < 2 * FEW_WORDS || kind === 'code';
  if (!inPlace) return words >= 5 && least >= (isFormulaic ? 0.8 : 0.45);
  // A title is filled in from the header, and may lose half of its few words to a change there.
  if (node.type === 'heading' && node.rank === 'title' && ofLater >= 0.55) return true;
  if (words < FEW_WORDS) return ofEarlier >= 0.55 && ofLater >= 0.3;
  // One passage holds nearly all of the other after a split or a merge.
  const isPart = found >= 5 && Math.max(ofEarlier, ofLater) >= 0.8;
  return least >= 1 / 3 || isPart;
}

/** The parts of a split passage are ranked by their true length, which the sample only estimates. */
function scoreOf(
  { ofEarlier, ofLater }: Overlap,
  earlier: Fingerprint,
  later: CurrentPassage,
): number {
  const size = later.words.length / earlier.words;
  return size < 0.8 && ofLater >= 0.75 ? size : ofEarlier * ofLater;
}

function invertedIndexOf(
  free: number[],
  pairing: Pairing,
  comparer: Comparer,
): Map<string, number[]> {
  const holders = new Map<string, number[]>();
  for (const index of free) {
    const wording = pairing.later[index];
    for (const feature of wording ? comparer.features(wording) : []) {
      if (!holders.get(feature)?.push(index)) holders.set(feature, [index]);
    }
  }
  return holders;
}

/** The later passages that hold most of a sample. */
function bestCandidates(fingerprint: Fingerprint, holders: Map<string, number[]>): number[] {
  const votes = new Map<number, number>();
  for (const feature of featuresOf(fingerprint)) {
    const indexes = holders.get(feature) ?? [];
    if (indexes.length <= MOST_HOLDERS)
      for (const index of indexes) votes.set(index, (votes.get(index) ?? 0) + 1);
  }
  return [...votes]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_CANDIDATES)
    .map(([index]) => index);
}

/**
 * Pairs free passages, the most similar first. Those with a hash in `skipped` are left for later.
 */
export function pairReworded(pairing: Pairing, skipped: ReadonlySet<string | undefined>): void {
  const freeEarlier = pairing
    .freeEarlier()
    .filter((index) => !skipped.has(pairing.earlier[index]?.hash));
  const freeLater = new Set(
    pairing.freeLater().filter((index) => !skipped.has(pairing.later[index]?.hash)),
  );
  if (freeEarlier.length === 0 || freeLater.size === 0) return;
  const comparer = new Comparer();
  const holders = invertedIndexOf([...freeLater], pairing, comparer);
  const around = pairing.pairedNeighbours();
  const candidates = freeEarlier.flatMap((earlier): Candidate[] => {
    const fingerprint = pairing.earlier[earlier] as Fingerprint;
    const [before = 0, after = 0] = [around.earlier.before[earlier], around.earlier.after[earlier]];
    const expected = before + earlier - pairing.earlierOf(before);
    const nearby = [before + 1, expected, after - 1].flatMap((at) =>
      Array.from({ length: 2 * REACH + 1 }, (_, step) => at + step - REACH),
    );
    return [...new Set([...bestCandidates(fingerprint, holders), ...nearby])].flatMap((later) => {
      const wording = pairing.later[later];
      if (!wording || !freeLater.has(later)) return [];
      const inPlace = around.later.before[later] === before || around.later.after[later] === after;
      // A repeated passage that stands among other neighbours is another one.
      if (!inPlace && wording.hash === fingerprint.hash) return [];
      const overlap = comparer.overlap(fingerprint, wording);
      if (!isSamePassage(overlap, fingerprint, wording, inPlace)) return [];
      const nearness = inPlace ? 0.1 + 0.001 / (1 + Math.abs(later - expected)) : 0;
      return { earlier, later, score: scoreOf(overlap, fingerprint, wording) + nearness };
    });
  });
  for (const { earlier, later } of candidates.sort((a, b) => b.score - a.score)) {
    if (pairing.areFree(earlier, later)) pairing.pair(earlier, later);
  }
}

/** For each earlier passage that was merged into a neighbour, the later passage that holds it. */
export function findMerges(pairing: Pairing): Map<number, number> {
  const merges = new Map<number, number>();
  const comparer = new Comparer();
  const { before, after } = pairing.pairedNeighbours().earlier;
  for (const index of pairing.freeEarlier()) {
    const fingerprint = pairing.earlier[index] as Fingerprint;
    const host = [before[index] ?? NONE, after[index] ?? NONE].find((later) => {
      const wording = pairing.later[later];
      const growth =
        (wording?.words.length ?? 0) - (pairing.earlier[pairing.earlierOf(later)]?.words ?? 0);
      return (
        wording &&
        growth >= fingerprint.words / 2 &&
        comparer.overlap(fingerprint, wording).ofEarlier >= 0.55
      );
    });
    if (host !== undefined) merges.set(index, host);
  }
  return merges;
}
