/**
 * Estimates the room that a formula takes, with proportions that were measured in LibreOffice.
 * The width decides whether it fits, and the height where its baseline is.
 */
import type { Layout, LayoutHandlers, LayoutOf } from '@pincite/math/layout';
import { textWidth } from '../measure.js';
import { gapOf, LARGE, primesOf } from './signs.js';

/** In ems. `above` and `below` are measured from the baseline. */
export interface Extent {
  width: number;
  above: number;
  below: number;
}

const LINE = { above: 0.91, below: 0.23 };
/** The height of a fraction's rule above the baseline. */
const AXIS = 0.28;
const SCRIPT = 0.7;
/** How far a superscript of one letter reaches above the line. */
const RAISED = 0.14;
const GAP = 0.07;

const most = (values: number[]): number => values.reduce((one, other) => Math.max(one, other), 0);
const sum = (values: number[]): number => values.reduce((one, other) => one + other, 0);
const heightOf = ({ above, below }: Extent): number => above + below;

function scaled({ width, above, below }: Extent, scale: number): Extent {
  return { width: width * scale, above: above * scale, below: below * scale };
}

function beside(parts: Extent[]): Extent {
  return {
    width: sum(parts.map(({ width }) => width + GAP)),
    above: most(parts.map(({ above }) => above)),
    below: most(parts.map(({ below }) => below)),
  };
}

function widened(extent: Extent, width: number, above = 0): Extent {
  return { ...extent, width: extent.width + width, above: extent.above + above };
}

const token = ({ value }: { value: string }): Extent => ({ width: textWidth(value), ...LINE });

function scripts({ base, sub, sup, place }: LayoutOf<'scripts'>, isDisplay: boolean): Extent {
  const core = extentOf(base, isDisplay);
  // A fraction within a script is made no smaller than the script.
  const [low, high] = [sub, sup].map((each) => each && scaled(extentOf(each, true), SCRIPT));
  const width = most([low?.width ?? 0, high?.width ?? 0]);
  const movesLimits =
    base.type === 'function' || (base.type === 'operator' && LARGE.has(base.value));
  if (place === 'limits' && (isDisplay || !movesLimits)) {
    const [under = 0, over = 0] = [low, high].map((each) => each && heightOf(each) * 0.95);
    return {
      width: most([core.width, width]),
      above: core.above + over,
      below: core.below + under,
    };
  }
  const raised = high && !primesOf(sup) ? high.above - SCRIPT * LINE.above + RAISED : 0;
  const lowered = low ? low.below - SCRIPT * LINE.below + RAISED : 0;
  return { width: core.width + width, above: core.above + raised, below: core.below + lowered };
}

/** The line has room for a bar over any letter, and for other accents over a short one. */
function accent({ base, name }: LayoutOf<'accent'>, isDisplay: boolean): Extent {
  const isShort = 'value' in base && /^[acegm-su-zαγεημπρστω]$/.test(base.value.normalize('NFKC'));
  const fits = isShort || name === 'bar' || name.startsWith('under');
  return widened(extentOf(base, isDisplay), 0, fits ? 0 : 0.12);
}

function fenced({ body, stretchy }: LayoutOf<'fenced'>, isDisplay: boolean): Extent {
  return widened(
    beside([extentOf(body, isDisplay), { width: 0, ...LINE }]),
    0.8,
    stretchy ? 0.07 : 0,
  );
}

function table({ rows }: LayoutOf<'table'>, isDisplay: boolean): Extent {
  const widths: number[] = [];
  const heights = rows.map(({ cells, number }) => {
    const parts = cells.map(({ body }) => extentOf(body, isDisplay));
    if (number) parts.push(widened(extentOf(number, false), 1.2));
    for (const [at, { width }] of parts.entries())
      widths[at] = most([widths[at] ?? 0, width + 0.4]);
    return heightOf(beside(parts)) + 0.2;
  });
  const half = sum(heights) / 2 - 0.12;
  return { width: sum(widths), above: half + AXIS, below: half - AXIS };
}

const ofBody = ({ body }: { body: Layout }, isDisplay: boolean): Extent =>
  extentOf(body, isDisplay);

const HANDLERS: LayoutHandlers<boolean, Extent> = {
  row: ({ children }, isDisplay) => beside(children.map((each) => extentOf(each, isDisplay))),
  identifier: token,
  function: (node) => widened(token(node), 0.2),
  number: token,
  operator: (node, isDisplay) =>
    LARGE.has(node.value)
      ? scaled({ width: 1, ...LINE }, isDisplay ? 1.4 : 1)
      : widened(scaled(token(node), node.size ?? 1), gapOf(node) * 0.3),
  text: token,
  space: ({ width }) => ({ width: Math.max(width, 0), above: 0, below: 0 }),
  fenced,
  fraction({ numerator, denominator }, isDisplay) {
    const [top, bottom] = [extentOf(numerator, isDisplay), extentOf(denominator, isDisplay)];
    const scale = isDisplay ? 1 : SCRIPT;
    return {
      width: most([top.width, bottom.width]) * scale + 0.3,
      above: heightOf(top) * scale + AXIS,
      below: heightOf(bottom) * scale - AXIS,
    };
  },
  root: (node, isDisplay) => widened(ofBody(node, isDisplay), 0.8, 0.1),
  scripts,
  accent,
  table,
  style: ofBody,
  color: ofBody,
  enclosure: ofBody,
  phantom: ofBody,
};

export function extentOf(node: Layout, isDisplay: boolean): Extent {
  return (HANDLERS[node.type] as (node: Layout, isDisplay: boolean) => Extent)(node, isDisplay);
}
