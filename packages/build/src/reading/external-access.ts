/** What a parser may learn from elsewhere than the files that it reads. */

import { dirname } from 'node:path';
import { encodePath, type ParseContext, type Reporter } from '@pincite/model';
import { pathFrom, type Reader } from '@pincite/source';
import type { Source } from '../common/sources.js';

function pagesBeside(
  { file, id, language }: Source,
  sources: readonly Source[],
): Array<{ id: string; url: string }> {
  const pages = new Map<string, string>();
  for (const other of sources) {
    if (other.id === id || (pages.has(other.id) && other.language !== language)) continue;
    pages.set(other.id, encodePath(pathFrom(dirname(file), other.file)));
  }
  return [...pages].map(([id, url]) => ({ id, url })).sort((a, b) => (a.id < b.id ? -1 : 1));
}

/** `onUse` hears of each use, after which no cache can tell whether the document has changed. */
export async function externalAccess(
  source: Source,
  { allowExec, sources }: { allowExec?: boolean; sources?: readonly Source[] },
  reader: Pick<Reader, 'list'>,
  report: Reporter,
  onUse: () => void,
): Promise<Pick<ParseContext, 'run' | 'pages' | 'list'>> {
  const context: Pick<ParseContext, 'run' | 'pages' | 'list'> = {
    list: (...call) => {
      onUse();
      return reader.list(...call);
    },
  };
  if (allowExec) {
    const run = (await import('./run-program.js')).programRunner(dirname(source.file), report);
    context.run = (...call) => {
      onUse();
      return run(...call);
    };
  }
  if (sources) {
    context.pages = () => {
      onUse();
      return pagesBeside(source, sources);
    };
  }
  return context;
}
