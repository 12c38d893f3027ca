import type { CurrentPassage, Fingerprint } from './fingerprint.js';

export const NONE = -2;

/** Which passage of the earlier edition is which of the later, both by position. */
export class Pairing {
  readonly earlier: readonly Fingerprint[];
  readonly later: readonly CurrentPassage[];
  readonly #laterOf: Int32Array;
  readonly #earlierOf: Int32Array;

  constructor(earlier: readonly Fingerprint[], later: readonly CurrentPassage[]) {
    this.earlier = earlier;
    this.later = later;
    this.#laterOf = new Int32Array(earlier.length).fill(NONE);
    this.#earlierOf = new Int32Array(later.length).fill(NONE);
  }

  /** The places just before and after the two editions count as paired. */
  laterOf(earlier: number): number {
    return this.#laterOf[earlier] ?? (earlier < 0 ? -1 : this.later.length);
  }

  earlierOf(later: number): number {
    return this.#earlierOf[later] ?? (later < 0 ? -1 : this.earlier.length);
  }

  areFree(earlier: number, later: number): boolean {
    return this.#laterOf[earlier] === NONE && this.#earlierOf[later] === NONE;
  }

  /** Either passage leaves the partner that it had. */
  pair(earlier: number, later: number): void {
    const [formerLater, formerEarlier] = [this.laterOf(earlier), this.earlierOf(later)];
    if (formerLater !== NONE) this.#earlierOf[formerLater] = NONE;
    if (formerEarlier !== NONE) this.#laterOf[formerEarlier] = NONE;
    this.#laterOf[earlier] = later;
    this.#earlierOf[later] = earlier;
  }

  freeEarlier(): number[] {
    return [...this.earlier.keys()].filter((index) => this.laterOf(index) === NONE);
  }

  freeLater(): number[] {
    return [...this.later.keys()].filter((index) => this.earlierOf(index) === NONE);
  }

  /** The hashes of the texts that have a free copy in both editions. */
  freeInBoth(): Set<string | undefined> {
    const earlier = new Set(this.freeEarlier().map((index) => this.earlier[index]?.hash));
    const later = this.freeLater().map((index) => this.later[index]?.hash);
    return new Set(later.filter((hash) => earlier.has(hash)));
  }

  /** Where each passage stands among those that are paired so far. */
  pairedNeighbours(): PairedNeighbours {
    const earlier = nearest(this.earlier.length, (index) => this.laterOf(index));
    const later = nearest(this.later.length, (index) =>
      this.earlierOf(index) === NONE ? NONE : index,
    );
    const earlierSections = sectionsOf(this.earlier, (index) => this.laterOf(index));
    const laterSections = sectionsOf(
      this.later.map(({ node, hash }) => ({ kind: node.type, hash })),
      (index) => (this.earlierOf(index) === NONE ? NONE : index),
    );
    return {
      earlier: { ...earlier, section: earlierSections },
      later: { ...later, section: laterSections },
    };
  }
}

/** For each passage, the nearest pair before and after it, named by its place in the later edition. */
export interface Neighbours {
  before: number[];
  after: number[];
  /** The heading above the passage: its pair, or else its hash. */
  section: (number | string)[];
}

export interface PairedNeighbours {
  earlier: Neighbours;
  later: Neighbours;
}

function sectionsOf(
  passages: readonly { kind: string; hash: string }[],
  pairAt: (index: number) => number,
): Neighbours['section'] {
  let section: number | string = -1;
  return passages.map(({ kind, hash }, index) => {
    const above = section;
    if (kind === 'heading') section = pairAt(index) === NONE ? hash : pairAt(index);
    return above;
  });
}

function nearest(length: number, pairAt: (index: number) => number): Omit<Neighbours, 'section'> {
  const sweep = (from: number, step: number): number[] => {
    const found = new Array<number>(length);
    let last = pairAt(from - step);
    for (let index = from; index >= 0 && index < length; index += step) {
      found[index] = last;
      if (pairAt(index) !== NONE) last = pairAt(index);
    }
    return found;
  };
  return { before: sweep(0, 1), after: sweep(length - 1, -1) };
}

export function groupBy<Key>(
  indexes: Iterable<number>,
  keyOf: (index: number) => Key,
): Map<Key, number[]> {
  const groups = new Map<Key, number[]>();
  for (const index of indexes) {
    const key = keyOf(index);
    if (!groups.get(key)?.push(index)) groups.set(key, [index]);
  }
  return groups;
}
