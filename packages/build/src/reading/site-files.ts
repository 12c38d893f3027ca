/** Answers a parser's questions about the files around a document, so that a cache can ask them again. */
import { readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { SiteFiles } from '@pincite/model';
import { existing, isWithin, pathFrom, realPath } from '@pincite/source';
import { CACHE_FOLDER } from '../common/names.js';
import type { Source } from '../common/sources.js';

type Question =
  ['folder'] | ['root'] | ['has', path: string] | ['named', name: string, folder: string];
type Answer = string | boolean | string[];

/** A question that a document asked, with its answer. Both are JSON. */
export type Lookup = [question: string, answer: string];

const keyOf = (name: string): string => name.normalize('NFC').toLowerCase();

function entriesOf(folder: string) {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** Adds the files in and below a folder. What is hidden, installed or built does not count. */
function addFiles(folder: string, byName: Map<string, string[]>): void {
  const entries = entriesOf(folder);
  if (entries.some(({ name }) => name === CACHE_FOLDER)) return;
  for (const entry of entries) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    const path = join(folder, entry.name);
    const namesakes = byName.get(keyOf(entry.name));
    if (entry.isDirectory()) addFiles(path, byName);
    else if (namesakes) namesakes.push(path);
    else byName.set(keyOf(entry.name), [path]);
  }
}

/** It lists each folder once, so it must not outlive a build. */
export class FileFinder {
  readonly #indexes = new Map<string, Map<string, string[]> | undefined>();

  /** `lookups` gets each question with its answer. */
  filesAround(source: Source, lookups = new Map<string, string>()): SiteFiles {
    const ask = <Result extends Answer>(...question: Question): Result => {
      const key = JSON.stringify(question);
      const answer = lookups.get(key) ?? JSON.stringify(this.#answer(question, source));
      lookups.set(key, answer);
      return JSON.parse(answer);
    };
    return {
      id: source.id,
      path: source.path,
      folder: () => ask('folder'),
      root: () => ask('root'),
      has: (path) => ask('has', path),
      named: (name, folder) => ask('named', name, folder),
    };
  }

  /** Whether a document would get the same answers as before. */
  holds(lookups: readonly Lookup[], source: Source): boolean {
    return lookups.every(
      ([question, answer]) => JSON.stringify(this.#answer(JSON.parse(question), source)) === answer,
    );
  }

  /** Nothing outside the root is looked at, so a document cannot learn what exists there. */
  #answer(question: Question, { file, root, named }: Source): Answer {
    const own = dirname(file);
    if (question[0] === 'folder') return pathFrom(own, named ?? own);
    if (question[0] === 'root') return pathFrom(own, root);
    if (question[0] === 'has') {
      const path = resolve(own, question[1]);
      return isWithin(root, path) && existing(path) !== undefined;
    }
    const files = this.#index(resolve(own, question[2]), root)?.get(keyOf(question[1])) ?? [];
    return files.map((each) => pathFrom(own, each)).sort();
  }

  #index(folder: string, root: string): Map<string, string[]> | undefined {
    const key = `${root}\0${folder}`;
    if (this.#indexes.has(key)) return this.#indexes.get(key);
    const mayList = isWithin(root, folder) && isWithin(realPath(root), realPath(folder));
    const byName = mayList ? new Map<string, string[]>() : undefined;
    if (byName) addFiles(folder, byName);
    this.#indexes.set(key, byName);
    return byName;
  }
}
