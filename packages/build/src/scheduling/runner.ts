/** Runs jobs on this thread, or on workers where there is enough work to pay for them. */
import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type { Cache } from '../cache/cache.js';
import { traitOf } from '../common/traits.js';
import type { Summary } from '../linking/summary.js';
import type { BuildSetup } from '../setup/setup.js';
import { DocumentBuilder } from './document-builder.js';
import type { Job, Outcome } from './job.js';
import type { Pool } from './pool.js';

/** Work is counted in bytes of source times formats. A worker's start and warm-up cost about this. */
const WORK_FOR_A_WORKER = 3_000_000;
/** What a document costs whatever its size; a short master file stands for its includes too. */
const WORK_OF_ANY_DOCUMENT = 10_000;

function sizeOf(file: string): number {
  try {
    return statSync(file).size;
  } catch {
    return 0;
  }
}

function workersFor(jobs: readonly Job[], { options, addresses }: BuildSetup): number {
  if (!options.worker || typeof options.layout === 'object' || jobs.length < 2) return 0;
  if (options.jobs) return Math.min(options.jobs, jobs.length);
  const bytes = jobs.reduce((sum, job) => sum + WORK_OF_ANY_DOCUMENT + sizeOf(job.source.file), 0);
  const weight = addresses.formats.reduce((sum, format) => sum + (traitOf(format, 'cost') ?? 1), 1);
  return Math.min(
    availableParallelism(),
    jobs.length,
    Math.floor((bytes * weight) / WORK_FOR_A_WORKER),
  );
}

export class Runner {
  readonly #setup: BuildSetup;
  readonly #cache: Cache;
  readonly #others: readonly Summary[];
  #builder: DocumentBuilder | undefined;
  #pool: Pool | undefined;

  constructor(setup: BuildSetup, cache: Cache, others: readonly Summary[]) {
    this.#setup = setup;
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
      this.#setup,
    );
    if (workers > 1)
      this.#pool ??= new (await import('./pool.js')).Pool(
        workers,
        this.#setup,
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
    if (this.#builder) await new Promise(setImmediate);
    this.#builder ??= new DocumentBuilder(this.#setup, this.#cache, this.#others);
    return this.#builder.run(job);
  }
}
