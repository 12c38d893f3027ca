/** Pairs passages whose text is the same in both editions. */
import { groupBy, type Neighbours, type Pairing } from './pairing.js';

/**
 * Pairs the passages that occur once in each edition, and returns the hashes that occur more often.
 */
export function pairUnique(pairing: Pairing): Set<string | undefined> {
  const earlier = groupBy(pairing.freeEarlier(), (index) => pairing.earlier[index]?.hash);
  const later = groupBy(pairing.freeLater(), (index) => pairing.later[index]?.hash);
  const repeated = new Set<string | undefined>();
  for (const [hash, [one = 0, ...others]] of earlier) {
    const [twin, ...otherTwins] = later.get(hash) ?? [];
    if (twin === undefined) continue;
    if (others.length + otherTwins.length === 0) pairing.pair(one, twin);
    else repeated.add(hash);
  }
  return repeated;
}

type Side = 'both' | 'own' | 'either-before' | 'either-after';

/** Pairs, in order, the passages that have the same text and the same paired neighbour. */
function pairByNeighbour(
  pairing: Pairing,
  side: Side,
  leadsIn: ReadonlySet<string | undefined>,
): void {
  const pairedNeighbours = pairing.pairedNeighbours();
  const looksAhead = (hash: string | undefined): boolean =>
    side === 'either-after' || (side === 'own' && leadsIn.has(hash));
  const keyOf = (
    hash: string | undefined,
    { before, after }: Neighbours,
    index: number,
  ): string => {
    if (side === 'both') return `${hash} ${before[index]} ${after[index]}`;
    return `${hash} ${looksAhead(hash) ? after[index] : before[index]}`;
  };
  const earlier = groupBy(pairing.freeEarlier(), (index) =>
    keyOf(pairing.earlier[index]?.hash, pairedNeighbours.earlier, index),
  );
  const later = groupBy(pairing.freeLater(), (index) =>
    keyOf(pairing.later[index]?.hash, pairedNeighbours.later, index),
  );
  for (const [key, group] of earlier) {
    const twins = later.get(key) ?? [];
    if (looksAhead(key.split(' ')[0]) || (side === 'both' && leadsIn.has(key.split(' ')[0]))) {
      group.reverse();
      twins.reverse();
    }
    for (const [position, twin] of twins.slice(0, group.length).entries())
      pairing.pair(group[position] ?? 0, twin);
  }
}

/**
 * Tells repeated passages apart by their neighbours: first by both, then by the one that they
 * belong with ("Example:" with the next, a refrain with the last), then by either.
 */
export function pairRepeated(pairing: Pairing): void {
  const leadsIn = new Set(
    pairing.later.filter((wording) => wording.leadsIn).map(({ hash }) => hash),
  );
  for (const side of ['both', 'own', 'either-before', 'either-after'] as const)
    pairByNeighbour(pairing, side, leadsIn);
}
