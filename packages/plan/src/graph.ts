/** The graph of dependencies, and what can be measured of an order. */

export interface Vertex {
  /** The vertex's place in the author's order. */
  index: number;
  /** The vertices that this one needs, with the weight of each edge. */
  needs: Map<Vertex, number>;
  neededBy: Map<Vertex, number>;
}

/** The item numbered `from` should come after the one numbered `to`. */
export type Edge = readonly [from: number, to: number, weight: number];

export const byAuthor = (one: Vertex, other: Vertex): number => one.index - other.index;

export const sum = (numbers: Iterable<number>): number =>
  [...numbers].reduce((total, each) => total + each, 0);

/** Repeated edges add up, and an edge from an item to itself means nothing. */
export function graphOf(count: number, edges: Iterable<Edge>): Vertex[] {
  const vertices = Array.from(
    { length: count },
    (_, index): Vertex => ({ index, needs: new Map(), neededBy: new Map() }),
  );
  for (const edge of edges) {
    const [from, to, weight] = [vertices[edge[0]], vertices[edge[1]], edge[2]];
    if (!from || !to || !(weight > 0 && Number.isFinite(weight)))
      throw new RangeError(`[${edge.join(', ')}] must be two items and a weight above 0`);
    if (from === to) continue;
    const total = (from.needs.get(to) ?? 0) + weight;
    from.needs.set(to, total);
    to.neededBy.set(from, total);
  }
  return vertices;
}

export function positionsIn<Item>(order: readonly Item[]): Map<Item, number> {
  return new Map(order.map((item, position) => [item, position]));
}

/** The edges among some vertices, which are numbered by their positions. */
export function edgesAmong(order: readonly Vertex[]): Edge[] {
  const positions = positionsIn(order);
  const edges: Edge[] = [];
  order.forEach((vertex, from) => {
    for (const [other, weight] of vertex.needs) {
      const to = positions.get(other);
      if (to !== undefined) edges.push([from, to, weight]);
    }
  });
  return edges;
}

/** Rounding removes the error that sums of decimals leave. */
export const rounded = (total: number): number => Number(total.toPrecision(13));

/** The weight of the forward edges. */
export function costOf(order: readonly Vertex[]): number {
  return rounded(sum(edgesAmong(order).map(([from, to, weight]) => (to > from ? weight : 0))));
}

/** Sums each edge's length times its weight, which says how far apart related vertices stand. */
export function totalEdgeLength(order: readonly Vertex[]): number {
  return sum(edgesAmong(order).map(([from, to, weight]) => weight * Math.abs(to - from)));
}

/** Returns the order with the lowest measure, or the first of several such. */
export function lowest(orders: Vertex[][], measure: (order: Vertex[]) => number): Vertex[] {
  const measures = orders.map(measure);
  return orders[measures.indexOf(Math.min(...measures))] ?? [];
}

/** Lists the unseen vertices that `start` reaches, each after those that it leads to. */
export function depthFirst(
  start: Vertex,
  next: (vertex: Vertex) => Iterable<Vertex>,
  seen: Set<Vertex>,
): Vertex[] {
  const finished: Vertex[] = [];
  const path: Array<{ vertex: Vertex; rest: Iterator<Vertex, unknown> }> = [];
  const enter = (vertex: Vertex): void => {
    if (seen.has(vertex)) return;
    seen.add(vertex);
    path.push({ vertex, rest: next(vertex)[Symbol.iterator]() });
  };
  enter(start);
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const step = top.rest.next();
    if (!step.done) enter(step.value);
    else {
      finished.push(top.vertex);
      path.pop();
    }
  }
  return finished;
}

function partsOf(starts: Vertex[], next: (vertex: Vertex) => Iterable<Vertex>): Vertex[][] {
  const seen = new Set<Vertex>();
  return starts
    .map((start) => depthFirst(start, next, seen).sort(byAuthor))
    .filter((part) => part.length > 0);
}

/** Returns the weakly connected components, in the author's order. */
export function componentsOf(vertices: Vertex[]): Vertex[][] {
  return partsOf(vertices, ({ needs, neededBy }) => [...needs.keys(), ...neededBy.keys()]);
}

/** Returns the strongly connected components, each after those that it needs (Kosaraju). */
export function strongComponentsOf(component: Vertex[]): Vertex[][] {
  const seen = new Set<Vertex>();
  const finished = component.flatMap((start) =>
    depthFirst(start, (it) => it.neededBy.keys(), seen),
  );
  return partsOf(finished.reverse(), ({ needs }) => needs.keys());
}
