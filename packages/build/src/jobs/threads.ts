/** Starts worker threads. What they do is in `worker.ts`. */
import { Worker } from 'node:worker_threads';
import type { Cache } from '../cache/cache.js';
import type { Loadable } from '../databases.js';
import type { Diagnostic } from '../diagnostics.js';
import type { Summary } from '../links/summary.js';
import type { BuildOptions, Plan } from '../options.js';

/** To build the documents that it is sent, beside `others`; or to load the databases once. */
type Duty = { others: readonly Summary[] } | { load: readonly Loadable[] };

export type WorkerData = Duty & {
  options: Omit<BuildOptions, 'toolchain'>;
  claim: string | undefined;
};

export function startWorker(plan: Plan, { claim }: Cache, duty: Duty): Worker {
  const { toolchain, worker, onDocument, onProgress, onWait, ...options } = plan.options;
  const workerData: WorkerData = { ...duty, claim, options: { ...options, cwd: plan.cwd } };
  return new Worker(worker ?? '', { workerData });
}

/** Gives undefined if the worker dies. Loading may be done again, since it changes nothing twice. */
export function loadOnWorker(
  load: readonly Loadable[],
  plan: Plan,
  cache: Cache,
): Promise<Diagnostic[] | undefined> {
  return new Promise((resolve) => {
    startWorker(plan, cache, { load })
      .on('message', resolve)
      .on('error', () => undefined)
      .on('exit', () => resolve(undefined));
  });
}
