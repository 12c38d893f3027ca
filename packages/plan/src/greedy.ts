/** The greedy order of Eades, Lin and Smyth, with weights. */
import { edgesAmong, graphOf, sum, type Vertex } from './graph.js';

interface Candidate {
  vertex: Vertex;
  gain: number;
}

/** A binary heap, with the greatest gain on top. */
class Candidates {
  readonly #heap: Candidate[] = [];

  #gain(at: number): number {
    return this.#heap[at]?.gain ?? Number.NEGATIVE_INFINITY;
  }

  add(candidate: Candidate): void {
    let at = this.#heap.length;
    for (; at > 0 && this.#gain((at - 1) >> 1) < candidate.gain; at = (at - 1) >> 1)
      this.#heap[at] = this.#heap[(at - 1) >> 1] as Candidate;
    this.#heap[at] = candidate;
  }

  take(): Candidate | undefined {
    const [top, last] = [this.#heap[0], this.#heap.pop()];
    if (!last || last === top) return top;
    for (let at = 0; ; ) {
      const child = 2 * at + (this.#gain(2 * at + 2) > this.#gain(2 * at + 1) ? 2 : 1);
      const sinks = this.#gain(child) > last.gain;
      this.#heap[at] = sinks ? (this.#heap[child] as Candidate) : last;
      if (!sinks) return top;
      at = child;
    }
  }
}

export function greedyOrder(strongComponent: readonly Vertex[]): Vertex[] {
  // The graph is copied, since the algorithm takes it apart.
  const graph = graphOf(strongComponent.length, edgesAmong(strongComponent));
  const gains = new Map<Vertex, number>();
  const candidates = new Candidates();
  const offer = (vertex: Vertex, change: number): void => {
    const gain = (gains.get(vertex) ?? 0) + change;
    const isFree = vertex.needs.size === 0 || vertex.neededBy.size === 0;
    gains.set(vertex, gain);
    candidates.add({ vertex, gain: isFree ? Number.POSITIVE_INFINITY : gain });
  };
  for (const vertex of graph)
    offer(vertex, sum(vertex.neededBy.values()) - sum(vertex.needs.values()));
  const front: Vertex[] = [];
  const back: Vertex[] = [];
  for (let next = candidates.take(); next; next = candidates.take()) {
    const { vertex, gain } = next;
    const isOutdated = Number.isFinite(gain) && gain !== gains.get(vertex);
    if (isOutdated || !gains.delete(vertex)) continue;
    (vertex.neededBy.size === 0 ? back : front).push(strongComponent[vertex.index] as Vertex);
    for (const [other, weight] of vertex.needs) {
      other.neededBy.delete(vertex);
      offer(other, -weight);
    }
    for (const [other, weight] of vertex.neededBy) {
      other.needs.delete(vertex);
      offer(other, weight);
    }
  }
  return [...front, ...back.reverse()];
}
