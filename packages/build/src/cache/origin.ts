/**
 * The cache knows a source by its path from the folder that was named, and not by where that
 * folder was, so that two builds of one input are the same wherever it lies.
 */
import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isWithin } from '@pincite/source';
import { type Source, sourceAt } from '../common/sources.js';
import { ownFile } from '../reading/po.js';
import type { BuildOptions } from '../setup/options.js';

export type Origin = [path: string, language: string];

export function originOf({ path, language = '' }: Source): Origin {
  return [path, language];
}

function withAncestors(folders: readonly string[]): string[] {
  const all = new Set<string>();
  for (let folder of folders) for (; !all.has(folder); folder = dirname(folder)) all.add(folder);
  return [...all];
}

/** A translation has the same path in another language's folder, and is another source. */
function isInLanguage(file: string, language: string): boolean {
  return (sourceAt(file, dirname(file)).language ?? language) === language;
}

/** Makes the test for whether the output of a source that a build does not have is to stay. */
export function survivorTest({ scope, sources }: BuildOptions): (origin: Origin) => boolean {
  if (!scope) return () => false;
  const files = new Set(sources.map(ownFile));
  const isOneFile =
    scope.length === 1 &&
    statSync(scope[0] ?? '', { throwIfNoEntry: false })?.isDirectory() !== true &&
    !/[*?[{]/.test(scope[0] ?? '');
  const bases = withAncestors(sources.map(({ file, named }) => named ?? dirname(file)));
  return ([path, language]) => {
    const folders = ['', language, language.replace('-', '_')];
    const file = bases
      .flatMap((base) => folders.map((folder) => join(base, folder, path)))
      .find((each) => existsSync(each) && isInLanguage(each, language));
    // One file is no list of sources, so it does not tell that another is gone.
    return file
      ? !files.has(file) && !scope.some((location) => isWithin(location, file))
      : isOneFile;
  };
}
