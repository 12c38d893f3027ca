import { spawnSync } from 'node:child_process';
import type { ParseContext, Reporter } from '@pincite/model';

const MOST_SECONDS = 30;
const MOST_MEGABYTES = 8;

const PAST_LIMITS = new Map([
  ['ETIMEDOUT', `it ran for more than ${MOST_SECONDS} seconds`],
  ['ENOBUFS', `it printed more than ${MOST_MEGABYTES} MB`],
]);

/** Runs a document's programs in its folder. Only `--allow-exec` hands this to a parser. */
export function programRunner(cwd: string, report: Reporter): NonNullable<ParseContext['run']> {
  return (command, input, place) => {
    const { error, status, signal, stdout, stderr } = spawnSync(command, {
      cwd,
      input,
      shell: true,
      encoding: 'utf8',
      timeout: MOST_SECONDS * 1000,
      maxBuffer: MOST_MEGABYTES * 1024 * 1024,
      killSignal: 'SIGKILL',
    });
    const limit = PAST_LIMITS.get((error as NodeJS.ErrnoException | undefined)?.code ?? '');
    // A program need not read its input, so a broken pipe alone is no failure.
    if (status === 0 && !limit) return stdout.replace(/\r\n?/g, '\n');
    const said = stderr?.trim().split('\n').at(-1)?.slice(0, 200);
    const why = limit ?? (said || error?.message || `it ended with ${status ?? signal}`);
    report.error('program-failed', `"${command}" failed: ${why}`, place);
    return undefined;
  };
}
