/** Starts worker threads. What they do is in `worker.ts`. */
import { Worker } from 'node:worker_threads';
import type { Cache } from '../cache/cache.js';
import type { Loadable } from '../collecting/databases.js';
import type { Diagnostic } from '../common/diagnostics.js';
import type { Summary } from '../linking/summary.js';
import type { BuildOptions } from '../setup/options.js';
import type { BuildSetup } from '../setup/setup.js';

/** A worker either builds the documents that it is sent, beside `others`, or loads the databases once. */
type WorkerTask = { others: readonly Summary[] } | { load: readonly Loadable[] };

export type WorkerData = WorkerTask & {
  options: Omit<BuildOptions, 'toolchain'>;
  claim: string | undefined;
};

export function startWorker(setup: BuildSetup, { claim }: Cache, task: WorkerTask): Worker {
  const { toolchain, worker, onDocument, onProgress, onWait, ...options } = setup.options;
  const workerData: WorkerData = { ...task, claim, options: { ...options, cwd: setup.cwd } };
  return new Worker(worker ?? '', { workerData });
}

/** Gives undefined if the worker dies. Loading may be done again, since it changes nothing twice. */
export function loadOnWorker(
  load: readonly Loadable[],
  setup: BuildSetup,
  cache: Cache,
): Promise<Diagnostic[] | undefined> {
  return new Promise((resolve) => {
    startWorker(setup, cache, { load })
      .on('message', resolve)
      .on('error', () => undefined)
      .on('exit', () => resolve(undefined));
  });
}
