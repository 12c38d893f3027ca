/**
 * Files are noted in a journal before they are written or given up. Whenever a build stops, the
 * next one thus knows every file that may be left over, and removes no other.
 */
import { appendFileSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { Fault, type OutputFile } from '@pincite/model';
import { isWithin } from '@pincite/source';
import { digestOf } from '../digest.js';
import { inFolder, unwritable } from '../write.js';
import type { Cache, Shelf } from './cache.js';
import type { Entry, Ledger, Stamp } from './entry.js';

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

export function stampsOf(ledger: (Ledger & Partial<Entry>) | undefined): Stamp[] {
  return [...Object.values(ledger?.files ?? {}).flat(), ...(ledger?.record ? [ledger.record] : [])];
}

/** Writes the files of one document or collection format, and then its entry. */
export class Journal<Kind extends Shelf> {
  readonly previous: ReturnType<typeof Cache.prototype.get<Kind>>;
  readonly #cache: Cache;
  readonly #shelf: Kind;
  readonly #name: string;
  readonly #file: string;
  readonly #wasInterrupted: boolean;
  readonly #isSource: (file: string) => boolean;
  readonly #noted: Stamp[] = [];

  constructor(cache: Cache, shelf: Kind, name: string, isSource = (_file: string) => false) {
    this.#cache = cache;
    this.#shelf = shelf;
    this.#name = name;
    this.#file = cache.path('journal', name);
    this.#wasInterrupted = existsSync(this.#file);
    this.#isSource = isSource;
    this.previous = cache.get(shelf, name);
  }

  /** Writes the first file last, so that a main file never names one that is missing. */
  write(folder: string, files: readonly OutputFile[]): Stamp[] {
    const { output } = this.#cache;
    const prepared = files.map(({ path, content }) => {
      const bytes = typeof content === 'string' ? Buffer.from(content) : content;
      const stamp: Stamp = [posix.join(folder, path), bytes.length, digestOf(bytes)];
      const file = resolve(output, stamp[0]);
      if (!isWithin(output, file))
        throw new Fault('unwritable', `"${path}" lies outside the output folder`);
      if (this.#isSource(file))
        throw new Fault('unwritable', `${file} is a source, and is not overwritten`);
      return { file, bytes, stamp };
    });
    const stamps = prepared.map(({ stamp }) => stamp);
    this.#cache.assertLocked();
    appendLines(this.#file, stamps);
    for (const stamp of stamps) this.#noted.push(stamp);
    for (const { file, bytes } of prepared.toReversed()) this.#cache.writeFile(file, bytes);
    return stamps;
  }

  /** Replaces the entry, or removes it. Files that it no longer names are left to `sweep`. */
  close(ledger: this['previous']): void {
    this.#cache.assertLocked();
    const kept = new Set(stampsOf(ledger).map(([path]) => path));
    const dropped = [...stampsOf(this.previous), ...this.#noted].filter(
      ([path]) => !kept.has(path),
    );
    if (dropped.length > 0) appendLines(this.#file, dropped);
    if (ledger) this.#cache.set(this.#shelf, this.#name, ledger);
    else this.#cache.delete(this.#shelf, this.#name);
    if (dropped.length === 0 && !this.#wasInterrupted) rmSync(this.#file, { force: true });
  }
}
