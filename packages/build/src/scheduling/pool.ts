/** Worker threads. When one dies, its document is tried once more, and no other is harmed. */
import type { Worker } from 'node:worker_threads';
import { causeOf } from '@pincite/source';
import type { Cache } from '../cache/cache.js';
import type { Summary } from '../linking/summary.js';
import type { BuildSetup } from '../setup/setup.js';
import type { Job, Outcome } from './job.js';
import { startWorker } from './threads.js';

interface Task {
  job: Job;
  hasFailed?: boolean;
  resolve(outcome: Outcome): void;
}

/** A worker has a queue of its own, since this thread answers late when every core is busy. */
const LONGEST_QUEUE = 4;

export class Pool {
  readonly #size: number;
  readonly #setup: BuildSetup;
  readonly #cache: Cache;
  readonly #others: readonly Summary[];
  /** The tasks of each worker. It is working on the first. */
  readonly #workers = new Map<Worker, Task[]>();
  #waiting: Task[] = [];

  constructor(size: number, setup: BuildSetup, cache: Cache, others: readonly Summary[]) {
    this.#size = size;
    this.#setup = setup;
    this.#cache = cache;
    this.#others = others;
  }

  run(job: Job): Promise<Outcome> {
    return new Promise((resolve) => {
      this.#waiting.push({ job, resolve });
      this.#dispatch();
    });
  }

  async close(): Promise<void> {
    const workers = [...this.#workers.keys()];
    this.#waiting = [];
    this.#workers.clear();
    await Promise.all(workers.map((worker) => worker.terminate()));
  }

  #dispatch(): void {
    if (this.#waiting.length > 0 && this.#workers.size < this.#size) this.#start();
    for (const [worker, tasks] of this.#workers) {
      // The last jobs go to whoever is free, so that none waits behind a long one.
      const most = (): number =>
        this.#waiting.length > this.#size * LONGEST_QUEUE ? LONGEST_QUEUE : 1;
      while (tasks.length < most()) {
        const task = this.#waiting.shift();
        if (!task) return;
        tasks.push(task);
        worker.postMessage(task.job);
      }
    }
  }

  #start(): void {
    const worker = startWorker(this.#setup, this.#cache, { others: this.#others });
    let cause: string | undefined;
    this.#workers.set(worker, []);
    worker.on('message', (outcome: Outcome) => {
      this.#workers.get(worker)?.shift()?.resolve(outcome);
      this.#dispatch();
    });
    worker.on('error', (error) => {
      cause = causeOf(error);
    });
    worker.on('exit', (code) => this.#onExit(worker, cause ?? `it ended with code ${code}`));
  }

  #onExit(worker: Worker, cause: string): void {
    const [current, ...untouched] = this.#workers.get(worker) ?? [];
    this.#workers.delete(worker);
    this.#waiting.unshift(...untouched);
    if (current?.hasFailed) {
      const message = `A worker died twice on this document: ${cause}`;
      const { file } = current.job.source;
      current.resolve({
        isUnreadable: true,
        inputs: [],
        diagnostics: [{ severity: 'error', rule: 'worker-died', message, file }],
      });
    } else if (current) {
      this.#waiting.unshift({ ...current, hasFailed: true });
    }
    this.#dispatch();
  }
}
