/** Runs jobs on this thread, or on workers where there is enough work to pay for them. */
import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type { Cache } from '../cache/cache.js';
import type { Summary } from '../links/summary.js';
import type { Plan } from '../options.js';
import { type Job, type Outcome, Workshop } from './job.js';
import type { Pool } from './pool.js';

/** Work is counted in bytes of source times formats. A worker's start and warm-up cost about this. */
const WORK_FOR_A_WORKER = 3_000_000;
/** What a document costs whatever its size; a short master file stands for its includes too. */
const WORK_OF_ANY_DOCUMENT = 10_000;
/** Typesetting costs as much as this many other formats. */
const PDF_WEIGHT = 15;

function sizeOf(file: string): number {
  try {
    return statSync(file).size;
  } catch {
    return 0;
  }
}

function workersFor(jobs: readonly Job[], { options, addresses }: Plan): number {
  if (!options.worker || typeof options.layout === 'object' || jobs.length < 2) return 0;
  if (options.jobs) return Math.min(options.jobs, jobs.length);
  const bytes = jobs.reduce((sum, job) => sum + WORK_OF_ANY_DOCUMENT + sizeOf(job.source.file), 0);
  const weight = addresses.formats.reduce(
    (sum, { name }) => sum + (name === 'pdf' ? PDF_WEIGHT : 1),
    1,
  );
  return Math.min(
    availableParallelism(),
    jobs.length,
    Math.floor((bytes * weight) / WORK_FOR_A_WORKER),
  );
}

export class Runner {
  readonly #plan: Plan;
  readonly #cache: Cache;
  readonly #others: readonly Summary[];
  #workshop: Workshop | undefined;
  #pool: Pool | undefined;

  constructor(plan: Plan, cache: Cache, others: readonly Summary[]) {
    this.#plan = plan;
    this.#cache = cache;
    this.#others = others;
  }

  get usesWorkers(): boolean {
    return this.#pool !== undefined;
  }

  /** Yields outcomes in the order of the jobs, so that nothing depends on which finished first. */
  async *run<Each extends { job: Job }>(tasks: readonly Each[]): AsyncGenerator<[Each, Outcome]> {
    const workers = workersFor(
      tasks.map(({ job }) => job),
      this.#plan,
    );
    if (workers > 1)
      this.#pool ??= new (await import('./pool.js')).Pool(
        workers,
        this.#plan,
        this.#cache,
        this.#others,
      );
    const pending = new Map(tasks.map((task) => [task, this.#pool?.run(task.job)]));
    for (const [task, outcome] of pending) {
      pending.delete(task);
      yield [task, await (outcome ?? this.#runHere(task.job))];
    }
  }

  async close(): Promise<void> {
    await this.#pool?.close();
  }

  async #runHere(job: Job): Promise<Outcome> {
    // Timers and a server on this thread get their turn between documents.
    if (this.#workshop) await new Promise(setImmediate);
    this.#workshop ??= new Workshop(this.#plan, this.#cache, this.#others);
    return this.#workshop.run(job);
  }
}
