/** Reads the elements that attach something to a base. */
import type { MathElement } from '@pincite/model';
import { accentOf } from './accents.js';
import { elementsOf, isEmpty, itemsOf, type Reading, rowOf, textOf } from './elements.js';
import type { Layout, LayoutOf } from './types.js';

type Place = LayoutOf<'scripts'>['place'];

/** Temml pads the label of an arrow with spaces, and gives it a least width with another one. */
function trimmed(script: Layout | undefined): Layout | undefined {
  const items = script ? itemsOf(script) : [];
  const isShown = (item: Layout): boolean => item.type !== 'space';
  const kept = items.slice(items.findIndex(isShown), items.findLastIndex(isShown) + 1);
  return kept.length > 0 ? rowOf(kept) : undefined;
}

function attach(base: Layout, place: Place, below?: Layout, above?: Layout): Layout {
  const [sub, sup] = [below, above].map((script) => {
    if (place === 'limits') return trimmed(script);
    return script && !isEmpty(script) ? script : undefined;
  });
  return sub || sup ? { type: 'scripts', base, sub, sup, place } : base;
}

export function readScripts(element: MathElement, reading: Reading): Layout {
  const [base, first, second] = elementsOf(element).map(reading.read);
  const [sub, sup] =
    element.name === 'msup'
      ? [undefined, first]
      : [first, element.name === 'msub' ? undefined : second];
  return attach(base ?? rowOf([]), 'after', sub, sup);
}

function readLimit(
  base: Layout,
  mark: MathElement | undefined,
  isUnder: boolean,
  reading: Reading,
): Layout {
  const name = mark?.name === 'mo' ? accentOf(textOf(mark), isUnder) : undefined;
  if (name) {
    const stretchy = mark?.attributes?.stretchy;
    const wide = stretchy === undefined ? base.type !== 'identifier' : stretchy === 'true';
    return { type: 'accent', base, name, wide };
  }
  const script = reading.read(mark);
  if (isUnder) return attach(base, 'limits', script);
  const hasRoom = base.type === 'scripts' && base.place === 'limits' && !base.sup;
  return hasRoom
    ? attach(base.base, 'limits', base.sub, script)
    : attach(base, 'limits', undefined, script);
}

export function readLimits(element: MathElement, reading: Reading): Layout {
  const [base, first, second] = elementsOf(element);
  const limited = readLimit(reading.read(base), first, element.name !== 'mover', reading);
  return element.name === 'munderover' ? readLimit(limited, second, false, reading) : limited;
}

/** Scripts after the first pair hang on an empty base, as in TeX. */
export function readMultiscripts(element: MathElement, reading: Reading): Layout {
  const [base, ...scripts] = elementsOf(element);
  const split = scripts.findIndex(({ name }) => name === 'mprescripts');
  const pairsOf = (list: MathElement[]): Array<[Layout, Layout]> =>
    list.flatMap(
      (sub, index): Array<[Layout, Layout]> =>
        index % 2 ? [] : [[reading.read(sub), reading.read(list[index + 1])]],
    );
  const after = pairsOf(split < 0 ? scripts : scripts.slice(0, split));
  const before = pairsOf(split < 0 ? [] : scripts.slice(split + 1));
  const alone = (pair: [Layout, Layout]): Layout => attach(rowOf([]), 'after', ...pair);
  const [[sub, sup] = [], [preSub, preSup] = []] = [after.shift(), before.pop()];
  const middle = attach(attach(reading.read(base), 'after', sub, sup), 'before', preSub, preSup);
  return rowOf([...before.map(alone), middle, ...after.map(alone)]);
}
