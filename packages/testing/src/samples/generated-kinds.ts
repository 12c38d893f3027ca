/** The kinds of content, for generated documents. */
import type { Block, Table } from '@pincite/model';
import { equation, formula, fraction, unparsed } from './formulas.js';
import type { Extras } from './generated.js';
import {
  blockCell,
  caption,
  cell,
  division,
  grid,
  numberedList,
  p,
  phrase,
  refined,
  ruby,
  title,
  type Words,
} from './nodes.js';
import type { SeededRandom } from './random.js';

const typeset = (random: SeededRandom) =>
  random.below(4) ? fraction(random.word(), random.word()) : unparsed(random.word());

/** Spans ask for any size, since `compile` cuts them back to the empty places beside them. */
function spanned(random: SeededRandom): Table {
  const span = (): number => 1 + random.below(3);
  const place = () =>
    random.below(2) ? '' : cell(random.word(), { rowSpan: span(), columnSpan: span() });
  const rows = random.some(4, () => [place(), place(), place()]);
  return { ...grid(...rows), headerRows: 1 + random.below(2) };
}

export const generatedKind: Extras = {
  inline: (random) =>
    random.pick<() => Words>([
      () => formula(typeset(random)),
      () => formula(typeset(random), { display: random.below(2) === 0 }),
      () => phrase(random.word(), { language: random.pick(['fr', 'de']) }),
      () => ruby(random.word(), random.word()),
    ])(),
  block(random, inner, words) {
    const figure = (role: string): Block => {
      const [content, own] = [inner(), caption(...words())];
      const children = random.below(2) ? [own, ...content] : [...content, own];
      return refined(role, { numbered: random.below(2) === 0 }, ...children);
    };
    const titled = (role: string, name?: string): Block =>
      refined(role, { name }, title(...words()), ...inner());
    return random.pick<() => Block>([
      () => equation(typeset(random), random.below(2) ? {} : { label: random.word() }),
      () => figure(random.pick(['figure', 'table', 'listing'])),
      () => titled('callout', random.pick(['note', 'warning', 'example'])),
      () => titled('details'),
      () => division('tabs', ...random.some(3, () => titled('tab'))),
      () => spanned(random),
      () => grid([random.word()], [blockCell(...inner())]),
      () =>
        numberedList(
          ...random.some(3, (): [number, string] => [1 + random.below(20), random.word()]),
        ),
      () => ({ ...p(...words()), language: 'pl' }),
    ])();
  },
};
