/** Pairs passages that are the same but for their markup, as when a release reads a source better. */
import { isFormula, rewriteInlines, walk } from '@pincite/model';
import { CurrentPassage, FEW_WORDS, type Fingerprint, splitSample } from './fingerprint.js';
import { groupBy, type Pairing } from './pairing.js';

/** How many earlier passages are tried for each later one, which keeps this linear. */
const MOST_TRIED = 8;

const singleWords = ({ features, words }: CurrentPassage): string[] =>
  features.slice(words.length + 1);

/** A formula that was once read as its bare characters has other words now, so its words are set aside. */
function withoutFormulas({ node }: CurrentPassage): CurrentPassage {
  const copy = structuredClone(node);
  rewriteInlines(copy, (each) => (isFormula(each) ? [{ type: 'text', value: ' ' }] : undefined));
  return new CurrentPassage(copy);
}

/** For each passage, how many notes come before it. */
function notesBefore(passages: readonly CurrentPassage[]): number[] {
  let count = 0;
  return passages.map(({ node }) => {
    const before = count;
    walk(node, (each) => {
      if (each.type === 'note') count++;
    });
    return before;
  });
}

/** A note's call may once have been read as a number at the end of a word. */
function withCallsAsText({ node }: CurrentPassage, notes: number): CurrentPassage {
  const copy = structuredClone(node);
  let count = notes;
  rewriteInlines(copy, (each) =>
    each.type === 'note' ? [{ type: 'text', value: String(++count) }] : undefined,
  );
  return new CurrentPassage(copy);
}

/** A short passage has only lost words, such as the label of a list item or a link to edit it. */
function isShortened(earlier: Fingerprint, later: CurrentPassage, prose: CurrentPassage): boolean {
  if (earlier.kind !== later.node.type || earlier.words >= FEW_WORDS) return false;
  const sample = new Set(splitSample(earlier.sample));
  const count = prose.words.length;
  if (count === 0) return singleWords(later).some((word) => sample.has(word));
  if (count >= earlier.words || 2 * count < earlier.words) return false;
  return singleWords(prose).every((word) => sample.has(word));
}

/** Pairs, in order, such passages as stand between the same paired neighbours. */
export function pairReread(pairing: Pairing): void {
  const { earlier, later } = pairing.pairedNeighbours();
  const copied = pairing.freeInBoth();
  const open = pairing.freeEarlier().filter((at) => !copied.has(pairing.earlier[at]?.hash));
  const gaps = groupBy(open, (at) => `${earlier.before[at]} ${earlier.after[at]}`);
  for (const gap of gaps.values()) gap.reverse();
  const notes = gaps.size > 0 ? notesBefore(pairing.later) : [];
  for (const index of pairing.freeLater()) {
    const passage = pairing.later[index] as CurrentPassage;
    const gap = gaps.get(`${later.before[index]} ${later.after[index]}`) ?? [];
    if (gap.length === 0 || copied.has(passage.hash)) continue;
    const prose = withoutFormulas(passage);
    const hashes = [passage.hashAsOtherKind, withCallsAsText(passage, notes[index] ?? 0).hash];
    const found = gap.slice(-MOST_TRIED).findLast((at) => {
      const fingerprint = pairing.earlier[at] as Fingerprint;
      return hashes.includes(fingerprint.hash) || isShortened(fingerprint, passage, prose);
    });
    if (found === undefined) continue;
    pairing.pair(found, index);
    gap.length = gap.lastIndexOf(found);
  }
}
