/**
 * This module does local search in a strong component that is too large to order exactly. Each
 * vertex stands at a point between 0 and 1, so moving one costs only a look at its neighbours.
 */
import { costOf, edgesAmong, lowest, sum, type Vertex } from './graph.js';
import { greedyOrder } from './greedy.js';

interface Point {
  vertex: Vertex;
  at: number;
  /** `change` is what the cost changes by when this point moves from before `other` to after. */
  neighbours: Array<{ other: Point; change: number }>;
}

const MOST_DESCENTS = 50;
const COOLING_STEPS = 120;
/** The temperatures are in units of the mean weight. */
const [HOT, COLD] = [0.6, 0.04];

function pointsOf(order: readonly Vertex[]): Point[] {
  const points = order.map((vertex): Point => ({ vertex, at: 0, neighbours: [] }));
  for (const [from, to, weight] of edgesAmong(order)) {
    const [needing, needed] = [points[from] as Point, points[to] as Point];
    const change = (needed.vertex.needs.get(needing.vertex) ?? 0) - weight;
    // Where two vertices need each other, only the heavier edge is followed.
    if (change >= 0) continue;
    needing.neighbours.push({ other: needed, change });
    needed.neighbours.push({ other: needing, change: -change });
  }
  return spacedEvenly(points);
}

function spacedEvenly(points: Point[]): Point[] {
  points.sort((one, other) => one.at - other.at);
  points.forEach((point, position) => {
    point.at = (position + 0.5) / points.length;
  });
  return points;
}

/** Insertion sort is the faster for a few; a hub must not make the search quadratic. */
function sortNeighbours({ neighbours }: Point): void {
  if (neighbours.length > 32) {
    neighbours.sort((one, another) => one.other.at - another.other.at);
    return;
  }
  neighbours.forEach((moved, from) => {
    let to = from;
    for (; to > 0; to--) {
      const before = neighbours[to - 1] as typeof moved;
      if (before.other.at <= moved.other.at) break;
      neighbours[to] = before;
    }
    neighbours[to] = moved;
  });
}

/** Visits the gaps between a point's sorted neighbours, with the relative cost of standing there. */
function eachGap(point: Point, visit: (start: number, end: number, cost: number) => void): void {
  let start = 0;
  let cost = 0;
  for (const { other, change } of point.neighbours) {
    visit(start, other.at, cost);
    start = other.at;
    cost += change;
  }
  visit(start, 1, cost);
}

/** Moves a point to its cheapest gap, and tells whether that saved anything. */
function moveToBest(point: Point): boolean {
  sortNeighbours(point);
  let [present, least, best] = [0, Number.POSITIVE_INFINITY, 0];
  eachGap(point, (start, end, cost) => {
    if (start <= point.at && point.at <= end) present = cost;
    if (cost < least && start < end) [least, best] = [cost, (start + end) / 2];
  });
  if (least < present) point.at = best;
  return least < present;
}

function localSearch(points: Point[]): Vertex[] {
  for (let round = 0, moved = true; moved && round < MOST_DESCENTS; round++) {
    moved = points.filter(moveToBest).length > 0;
    spacedEvenly(points);
  }
  return points.map(({ vertex }) => vertex);
}

/** Moves a point to a random gap. Cheaper gaps are likelier, the more so at a low temperature. */
function moveAtRandom(point: Point, temperature: number, draw: () => number): void {
  sortNeighbours(point);
  let least = 0;
  eachGap(point, (_start, _end, cost) => {
    if (cost < least) least = cost;
  });
  let total = 0;
  eachGap(point, (start, end, cost) => {
    const chance = (end - start) * Math.exp((least - cost) / temperature);
    total += chance;
    if (draw() * total < chance) point.at = start + draw() * (end - start);
  });
}

/**
 * Runs simulated annealing. Its random numbers are one fixed sequence, so the result never varies.
 */
function anneal(order: readonly Vertex[]): Point[] {
  const weights = edgesAmong(order).map(([, , weight]) => weight);
  const meanWeight = sum(weights) / weights.length;
  const points = pointsOf(order);
  let state = 1;
  const draw = (): number => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (state >>> 0) / 2 ** 32;
  };
  for (let step = 0; step < COOLING_STEPS; step++) {
    const temperature = meanWeight * HOT * (COLD / HOT) ** (step / COOLING_STEPS);
    for (const point of points) moveAtRandom(point, temperature, draw);
  }
  return spacedEvenly(points);
}

/** The result costs no more than the given order, or the greedy one. */
export function searchedOrder(strongComponent: Vertex[]): Vertex[] {
  const greedy = greedyOrder(strongComponent);
  return lowest(
    [pointsOf(strongComponent), pointsOf(greedy), anneal(greedy)].map(localSearch),
    costOf,
  );
}
