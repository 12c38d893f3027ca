import { type Document, type Passage, textOf, walk } from '@pincite/model';
import { diffArrays } from 'diff';
import { firstLock, revise } from './editions/revision.js';

export interface Run {
  change: 'same' | 'added' | 'removed';
  text: string;
}

export interface Change {
  change: 'added' | 'removed' | 'reworded' | 'moved' | 'merged';
  ocn: string;
  /** Set on a reworded passage that has moved too. */
  moved?: true;
  /** The passage that a merged one is now part of. */
  into?: string;
  /** The text with its notes, in runs of what stayed, came and went. */
  words: Run[];
}

/** Past this many changed words, marking each takes long and helps nobody. */
const MOST_EDITS = 2000;
const TOKEN =
  /\s+|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{sc=Latin}\p{N}\p{M}]+|[\p{L}\p{M}]+|./gsu;

interface Wording {
  text: string;
  /** The same for two editions in which only the numbers that references read have changed. */
  key: string;
}

/** Leaves out what counts the headings, figures and notes before it, which an edit elsewhere changes. */
function wordsOf({ node, notes }: Passage): string {
  const text = textOf(node);
  const isCounted = node.type === 'heading' || (node.type === 'paragraph' && node.role);
  const [first] = isCounted ? node.children : [];
  const own = first?.type === 'text' && first.generated ? text.slice(first.value.length) : text;
  return own + notes.map((note) => ` [${textOf(note)}]`).join('');
}

function wordingOf(passage: Passage): Wording {
  const text = wordsOf(passage);
  let key = text;
  walk(passage.node, (node) => {
    if (node.type === 'link' && node.reference) key = key.replace(textOf(node), () => node.url);
  });
  return { text, key };
}

function runsOf(earlier: string, later: string): Run[] {
  const parts = diffArrays(earlier.match(TOKEN) ?? [], later.match(TOKEN) ?? [], {
    maxEditLength: MOST_EDITS,
  });
  if (!parts)
    return [
      { change: 'removed', text: earlier },
      { change: 'added', text: later },
    ];
  return parts.map(({ added, removed, value }) => ({
    change: added ? 'added' : removed ? 'removed' : 'same',
    text: value.join(''),
  }));
}

/** The longest run of positions that rise: the passages that stayed, while the rest moved. */
function unmoved(positions: readonly number[]): Set<number> {
  const tails: number[] = [];
  const previous = new Map<number, number | undefined>();
  for (const position of positions) {
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((tails[middle] ?? 0) < position) low = middle + 1;
      else high = middle;
    }
    previous.set(position, tails[low - 1]);
    tails[low] = position;
  }
  const stayed = new Set<number>();
  for (let at = tails.at(-1); at !== undefined; at = previous.get(at)) stayed.add(at);
  return stayed;
}

function changeOf(
  ocn: string,
  earlier: Wording | undefined,
  { text: later, key }: Wording,
  moved: boolean,
): Change[] {
  if (earlier === undefined)
    return [{ change: 'added', ocn, words: [{ change: 'added', text: later }] }];
  if (earlier.text !== later && earlier.key !== key)
    return [
      { change: 'reworded', ocn, ...(moved && { moved }), words: runsOf(earlier.text, later) },
    ];
  return moved ? [{ change: 'moved', ocn, words: [{ change: 'same', text: later }] }] : [];
}

/**
 * The changes from one edition to the next, in the order of the later. Passages go by the numbers
 * that a lock of the earlier would give them or, with `ownNumbers`, by those that the later has.
 */
export function diff(earlier: Document, later: Document, { ownNumbers = false } = {}): Change[] {
  const [before = [], after = []] = [earlier, later].map(({ passages }) =>
    passages.filter(({ ocn }) => ocn),
  );
  const lock = firstLock(before.map(({ node }) => node));
  for (const { ocn } of before.flatMap(({ node }) => node.formerNumbers ?? []))
    lock.entries.push({ ocn, state: 'withdrawn', edition: 0 });
  const { numbers, formerNumbers } = revise(
    lock,
    after.map(({ node }) => node),
  );
  const olds = new Map(
    before.map((passage, position) => [passage.ocn, { ...wordingOf(passage), position }]),
  );
  const stayed = unmoved(numbers.flatMap((ocn) => olds.get(ocn)?.position ?? []));
  const gone = (ocn: string, into?: string): Change[] => {
    const text = olds.get(ocn)?.text;
    if (text === undefined) return [];
    return [
      into
        ? { change: 'merged', ocn, into, words: [{ change: 'same', text }] }
        : { change: 'removed', ocn, words: [{ change: 'removed', text }] },
    ];
  };
  if (after.length === 0) return before.flatMap(({ ocn = '' }) => gone(ocn));
  return after.flatMap((passage, index) => {
    const old = olds.get(numbers[index]);
    const ocn = (ownNumbers ? passage.ocn : numbers[index]) ?? '';
    const formers = (formerNumbers[index] ?? []).flatMap((former) =>
      gone(former.ocn, former.withdrawnIn === undefined ? ocn : undefined),
    );
    return [
      ...changeOf(ocn, old, wordingOf(passage), old !== undefined && !stayed.has(old.position)),
      ...formers,
    ];
  });
}

/** Such as `reworded and moved`, or `merged into 60`. */
export function describeChange({ change, moved, into }: Change): string {
  if (into) return `merged into ${into}`;
  return moved ? `${change} and moved` : change;
}
