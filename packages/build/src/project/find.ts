/** Finds the documents among files, folders and globs. */
import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { Fault } from '@pincite/model';
import { isWithin, pathFrom, startOf } from '@pincite/source';
import { CACHE_FOLDER, CONFIG_FILE } from '../common/names.js';
import { type Source, sourceAt } from '../common/sources.js';
import { extensionOf, type Toolchain } from '../common/toolchain.js';
import { partsOf } from '../reading/bound-parts.js';
import { originalsOf, ownFile, poLanguage, translationOf } from '../reading/po.js';
import { adviceOn } from './other-tools.js';

export interface FindOptions {
  cwd: string;
  toolchain: Toolchain;
  /** The output folder, which is never searched. */
  output?: string;
  /** Markups by extension, before those that the parsers claim. */
  markups?: Readonly<Record<string, string>>;
  /** The project's source folders. What is named within one has the id that it has there. */
  homes?: readonly string[];
  onSkip?(path: string, reason: string): void;
  onFolder?(folder: string): void;
  /** Hears of a better way to build what was named. */
  onAdvice?(message: string): void;
}

function whyNotSearched(
  folder: string,
  name: string,
  { output, toolchain }: FindOptions,
): string | undefined {
  if (folder === output || existsSync(join(folder, CACHE_FOLDER))) return 'it holds output';
  if (name.startsWith('_')) return 'its name starts with "_"';
  if (toolchain.projectIn(folder)) return 'it is a project of its own';
  return name === 'node_modules' ? 'it holds packages' : undefined;
}

function filesUnder(folder: string, options: FindOptions): string[] {
  options.onFolder?.(folder);
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== CONFIG_FILE)
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isFile()) return path;
      const reason = entry.isDirectory()
        ? whyNotSearched(path, entry.name, options)
        : 'it is a symbolic link or a special file';
      if (!reason) return filesUnder(path, options);
      options.onSkip?.(path, reason);
      return [];
    });
}

async function matching(pattern: string, { cwd, output }: FindOptions): Promise<string[]> {
  const { glob } = await import('tinyglobby');
  // No shell expands a glob on Windows, where it is typed with backslashes.
  const files = await glob(pattern.replaceAll(sep, '/'), {
    cwd,
    absolute: true,
    expandDirectories: false,
    ignore: ['**/node_modules'],
  });
  const isOutput = (file: string): boolean =>
    Boolean(output && !isWithin(output, cwd) && isWithin(output, file));
  return files
    .map((file) => resolve(file))
    .filter((file) => !isOutput(file))
    .sort();
}

function isDocument(file: string, { toolchain, markups = {}, onSkip }: FindOptions): boolean {
  if (Object.hasOwn(markups, extensionOf(file)) || toolchain.isDocument(file, () => startOf(file)))
    return true;
  onSkip?.(
    file,
    toolchain.isMarkedUp(file) ? 'it is a part of another document' : 'no markup claims it',
  );
  return false;
}

/** The document that a file like `book~de.po` translates. */
function originalOf(file: string, options: FindOptions): string | undefined {
  if (!poLanguage(file) || !existsSync(file)) return undefined;
  const originals = originalsOf(file, (each) =>
    isDocument(each, { ...options, onSkip: undefined }),
  );
  if (originals.length <= 1) return originals[0];
  const names = originals.map((each) => basename(each)).join(' or ');
  throw new Fault('usage', `"${basename(file)}" could translate ${names}; rename it, and use --po`);
}

/** The extensions of Markdown with code cells, which a folder passes over. */
const NOTEBOOK = /\.[qr]md$/i;

function advise(
  folder: string,
  files: string[],
  { cwd, toolchain, markups = {}, onAdvice }: FindOptions,
): void {
  const advice = adviceOn(folder, cwd, toolchain);
  const passed = files.filter((file) => NOTEBOOK.test(file) && !markups[extensionOf(file)]);
  if (advice) onAdvice?.(advice);
  if (!passed[0]) return;
  const first = pathFrom(cwd, passed[0]);
  const what =
    passed.length > 1 ? `${first} and ${passed.length - 1} more such files are` : `${first} is`;
  onAdvice?.(
    `${what} passed over in a folder. "pincite build ${first}" builds a file that it names`,
  );
}

async function sourcesOf(argument: string, options: FindOptions): Promise<Source[]> {
  const { cwd, output, homes = [], markups = {} } = options;
  const location = resolve(cwd, argument);
  const isFolder = existsSync(location) && statSync(location).isDirectory();
  const isGlob = !existsSync(location) && /[*?[{]/.test(argument);
  // A glob gives the same ids whether we expand it or the shell does.
  const describe = (file: string): Source => {
    const original = originalOf(file, options);
    if (original) return translationOf(describe(original), file);
    const named = homes.find((home) => isWithin(home, file)) ?? (isFolder ? location : undefined);
    const markup = markups[extensionOf(file)];
    return { ...sourceAt(file, cwd, named), ...(markup && { markup }) };
  };
  if (!isFolder && !isGlob) return [describe(location)];
  if (location === output)
    throw new Fault(
      'usage',
      `"${argument}" cannot hold both the sources and the output; name another --output`,
    );
  const files = isGlob ? await matching(argument, options) : filesUnder(location, options);
  if (isFolder) advise(location, files, options);
  const sources = files
    .filter((file) => originalOf(file, options) || isDocument(file, options))
    .map(describe);
  if (sources.length === 0)
    throw new Fault('no-documents', `There are no documents in "${argument}"`);
  return sources;
}

/** Expands files, folders and globs, in a stable order and without repeats. */
export async function findSources(
  locations: readonly string[],
  options: FindOptions,
): Promise<Source[]> {
  const byFile = new Map<string, Source>();
  for (const location of locations) {
    for (const source of await sourcesOf(location, options)) {
      if (!byFile.has(ownFile(source))) byFile.set(ownFile(source), source);
    }
  }
  const named = new Set(locations.map((location) => resolve(options.cwd, location)));
  const parts = new Set<string>();
  // A text is read with composed accents, which the name of a file need not have.
  const spelled = new Map([...byFile.keys()].map((file) => [file.normalize('NFC'), file]));
  for (const source of [...byFile.values()]) {
    for (const part of await partsOf(source, options.toolchain)) {
      const file = spelled.get(part.normalize('NFC')) ?? part;
      if (named.has(file) || !byFile.delete(file)) continue;
      parts.add(file);
      options.onSkip?.(file, `it is a part of ${source.path}`);
    }
  }
  // The translation of a part is passed over with it.
  return [...byFile].flatMap(([file, source]) =>
    named.has(file) || !parts.has(source.file) ? source : [],
  );
}
