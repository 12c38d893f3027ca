/** The documents of a build, and what is known of each. */
import { basename, dirname } from 'node:path';
import type { Cache } from '../cache/cache.js';
import {
  type Entry,
  inputsHold,
  LINKED_FILES,
  type Listing,
  listingOf,
  restored,
  stampsOf,
} from '../cache/entry.js';
import { survivorTest } from '../cache/origin.js';
import type { Diagnostic } from '../common/diagnostics.js';
import { digestOf } from '../common/digest.js';
import type { Source } from '../common/sources.js';
import type { Summary } from '../linking/summary.js';
import { type Identity, idKey } from '../setup/layout.js';
import type { Shard } from '../setup/options.js';
import type { BuildSetup } from '../setup/setup.js';
import type { Job, Outcome } from './job.js';

export interface DocumentState {
  job: Job;
  /** False if it falls to another shard. */
  isOurs: boolean;
  /** It comes from this build's reading, or from the cache. */
  outcome?: Outcome | undefined;
  isCached?: boolean;
  /** The output that it has in the site, which after a failure is the last good one. */
  listing?: Listing | undefined;
  /** Set if another source has its id and language. */
  clash?: Diagnostic;
  isReported?: boolean;
}

/** A document that an earlier build wrote from a source that this one does not name. */
export interface UnlistedEntry {
  name: string;
  /** Undefined if its entry is damaged. */
  listing: Listing | undefined;
  stays: boolean;
}

export const identityKey = ({ id, language }: Identity): string => idKey(`${language}/${id}`);

/** The id alone decides, so that a shard is stable and holds a document's translations. */
function isInShard({ id }: Source, shard: Shard | undefined): boolean {
  return (
    !shard || Number.parseInt(digestOf(idKey(id)).slice(0, 8), 16) % shard.count === shard.index - 1
  );
}

export function statesFor({ options }: BuildSetup): DocumentState[] {
  const taken = new Set<string>();
  return options.sources.map((source) => {
    // The name is the same whether a source is named alone or found in its folder.
    let label = JSON.stringify([source.id, source.language, basename(source.file)]);
    while (taken.has(label)) label += '+';
    taken.add(label);
    return {
      job: { source, name: digestOf(label) },
      isOurs: isInShard(source, options.shard),
    };
  });
}

function isFresh(entry: Entry, { source, name }: Job, setup: BuildSetup, cache: Cache): boolean {
  const isAsked = (format: string): boolean =>
    format === LINKED_FILES || setup.options.formats.includes(format);
  const asked = Object.entries(entry.files).filter(([format]) => isAsked(format));
  return (
    entry.digest === setup.digestFor(source) &&
    (setup.options.keepFormats === true || asked.length === Object.keys(entry.files).length) &&
    (entry.record !== undefined || !setup.keepsRecords) &&
    inputsHold(entry, source, setup.options.allowOutside) &&
    setup.finder.holds(entry.lookups ?? [], source) &&
    cache.filesHold('documents', name, stampsOf({ ...entry, files: Object.fromEntries(asked) }))
  );
}

/** Fills a document's state from the cache: with its last output, and with an outcome if that is still true. */
export function restoreFromCache(state: DocumentState, setup: BuildSetup, cache: Cache): void {
  const entry = cache.get('documents', state.job.name);
  if (!entry) return;
  state.listing = listingOf(entry);
  if (setup.options.force || !isFresh(entry, state.job, setup, cache)) return;
  const { summary, dependencies, inputs } = entry;
  const diagnostics = restored(entry.diagnostics, dirname(state.job.source.file));
  state.outcome = { summary, dependencies, inputs, diagnostics };
  state.isCached = true;
}

/** The entries that belong to no source of this build. */
export function unlistedEntries(
  states: readonly DocumentState[],
  setup: BuildSetup,
  cache: Cache,
): UnlistedEntry[] {
  const ours = new Set(states.map(({ job }) => job.name));
  const names = cache.names('documents').filter((name) => !ours.has(name));
  if (names.length === 0) return [];
  const survives = survivorTest(setup.options);
  return names.map((name) => {
    const entry = cache.get('documents', name);
    return {
      name,
      listing: entry && listingOf(entry),
      stays: entry !== undefined && survives(entry.origin),
    };
  });
}

/** Earlier output can be linked to only if it lies where this build would put it. */
export function linkable(
  listing: Listing | undefined,
  { addresses }: BuildSetup,
): Summary | undefined {
  if (!listing) return undefined;
  const paths = listing.catalogue.outputs.map(({ path }) => path);
  const isInPlace = addresses.formats.every((format) =>
    paths.some((path) => {
      const expected = addresses.path(listing.summary, format);
      return format.suffix ? path === expected : path.startsWith(expected);
    }),
  );
  return isInPlace ? listing.summary : undefined;
}

/** The summary of what a document will have in the site. */
export function published(
  { outcome, listing, clash }: DocumentState,
  setup: BuildSetup,
): Summary | undefined {
  if (clash || outcome?.isDraft) return undefined;
  return outcome?.isUnreadable && !setup.onlyChecks ? linkable(listing, setup) : outcome?.summary;
}

export function clashOf(
  owner: Source,
  { file, named }: Source,
  { id, language }: Identity,
): Diagnostic {
  const clash = `${owner.file} and ${file} both have the id "${id}" and the language "${language}"`;
  const advice =
    'To give each its path as its id, name a folder that holds both, and choose its files with "include" in the configuration';
  const isApart = dirname(owner.file) !== dirname(file) && (!owner.named || owner.named !== named);
  const message = isApart ? `${clash}. ${advice}` : clash;
  return { severity: 'error', rule: 'repeated-id', message, file };
}

/** Gives each id and language to one source: one whose path gives it, before one that claims it. */
export function settleClashes(states: readonly DocumentState[]): Set<string> {
  const owners = new Map<string, Source>();
  const claims = states.flatMap((state) => {
    const summary = state.outcome?.summary ?? state.listing?.summary;
    return summary && !state.outcome?.isDraft
      ? { state, summary, isByPath: summary.id === state.job.source.id }
      : [];
  });
  for (const { state, summary } of claims.sort((a, b) => Number(b.isByPath) - Number(a.isByPath))) {
    const { source } = state.job;
    const owner = owners.get(identityKey(summary));
    if (owner) state.clash = clashOf(owner, source, summary);
    else owners.set(identityKey(summary), source);
  }
  return new Set(owners.keys());
}
