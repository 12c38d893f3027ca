import { describePlan, orderGraph, planUnits } from '@pincite/plan';
import { plainText } from '@pincite/units';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const range = (count) => [...Array(count).keys()];
const total = (order, edges, of) =>
  edges.reduce((sum, [from, to, w]) => sum + w * of(order.indexOf(to) - order.indexOf(from)), 0);
const costOf = (order, edges) => total(order, edges, (distance) => Number(distance > 0));
const ring = (count, start = 0) =>
  range(count).map((n) => [start + n, start + ((n + 1) % count), 2]);

/** In lexicographic order. */
function permutations(items) {
  if (items.length < 2) return [items];
  return items.flatMap((first) =>
    permutations(items.filter((each) => each !== first)).map((rest) => [first, ...rest]),
  );
}

function graphs(least, most, density) {
  return fc.integer({ min: least, max: most }).chain((count) => {
    const edge = fc.tuple(fc.nat(count - 1), fc.nat(count - 1), fc.integer({ min: 1, max: 9 }));
    const edges = fc.array(edge, { maxLength: density * count, size: 'max' });
    return fc.tuple(fc.constant(count), edges);
  });
}

const check = (arbitrary, numRuns, holds) =>
  fc.assert(fc.property(arbitrary, holds), { seed: 6, numRuns });
const leastCost = (count, edges) =>
  Math.min(...permutations(range(count)).map((order) => costOf(order, edges)));

test('the cost is that of brute force', () => {
  check(graphs(1, 7, 4), 200, ([count, edges]) => {
    const { order, cost, method } = orderGraph(count, edges);
    expect(order.toSorted()).toEqual(range(count));
    expect([cost, costOf(order, edges), method]).toEqual([leastCost(count, edges), cost, 'exact']);
  });
});

test('so is the cost of many small tangles that are joined in one large graph', () => {
  check(fc.array(graphs(4, 5, 4), { minLength: 6, maxLength: 8 }), 30, (parts) => {
    const edges = range(parts.length * 5 - 5).map((n) => [n, n + 5, 3]);
    edges.push(...range(5).map((n) => [n, 5, 1]));
    for (const [at, [, inner]] of parts.entries())
      edges.push(...inner.map(([from, to, weight]) => [at * 5 + from, at * 5 + to, weight]));
    const { order, method } = orderGraph(parts.length * 5, edges);
    const least = parts.reduce((sum, part) => sum + leastCost(...part), 0);
    expect([costOf(order, edges), method]).toEqual([least, 'exact']);
  });
});

test("ties go to the order that keeps related items closest, and then to the author's", () => {
  check(graphs(2, 6, 2), 60, ([count, some]) => {
    const edges = [...some, ...range(count - 1).map((n) => [n, count - 1, 1])];
    const score = (order) => 1e4 * costOf(order, edges) + total(order, edges, Math.abs);
    const best = permutations(range(count)).reduce((a, b) => (score(b) < score(a) ? b : a));
    expect(orderGraph(count, edges).order).toEqual(best);
  });
  expect(orderGraph(3, []).order).toEqual([0, 1, 2]);
});

test('two interleaved threads are drawn apart, however long', () => {
  const edges = [...range(38).map((n) => [n + 2, n, 1]), [1, 0, 0.5]];
  const [even, odd] = [0, 1].map((start) => range(20).map((n) => 2 * n + start));
  const { order } = orderGraph(40, edges);
  expect([
    [...even, ...odd],
    [0, ...odd, ...even.slice(1)],
  ]).toContainEqual(order);
});

test('a tangle of 18 is exact, and a larger one says that it is not', () => {
  expect(orderGraph(18, ring(18))).toMatchObject({ cost: 2, method: 'exact' });
  expect(orderGraph(300, ring(300))).toMatchObject({ cost: 2, method: 'heuristic' });
});

test("the heuristic keeps every item, repeats itself, and beats or meets the author's order", () => {
  check(graphs(19, 60, 5), 15, ([count, some]) => {
    const edges = [...some, ...ring(count)];
    const { order, cost } = orderGraph(count, edges);
    expect(order.toSorted((a, b) => a - b)).toEqual(range(count));
    expect(cost).toBe(costOf(order, edges));
    expect(cost).toBeLessThanOrEqual(costOf(range(count), edges));
    expect(orderGraph(count, edges).order).toEqual(order);
  });
});

test('a long chain does not exhaust the stack', () => {
  expect(orderGraph(20_000, ring(20_000).slice(0, -1)).order[0]).toBe(19_999);
});

test('an edge to nowhere, or without weight, is refused', () => {
  expect(() => orderGraph(2, [[0, 2, 1]])).toThrow(RangeError);
  expect(() => orderGraph(2, [[0, 1, 0]])).toThrow(RangeError);
});

const unitsOf = (count, edges, titleOf = (n) => `Unit ${n}`) =>
  range(count).map((n) => ({
    ...{ id: `u${n}`, title: plainText(titleOf(n)), body: [], provenance: {} },
    references: edges
      .filter(([from]) => from === n)
      .map(([, to, weight]) => ({ relation: 'requires', target: `u${to}`, weight })),
  }));

test('sections hold every unit in order, within the limits', () => {
  const limits = fc.record({
    depth: fc.integer({ min: 1, max: 4 }),
    width: fc.integer({ min: 2, max: 8 }),
  });
  check(fc.tuple(graphs(1, 70, 1), limits), 60, ([[count, edges], { depth, width }]) => {
    const planned = planUnits(unitsOf(count, edges), { depth, width });
    if (width ** depth >= count) expect(planned.width).toBe(width);
    const leaves = (entries, level) => {
      expect(level).toBeLessThanOrEqual(depth);
      expect(entries.length).toBeLessThanOrEqual(planned.width);
      return entries.flatMap((each) => (each.entries ? leaves(each.entries, level + 1) : each));
    };
    expect(leaves(planned.entries, 1)).toEqual(planned.units);
  });
});

test('sections part where subjects do', () => {
  const edges = range(11).map((n) => [n + 1, n, n === 2 || n === 7 ? 1 : 5]);
  const { entries } = planUnits(unitsOf(12, edges));
  expect(entries.map((section) => section.entries.length)).toEqual([3, 5, 4]);
});

test('the drawing has an arc for each dependency, and titles stay text', async () => {
  const svg = await describePlan(planUnits(unitsOf(3, ring(3), () => '<script>&'))).draw();
  expect(svg.match(/url\(#back\)/g)).toHaveLength(2);
  expect(svg.match(/url\(#forward\)/g)).toHaveLength(1);
  expect(svg).toContain('>&lt;script&gt;&amp;</text>');
});
