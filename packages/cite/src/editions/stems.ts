/**
 * Cuts text into rough stems, by one rule for all languages. Locks hold hashes of these stems, so
 * a change to the rule needs a new version of the lock.
 */

const STEM_LENGTH = 6;
const KATAKANA = '\\p{sc=Katakana}ー';
/** These scripts have an alphabet but no spaces, so each run of three letters stands for a word. */
const RUN_ON = '\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}';
const UNSPACED = `\\p{sc=Han}\\p{sc=Hiragana}${KATAKANA}${RUN_ON}`;
const TOKEN = new RegExp(
  `(\\p{sc=Han}|\\p{sc=Hiragana}+|[${KATAKANA}]+)|([${RUN_ON}]+)|(?:(?![${UNSPACED}])[\\p{L}\\p{N}\\p{M}])+`,
  'gu',
);
const INNER_CAPITAL = /(?<=\p{Ll})(?=\p{Lu})/gu;
const ENDING = /(?<=.{3})(?:ie[sd]|ings?|e[sd]?|y|(?<!s)s)$/;
const ACCENT = /[\u0300-\u036f]/g;
const MINOR = /^(?:[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]{1,3}|\p{sc=Hiragana}+)$/u;

export interface Stem {
  text: string;
  /** Whether the word is likely to be mere grammar, as "the" and "は" are. No lock records this. */
  isMinor: boolean;
}

/** A Hangul syllable decomposes into letters, so the cut also drops a Korean word's particles. */
function stemOf(word: string): string {
  if (/\d/.test(word)) return word;
  return word.normalize('NFD').replace(ACCENT, '').replace(ENDING, '').slice(0, STEM_LENGTH);
}

function trigramsOf(run: string): string[] {
  return Array.from({ length: Math.max(1, run.length - 2) }, (_, at) => run.slice(at, at + 3));
}

export function stemsOf(text: string): Stem[] {
  const plain = text.normalize('NFKC').replace(INNER_CAPITAL, ' ').toLowerCase();
  return [...plain.matchAll(TOKEN)].flatMap(([word, whole, run]) =>
    run
      ? trigramsOf(run).map((trigram) => ({ text: trigram, isMinor: false }))
      : { text: whole ?? stemOf(word), isMinor: MINOR.test(word) },
  );
}
