/** This module finds a document's words in what was read back, however that was laid out. */
import { type Node, walk } from '@pincite/model';

/** Chinese and Japanese may wrap anywhere, so each of their characters counts as a word. */
const WORD = /[\u3001-\u9fff]|[^\s\u3001-\u9fff]+/g;

function folded(text: string): string {
  return text
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s\p{Cf}]/gu, '');
}

/** The runs of characters between spaces, punctuation included. Notes in the node are left out. */
export function wordsOf(parent: Node): string[] {
  const words: string[] = [];
  walk(parent, (node) => {
    if (node.type === 'note' && node !== parent) return false;
    const isShown = 'value' in node && node.type !== 'raw';
    const text = isShown ? node.value : node.type === 'image' && node.captioned ? node.alt : '';
    words.push(...(text?.match(WORD) ?? []));
    return true;
  });
  return words;
}

/** Those of `words` that `text` holds less often than they are listed. */
export function missingWords(words: readonly string[], text: string): string[] {
  // A hyphen at the end of a line may be the author's or the typesetter's.
  const versions = [folded(text), folded(text.replace(/[-\u2010]\s*\n/g, ''))];
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return [...counts]
    .filter(([word, count]) =>
      versions.every((version) => version.split(folded(word)).length <= count),
    )
    .map(([word]) => word);
}
