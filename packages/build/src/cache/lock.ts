/** Lets one build at a time use an output folder, or else the shards of one build. */
import { mkdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { unwritable } from '../common/write.js';
import type { Shard } from '../setup/options.js';
import { namesIn } from './cache.js';
import { exists, ownIdentity, type ProcessIdentity } from './process.js';

const HEARTBEAT_MS = 5_000;
/** A process that cannot be asked for, as on another machine, counts as dead once it is this silent. */
const SILENCE_MS = 120_000;
const RETRY_MS = 100;

let claims = 0;

export interface Lock {
  /** The file that exists for as long as no other build has taken over. */
  claim: string;
  release(): void;
}

/** A claim is an empty file whose name says who made it. */
function parse(name: string): ProcessIdentity & { share: string } {
  const [share = '', pid = '', , host = '', space = '', start = ''] = name.split('+');
  return { share, pid: Number(pid), host, space, start };
}

/** A process that is known to exist keeps its claim, however long it is paused. */
function isAlive(folder: string, name: string, own: ProcessIdentity): boolean {
  const beat = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs;
  return beat !== undefined && (exists(parse(name), own) ?? Date.now() - beat < SILENCE_MS);
}

/** Shares such as `1of3` and `2of3` have no document in common. */
function areDisjoint(one: string, other: string): boolean {
  return one !== other && one.split('of')[1] === other.split('of')[1];
}

/** Waits for its turn. */
export async function lock(
  folder: string,
  shard: Shard | undefined,
  onWait: ((holder: string) => void) | undefined,
): Promise<Lock> {
  const share = shard ? `${shard.index}of${shard.count}` : 'all';
  const self = ownIdentity(encodeURIComponent(hostname()));
  const own = [share, self.pid, claims++, self.host, self.space, self.start].join('+');
  const file = join(folder, own);
  // Each claims first and looks second, so of two that come at once at least one sees the other.
  for (let attempt = 0; ; attempt++) {
    try {
      mkdirSync(folder, { recursive: true });
      writeFileSync(file, '');
    } catch (error) {
      throw unwritable(join(folder, '..', '..'), error);
    }
    const rival = namesIn(folder).find((name) => {
      if (name === own) return false;
      if (isAlive(folder, name, self)) return !areDisjoint(share, parse(name).share);
      rmSync(join(folder, name), { force: true });
      return false;
    });
    if (!rival) break;
    rmSync(file, { force: true });
    if (attempt === 1) onWait?.(`process ${parse(rival).pid} on ${parse(rival).host}`);
    await new Promise((done) => setTimeout(done, RETRY_MS * (0.5 + Math.random())));
  }
  const heartbeat = setInterval(() => {
    try {
      utimesSync(file, new Date(), new Date());
    } catch {
      // Someone removed the folder; the next write says so.
    }
  }, HEARTBEAT_MS).unref();
  const release = (): void => {
    clearInterval(heartbeat);
    rmSync(file, { force: true });
  };
  return { claim: file, release };
}
