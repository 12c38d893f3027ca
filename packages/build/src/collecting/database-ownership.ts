/**
 * Tells which documents of a database a build may remove: those that builds of this site loaded.
 * The database keeps each document's owner, so this holds for a restored copy too. For documents
 * without an owner, and drivers that keep none, a log in the cache says which ones the site has had.
 */
import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { basename } from 'node:path';
import type { Holding } from '@pincite/db';
import { pathFrom } from '@pincite/source';
import { type Cache, namesIn } from '../cache/cache.js';
import { appendLines, readLines } from '../cache/journal.js';
import { digestOf } from '../common/digest.js';
import type { Identity } from '../setup/layout.js';
import type { BuildSetup } from '../setup/setup.js';

type Row = [id: string, language: string];

export const SITE_LOG = 'site';

export const keyOf = ({ id, language }: Identity): string => `${language}/${id}`;
export const isUrl = (target: string): boolean => /^[a-z][a-z\d+]+:\/\//i.test(target);

function logName(target: string | undefined, cwd: string): string {
  if (target === undefined) return SITE_LOG;
  if (isUrl(target)) return digestOf(target.replace(/\/\/.*@|password=[^&]*/gs, ''));
  return `file-${digestOf(pathFrom(cwd, target))}`;
}

/**
 * Several sites may share a database, so each takes a random name. A cache that was merged from
 * those of shards has one name for each.
 */
function ownersIn(cache: Cache): string[] {
  const names = namesIn(cache.path('owners'));
  if (names.length > 0) return names;
  const name = randomUUID();
  cache.writeFile(cache.path('owners', name), '');
  return [name];
}

export class Ownership {
  readonly #owners: string[];
  readonly #name: string;
  readonly #setup: BuildSetup;
  readonly #cache: Cache;
  readonly #logged = new Set<string>();

  /** Without a `target` it is the site's own file, whose owner is fixed so that builds are reproducible. */
  constructor(target: string | undefined, { setup, cache }: { setup: BuildSetup; cache: Cache }) {
    this.#setup = setup;
    this.#cache = cache;
    this.#name = logName(target, setup.cwd);
    this.#owners = target ? ownersIn(cache) : [`site:${setup.options.cacheIn ?? ''}`];
    const logs = this.#logs(this.#name);
    // An older cache names the log of a file after its last component alone.
    if (target && !logs.includes(this.#name)) logs.push(...this.#logs(digestOf(basename(target))));
    for (const [id, language] of logs.flatMap((name) => readLines<Row>(this.#path(name))))
      this.#logged.add(keyOf({ id, language }));
  }

  /** The name under which this build loads. */
  get owner(): string | undefined {
    return this.#owners[0];
  }

  isOwner(name: string | undefined): boolean {
    return name !== undefined && this.#owners.includes(name);
  }

  owns(holding: Holding): boolean {
    return holding.owner ? this.isOwner(holding.owner) : this.#logged.has(keyOf(holding));
  }

  /** Call this before loading, so that the log is complete wherever a build stops. */
  note(documents: readonly Identity[]): void {
    const { shard } = this.#setup.options;
    const added = documents.filter((each) => !this.#logged.has(keyOf(each)));
    if (added.length === 0) return;
    const log = this.#path(shard ? `${this.#name}.${shard.index}` : this.#name);
    appendLines(
      log,
      added.map(({ id, language }) => [id, language]),
    );
    for (const each of added) this.#logged.add(keyOf(each));
  }

  /** Writes the log anew, in the place of those of shards too. */
  keepOnly(documents: readonly Identity[]): void {
    const lines = documents
      .filter((each) => this.#logged.has(keyOf(each)))
      .map(({ id, language }) => `\n${JSON.stringify([id, language])}`);
    this.#cache.writeFile(this.#path(this.#name), lines.sort().join(''));
    for (const name of this.#logs(this.#name)) if (name !== this.#name) rmSync(this.#path(name));
  }

  #path(name: string): string {
    return this.#cache.path('databases', name);
  }

  /** The whole build's log first, then those of shards. */
  #logs(name: string): string[] {
    return namesIn(this.#cache.path('databases')).filter((each) => each.startsWith(name));
  }
}
