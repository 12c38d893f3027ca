import { baseLanguage } from '@pincite/model';

/** TeX knows its hyphenation patterns by the language's English name. */
export function patternsOf(language: string): string {
  const base = baseLanguage(language);
  const english =
    /^[a-z]{2,3}$/.test(base) && new Intl.DisplayNames('en', { type: 'language' }).of(base);
  return base === 'de'
    ? 'ngerman'
    : String(english)
        .toLowerCase()
        .replace(/[^a-z]/g, '');
}
