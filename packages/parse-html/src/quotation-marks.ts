import { baseLanguage } from '@pincite/model';

/** The opening and closing marks of a quotation, then of one within it, with their languages. */
const MARKS: ReadonlyArray<[marks: string, languages: string]> = [
  ['«»“”', 'ca el es fr it pt-PT'],
  ['«»„“', 'be ru uk'],
  ['«»‘’', 'nb nn no'],
  ['«»‹›', 'de-CH fa fr-CH'],
  ['„“‚‘', 'bg cs de et is lt sk sl sr hr'],
  ['„”«»', 'pl ro'],
  ['„”»«', 'hu'],
  ['””’’', 'fi he sv'],
  ['”“’‘', 'ar ur'],
  ['‘’“”', 'nl'],
  ['「」『』', 'ja zh-Hant zh-HK zh-TW'],
];

const BY_LANGUAGE = new Map(
  MARKS.flatMap(([marks, languages]) => languages.split(' ').map((tag) => [tag, marks])),
);

/** `depth` counts the quotations around this one. */
export function quotationMarks(language: string, depth: number): [string, string] {
  const variety = language.split('-', 2).join('-');
  const marks = BY_LANGUAGE.get(variety) ?? BY_LANGUAGE.get(baseLanguage(language)) ?? '“”‘’';
  const at = (depth % 2) * 2;
  return [marks.charAt(at), marks.charAt(at + 1)];
}
