import { type FSWatcher, lstatSync, type Stats, watch } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { withLinksFollowed } from './symbolic-links.js';

/** An editor's save is several events. */
const SETTLE_MS = 60;
/** What editors and databases leave beside a file. */
const PASSING_FILE = /^[.#]|(?:~|\.swp|\.tmp|-journal)$/;

function statsOf(path: string): Stats | undefined {
  try {
    return lstatSync(path);
  } catch {
    return undefined;
  }
}

/**
 * Notices when a file changes, or a folder gains or loses an entry. It watches only folders, since
 * editors save by replacing a file, and some of the files do not exist yet.
 */
export class Watcher {
  readonly #onChange: () => void;
  readonly #onError: (error: unknown) => void;
  #paths = new Set<string>();
  #watchers: FSWatcher[] = [];
  #timer: NodeJS.Timeout | undefined;

  constructor(onChange: () => void, onError: (error: unknown) => void) {
    this.#onChange = onChange;
    this.#onError = onError;
  }

  /** Watches these paths from now on. `readAt` is when the build that named them began. */
  watch(named: readonly string[], site: string, readAt: number): void {
    const paths = withLinksFollowed(named);
    const [output = site] = withLinksFollowed([site]);
    const folders = new Map<string, Set<string>>();
    const searched = new Set(paths.filter((path) => statsOf(path)?.isDirectory()));
    for (const folder of searched) folders.set(folder, new Set());
    for (let path of paths) {
      while (!statsOf(dirname(path)) && path !== dirname(path)) path = dirname(path);
      const names = folders.get(dirname(path)) ?? new Set();
      folders.set(dirname(path), names.add(basename(path)));
    }
    const earlier = this.#watchers;
    this.#watchers = [...folders].flatMap(([folder, names]) =>
      this.#open(folder, (event, name) => {
        if (names.has(name)) return true;
        const isEntry = event === 'rename' && searched.has(folder);
        return isEntry && !PASSING_FILE.test(name) && join(folder, name) !== output;
      }),
    );
    for (const watcher of earlier) watcher.close();
    // Nobody watched the new paths while the build ran. The build itself changes the site's parent.
    const added = paths.filter((path) => !this.#paths.has(path) && path !== dirname(output));
    if (added.some((path) => (statsOf(path)?.ctimeMs ?? 0) > readAt)) this.#changed();
    this.#paths = new Set(paths);
  }

  close(): void {
    clearTimeout(this.#timer);
    for (const watcher of this.#watchers) watcher.close();
  }

  #open(folder: string, matters: (event: string, name: string) => boolean): FSWatcher[] {
    try {
      const watcher = watch(folder, (event, name) => {
        if (name === null || matters(event, name)) this.#changed();
      });
      return [watcher.on('error', this.#onError)];
    } catch (error) {
      this.#onError(error);
      return [];
    }
  }

  #changed(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#onChange, SETTLE_MS);
  }
}
