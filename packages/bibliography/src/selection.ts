/** The works that a document cites, in the order of their first citations. */
import { didYouMean, type Place, type Reporter } from '@pincite/model';
import type { Library } from './works/library.js';
import type { Item, Name, Work } from './works/work.js';

/** The engine compares works with each other and names with each other, so both need a bound. */
const MOST_WORKS = 10_000;
/** Through `@string` and `crossref`, a small file can give every work a long text. */
const MOST_CHARACTERS = 5_000_000;
const MOST_NAMES = 100;
const LONGEST_TEXT = 5000;
/** Looking for the nearest key reads them all, so it is done for the first faults only. */
const MOST_SUGGESTIONS = 20;

/** Styles shorten a long list to its first names and at most its last, so those are kept. */
function bounded(
  variable: string,
  value: Item[string],
  cut: (variable: string) => void,
): Item[string] {
  const text = (written: string): string => {
    if (written.length > LONGEST_TEXT && !/^(?:abstract|annote|note)$/.test(variable))
      cut(variable);
    return written.slice(0, LONGEST_TEXT).replace(/[ \t\r\n]+/g, ' ');
  };
  if (typeof value === 'string')
    return text(
      variable === 'DOI' ? value.replace(/^(?:https?:\/\/(?:dx\.)?doi\.org\/|doi: ?)/i, '') : value,
    );
  if (!Array.isArray(value)) return value.literal ? { literal: text(value.literal) } : value;
  if (value.length > MOST_NAMES) cut(variable);
  const names =
    value.length > MOST_NAMES ? value.toSpliced(MOST_NAMES - 1, value.length - MOST_NAMES) : value;
  return names.map(
    (name): Name =>
      Object.fromEntries(Object.entries(name).map(([part, written]) => [part, text(written)])),
  );
}

export class Selection {
  /** By id. The engine gets ids of our own, since a key may be anything, such as `constructor`. */
  readonly items = new Map<string, Item>();
  readonly works = new Map<string, Work>();
  readonly #ids = new Map<string, string>();
  readonly #library: Library;
  readonly #report: Reporter;
  #characters = 0;
  #suggestionsLeft = MOST_SUGGESTIONS;

  constructor(library: Library, report: Reporter) {
    this.#library = library;
    this.#report = report;
  }

  idOf(key: string): string | undefined {
    return this.#ids.get(key);
  }

  /** Warns if the key is unknown. */
  add(key: string, place: Place | undefined): void {
    if (this.#ids.has(key)) return;
    const work = this.#library.works.get(key);
    if (!work) this.#reportUnknown(key, place);
    else if (this.#ids.size >= MOST_WORKS || this.#characters > MOST_CHARACTERS) {
      const reason = `"${key}" is left out, since a document may cite 10,000 works, of 5 million characters in all`;
      this.#report.warn('limit', reason, place);
    } else {
      const id = `w${this.#ids.size + 1}`;
      this.#ids.set(key, id);
      this.works.set(id, work);
      this.items.set(id, this.#read(work));
    }
  }

  #read({ key, place, read }: Work): Item {
    const warn = (ruleId: string, reason: string): void => this.#report.warn(ruleId, reason, place);
    const cut = (variable: string): void =>
      warn(
        'limit',
        `In the entry "${key}", "${variable}" is cut to ${MOST_NAMES} names or ${LONGEST_TEXT.toLocaleString('en')} characters`,
      );
    const item = read(warn);
    this.#characters += JSON.stringify({ ...item, abstract: '' }).length;
    const stated = Object.entries(item).filter(
      ([, value]) => value !== '' && !(Array.isArray(value) && value.length === 0),
    );
    return {
      ...Object.fromEntries(stated.map(([name, value]) => [name, bounded(name, value, cut)])),
      'citation-key': key,
    };
  }

  #reportUnknown(key: string, place: Place | undefined): void {
    if (!this.#library.isComplete) return;
    const hint = this.#suggestionsLeft-- > 0 ? didYouMean(key, this.#library.works.keys()) : '';
    this.#report.warn('missing-citation', `The bibliography has no entry "${key}".${hint}`, place);
  }
}
