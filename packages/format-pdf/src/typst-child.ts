/** The program that `child-process.ts` starts. It ends when its parent does. */
import { runTypst } from './engine.js';
import type { TypstJob } from './job.js';

process.on('message', (job: TypstJob) => process.send?.(runTypst(job)));
// Ctrl-C reaches the whole group of processes, and a parent may still want to finish its build.
process.on('SIGINT', () => undefined);
