import { type Document, inNumberOrder, type Passage, proseOf } from '@pincite/model';
import { wordFinder } from './words.js';

export interface Entry {
  word: string;
  count: number;
  passages: Passage[];
}

function count(entry: Entry, passage: Passage): void {
  entry.count++;
  if (entry.passages[entry.passages.length - 1] !== passage) entry.passages.push(passage);
}

/** In the order of code units, from which a collator has little left to do. */
function entriesOf({ language, passages }: Document, leftOut: ReadonlySet<string>): Entry[] {
  const wordsOf = wordFinder(language);
  const byWord = new Map<string, Entry>();
  const entryFor = (word: string): Entry => {
    const entry = byWord.get(word) ?? { word, count: 0, passages: [] };
    byWord.set(word, entry);
    return entry;
  };
  // Most of what stands between two spaces comes many times, and is looked at once.
  const byChunk = new Map<string, Entry[]>();
  const learn = (chunk: string): Entry[] => {
    const entries = wordsOf(chunk)
      .filter((word) => !leftOut.has(word))
      .map(entryFor);
    byChunk.set(chunk, entries);
    return entries;
  };
  const file = (passage: Passage): void => {
    // A note is cited by the passage that calls it.
    const chunks = [passage.node, ...passage.notes].map(proseOf).join(' ').split(' ');
    // Most of a run is over before V8 optimises this, and until then an iterator is slow.
    for (let at = 0; at < chunks.length; at++) {
      const chunk = chunks[at] as string;
      const entries = byChunk.get(chunk) ?? learn(chunk);
      for (let each = 0; each < entries.length; each++) count(entries[each] as Entry, passage);
    }
  };
  inNumberOrder(passages).forEach(file);
  return [...byWord.keys()].sort().map(entryFor);
}

function letterOf(word: string): string {
  if (/^[a-z]/.test(word)) return word.charAt(0);
  // Thousands of ideographs would each head a group of one or two words.
  return /^\p{sc=Han}/u.test(word) ? '漢' : (/^\p{L}/u.exec(word)?.[0] ?? '#');
}

/** The document's words in the order of its language, under the letters that they are filed by. */
export function entriesByInitial(
  document: Document,
  leftOut: ReadonlySet<string>,
): Map<string, Entry[]> {
  const locales = [document.language, 'en'];
  const order = new Intl.Collator(locales);
  const letters = new Intl.Collator(locales, { sensitivity: 'base' });
  const groups = new Map<string, Entry[]>();
  let initial = '';
  for (const entry of entriesOf(document, leftOut).sort((a, b) => order.compare(a.word, b.word))) {
    const letter = letterOf(entry.word);
    if (letter !== initial && letters.compare(letter, initial) !== 0) initial = letter;
    const group = groups.get(initial) ?? [];
    groups.set(initial, group);
    group.push(entry);
  }
  return groups;
}
