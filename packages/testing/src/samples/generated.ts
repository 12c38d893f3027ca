/** This module generates random trees from a seed. */
import type { Block, FaceType, Heading, Root } from '@pincite/model';
import { AWKWARD } from './awkward.js';
import {
  BREAK,
  code,
  definitions,
  division,
  face,
  h,
  inlines,
  lines,
  link,
  list,
  mono,
  note,
  p,
  quote,
  root,
  table,
  type Words,
} from './nodes.js';

const FACES: FaceType[] = [
  'emphasis',
  'strong',
  'underline',
  'delete',
  'insert',
  'superscript',
  'subscript',
  'cite',
];
const DEPTHS: Array<Heading['depth']> = [1, 1, 2, 2, 3, 4, 6];
const SYLLABLES = 'ba de gi ko lu ma ne pi ro su'.split(' ');
const DEEPEST = 3;

class SeededRandom {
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

function phrase(random: SeededRandom): string {
  return random.some(4, () => (random.below(4) ? random.word() : random.pick(AWKWARD))).join(' ');
}

function inline(random: SeededRandom, depth: number): Words {
  if (depth >= DEEPEST || random.below(2)) return phrase(random);
  return random.pick<() => Words>([
    () => face(random.pick(FACES), ...run(random, depth + 1)),
    () => face(random.pick(FACES), ...run(random, depth + 1)),
    () => mono(phrase(random)),
    () =>
      link(random.pick(['https://example.org/a_b%20c#d', '#1', '#2']), ...run(random, depth + 1)),
    () => note(...random.some(2, () => block(random, depth + 2))),
    BREAK,
  ])();
}

function run(random: SeededRandom, depth: number): Words[] {
  return random.some(3, () => [inline(random, depth), ...(random.below(4) ? [' '] : [])]).flat();
}

function block(random: SeededRandom, depth: number): Block {
  const inner = (): Block[] => random.some(2, () => block(random, depth + 1));
  if (depth >= DEEPEST || random.below(3) === 0) return p(...run(random, depth));
  return random.pick<() => Block>([
    () => h(random.pick(DEPTHS), ...run(random, depth + 1)),
    () => ({ ...p(...run(random, depth)), numbering: random.pick(['none', 'inserted'] as const) }),
    () => ({ type: 'verse', children: inlines(run(random, depth)) }),
    () => lines('group', ...random.some(3, () => phrase(random))),
    () => code(random.some(3, () => phrase(random)).join('\n'), random.pick([undefined, 'python'])),
    () => table(...random.some(3, () => [run(random, depth + 2), random.word()])),
    () => list(random.below(2) === 0, ...random.some(3, inner)),
    () => definitions([phrase(random), ...inner()]),
    () => quote(...inner()),
    () => division('aside', ...inner()),
    () => ({ type: 'thematicBreak' }),
  ])();
}

export function generatedTree(seed: number): Root {
  const random = new SeededRandom(seed);
  const section = (): Block[] => [
    h(random.pick(DEPTHS), ...run(random, 1)),
    ...random.some(6, () => block(random, 0)),
  ];
  return root({ title: 'Generated' }, ...random.some(4, section).flat());
}
