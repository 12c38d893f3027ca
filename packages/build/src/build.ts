/** The whole order of a build. Each stage has a folder, and `README.md` lists them. */
import { Cache } from './cache/cache.js';
import { Journal } from './cache/journal.js';
import { lock } from './cache/lock.js';
import { writeCollectionFormats } from './collecting/collection-formats.js';
import { dropUnwantedSqlite, loadDatabases } from './collecting/databases.js';
import type { Diagnostic } from './common/diagnostics.js';
import type { Collection } from './linking/collection.js';
import type { Built } from './scheduling/rounds.js';
import { Rounds } from './scheduling/rounds.js';
import { loadOnWorker } from './scheduling/threads.js';
import type { BuildOptions } from './setup/options.js';
import { BuildSetup } from './setup/setup.js';
import { removeStaleFiles } from './writing/stale-files.js';

export interface BuildResult {
  /** The diagnostics that belong to no one source: of the databases, cache, catalogues and home page. */
  diagnostics: Diagnostic[];
  /** How many documents' output was removed. */
  removed: number;
  /** The absolute paths that were read for the home page and the style sheets. */
  inputs: string[];
}

/** Brings a site up to date with its sources. One bad document stops no other. */
export async function build(options: BuildOptions): Promise<BuildResult> {
  const setup = new BuildSetup(options);
  const unlocked = new Cache(options.output, options.cacheIn);
  if (setup.onlyChecks) return check(setup, unlocked);
  const { claim, release } = await lock(unlocked.path('locks'), options.shard, options.onWait);
  try {
    return await buildSite(setup, new Cache(options.output, options.cacheIn, claim));
  } finally {
    release();
  }
}

async function buildSite(setup: BuildSetup, cache: Cache): Promise<BuildResult> {
  cache.open();
  const { collection, ...built } = await buildDocuments(setup, cache);
  const damage = damageWarnings(cache);
  const loading = startLoadingDatabases(built, setup, cache);
  // What concerns the whole site is left to the build that follows the shards.
  if (setup.options.shard)
    return { diagnostics: [...(await loading), ...damage], removed: 0, inputs: [] };

  const writing = writeCollectionFormats(setup, cache, collection, built.listings, loading);
  const { diagnostics, inputs } = await writing.finally(() => loading);
  removeStaleOutput(built, setup, cache);
  return {
    diagnostics: [...(await loading), ...damage, ...diagnostics],
    inputs,
    removed: built.removed,
  };
}

/** A document may link to any other, and only one is in memory at a time, so there are two rounds. */
async function buildDocuments(
  setup: BuildSetup,
  cache: Cache,
): Promise<Built & { collection: Collection }> {
  const rounds = new Rounds(setup, cache);
  try {
    // Each changed document is read. One that depends on no other is written at once.
    await rounds.first();
    // The summaries of all documents now tell where each link leads, and what translates what.
    const collection = rounds.link();
    // Each document whose dependencies are new to it is read again, and written.
    await rounds.second(collection);
    return { collection, ...rounds.result() };
  } finally {
    await rounds.close();
  }
}

/** After a large build, a worker loads the databases while this thread writes the catalogues. */
async function startLoadingDatabases(
  built: Built,
  setup: BuildSetup,
  cache: Cache,
): Promise<Diagnostic[]> {
  const documents = built.listings.map(({ summary: { id, language }, record }) => ({
    id,
    language,
    record,
  }));
  const hasDatabase = setup.hasSqlite || Boolean(setup.options.database);
  const paysForWorker = hasDatabase && built.usedWorkers && setup.collections.length > 0;
  const fromWorker = paysForWorker ? await loadOnWorker(documents, setup, cache) : undefined;
  return fromWorker ?? loadDatabases(documents, setup, cache);
}

function removeStaleOutput({ gone }: Built, setup: BuildSetup, cache: Cache): void {
  for (const name of gone) new Journal(cache, 'documents', name).close(undefined);
  dropUnwantedSqlite(setup, cache);
  removeStaleFiles(cache);
}

/** Without formats, the same stages read and link every document, and write nothing. */
async function check(setup: BuildSetup, cache: Cache): Promise<BuildResult> {
  const { collection } = await buildDocuments(setup, cache);
  return { ...(await writeCollectionFormats(setup, cache, collection, [])), removed: 0 };
}

function damageWarnings({ damaged, output }: Cache): Diagnostic[] {
  if (damaged.size === 0) return [];
  const message = `The cache had ${damaged.size} damaged entries, whose documents were built anew`;
  return [{ severity: 'warning', rule: 'damaged-cache', message, file: output }];
}
