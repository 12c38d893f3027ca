/** Reads names by BibTeX's rules: `Given von Family`, `von Family, Given` and `von Family, Jr, Given`. */
import { splitOutsideBraces, withoutTex } from '@pincite/bibtex';
import { type Name, OTHERS } from './work.js';

const plain = (words: string[]): string => withoutTex(words.join(' '));
const wordsOf = (tex: string): string[] => splitOutsideBraces(tex, String.raw`[\s~]`);

/** A word in braces has no case, unless the braces hold an accent. */
const isParticle = (word: string): boolean =>
  !/^\{(?!\\)/.test(word) && /^\P{L}?\p{Ll}/u.test(withoutTex(word));

function familyOf(words: string[]): Name {
  const end = words.slice(0, -1).findLastIndex(isParticle) + 1;
  const particle = isParticle(words[0] ?? '') && plain(words.slice(0, end));
  if (!particle) return { family: plain(words) };
  return { 'dropping-particle': particle, family: plain(words.slice(end)) };
}

/** BibLaTeX also has `family=Berg, given=Jan, prefix=van der, useprefix=true`. */
function extendedName(parts: string[]): Name {
  const fields = new Map(parts.map((part) => splitOutsideBraces(part, '=') as [string, string]));
  const field = (name: string): string => withoutTex(fields.get(name) ?? '');
  const particle = field('useprefix') === 'true' ? 'non-dropping-particle' : 'dropping-particle';
  return {
    family: field('family'),
    given: field('given'),
    suffix: field('suffix'),
    [particle]: field('prefix'),
  };
}

function nameFrom(tex: string): Name {
  if (tex === 'others') return { literal: OTHERS };
  const parts = splitOutsideBraces(tex, ',');
  if (parts.some((part) => /^family\s*=/.test(part))) return extendedName(parts);
  const [first = '', ...rest] = parts;
  const words = wordsOf(first);
  if (rest.length > 0) {
    const suffix = rest.length > 1 ? plain(rest.splice(0, 1)) : '';
    return { ...familyOf(words), given: withoutTex(rest.join(', ')), suffix };
  }
  if (words.length <= 1) return { literal: plain(words) };
  const particle = words.findIndex(isParticle);
  const family = particle === -1 ? words.length - 1 : particle;
  return { ...familyOf(words.slice(family)), given: plain(words.slice(0, family)) };
}

export function listFrom(tex: string): string[] {
  return splitOutsideBraces(tex.replace(/\\and\b/g, ' and '), String.raw`\sand(?=\s)`);
}

export function namesFrom(tex: string): Name[] {
  return listFrom(tex).map((name) =>
    Object.fromEntries(Object.entries(nameFrom(name)).filter(([, part]) => part)),
  );
}
