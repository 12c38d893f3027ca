/** Applies a project's patterns to the sources that were found. */
import { basename, resolve } from 'node:path';
import { languageTag, type Metadata, personNamed } from '@pincite/model';
import { isWithin, pathFrom } from '@pincite/source';
import picomatch from 'picomatch';
import type { Source } from '../common/sources.js';
import { ownFile } from '../reading/po.js';
import type { DocumentSettings, Settings } from './schema.js';

const EXCLUDED = 'an "exclude" pattern matches it';

/** As in .gitignore: a folder stands for all within it, and a bare name counts at any depth. */
export function expressionsFor(patterns: readonly string[] = []): RegExp[] {
  const globs = patterns.flatMap((pattern) => {
    const name = pattern.normalize('NFC').replace(/\/$/, '');
    const glob = name.includes('/') ? name.replace(/^\.?\//, '') : `**/${name}`;
    return [glob, `${glob}/**`];
  });
  return globs.filter(Boolean).map((glob) => picomatch.makeRe(glob, { dot: true, nonegate: true }));
}

function matcher(patterns: readonly string[]): (path: string) => boolean {
  const expressions = expressionsFor(patterns);
  return (path) => expressions.some((expression) => expression.test(path));
}

export function metadataOf({
  authors,
  topics,
  copyright,
  license,
  language,
  markup,
  ...plain
}: DocumentSettings): Metadata {
  const rights = Object.entries({ copyright, license }).flatMap(([kind, value]) =>
    value ? { kind, value } : [],
  );
  return {
    ...plain,
    ...(language && { language: languageTag(language) }),
    ...(authors && { authors: authors.map(personNamed) }),
    ...(topics && { topics: topics.map((topic) => topic.split(':').map((term) => term.trim())) }),
    ...(rights.length > 0 && { rights }),
  };
}

export function choose(
  found: readonly Source[],
  settings: Settings,
  cwd: string,
  onSkip?: (file: string, reason: string) => void,
): Source[] {
  const isIncluded = settings.include ? matcher(settings.include) : () => true;
  const isExcluded = matcher(settings.exclude ?? []);
  const rules = Object.entries(settings.documents ?? {}).map(([pattern, own]) => ({
    matches: matcher([pattern]),
    own,
  }));
  const whyNot = (file: string, path: string): string | undefined => {
    if (settings.home && file === resolve(cwd, settings.home)) return 'it is the home page';
    if (!isIncluded(path)) return 'no "include" pattern matches it';
    return isExcluded(path) ? EXCLUDED : undefined;
  };
  return found.flatMap((source) => {
    const { file } = source;
    const pathOf = (each: string): string =>
      (isWithin(cwd, each)
        ? pathFrom(cwd, each)
        : source.path.replace(/[^/]*$/, () => basename(each))
      ).normalize('NFC');
    const path = pathOf(file);
    // A translation goes with its original, unless it is excluded itself.
    const reason =
      whyNot(file, path) ?? (isExcluded(pathOf(ownFile(source))) ? EXCLUDED : undefined);
    if (reason) onSkip?.(ownFile(source), reason);
    if (reason) return [];
    const own: DocumentSettings = Object.assign(
      {},
      ...rules.filter(({ matches }) => matches(path)).map((rule) => rule.own),
    );
    if (Object.keys(own).length === 0) return source;
    const metadata = metadataOf(own);
    return {
      ...source,
      id: own.id ?? source.id,
      language: source.po ? source.language : (metadata.language ?? source.language),
      markup: own.markup ?? source.markup,
      metadata,
    };
  });
}
