/** Carries the numbers of a locked edition over to the text as it is now. */
import type { FormerNumber, PassageNode } from '@pincite/model';
import { CurrentPassage } from './fingerprint.js';
import type { Entry, LiveEntry, Lock } from './lock-file.js';
import { type Match, match } from './match.js';
import { NewNumbers } from './new-numbers.js';
import { NONE, type Pairing } from './pairing.js';

export interface Revision {
  /** Whether the text differs from the locked edition, in its words or their order. */
  changed: boolean;
  /** The numbers that the text has now, a passage each. */
  numbers: string[];
  /** For each passage, the numbers that were merged into it, or withdrawn from beside it. */
  formerNumbers: FormerNumber[][];
  /** The lock that records the text as it is now. */
  lock(): Lock;
}

type RetiredEntry = Exclude<Entry, LiveEntry>;

function numbersOf(pairing: Pairing, live: LiveEntry[], lock: Lock): string[] {
  const kept = pairing.later.map((_, index) => live[pairing.earlierOf(index)]?.ocn);
  const fresh = new NewNumbers(
    lock.entries.map(({ ocn }) => ocn),
    kept.filter((ocn) => ocn !== undefined),
  );
  const numbers: string[] = [];
  const fillTo = (end: number): void => {
    if (end === numbers.length) return;
    for (const ocn of fresh.after(numbers.at(-1) ?? '0', end - numbers.length, end === kept.length))
      numbers.push(ocn);
  };
  kept.forEach((ocn, index) => {
    if (ocn === undefined) return;
    fillTo(index);
    numbers.push(ocn);
  });
  fillTo(kept.length);
  return numbers;
}

/** What has become of each number, given the later passage that each live one is now in. */
function retiredEntries(
  lock: Lock,
  homes: Map<string, number>,
  numbers: string[],
): Map<number, RetiredEntry[]> {
  const byPlace = new Map<number, RetiredEntry[]>();
  // A withdrawn number stays after the last passage that came before it and is still there.
  let place = -1;
  for (const entry of lock.entries) {
    const home = homes.get(entry.state === 'merged' ? entry.into : entry.ocn);
    const into = numbers[home ?? NONE];
    place = home ?? place;
    if (into === entry.ocn) continue;
    const edition = entry.state === 'withdrawn' ? entry.edition : lock.edition + 1;
    const gone: RetiredEntry = into
      ? { ocn: entry.ocn, state: 'merged', into }
      : { ocn: entry.ocn, state: 'withdrawn', edition };
    if (!byPlace.get(place)?.push(gone)) byPlace.set(place, [gone]);
  }
  return byPlace;
}

function homesOf(live: LiveEntry[], matched: Match | undefined): Map<string, number> {
  const { pairing, merges } = matched ?? {};
  const homes = live.map(
    ({ ocn }, index) => [ocn, merges?.get(index) ?? pairing?.laterOf(index) ?? index] as const,
  );
  return new Map(homes.filter(([, home]) => home !== NONE));
}

function formerNumberOf(entry: RetiredEntry): FormerNumber {
  return entry.state === 'merged'
    ? { ocn: entry.ocn }
    : { ocn: entry.ocn, withdrawnIn: entry.edition };
}

/** Compares numbered passages with a lock. It changes neither. */
export function revise(lock: Lock, nodes: readonly PassageNode[]): Revision {
  const live = lock.entries.filter((entry) => entry.state === 'live');
  const later = nodes.map((node) => new CurrentPassage(node));
  const changed =
    live.length !== later.length || live.some(({ hash }, index) => hash !== later[index]?.hash);
  const matched = changed ? match(live, later) : undefined;
  const numbers = matched ? numbersOf(matched.pairing, live, lock) : live.map(({ ocn }) => ocn);
  const gone = retiredEntries(lock, homesOf(live, matched), numbers);
  const goneAt = (place: number): RetiredEntry[] => gone.get(place) ?? [];
  const entries = (): Entry[] =>
    later.flatMap(({ fingerprint }, index): Entry[] => [
      { ocn: numbers[index] ?? '', state: 'live', ...fingerprint },
      ...goneAt(index),
    ]);
  return {
    changed,
    numbers,
    formerNumbers: later.map((_, index) =>
      [...(index === 0 ? goneAt(-1) : []), ...goneAt(index)].map(formerNumberOf),
    ),
    lock: () =>
      changed ? { edition: lock.edition + 1, entries: [...goneAt(-1), ...entries()] } : lock,
  };
}

/** The lock of a first edition: the numbers that the passages already have. */
export function firstLock(nodes: readonly PassageNode[]): Lock {
  const entries = nodes.map(
    (node): Entry => ({
      ocn: node.ocn ?? '',
      state: 'live',
      ...new CurrentPassage(node).fingerprint,
    }),
  );
  return { edition: 1, entries };
}

/** Gives the passages the numbers of a revision. */
export function applyRevision(
  nodes: readonly PassageNode[],
  { numbers, formerNumbers }: Revision,
): void {
  nodes.forEach((node, index) => {
    node.ocn = numbers[index];
    if (formerNumbers[index]?.length) node.formerNumbers = formerNumbers[index];
    else delete node.formerNumbers;
  });
}
