/** This module brings related vertices together, in a component too large to order exactly. */
import {
  byAuthor,
  depthFirst,
  lowest,
  positionsIn,
  totalEdgeLength,
  type Vertex,
} from './graph.js';

type Next = (vertex: Vertex) => Vertex[];

/** Follows each vertex with what builds on it, after whatever else that needs. */
function byDependents(start: Vertex[], before: Next): Vertex[] {
  const order: Vertex[] = [];
  const placed = new Set<Vertex>();
  const waiting = start.toReversed();
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    for (const vertex of depthFirst(next, before, placed)) {
      order.push(vertex);
      for (const follower of [...vertex.neededBy.keys()].sort(byAuthor).reverse())
        waiting.push(follower);
    }
  }
  return order;
}

/** Every edge that points back in `order` still does, so the cost cannot rise. */
export function clustered(order: Vertex[]): Vertex[] {
  const positions = positionsIn(order);
  const before: Next = (vertex) =>
    [...vertex.needs.keys()]
      .filter((other) => (positions.get(other) ?? 0) < (positions.get(vertex) ?? 0))
      .sort(byAuthor);
  const written = order.toSorted(byAuthor);
  const placed = new Set<Vertex>();
  const asWritten = written.flatMap((vertex) => depthFirst(vertex, before, placed));
  return lowest([asWritten, byDependents(written, before), order], totalEdgeLength);
}
