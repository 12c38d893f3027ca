/** Measures how alike a locked passage and a current one are. Rare words count for more. */
import {
  type CurrentPassage,
  FEW_WORDS,
  type Fingerprint,
  MOST_STEMS,
  splitSample,
} from './fingerprint.js';
import type { Pairing } from './pairing.js';

/** Stems survive a change of grammar or order, and pairs tell a sentence from its topic. */
const STEM_SHARE = 0.7;
const MINOR_WORD_WEIGHT = 0.35;
/** Weights are worked out as if a document had at least this many passages. */
const FEWEST_PASSAGES = 20;
/** A lock of version 1 has no stems, so their share is estimated as this multiple of the pairs'. */
const STEMS_PER_PAIR = 1.15;
/** A feature in more passages than this says little, and following it up would not be linear. */
const MOST_HOLDERS = 40;
const MOST_CANDIDATES = 8;
/** How many of its first stems make the opening of a passage, which usually names its subject. */
const OPENING_STEMS = 3;

/** How much of the earlier passage is in the later, and how much of the later that makes up. */
export interface Shares {
  ofEarlier: number;
  ofLater: number;
}

export interface Likeness extends Shares {
  /** From 0 to 1: the geometric mean of the two shares. */
  similarity: number;
  pairs: Shares;
  stems: Shares;
  opensAlike: boolean;
}

const NOTHING: Shares = { ofEarlier: 0, ofLater: 0 };
const UNLIKE: Likeness = {
  ...NOTHING,
  similarity: 0,
  pairs: NOTHING,
  stems: NOTHING,
  opensAlike: false,
};

export const meanOf = ({ ofEarlier, ofLater }: Shares): number => Math.sqrt(ofEarlier * ofLater);

/** One kind of feature in both editions: who holds each, and what it weighs. */
class FeatureIndex {
  readonly #earlierCounts = new Map<string, number>();
  readonly #holders = new Map<string, number[]>();
  readonly #minor: ReadonlySet<string>;
  readonly #passages: number;

  constructor(earlier: string[][], later: [number, Iterable<string>][], minor = new Set<string>()) {
    this.#minor = minor;
    this.#passages = Math.max(FEWEST_PASSAGES, earlier.length, later.length);
    for (const features of earlier)
      for (const feature of features)
        this.#earlierCounts.set(feature, (this.#earlierCounts.get(feature) ?? 0) + 1);
    for (const [index, features] of later)
      for (const feature of features)
        if (!this.#holders.get(feature)?.push(index)) this.#holders.set(feature, [index]);
  }

  /** The inverse document frequency. */
  weightOf(feature: string): number {
    const count = Math.max(
      1,
      this.#earlierCounts.get(feature) ?? 0,
      this.#holders.get(feature)?.length ?? 0,
    );
    return (
      Math.log(1 + this.#passages / count) * (this.#minor.has(feature) ? MINOR_WORD_WEIGHT : 1)
    );
  }

  total(features: readonly string[]): number {
    return features.reduce((sum, feature) => sum + this.weightOf(feature), 0);
  }

  vote(features: readonly string[], votes: Map<number, number>): void {
    for (const feature of features) {
      const holders = this.#holders.get(feature) ?? [];
      if (holders.length > MOST_HOLDERS) continue;
      const weight = this.weightOf(feature);
      for (const index of holders) votes.set(index, (votes.get(index) ?? 0) + weight);
    }
  }
}

function cached<Value>(compute: (key: number) => Value): (key: number) => Value {
  const values = new Map<number, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, compute(key));
    return values.get(key) as Value;
  };
}

/** What a comparison needs of a later passage, so that its cost does not grow with the passage. */
interface Profile {
  features: Set<string>;
  pairWeight: number;
  featureWeight: number;
  /** The stems in ascending order, and the weight of each together with all before it. */
  sortedStems: string[];
  runningWeights: number[];
  opening: string;
}

function weightUpTo({ sortedStems, runningWeights }: Profile, highest: string | undefined): number {
  let [low, high] = [0, sortedStems.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (highest === undefined || (sortedStems[middle] ?? '') <= highest) low = middle + 1;
    else high = middle;
  }
  return runningWeights[low - 1] ?? 0;
}

function sharesOf(found: number, earlier: number, later: number): Shares {
  if (found === 0) return NOTHING;
  return { ofEarlier: found / earlier, ofLater: Math.min(1, found / later) };
}

/** Compares passages by their positions. It finds candidates among those free when it was made. */
export class Comparer {
  readonly #pairing: Pairing;
  readonly #samples: string[][];
  readonly #stemSamples: string[][];
  readonly #pairs: FeatureIndex;
  readonly #stems: FeatureIndex;

  constructor(pairing: Pairing) {
    this.#pairing = pairing;
    this.#samples = pairing.earlier.map(({ sample }) => splitSample(sample));
    this.#stemSamples = pairing.earlier.map(({ stems = '' }) => splitSample(stems));
    const free = pairing.freeLater().map((index) => [index, this.#later(index)] as const);
    const minor = free.flatMap(([, { stems }]) =>
      [...stems.keys()].filter((stem) => stems.get(stem)),
    );
    this.#pairs = new FeatureIndex(
      this.#samples,
      free.map(([index, { features }]) => [index, new Set(features)]),
    );
    this.#stems = new FeatureIndex(
      this.#stemSamples,
      free.map(([index, { stems }]) => [index, stems.keys()]),
      new Set(minor),
    );
  }

  #later(index: number): CurrentPassage {
    return this.#pairing.later[index] as CurrentPassage;
  }

  /** The later passages that hold most of an earlier one's rare features. */
  readonly candidatesFor = cached((earlier): number[] => {
    const votes = new Map<number, number>();
    this.#pairs.vote(this.#samples[earlier] ?? [], votes);
    this.#stems.vote(this.#stemSamples[earlier] ?? [], votes);
    return [...votes]
      .sort((a, b) => b[1] - a[1])
      .slice(0, MOST_CANDIDATES)
      .map(([index]) => index);
  });

  readonly #profileOf = cached((later): Profile => {
    const { features, words, stems } = this.#later(later);
    const sortedStems = [...stems.keys()].sort();
    let sum = 0;
    return {
      features: new Set(features),
      pairWeight: this.#pairs.total(features.slice(0, words.length + 1)),
      featureWeight: this.#pairs.total(features),
      sortedStems,
      runningWeights: sortedStems.map((stem) => {
        sum += this.#stems.weightOf(stem);
        return sum;
      }),
      opening: [...stems.keys()].slice(0, OPENING_STEMS).join(''),
    };
  });

  /** A full sample says nothing of the stems above its highest, so those are left out on both sides. */
  readonly #highestStemOf = cached(
    (earlier): string | undefined => this.#stemSamples[earlier]?.toSorted()[MOST_STEMS - 1],
  );

  #pairShares(earlier: number, later: number): Shares {
    const [sample = [], profile] = [this.#samples[earlier], this.#profileOf(later)];
    const { words } = this.#pairing.earlier[earlier] as Fingerprint;
    const found = this.#pairs.total(sample.filter((feature) => profile.features.has(feature)));
    const whole =
      words < FEW_WORDS
        ? profile.featureWeight
        : (profile.pairWeight * sample.length) / (words + 1);
    return sharesOf(found, this.#pairs.total(sample), whole);
  }

  #stemShares(earlier: number, later: number, pairs: Shares): Shares {
    const sample = this.#stemSamples[earlier] ?? [];
    if (sample.length === 0) {
      const isShort = (this.#pairing.earlier[earlier]?.words ?? 0) < FEW_WORDS;
      const estimate = (share: number): number =>
        Math.min(1, share * (isShort ? 1 : STEMS_PER_PAIR));
      return { ofEarlier: estimate(pairs.ofEarlier), ofLater: estimate(pairs.ofLater) };
    }
    const { stems } = this.#later(later);
    const highest = this.#highestStemOf(earlier);
    const found = this.#stems.total(sample.filter((stem) => stems.has(stem)));
    return sharesOf(found, this.#stems.total(sample), weightUpTo(this.#profileOf(later), highest));
  }

  #measure(earlier: number, later: number): Likeness {
    const fingerprint = this.#pairing.earlier[earlier] as Fingerprint;
    if ((fingerprint.kind === 'heading') !== (this.#later(later).node.type === 'heading'))
      return UNLIKE;
    const pairs = this.#pairShares(earlier, later);
    const stems = this.#stemShares(earlier, later, pairs);
    const blend = (side: keyof Shares): number =>
      STEM_SHARE * stems[side] + (1 - STEM_SHARE) * pairs[side];
    const shares = { ofEarlier: blend('ofEarlier'), ofLater: blend('ofLater') };
    const { opening } = this.#profileOf(later);
    const opensAlike = opening !== '' && (fingerprint.stems?.startsWith(opening) ?? false);
    return { ...shares, similarity: meanOf(shares), pairs, stems, opensAlike };
  }

  readonly #rowOf = cached((earlier) => cached((later) => this.#measure(earlier, later)));

  compare(earlier: number, later: number): Likeness {
    return this.#rowOf(earlier)(later);
  }
}
