/** Decides which documents each round of a build reads and writes, and reports on each once. */
import { dirname, resolve } from 'node:path';
import type { Cache } from '../cache/cache.js';
import type { Listing } from '../cache/entry.js';
import { Collection } from '../linking/collection.js';
import type { DocumentResult } from '../setup/options.js';
import type { BuildSetup } from '../setup/setup.js';
import {
  type DocumentState,
  identityKey,
  linkable,
  published,
  restoreFromCache,
  settleClashes,
  statesFor,
  type UnlistedEntry,
  unlistedEntries,
} from './document-states.js';
import { digestOfDependencies, type Job } from './job.js';
import { Runner } from './runner.js';

interface Task {
  state: DocumentState;
  job: Job;
}

export interface Built {
  /** Everything that the site now holds, by id and language. */
  listings: Listing[];
  /** The entries whose output is to go. */
  gone: string[];
  /** How many documents thereby leave the site. */
  removed: number;
  /** Whether there was enough work to pay for worker threads. */
  usedWorkers: boolean;
}

function statusOf({ outcome, isCached }: DocumentState, failed: boolean): DocumentResult['status'] {
  if (failed) return 'failed';
  if (outcome?.isDraft) return 'draft';
  return isCached ? 'unchanged' : 'built';
}

const isWithdrawn = (state: DocumentState): boolean =>
  Boolean(state.clash || state.outcome?.isDraft);

function byIdentity({ summary: a }: Listing, { summary: b }: Listing): number {
  return (a.id === b.id ? a.language < b.language : a.id < b.id) ? -1 : 1;
}

/** Call `first`, `link`, `second` and `result` in this order, and `close` in any case. */
export class Rounds {
  readonly #setup: BuildSetup;
  readonly #cache: Cache;
  readonly #states: DocumentState[];
  readonly #ours: DocumentState[];
  readonly #unlisted: UnlistedEntry[];
  readonly #runner: Runner;
  /** The ids and languages that the sources of this build have. */
  #taken = new Set<string>();
  #done = 0;

  /** Takes from the cache each document whose options, inputs and outputs are as they were. */
  constructor(setup: BuildSetup, cache: Cache) {
    this.#setup = setup;
    this.#cache = cache;
    this.#states = statesFor(setup);
    this.#ours = this.#states.filter(({ isOurs }) => isOurs);
    this.#unlisted = setup.onlyChecks ? [] : unlistedEntries(this.#states, setup, cache);
    for (const state of setup.onlyChecks ? [] : this.#ours) restoreFromCache(state, setup, cache);
    const others = this.#unlisted.flatMap(
      ({ stays, listing }) => (stays && linkable(listing, setup)) || [],
    );
    this.#runner = new Runner(setup, cache, others);
  }

  async first(): Promise<void> {
    const changed = this.#ours.filter(({ outcome }) => !outcome);
    this.#done = this.#ours.length - changed.length;
    await this.#run(changed.map((state) => ({ state, job: state.job })));
    if (this.#setup.options.shard) await this.#readOtherShards();
  }

  link(): Collection {
    this.#taken = settleClashes(this.#states);
    return this.#collection(this.#keptListings());
  }

  async second(collection: Collection): Promise<void> {
    const tasks: Task[] = [];
    for (const state of this.#ours) {
      const { job, outcome, clash } = state;
      const isPassedOver = clash || (outcome?.isDraft && !this.#setup.onlyChecks);
      const dependencies =
        !isPassedOver && outcome?.summary && collection.dependencies(job.source, outcome.summary);
      if (dependencies && digestOfDependencies(dependencies) !== outcome.dependencies)
        tasks.push({ state, job: { ...job, dependencies } });
      else this.#report(state);
    }
    this.#done = this.#ours.length - tasks.length;
    await this.#run(tasks);
  }

  result(): Built {
    const listings = this.#ours.flatMap((state) =>
      isWithdrawn(state) ? [] : (state.listing ?? []),
    );
    const withdrawn = this.#states
      .filter((state) => isWithdrawn(state) && state.listing)
      .map(({ job }) => job);
    const left = this.#unlisted.filter((entry) => !this.#isKept(entry));
    return {
      listings: [...listings, ...this.#keptListings()].sort(byIdentity),
      gone: [...left, ...withdrawn].map(({ name }) => name),
      removed: withdrawn.length + left.filter((entry) => !this.#isReplaced(entry)).length,
      usedWorkers: this.#runner.usesWorkers,
    };
  }

  close(): Promise<void> {
    return this.#runner.close();
  }

  #isReplaced({ listing }: UnlistedEntry): boolean {
    return listing !== undefined && this.#taken.has(identityKey(listing.summary));
  }

  #isKept(entry: UnlistedEntry): boolean {
    return entry.stays && !this.#isReplaced(entry);
  }

  #keptListings(): Listing[] {
    return this.#unlisted.flatMap((entry) => (this.#isKept(entry) && entry.listing) || []);
  }

  #collection(kept: readonly Listing[]): Collection {
    const members = [
      ...this.#states.map((state) => ({
        source: state.job.source,
        summary: published(state, this.#setup),
      })),
      ...kept.flatMap((each) => (linkable(each, this.#setup) ? { summary: each.summary } : [])),
    ];
    return new Collection(members, this.#setup);
  }

  /** A shard reads those documents of the others that its own link to. */
  async #readOtherShards(): Promise<void> {
    const collection = this.#collection([]);
    const linked = new Set(
      this.#ours.flatMap(({ job, outcome }) =>
        (outcome?.summary?.references ?? []).flatMap((reference) =>
          collection.targets(reference, job.source).map(({ source }) => source),
        ),
      ),
    );
    const needed = this.#states.filter(({ isOurs, job }) => !isOurs && linked.has(job.source));
    await this.#run(needed.map((state) => ({ state, job: { ...state.job, onlyRead: true } })));
  }

  async #run(tasks: readonly Task[]): Promise<void> {
    for await (const [{ state, job }, { listing, ...outcome }] of this.#runner.run(tasks)) {
      this.#cache.assertLocked();
      Object.assign(state, { outcome, listing: listing ?? state.listing, isCached: false });
      // What is said of a link holds only once all the documents are known.
      const isFinal = outcome.dependencies && outcome.summary?.references.length === 0;
      if (job.dependencies || isFinal) this.#report(state);
      if (job.dependencies || outcome.dependencies) this.#done++;
      this.#setup.options.onProgress?.(this.#done, this.#ours.length);
    }
  }

  #report(state: DocumentState): void {
    const { job, outcome, clash, isReported } = state;
    const diagnostics = clash ? [clash] : (outcome?.diagnostics ?? []);
    const failed = diagnostics.some(({ severity }) => severity === 'error');
    const inputs = (outcome?.inputs ?? []).map(([path]) => resolve(dirname(job.source.file), path));
    if (!isReported || failed)
      this.#setup.options.onDocument?.({
        source: job.source,
        status: statusOf(state, failed),
        diagnostics,
        inputs,
      });
    state.isReported = true;
    if (outcome) Object.assign(outcome, { diagnostics: [], inputs: [] });
  }
}
