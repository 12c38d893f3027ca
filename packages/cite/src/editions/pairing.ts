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

  pair(earlier: number, later: number): void {
    this.#laterOf[earlier] = later;
    this.#earlierOf[later] = earlier;
  }

  freeEarlier(): number[] {
    return [...this.earlier.keys()].filter((index) => this.laterOf(index) === NONE);
  }

  freeLater(): number[] {
    return [...this.later.keys()].filter((index) => this.earlierOf(index) === NONE);
  }

  /** Where each passage stands among those that are paired so far. */
  pairedNeighbours(): PairedNeighbours {
    const earlier = nearest(this.earlier.length, (index) => this.laterOf(index));
    const later = nearest(this.later.length, (index) =>
      this.earlierOf(index) === NONE ? NONE : index,
    );
    return { earlier, later };
  }
}

/** For each passage, the nearest pair before and after it, named by its place in the later edition. */
export interface Neighbours {
  before: number[];
  after: number[];
}

export interface PairedNeighbours {
  earlier: Neighbours;
  later: Neighbours;
}

function nearest(length: number, pairAt: (index: number) => number): Neighbours {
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
