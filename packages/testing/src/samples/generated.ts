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
import { SeededRandom } from './random.js';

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
const DEEPEST = 3;

/** Makes nodes of further kinds. It is handed the means to fill them with any content. */
export interface Extras {
  inline(random: SeededRandom): Words;
  block(random: SeededRandom, inner: () => Block[], words: () => Words[]): Block;
}

/** Without extras no further choice is drawn, so a seed keeps its document. */
class TreeRandom extends SeededRandom {
  readonly extras: Extras | undefined;

  constructor(seed: number, extras: Extras | undefined) {
    super(seed);
    this.extras = extras;
  }
}

function phrase(random: SeededRandom): string {
  return random.some(4, () => (random.below(4) ? random.word() : random.pick(AWKWARD))).join(' ');
}

function inline(random: TreeRandom, depth: number): Words {
  if (random.extras && random.below(8) === 0) return random.extras.inline(random);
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

function run(random: TreeRandom, depth: number): Words[] {
  return random.some(3, () => [inline(random, depth), ...(random.below(4) ? [' '] : [])]).flat();
}

function block(random: TreeRandom, depth: number): Block {
  const inner = (): Block[] => random.some(2, () => block(random, depth + 1));
  if (depth >= DEEPEST || random.below(3) === 0) return p(...run(random, depth));
  if (random.extras && random.below(3) === 0)
    return random.extras.block(random, inner, () => run(random, depth + 1));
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

export function generatedTree(seed: number, extras?: Extras): Root {
  const random = new TreeRandom(seed, extras);
  const section = (): Block[] => [
    h(random.pick(DEPTHS), ...run(random, 1)),
    ...random.some(6, () => block(random, 0)),
  ];
  return root({ title: 'Generated' }, ...random.some(4, section).flat());
}
