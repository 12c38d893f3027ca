/** Pairs passages whose text is the same in both editions. */
import { groupBy, type Neighbours, type Pairing } from './pairing.js';

/** Repeated text with fewer words is a label, such as "Example:", and means nothing elsewhere. */
const FEWEST_WORDS_TO_MOVE = 8;

/** Pairs the texts that have one free copy in each edition, and at least so many words. */
export function pairUnique(pairing: Pairing, fewestWords = 0): void {
  const earlier = groupBy(pairing.freeEarlier(), (index) => pairing.earlier[index]?.hash);
  const later = groupBy(pairing.freeLater(), (index) => pairing.later[index]?.hash);
  for (const [hash, [one = 0, ...others]] of earlier) {
    const [twin, ...otherTwins] = later.get(hash) ?? [];
    if (twin === undefined || others.length + otherTwins.length > 0) continue;
    if ((pairing.earlier[one]?.words ?? 0) >= fewestWords) pairing.pair(one, twin);
  }
}

/** `own` is the neighbour that a text belongs with: the next for "Example:", else the last. */
type Clue = keyof Neighbours | 'own';

/** What two copies must have in common, from the surest to the least sure. */
const CLUES: readonly Clue[][] = [
  ['before', 'after', 'section'],
  ['own', 'section'],
  ['before', 'section'],
  ['after', 'section'],
  ['before', 'after'],
  ['section'],
  ['own'],
  ['before'],
  ['after'],
];

/** Pairs, in order, the passages that have the same text and agree in the clues. */
function pairByClues(pairing: Pairing, clues: Clue[], leadsIn: ReadonlySet<string>): void {
  const around = pairing.pairedNeighbours();
  const keyOf = (hash: string, neighbours: Neighbours, index: number): string => {
    const own = leadsIn.has(hash) ? 'after' : 'before';
    return [hash, ...clues.map((clue) => neighbours[clue === 'own' ? own : clue][index])].join(' ');
  };
  const earlier = groupBy(pairing.freeEarlier(), (index) =>
    keyOf(pairing.earlier[index]?.hash ?? '', around.earlier, index),
  );
  const later = groupBy(pairing.freeLater(), (index) =>
    keyOf(pairing.later[index]?.hash ?? '', around.later, index),
  );
  for (const [key, group] of earlier) {
    const twins = later.get(key) ?? [];
    const looksAhead = clues.includes('after') || clues.includes('own');
    if (clues[0] === 'after' || (looksAhead && leadsIn.has(key.split(' ')[0] ?? ''))) {
      group.reverse();
      twins.reverse();
    }
    for (const [position, twin] of twins.slice(0, group.length).entries())
      pairing.pair(group[position] ?? 0, twin);
  }
}

/** Tells repeated passages apart by their neighbours and their headings. */
export function pairRepeated(pairing: Pairing): void {
  const leadsIn = new Set(
    pairing.later.filter((wording) => wording.leadsIn).map(({ hash }) => hash),
  );
  for (const clues of CLUES) {
    if (pairing.freeInBoth().size === 0) return;
    pairByClues(pairing, clues, leadsIn);
  }
}

/** Pairs the last free copies of a repeated text, which has moved. */
export function pairLastCopies(pairing: Pairing): void {
  pairUnique(pairing, FEWEST_WORDS_TO_MOVE);
}
