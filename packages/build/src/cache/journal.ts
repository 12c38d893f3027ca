/**
 * Files are noted in a journal before they are written or given up. Whenever a build stops, the
 * next one thus knows every file that may be left over, and removes no other.
 */
import { appendFileSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { inFolder, unwritable } from '../common/write.js';
import type { Cache, Section } from './cache.js';
import { type Stamp, stampsOf } from './entry.js';

/** Adds lines of JSON to a log. Each starts on a new line, in case the last was cut short. */
export function appendLines(file: string, values: readonly unknown[]): void {
  try {
    const lines = values.map((value) => `\n${JSON.stringify(value)}`).join('');
    inFolder(file, () => appendFileSync(file, lines));
  } catch (error) {
    throw unwritable(file, error);
  }
}

/** The lines of a log that are whole: lists that start with a string. */
export function readLines<Line extends [string, ...unknown[]]>(file: string): Line[] {
  return readFileSync(file, 'utf8')
    .split('\n')
    .flatMap((line) => {
      try {
        const value = line && JSON.parse(line);
        return Array.isArray(value) && typeof value[0] === 'string' ? [value as Line] : [];
      } catch {
        return [];
      }
    });
}

/** Notes the files of one document or collection format, and then stores its entry. */
export class Journal<Kind extends Section> {
  readonly previous: ReturnType<typeof Cache.prototype.get<Kind>>;
  readonly #cache: Cache;
  readonly #section: Kind;
  readonly #name: string;
  readonly #file: string;
  readonly #wasInterrupted: boolean;
  readonly #noted: Stamp[] = [];

  constructor(cache: Cache, section: Kind, name: string) {
    this.#cache = cache;
    this.#section = section;
    this.#name = name;
    this.#file = cache.path('journal', name);
    this.#wasInterrupted = existsSync(this.#file);
    this.previous = cache.get(section, name);
  }

  /** Notes files that are about to be written. */
  note(stamps: readonly Stamp[]): void {
    this.#cache.assertLocked();
    appendLines(this.#file, stamps);
    for (const stamp of stamps) this.#noted.push(stamp);
  }

  /** Replaces the entry, or removes it. Files that it no longer names are left to `removeStaleFiles`. */
  close(entry: this['previous']): void {
    this.#cache.assertLocked();
    const kept = new Set(stampsOf(entry).map(([path]) => path));
    const dropped = [...stampsOf(this.previous), ...this.#noted].filter(
      ([path]) => !kept.has(path),
    );
    if (dropped.length > 0) appendLines(this.#file, dropped);
    if (entry) this.#cache.set(this.#section, this.#name, entry);
    else this.#cache.delete(this.#section, this.#name);
    if (dropped.length === 0 && !this.#wasInterrupted) rmSync(this.#file, { force: true });
  }
}
