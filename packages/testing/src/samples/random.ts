const SYLLABLES = 'ba de gi ko lu ma ne pi ro su'.split(' ');

/** Makes the same choices from the same seed. */
export class SeededRandom {
  #state: number;
  #words = 100;

  constructor(seed: number) {
    this.#state = Math.imul(seed, 0x9e3779b1);
  }

  below(limit: number): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * limit);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)] as Item;
  }

  some<Item>(most: number, make: () => Item): Item[] {
    return Array.from({ length: 1 + this.below(most) }, make);
  }

  /** No word is given twice, so that no other word can stand in for a lost one. */
  word(): string {
    return [...String(this.#words++)].map((digit) => SYLLABLES[Number(digit)]).join('');
  }
}
