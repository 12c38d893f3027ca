import { posix, resolve } from 'node:path';
import { Fault, type OutputFile } from '@pincite/model';
import { isWithin } from '@pincite/source';
import type { Cache } from '../cache/cache.js';
import type { Stamp } from '../cache/entry.js';
import type { Journal } from '../cache/journal.js';
import { digestOf } from '../common/digest.js';
import { writeWhole } from '../common/write.js';

type Notes = Pick<Journal<'documents'>, 'note'>;

/** Writes the files of one document or collection format into the site, each whole or not at all. */
export class OutputWriter {
  readonly #cache: Cache;
  readonly #journal: Notes;
  readonly #sources: ReadonlySet<string | undefined>;

  /** `sources` are the files that must never be overwritten. */
  constructor(cache: Cache, journal: Notes, sources: ReadonlySet<string | undefined>) {
    this.#cache = cache;
    this.#journal = journal;
    this.#sources = sources;
  }

  /** Writes the first file last, so that a main file never names one that is missing. */
  write(folder: string, files: readonly OutputFile[]): Stamp[] {
    const prepared = files.map((file) => this.#prepare(folder, file));
    const stamps = prepared.map(({ stamp }) => stamp);
    this.#journal.note(stamps);
    for (const { file, bytes } of prepared.toReversed()) {
      this.#cache.assertLocked();
      writeWhole(file, bytes, this.#cache.unfinished);
    }
    return stamps;
  }

  #prepare(
    folder: string,
    { path, content }: OutputFile,
  ): { file: string; bytes: Uint8Array; stamp: Stamp } {
    const { output } = this.#cache;
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    const stamp: Stamp = [posix.join(folder, path), bytes.length, digestOf(bytes)];
    const file = resolve(output, stamp[0]);
    if (!isWithin(output, file))
      throw new Fault('unwritable', `"${path}" lies outside the output folder`);
    if (this.#sources.has(file))
      throw new Fault('unwritable', `${file} is a source, and is not overwritten`);
    return { file, bytes, stamp };
  }
}
