import { Cache } from './cache/cache.js';
import { Journal } from './cache/journal.js';
import { lock } from './cache/lock.js';
import { sweep } from './cache/sweep.js';
import { dropUnwantedSqlite, loadDatabases } from './databases.js';
import type { Diagnostic } from './diagnostics.js';
import { type Built, Documents } from './documents.js';
import { loadOnWorker } from './jobs/threads.js';
import { lastStep } from './last-step.js';
import { type BuildOptions, Plan } from './options.js';

export interface BuildResult {
  /** Those that belong to no one source: of the databases, the cache, the catalogues, the home page. */
  diagnostics: Diagnostic[];
  /** How many documents' output was removed. */
  removed: number;
  /** The absolute paths that the last step read. */
  inputs: string[];
}

/** After a large build, a worker loads the databases while this thread writes the catalogues. */
async function startLoading(built: Built, plan: Plan, cache: Cache): Promise<Diagnostic[]> {
  const documents = built.listings.map(({ summary: { id, language }, record }) => ({
    id,
    language,
    record,
  }));
  const hasDatabase = plan.hasSqlite || Boolean(plan.options.database);
  const paysForWorker = hasDatabase && built.usedWorkers && plan.collections.length > 0;
  const fromWorker = paysForWorker ? await loadOnWorker(documents, plan, cache) : undefined;
  return fromWorker ?? loadDatabases(documents, plan, cache);
}

function ofDamage({ damaged, output }: Cache): Diagnostic[] {
  if (damaged.size === 0) return [];
  const message = `The cache had ${damaged.size} damaged entries, whose documents were built anew`;
  return [{ severity: 'warning', rule: 'damaged-cache', message, file: output }];
}

async function buildLocked(plan: Plan, cache: Cache): Promise<BuildResult> {
  cache.open();
  const built = await new Documents(plan, cache).build();
  const { collection, listings, gone, removed } = built;
  const damage = ofDamage(cache);
  const loading = startLoading(built, plan, cache);
  if (plan.options.shard)
    return { diagnostics: [...(await loading), ...damage], removed: 0, inputs: [] };

  const last = await lastStep(plan, cache, collection, listings, loading).finally(() => loading);
  for (const name of gone) new Journal(cache, 'documents', name).close(undefined);
  dropUnwantedSqlite(plan, cache);
  sweep(cache);
  return { ...last, diagnostics: [...(await loading), ...damage, ...last.diagnostics], removed };
}

/** Brings a site up to date with its sources. One bad document stops no other. */
export async function build(options: BuildOptions): Promise<BuildResult> {
  const plan = new Plan(options);
  const cache = new Cache(options.output, options.cacheIn);
  if (plan.onlyChecks) {
    const { collection } = await new Documents(plan, cache).build();
    return { ...(await lastStep(plan, cache, collection, [])), removed: 0 };
  }
  const { claim, release } = await lock(cache.path('locks'), options.shard, options.onWait);
  try {
    return await buildLocked(plan, new Cache(options.output, options.cacheIn, claim));
  } finally {
    release();
  }
}
