/**
 * Builds the documents in two rounds. The first reads each one that changed, and writes it at once
 * if it depends on no other. The second writes those whose surroundings are new to them.
 */
import { dirname, resolve } from 'node:path';
import type { Cache } from './cache/cache.js';
import { digestOfSurroundings, type Job, type Listing } from './jobs/job.js';
import { Runner } from './jobs/runner.js';
import { Collection } from './links/collection.js';
import type { DocumentResult, Plan } from './options.js';
import {
  identityKey,
  linkable,
  published,
  recall,
  type Slot,
  type Stranger,
  settleClashes,
  slotsFor,
  strangers,
} from './roster.js';

interface Task {
  slot: Slot;
  job: Job;
}

export interface Built {
  collection: Collection;
  /** Everything that the site now holds, by id and language. */
  listings: Listing[];
  /** The entries whose output is to go. */
  gone: string[];
  /** How many documents thereby leave the site. */
  removed: number;
  /** Whether there was enough work to pay for worker threads. */
  usedWorkers: boolean;
}

function statusOf({ outcome, isCached }: Slot, failed: boolean): DocumentResult['status'] {
  if (failed) return 'failed';
  if (outcome?.isDraft) return 'draft';
  return isCached ? 'unchanged' : 'built';
}

function byIdentity({ summary: a }: Listing, { summary: b }: Listing): number {
  return (a.id === b.id ? a.language < b.language : a.id < b.id) ? -1 : 1;
}

export class Documents {
  readonly #plan: Plan;
  readonly #cache: Cache;
  readonly #slots: Slot[];
  readonly #ours: Slot[];
  #done = 0;

  constructor(plan: Plan, cache: Cache) {
    this.#plan = plan;
    this.#cache = cache;
    this.#slots = slotsFor(plan);
    this.#ours = this.#slots.filter(({ isOurs }) => isOurs);
  }

  async build(): Promise<Built> {
    const [plan, slots] = [this.#plan, this.#slots];
    const others = plan.onlyChecks ? [] : strangers(slots, plan, this.#cache);
    for (const slot of plan.onlyChecks ? [] : this.#ours) recall(slot, plan, this.#cache);
    const runner = new Runner(
      plan,
      this.#cache,
      others.flatMap(({ stays, listing }) => (stays && linkable(listing, plan)) || []),
    );
    try {
      await this.#firstRound(runner);
      const taken = settleClashes(slots);
      const isTaken = ({ listing }: Stranger): boolean =>
        listing !== undefined && taken.has(identityKey(listing.summary));
      const isKept = (other: Stranger): boolean => other.stays && !isTaken(other);
      const kept = others.filter(isKept).flatMap(({ listing }) => listing ?? []);
      const collection = this.#collection(kept);
      await this.#secondRound(runner, collection);

      const isWithdrawn = (slot: Slot): boolean => Boolean(slot.clash || slot.outcome?.isDraft);
      const listings = this.#ours.flatMap((slot) =>
        isWithdrawn(slot) ? [] : (slot.listing ?? []),
      );
      const withdrawn = slots
        .filter((slot) => isWithdrawn(slot) && slot.listing)
        .map(({ job }) => job);
      const left = others.filter((other) => !isKept(other));
      return {
        collection,
        listings: [...listings, ...kept].sort(byIdentity),
        gone: [...left, ...withdrawn].map(({ name }) => name),
        removed: withdrawn.length + left.filter((other) => !isTaken(other)).length,
        usedWorkers: runner.usesWorkers,
      };
    } finally {
      await runner.close();
    }
  }

  #collection(kept: readonly Listing[]): Collection {
    const members = [
      ...this.#slots.map((slot) => ({
        source: slot.job.source,
        summary: published(slot, this.#plan),
      })),
      ...kept.flatMap((each) => (linkable(each, this.#plan) ? { summary: each.summary } : [])),
    ];
    return new Collection(members, this.#plan);
  }

  async #firstRound(runner: Runner): Promise<void> {
    const changed = this.#ours.filter(({ outcome }) => !outcome);
    this.#done = this.#ours.length - changed.length;
    await this.#run(
      runner,
      changed.map((slot) => ({ slot, job: slot.job })),
    );
    if (!this.#plan.options.shard) return;
    // A shard reads those documents of the others that its own link to.
    const collection = this.#collection([]);
    const linked = new Set(
      this.#ours.flatMap(({ job, outcome }) =>
        (outcome?.summary?.references ?? []).flatMap((reference) =>
          collection.targets(reference, job.source).map(({ source }) => source),
        ),
      ),
    );
    const needed = this.#slots.filter(({ isOurs, job }) => !isOurs && linked.has(job.source));
    await this.#run(
      runner,
      needed.map((slot) => ({ slot, job: { ...slot.job, onlyRead: true } })),
    );
  }

  async #secondRound(runner: Runner, collection: Collection): Promise<void> {
    const tasks: Task[] = [];
    for (const slot of this.#ours) {
      const { job, outcome, clash } = slot;
      const isPassedOver = clash || (outcome?.isDraft && !this.#plan.onlyChecks);
      const surroundings =
        !isPassedOver && outcome?.summary && collection.surroundings(job.source, outcome.summary);
      if (surroundings && digestOfSurroundings(surroundings) !== outcome.surroundings)
        tasks.push({ slot, job: { ...job, surroundings } });
      else this.#report(slot);
    }
    this.#done = this.#ours.length - tasks.length;
    await this.#run(runner, tasks);
  }

  async #run(runner: Runner, tasks: readonly Task[]): Promise<void> {
    for await (const [{ slot, job }, { listing, ...outcome }] of runner.run(tasks)) {
      this.#cache.assertLocked();
      Object.assign(slot, { outcome, listing: listing ?? slot.listing, isCached: false });
      // What is said of a link holds only once all the documents are known.
      const isFinal = outcome.surroundings && outcome.summary?.references.length === 0;
      if (job.surroundings || isFinal) this.#report(slot);
      if (job.surroundings || outcome.surroundings) this.#done++;
      this.#plan.options.onProgress?.(this.#done, this.#ours.length);
    }
  }

  #report(slot: Slot): void {
    const { job, outcome, clash, isReported } = slot;
    const diagnostics = clash ? [clash] : (outcome?.diagnostics ?? []);
    const failed = diagnostics.some(({ severity }) => severity === 'error');
    const inputs = (outcome?.inputs ?? []).map(([path]) => resolve(dirname(job.source.file), path));
    if (!isReported || failed)
      this.#plan.options.onDocument?.({
        source: job.source,
        status: statusOf(slot, failed),
        diagnostics,
        inputs,
      });
    slot.isReported = true;
    if (outcome) Object.assign(outcome, { diagnostics: [], inputs: [] });
  }
}
