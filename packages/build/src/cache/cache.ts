/** The folder `.pincite` in a site: what each document wrote, and from what. */
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { DocumentRecord } from '@pincite/db';
import { Fault } from '@pincite/model';
import { digestOf, digestOfFile } from '../common/digest.js';
import { CACHE_FOLDER } from '../common/names.js';
import { writeWhole } from '../common/write.js';
import type { Entry, OutputEntry, Stamp } from './entry.js';

const VERSION = 1;

interface Sections {
  documents: Entry;
  collections: OutputEntry;
}
export type Section = keyof Sections;

export function namesIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder).sort() : [];
}

export class Cache {
  readonly output: string;
  /** The entries that were found damaged, and so count as absent. */
  readonly damaged = new Set<string>();
  /** The file of the build's lock. Nothing is written once it is gone. */
  readonly claim: string | undefined;
  readonly #folder: string;

  constructor(output: string, cacheIn = '', claim?: string) {
    this.output = output;
    this.claim = claim;
    this.#folder = join(output, cacheIn, CACHE_FOLDER);
  }

  path(...parts: string[]): string {
    return join(this.#folder, ...parts);
  }

  /** Half-written files lie in this folder, so that a killed build leaves none in the site. */
  get unfinished(): string {
    return this.path('drafts');
  }

  /** Refuses the cache of a later Pincite, and marks a new one as ours. */
  open(): void {
    const file = this.path('version');
    const found = existsSync(file) ? Number(readFileSync(file, 'utf8')) : 0;
    if (found > VERSION) {
      const reason = `${this.path()} is a cache of version ${found}, and this Pincite knows only ${VERSION}`;
      throw new Fault('cache-version', `${reason}; upgrade Pincite, or remove that folder`);
    }
    this.writeFile(file, `${VERSION}\n`);
  }

  /** Stops a build whose lock has lapsed, since it would write over a newer one's work. */
  assertLocked(): void {
    if (this.claim === undefined || existsSync(this.claim)) return;
    const reason = `Another build took over ${this.output} while this one was paused, or the folder was removed`;
    throw new Fault('lock-lost', `${reason}; build again`);
  }

  /** Writes one of the cache's own files. */
  writeFile(file: string, content: string | Uint8Array): void {
    this.assertLocked();
    writeWhole(file, content, this.unfinished);
  }

  names(section: Section): string[] {
    return namesIn(this.path(section));
  }

  get<Kind extends Section>(section: Kind, name: string): Sections[Kind] | undefined {
    const file = this.path(section, name);
    if (!existsSync(file)) return undefined;
    const bytes = readFileSync(file);
    const start = bytes.indexOf('\n') + 1;
    const isWhole = bytes.toString('utf8', 0, start) === `${digestOf(bytes.subarray(start))}\n`;
    if (isWhole) return JSON.parse(bytes.toString('utf8', start));
    this.damaged.add(file);
    return undefined;
  }

  /** The first line is the digest of the rest. */
  set<Kind extends Section>(section: Kind, name: string, value: Sections[Kind]): void {
    const json = JSON.stringify(value);
    this.writeFile(this.path(section, name), `${digestOf(json)}\n${json}`);
  }

  delete(section: Section, name: string): void {
    this.assertLocked();
    rmSync(this.path(section, name), { force: true });
  }

  /** Whether files are as an entry has them. Only those changed after it was written are read. */
  filesHold(section: Section, name: string, stamps: readonly Stamp[]): boolean {
    try {
      const written = statSync(this.path(section, name)).mtimeMs;
      return stamps.every(([path, size, digest]) => {
        const file = `${this.output}/${path}`;
        const stats = statSync(file);
        return stats.size === size && (stats.ctimeMs <= written || digestOfFile(file) === digest);
      });
    } catch {
      return false;
    }
  }

  /** Reads a record or an extract. It is undefined if it was lost while its document could not be built. */
  record<Content = DocumentRecord>([path]: Stamp): Content | undefined {
    try {
      return JSON.parse(readFileSync(join(this.output, path), 'utf8'));
    } catch {
      return undefined;
    }
  }
}
