/** Waits for the locks of other processes. SQLite's own wait would stop the whole thread. */
import { setTimeout } from 'node:timers/promises';

const LONGEST_WAIT_MS = 30_000;
const LONGEST_PAUSE_MS = 25;

/** The binding gives some errors without SQLite's result code, so the message has to tell. */
const isLocked = (error: unknown): boolean => (error as Error).message === 'database is locked';

export const deadlineFromNow = (): number => performance.now() + LONGEST_WAIT_MS;

export async function whenUnlocked<Result>(
  attempt: () => Result | Promise<Result>,
  deadline: number,
): Promise<Result> {
  for (let pause = 1; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    try {
      return await attempt();
    } catch (error) {
      if (!isLocked(error) || performance.now() > deadline) throw error;
    }
    await setTimeout(pause);
  }
}
