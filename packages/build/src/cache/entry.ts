/** What the cache holds on each document, and how to tell whether it is still true. */
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { CatalogueEntry } from '@pincite/model';
import { isWithin, pathFrom } from '@pincite/source';
import type { Diagnostic } from '../common/diagnostics.js';
import { digestOfFile } from '../common/digest.js';
import type { Source } from '../common/sources.js';
import type { Input } from '../linking/read-linked.js';
import type { Summary } from '../linking/summary.js';
import type { Lookup } from '../reading/site-files.js';
import type { Origin } from './origin.js';

/** A file that Pincite wrote, by its path from the root of the site. */
export type Stamp = [path: string, size: number, digest: string];

/** This stands among the formats of an entry for the files that its links brought along. */
export const LINKED_FILES = '(linked)';

/** What a document or a collection format has written. */
export interface OutputEntry {
  /** The digest of all that decided the output, files aside. A failure leaves it empty, so that the next build tries again. */
  digest: string;
  /** The files that each format wrote. */
  files: Record<string, Stamp[]>;
  /** Their paths start at the folder of the document, or of the project. */
  diagnostics: Diagnostic[];
}

export interface Entry extends OutputEntry {
  origin: Origin;
  inputs: Input[];
  /** What it asked about the files around it. */
  lookups?: Lookup[];
  /** The digest of its `Dependencies`. */
  dependencies: string;
  summary: Summary;
  catalogue: CatalogueEntry;
  record?: Stamp | undefined;
  /** What collection formats took from it, by format. These are among `files` too. */
  extracts?: Record<string, Stamp> | undefined;
}

/** Whether a document would read the same files as before. What it may read depends on its root. */
export function inputsHold(
  { inputs, diagnostics }: Entry,
  source: Source,
  allowOutside = false,
): boolean {
  if (diagnostics.some(({ rule }) => rule === 'outside-root')) return false;
  return inputs.every(([path, digest]) => {
    const file = resolve(dirname(source.file), path);
    if (digest === null) return !existsSync(file);
    const mayRead =
      allowOutside || /^(?:[^.]|\.\.\/_sisu\/)/.test(path) || isWithin(source.root, file);
    return mayRead && digestOfFile(file) === digest;
  });
}

export function storable(diagnostics: readonly Diagnostic[], folder: string): Diagnostic[] {
  return diagnostics.map((each) => ({ ...each, file: pathFrom(folder, each.file) }));
}

export function restored(diagnostics: readonly Diagnostic[], folder: string): Diagnostic[] {
  return diagnostics.map((each) => ({ ...each, file: resolve(folder, each.file) }));
}

/** The part of an entry that stays in memory for the whole build. */
export type Listing = Pick<Entry, 'summary' | 'catalogue' | 'record' | 'extracts'>;

export function listingOf({ summary, catalogue, record, extracts }: Entry): Listing {
  return { summary, catalogue, record, extracts };
}

export function stampsOf(entry: (OutputEntry & Partial<Entry>) | undefined): Stamp[] {
  return [...Object.values(entry?.files ?? {}).flat(), ...(entry?.record ? [entry.record] : [])];
}
