import { parentPort, workerData } from 'node:worker_threads';
import type { DriverPlugin } from '@pincite/db';
import type { Plugin } from '@pincite/model';
import { Cache } from '../cache/cache.js';
import { loadDatabases } from '../databases.js';
import { Plan } from '../options.js';
import { Toolchain } from '../toolchain.js';
import { type Job, Workshop } from './job.js';
import type { WorkerData } from './threads.js';

const answer = (value: unknown): void => parentPort?.postMessage(value);

/** All that a worker's module has to call, with the plugins of the main thread. */
export function serveJobs(plugins: ReadonlyArray<Plugin & DriverPlugin>): void {
  const { options, claim, ...duty } = workerData as WorkerData;
  const plan = new Plan({ ...options, toolchain: new Toolchain(plugins) });
  const cache = new Cache(options.output, options.cacheIn, claim);
  if ('load' in duty) {
    loadDatabases(duty.load, plan, cache).then(answer);
    return;
  }
  const workshop = new Workshop(plan, cache, duty.others);
  let previous = Promise.resolve();
  parentPort?.on('message', (job: Job) => {
    previous = previous.then(async () => answer(await workshop.run(job)));
  });
}
