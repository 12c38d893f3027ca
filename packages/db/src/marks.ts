/** Finds where sought phrases stand in a text. */
import type { Phrase } from './query.js';
import { ASCII_ONLY, LONGEST_TOKEN, locatedTokens, type Token } from './tokens.js';

export type Mark = [start: number, end: number];

/** The marks of a text, in order and apart from each other. */
export type Marker = (text: string) => Mark[];

function phraseMatchesAt(
  { tokens, prefix }: Phrase,
  words: readonly Token[],
  index: number,
): boolean {
  return tokens.every((token, step) => {
    const word = words[index + step]?.value;
    return prefix && step === tokens.length - 1 ? word?.startsWith(token) : word === token;
  });
}

function byTokens(text: string, phrases: readonly Phrase[]): Mark[] {
  const words = locatedTokens(text);
  const marks: Mark[] = [];
  words.forEach(({ start }, index) => {
    for (const phrase of phrases) {
      if (!phraseMatchesAt(phrase, words, index)) continue;
      const end = words[index + phrase.tokens.length - 1]?.end ?? start;
      const last = marks.at(-1);
      if (last && start <= last[1]) last[1] = Math.max(last[1], end);
      else marks.push([start, end]);
    }
  });
  return marks;
}

/** Tokens hold no punctuation, so they need no escaping. Of two phrases, the longer wins. */
function asciiPattern(phrases: readonly Phrase[]): RegExp {
  const alternatives = phrases
    .toSorted((a, b) => b.tokens.length - a.tokens.length)
    .map(({ tokens, prefix }) => {
      const words = tokens.map((each) => (each.length < LONGEST_TOKEN ? each : `${each}[a-z\\d]*`));
      return words.join('[^a-z\\d]+') + (prefix ? '[a-z\\d]*' : '');
    });
  return new RegExp(`(?<![a-z\\d])(?:${alternatives.join('|')})(?![a-z\\d])`, 'gi');
}

export function markerFor(phrases: readonly Phrase[]): Marker {
  if (phrases.length === 0) return () => [];
  // Splitting a page of hits into tokens costs more than finding them, so ASCII uses a pattern.
  const pattern = asciiPattern(phrases);
  return (text) => {
    if (!ASCII_ONLY.test(text)) return byTokens(text, phrases);
    const marks: Mark[] = [];
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      marks.push([match.index, pattern.lastIndex]);
    }
    return marks;
  };
}
