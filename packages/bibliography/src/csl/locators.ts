/** Finds the locator, such as `pp. 33-35`, at the start of the words that follow a key. */
import type { Cite } from './libraries.js';

export const LOCATOR_TERMS =
  `act appendix article-locator book canon chapter column elocation equation
  figure folio issue line note opus page paragraph part rule scene section supplement table verse
  volume`
    .split(/\s+/)
    .concat('sub verbo');

/** English words are understood in every language. */
const ENGLISH = Object.entries({
  book: 'book books bk. bks.',
  chapter: 'chapter chapters chap. chaps. ch. chs.',
  column: 'column columns col. cols.',
  figure: 'figure figures fig. figs.',
  folio: 'folio folios fol. fols.',
  issue: 'number numbers no. nos.',
  line: 'line lines l. ll.',
  note: 'note notes n. nn.',
  opus: 'opus opera op. opp.',
  page: 'page pages p. pp.',
  paragraph: 'paragraph paragraphs para. paras. ¶ ¶¶',
  part: 'part parts pt. pts.',
  section: 'section sections sec. secs. § §§',
  'sub verbo': 's.v. s.vv.',
  verse: 'verse verses v. vv.',
  volume: 'volume volumes vol. vols.',
}).flatMap(([label, words]) => words.split(' ').map((word) => [word, label] as const));

const ROMAN = '(?=[ivxlcdm])m{0,4}(?:c[md]|d?c{0,3})(?:x[cl]|l?x{0,3})(?:i[xv]|v?i{0,3})';
/** A word with a digit in it, a roman number or a range of them. */
const UNIT = String.raw`(?:[^\s,;&\d]{0,20}\d(?:[^\s,;&]{0,40}[^\s,;&.:])?|${ROMAN}(?:[–-]+${ROMAN})?(?![\p{L}\d’']))`;
const NUMBERS = new RegExp(String.raw`^${UNIT}(?:(?:,\s?|\s?[&–-]\s?|\s)${UNIT}){0,50}`, 'iu');
const LABEL = /^(?:[§¶]+|[\p{L}.]{1,20})/u;

type Located = Pick<Cite, 'label' | 'locator' | 'suffix'>;

function withComma(words: string): Located {
  if (!words) return {};
  return {
    suffix: /^[\s,;:.)]/.test(words) ? words : `${words.startsWith('(') ? '' : ','} ${words}`,
  };
}

export class Locators {
  readonly #labels: ReadonlyMap<string, string>;

  /** Takes pairs of a word of the document's language and the label that it stands for. */
  constructor(words: Array<readonly [string, string]>) {
    this.#labels = new Map([...ENGLISH, ...words]);
  }

  /** A number without a label is a page. Braces say exactly what the locator is. */
  read(suffix = ''): Located {
    const words = suffix.replace(/^,?\s*/, '');
    const [braced, inner] = /^\{([^{}]*)\}/.exec(words) ?? [];
    const [label, rest] = this.#label(inner ?? words);
    const locator = braced ? rest : NUMBERS.exec(rest)?.[0];
    if (locator === undefined) return withComma(words);
    const after = braced ? words.slice(braced.length) : rest.slice(locator.length);
    const located = locator && { label, locator: locator.replace(/-{2,}/g, '-') };
    return { ...located, ...withComma(after) };
  }

  #label(words: string): [label: string, rest: string] {
    const word = LABEL.exec(words)?.[0] ?? '';
    const label = this.#labels.get(word.toLowerCase());
    return label ? [label, words.slice(word.length).trimStart()] : ['page', words];
  }
}
