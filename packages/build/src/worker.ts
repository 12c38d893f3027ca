import { parentPort, workerData } from 'node:worker_threads';
import type { DriverPlugin } from '@pincite/db';
import type { Plugin } from '@pincite/model';
import { Cache } from './cache/cache.js';
import { loadDatabases } from './collecting/databases.js';
import { Toolchain } from './common/toolchain.js';
import { DocumentBuilder } from './scheduling/document-builder.js';
import type { Job } from './scheduling/job.js';
import type { WorkerData } from './scheduling/threads.js';
import { BuildSetup } from './setup/setup.js';

const answer = (value: unknown): void => parentPort?.postMessage(value);

/** All that a worker's module has to call, with the plugins of the main thread. */
export function serveJobs(plugins: ReadonlyArray<Plugin & DriverPlugin>): void {
  const { options, claim, ...task } = workerData as WorkerData;
  const setup = new BuildSetup({ ...options, toolchain: new Toolchain(plugins) });
  const cache = new Cache(options.output, options.cacheIn, claim);
  if ('load' in task) {
    loadDatabases(task.load, setup, cache).then(answer);
    return;
  }
  const builder = new DocumentBuilder(setup, cache, task.others);
  let previous = Promise.resolve();
  parentPort?.on('message', (job: Job) => {
    previous = previous.then(async () => answer(await builder.run(job)));
  });
}
