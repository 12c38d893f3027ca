/** This module finds a document's words in what was read back, however that was laid out. */
import { isFormula, type Node, walk } from '@pincite/model';

/** Chinese and Japanese may wrap anywhere, so each of their characters counts as a word. */
const WORD = /[\u3001-\u9fff]|[^\s\u3001-\u9fff]+/g;

export function folded(text: string): string {
  return text
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s\p{Cf}]/gu, '');
}

function shownText(node: Node): string {
  if (node.type === 'raw' || isFormula(node)) return '';
  if (node.type === 'image') return (node.captioned && node.alt) || '';
  if (node.type === 'text' && node.ruby) return `${node.ruby.base} ${node.ruby.reading}`;
  return 'value' in node ? node.value : '';
}

/** The runs of characters between spaces, punctuation included, but for notes and formulas. */
export function wordsOf(parent: Node): string[] {
  const words: string[] = [];
  walk(parent, (node) => {
    if (node.type === 'note' && node !== parent) return false;
    if (node.type === 'tableCell' && node.blocks) {
      // The lines of such a cell hold the labels of its lists, which a format may draw itself.
      words.push(...node.blocks.flatMap(wordsOf));
      return false;
    }
    words.push(...(shownText(node).match(WORD) ?? []));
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
