/** Gathers the works of all the files that a document names. */
import { readBibtex } from '@pincite/bibtex';
import {
  type Bibliography,
  type Place,
  placeAt,
  type Reporter,
  type SourceText,
  type TransformContext,
} from '@pincite/model';
import { pathOf, readNamed, whyUnread } from '../files.js';
import { workOfEntry } from './bibtex.js';
import { workOfData } from './csl-data.js';
import { type Found, itemsOfJson, itemsOfYaml } from './csl-files.js';
import type { Work } from './work.js';

export interface Library {
  works: ReadonlyMap<string, Work>;
  /** False if a file could not be read, which explains any key that is unknown. */
  isComplete: boolean;
}

function worksOfData(
  { data, fault }: Omit<Found, 'line'>,
  place: Place | undefined,
  report: Reporter,
): Work[] {
  const work = workOfData(data, place);
  if (!work)
    report.warn('bad-entry', `An entry is left out, since ${fault ?? 'it has no "id"'}`, place);
  return work ? [work] : [];
}

function readerFor({ path, text }: SourceText): ((source: SourceText) => Found[]) | undefined {
  if (/\.ya?ml$/i.test(path)) return itemsOfYaml;
  return /\.json$/i.test(path) || /^\s*\[\s*\{/.test(text) ? itemsOfJson : undefined;
}

function worksOfFiles(sources: SourceText[], { report, language }: TransformContext): Work[] {
  const { entries, faults } = readBibtex(sources.filter((source) => !readerFor(source)));
  for (const { reason, file, line } of faults)
    report.warn('bad-entry', reason, placeAt(file, line));
  return sources.flatMap((source) => {
    const works =
      readerFor(source)?.(source).flatMap((found) =>
        worksOfData(found, placeAt(source.path, found.line), report),
      ) ??
      entries
        .filter(({ file, type }) => file === source.path && type !== 'xdata')
        .map((entry) => workOfEntry(entry, language));
    if (works.length === 0 && source.text.trim()) {
      const reason = 'This file has no entry in BibTeX, BibLaTeX, CSL-JSON or CSL-YAML';
      report.warn('bad-entry', reason, placeAt(source.path, 1));
    }
    return works;
  });
}

/** A key that comes again is worth a warning only if it is cited, and stands for something else. */
function shadowing(first: Work, second: Work): Work {
  const read: Work['read'] = (warn) => {
    const item = first.read(warn);
    if (JSON.stringify(item) !== JSON.stringify(second.read(() => {}))) {
      const { file = 'the front matter', start } = second.place ?? {};
      const where = start ? `line ${start.line} of ${file}` : file;
      warn('bad-entry', `The key "${first.key}" comes again in ${where}. This entry counts`);
    }
    return item;
  };
  return { ...first, read };
}

export function readLibrary(
  { files = [], references = [] }: Bibliography,
  context: TransformContext,
): Library {
  const { report } = context;
  // Each chapter of a book may name the same file.
  const distinct = [...new Map(files.map((file) => [pathOf(file), file])).values()];
  const sources = distinct.flatMap((file) => {
    const source = readNamed(file, context);
    const reason = `The bibliography "${file.path}" ${whyUnread(file)}, so its citations stay as written`;
    if (!source) report.warn('missing-bibliography', reason, file.position);
    return source ?? [];
  });
  const own = references.flatMap(({ data, position }) => worksOfData({ data }, position, report));
  const firsts = new Map<string, Work>();
  const works = new Map<string, Work>();
  for (const work of own.concat(worksOfFiles(sources, context))) {
    const first = firsts.get(work.key);
    if (!first) firsts.set(work.key, work);
    works.set(work.key, first ? shadowing(first, work) : work);
  }
  return { works, isComplete: sources.length === distinct.length };
}
