/** The words and date forms of each language. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { baseLanguage } from '@pincite/model';
import { NEWER_TERMS } from '../styles/newer-terms.js';
import { localeFolder } from './libraries.js';
import { type Element, elementAt, elementsOf, parseXml } from './xml.js';

const DEFAULT_LOCALE = 'en-US';

/** The locale for a BCP 47 tag: its own, that of its likeliest region, any of its language, or English. */
export function localeFor(tag: string): string {
  const available = readdirSync(localeFolder())
    .flatMap((file) => /^locales-(.+)\.xml$/.exec(file)?.[1] ?? [])
    .sort();
  const language = baseLanguage(tag).replace(/^no$/, 'nb');
  const likeliest = (of: string): string[] =>
    /^[a-z]{2,3}(?:-(?:[A-Z]{2}|Han[st]))?$/.test(of)
      ? [`${language}-${new Intl.Locale(of).maximize().region}`]
      : [];
  return (
    [tag, ...likeliest(tag), ...likeliest(language)].find((each) => available.includes(each)) ??
    available.find((each) => baseLanguage(each) === language) ??
    DEFAULT_LOCALE
  );
}

export function readLocale(tag: string): Element {
  const name = localeFor(tag);
  const locale = parseXml(readFileSync(join(localeFolder(), `locales-${name}.xml`), 'utf8'));
  // Every locale falls back on this one.
  if (name === DEFAULT_LOCALE)
    elementAt(locale, 'terms')?.children.push(...elementsOf(parseXml(NEWER_TERMS)));
  return locale;
}
