// Runs the compiler in a thread that is ended when it takes too much processor time or memory.
import { readFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { transformSync } from 'esbuild';
import { BIBLIOGRAPHY_EXTENSIONS, withPaper } from './bibliographies.js';

const plugins = readFileSync(new URL('../../apps/pincite/src/plugins.ts', import.meta.url), 'utf8');
const wiring = transformSync(plugins, { loader: 'ts' }).code;

/** A thread's stack is larger than the main one's by default, which would hide an overflow. */
const resourceLimits = { maxOldGenerationSizeMb: 512, stackSizeMb: 1.1 };

export function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

export class Sandbox {
  /** The names of the compiler's parsers, once a job has run. */
  markups = [];
  #worker;
  #secondsPerStep;

  /** A step is the reading, or one format. Processor time does not grow on a busy machine. */
  constructor(secondsPerStep) {
    this.#secondsPerStep = secondsPerStep;
  }

  /**
   * Takes `{ file, markup, content, formats }`, where `formats` is a list, `quick` (all but PDF and Info)
   * or `all`. Gives `{ faults, errors, isRead, output }`; a fault is a crash or a broken cap.
   */
  async run(job) {
    if (job.markup in BIBLIOGRAPHY_EXTENSIONS) return withPaper(job, (paper) => this.run(paper));
    if (!this.#worker) {
      const script = new URL('worker.js', import.meta.url);
      this.#worker = new Worker(script, { resourceLimits, workerData: { wiring } });
      this.markups = await this.#answer(60);
    }
    this.#worker.postMessage(job);
    try {
      return await this.#answer(this.#secondsPerStep);
    } catch (error) {
      await this.close();
      return { faults: [error.message], errors: [], isRead: false };
    }
  }

  async close() {
    await this.#worker?.terminate();
    this.#worker = undefined;
  }

  #answer(seconds) {
    let [step, start] = ['starting', cpuSeconds()];
    let watch;
    return new Promise((resolve, reject) => {
      const fail = (why) => reject(new Error(`${step}: ${why}`));
      watch = setInterval(() => {
        if (cpuSeconds() - start > seconds) fail(`took over ${seconds} s`);
      }, 100);
      this.#worker.on('error', ({ message }) => fail(message));
      this.#worker.on('message', (message) => {
        if (message.step) [step, start] = [message.step, cpuSeconds()];
        else resolve(message.result);
      });
    }).finally(() => {
      clearInterval(watch);
      this.#worker.removeAllListeners('message').removeAllListeners('error');
    });
  }
}
