import type { Plan } from '@pincite/model';
import { clustered } from './cluster.js';
import { exactOrder, MOST_ORDERED_EXACTLY } from './exact.js';
import {
  componentsOf,
  costOf,
  type Edge,
  graphOf,
  strongComponentsOf,
  type Vertex,
} from './graph.js';
import { searchedOrder } from './search.js';

export interface Ordering extends Pick<Plan, 'cost' | 'method'> {
  /** The numbers of the items, in reading order. */
  order: number[];
}

const isSmall = (part: Vertex[]): boolean => part.length <= MOST_ORDERED_EXACTLY;

/** Orders the items 0 to `count` − 1, for the least weight of edges that point forward. */
export function orderGraph(count: number, edges: Iterable<Edge>): Ordering {
  let method: Plan['method'] = 'exact';
  const orderTangle = (strongComponent: Vertex[]): Vertex[] => {
    if (isSmall(strongComponent)) return exactOrder(strongComponent);
    method = 'heuristic';
    return searchedOrder(strongComponent);
  };
  // No cycle runs through two strong components, so the best orders of each make a best order of
  // all.
  const order = componentsOf(graphOf(count, edges)).flatMap((component) =>
    isSmall(component)
      ? exactOrder(component)
      : clustered(strongComponentsOf(component).flatMap(orderTangle)),
  );
  return { order: order.map(({ index }) => index), cost: costOf(order), method };
}
