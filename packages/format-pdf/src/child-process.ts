/**
 * Runs Typst in a process of its own. Typst aborts the whole process when it runs out of memory,
 * which no thread could catch. The process is kept for the next document, with its fonts.
 */
import { type ChildProcess, fork } from 'node:child_process';
import type { Socket } from 'node:net';
import { fileURLToPath } from 'node:url';
import { type TypstJob, type TypstResult, typesettingFailed } from './job.js';

/** This path holds from `src`, from `dist`, and from the `dist` of a bundled app. */
export const CHILD_PROGRAM = new URL('../dist/typst-child.js', import.meta.url);

const LONGEST_LOG = 4000;

function whyEnded(log: string, code: number | null, signal: string | null): string {
  if (/memory|alloc/i.test(log)) return 'Typst ran out of memory';
  if (signal === 'SIGKILL') return 'the system killed Typst, as it does when memory runs out';
  const reason = /^\w*Error.*/m.exec(log)?.[0] ?? log.trim().split('\n').at(-1);
  return `Typst ended with ${signal ?? `status ${code}`}${reason ? `: ${reason}` : ''}`;
}

class TypstProcess {
  hasEnded = false;
  readonly #child: ChildProcess;
  #log = '';
  #pending: { resolve(result: TypstResult): void; reject(error: Error): void } | undefined;

  constructor() {
    this.#child = fork(fileURLToPath(CHILD_PROGRAM), {
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.#child.stderr?.on('data', (chunk) => {
      this.#log = (this.#log + chunk).slice(0, LONGEST_LOG);
    });
    this.#child
      .on('message', (result: TypstResult) => this.#pending?.resolve(result))
      .on('error', ({ message }) => this.#end(`Typst could not be started: ${message}`))
      .on('close', (code, signal) => this.#end(whyEnded(this.#log, code, signal)));
    this.#keepParentAlive(false);
  }

  run(job: TypstJob): Promise<TypstResult> {
    this.#keepParentAlive(true);
    return new Promise<TypstResult>((resolve, reject) => {
      this.#pending = { resolve, reject };
      // A failure to send means that the process has ended, and `close` tells why.
      this.#child.send?.(job, () => undefined);
    }).finally(() => this.#keepParentAlive(false));
  }

  #end(reason: string): void {
    this.hasEnded = true;
    this.#pending?.reject(typesettingFailed(reason));
  }

  #keepParentAlive(keeps: boolean): void {
    const child = this.#child;
    for (const handle of [child, child.channel, child.stderr as Socket | null])
      handle?.[keeps ? 'ref' : 'unref']();
  }
}

let current: TypstProcess | undefined;
let previousJob: Promise<unknown> = Promise.resolve();

/** Starts the process unless it runs. It then gets ready while its first job is prepared. */
export function typstProcess(): TypstProcess {
  if (!current || current.hasEnded) current = new TypstProcess();
  return current;
}

/** Jobs run one at a time, so that the one which ends the process is the only one to fail. */
export function runTypstInChild(job: TypstJob): Promise<TypstResult> {
  const result = previousJob.then(() => typstProcess().run(job));
  previousJob = result.catch(() => undefined);
  return result;
}
