import { dirname } from 'node:path';
import { pathFrom } from '@pincite/source';
import { digestOf } from '../common/digest.js';
import type { Source } from '../common/sources.js';
import { type Reading, readDocument } from '../reading/read.js';
import type { Lookup } from '../reading/site-files.js';
import type { BuildSetup } from '../setup/setup.js';
import type { LinkTarget } from './collection.js';
import { type Reference, type Summary, summarize } from './summary.js';

/** A file by its path from the document's folder. A null digest means that it was not there. */
export type Input = [path: string, digest: string | null];

export interface LinkedReading extends Reading {
  summary: Summary | undefined;
  inputs: Input[];
  lookups: Lookup[];
}

/** Reads a source, and notes what it takes from outside: the files, and the links that it asks for. */
export async function readLinked(
  source: Source,
  setup: BuildSetup,
  answer: (reference: Reference) => LinkTarget | undefined,
): Promise<LinkedReading> {
  const inputs = new Map<string, string | null>();
  const lookups = new Map<string, string>();
  const asked = new Map<string, [Reference, LinkTarget | undefined]>();
  const reading = await readDocument(source, {
    ...setup.options,
    siteFiles: setup.finder.filesAround(source, lookups),
    observe: (file, bytes) => {
      const path = pathFrom(dirname(source.file), file);
      inputs.set(path, bytes ? digestOf(bytes) : (inputs.get(path) ?? null));
    },
    library: {
      find: (url, fromFile = '.') => {
        const reference: Reference = [url, fromFile];
        const key = JSON.stringify(reference);
        if (!asked.has(key)) asked.set(key, [reference, answer(reference)]);
        return asked.get(key)?.[1];
      },
    },
  });
  const { document } = reading;
  const names = document && setup.addresses.layout.segmentNames?.(document);
  for (const [at, segment] of document?.segments.entries() ?? [])
    segment.name = names?.[at] ?? segment.name;
  const references = [...asked.values()].map(([reference]) => reference);
  return {
    ...reading,
    summary: document && summarize(document, references),
    inputs: [...inputs],
    lookups: [...lookups],
  };
}
