/** Cuts an order into nested sections where its parts have least to do with each other. */
import { type Edge, sum } from './graph.js';

export interface Limits {
  /** The most levels of headings. */
  depth?: number;
  /** The most entries in a section, or at the top. The limit is raised if the units do not fit. */
  width?: number;
}

/** The positions from `start` up to `end`. One of a single position is a unit, and has no parts. */
export interface Span {
  start: number;
  end: number;
  parts: Span[];
}

const spanOf = (start: number, end: number): Span => ({ start, end, parts: [] });
const sizeOf = ({ start, end }: Span): number => end - start;

/**
 * Returns the weight of a cut before each position. An edge's weight is shared along its length.
 */
function cutWeightsOf(count: number, edges: readonly Edge[]): number[] {
  const changes = new Array<number>(count + 1).fill(0);
  for (const [from, to, weight] of edges) {
    const [first, last] = [Math.min(from, to) + 1, Math.max(from, to) + 1];
    changes[first] = (changes[first] ?? 0) + weight / (last - first);
    changes[last] = (changes[last] ?? 0) - weight / (last - first);
  }
  let bond = 0;
  return changes.map((change) => {
    bond += change;
    // A tiny weight everywhere makes the middle the best of equally cheap places.
    return Math.max(bond, 0) + 1e-6;
  });
}

/** Cuts a span into at most `width` parts, of which none holds more than `room`. */
function cut(whole: Span, room: number, width: number, cutWeights: readonly number[]): Span[] {
  const partsFor = (size: number): number => Math.ceil(size / room);
  const parts = [spanOf(whole.start, whole.end)];
  for (;;) {
    const large = parts.find((part) => sizeOf(part) > room);
    if (!large) return parts;
    const { start, end } = large;
    const allowed = width - sum(parts.map((part) => (part === large ? 0 : partsFor(sizeOf(part)))));
    let [best, weakest] = [start + room, Number.POSITIVE_INFINITY];
    for (let at = start + 1; at < end; at++) {
      const strength = (cutWeights[at] ?? 0) / Math.min(at - start, end - at);
      if (strength < weakest && partsFor(at - start) + partsFor(end - at) <= allowed)
        [best, weakest] = [at, strength];
    }
    parts.splice(parts.indexOf(large), 1, spanOf(start, best), spanOf(best, end));
  }
}

/** The least width, from the wanted one up, at which `count` units fit. */
export function widthFor(count: number, { depth = 3, width = 7 }: Limits): number {
  if (!(depth >= 1 && width >= 2)) throw new RangeError('The least depth is 1, the least width 2');
  let enough = Math.floor(width);
  while (enough ** Math.floor(depth) < count) enough++;
  return enough;
}

/** The entries of the top level. `edges` join positions in the order. */
export function sectionsOf(count: number, edges: readonly Edge[], width: number): Span[] {
  const cutWeights = cutWeightsOf(count, edges);
  const partsOf = (span: Span): Span[] => {
    const size = sizeOf(span);
    if (size <= width)
      return Array.from({ length: size }, (_, at) => spanOf(span.start + at, span.start + at + 1));
    let room = width;
    while (room * width < size) room *= width;
    return cut(span, room, width, cutWeights).map((part) =>
      sizeOf(part) > 1 ? { ...part, parts: partsOf(part) } : part,
    );
  };
  return partsOf(spanOf(0, count));
}
