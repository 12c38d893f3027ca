/** Keeps a database in step with the site, by asking it what it holds. */
import { existsSync, lstatSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { DocumentRecord, Holding, Store } from '@pincite/db';
import { realPath } from '@pincite/source';
import type { Cache } from '../cache/cache.js';
import type { Stamp } from '../cache/entry.js';
import { type Diagnostic, Diagnostics } from '../common/diagnostics.js';
import { DATABASE_FILE, type Identity } from '../setup/layout.js';
import type { BuildSetup } from '../setup/setup.js';
import { isUrl, keyOf, Ownership, SITE_LOG } from './database-ownership.js';

/** A document of the site, with its search record in the cache. */
export interface Loadable extends Identity {
  record: Stamp | undefined;
}

interface Load {
  documents: readonly Loadable[];
  setup: BuildSetup;
  cache: Cache;
}

const DOCUMENTS_PER_BATCH = 32;
/** This empty file in the cache is written when the site's SQLite file is known to be sound. */
const SOUND_MARK = 'database-sound';
/** The clock of a file system may advance only this often. */
const CLOCK_TICK_MS = 10;

/** A driver that cannot tell its digests is handed every document, and skips the unchanged ones. */
async function holdingsOf(store: Store): Promise<Holding[]> {
  if (store.holdings) return store.holdings();
  return (await store.list()).map(({ id, language }) => ({ id, language, digest: '' }));
}

function* recordsOf(documents: readonly Loadable[], cache: Cache): Generator<DocumentRecord> {
  for (const { record } of documents) {
    cache.assertLocked();
    const content = record && cache.record(record);
    if (content) yield content;
  }
}

async function update(store: Store, ownership: Ownership, load: Load): Promise<void> {
  const { documents, setup, cache } = load;
  const held = new Map((await holdingsOf(store)).map((each) => [keyOf(each), each]));
  const loadable = documents.filter(({ record }) => record);
  const stale = loadable.filter((document) => {
    const holding = held.get(keyOf(document));
    // The digest of the cached record is the start of the one that a driver keeps.
    const isSame = holding?.digest.startsWith(String(document.record?.[2]));
    return setup.options.force || !isSame || !ownership.isOwner(holding?.owner);
  });
  ownership.note(loadable);
  for (let start = 0; start < stale.length; start += DOCUMENTS_PER_BATCH) {
    const records = recordsOf(stale.slice(start, start + DOCUMENTS_PER_BATCH), cache);
    if (store.putAll) await store.putAll(records, ownership.owner);
    else for (const record of records) await store.put(record, ownership.owner);
    // A server on this thread gets its turn.
    await new Promise(setImmediate);
  }
  if (setup.options.shard) return;
  for (const document of documents) held.delete(keyOf(document));
  for (const { id, language } of [...held.values()].filter((each) => ownership.owns(each))) {
    cache.assertLocked();
    await store.remove(id, language);
  }
  ownership.keepOnly(documents);
}

async function loadInto(
  target: string,
  isSiteFile: boolean,
  load: Load,
  verifies = false,
): Promise<void> {
  const store = await load.setup.options.toolchain.openStore(target, { create: true });
  try {
    if (verifies) await store.verify?.();
    await update(store, new Ownership(isSiteFile ? undefined : target, load), load);
  } finally {
    await store.close().catch(() => undefined);
  }
}

function removeSqlite(file: string, cache: Cache): void {
  cache.assertLocked();
  // A journal that outlived its database would be played into the next one.
  for (const suffix of ['-journal', '-wal', '-shm', '']) rmSync(file + suffix, { force: true });
}

/** Whether `--db` names this file, by whatever path. */
function isNamed(file: string, { options: { database }, cwd }: BuildSetup): boolean {
  return !!database && !isUrl(database) && realPath(resolve(cwd, database)) === realPath(file);
}

function isKnownSound(file: string, cache: Cache): boolean {
  const [database, mark] = [file, cache.path(SOUND_MARK)].map((path) =>
    statSync(path, { throwIfNoEntry: false }),
  );
  return !database || (!!mark && database.ctimeMs < mark.mtimeMs);
}

async function markSound(file: string, cache: Cache): Promise<void> {
  if (isKnownSound(file, cache)) return;
  writeFileSync(cache.path(SOUND_MARK), '');
  if (isKnownSound(file, cache)) return;
  await setTimeout(CLOCK_TICK_MS);
  writeFileSync(cache.path(SOUND_MARK), '');
}

/** The site's own file is output, so it is made anew if it is damaged. */
async function loadSiteFile(file: string, load: Load, diagnostics: Diagnostics): Promise<void> {
  const { setup, cache } = load;
  try {
    await loadInto(file, true, load, setup.options.force || !isKnownSound(file, cache));
  } catch (error) {
    const { isDamage, message } = error as Error & { isDamage?: boolean };
    // A file that the user has named, or linked into the site, may hold more than we can restore.
    if (!isDamage || isNamed(file, setup) || lstatSync(file).isSymbolicLink()) throw error;
    removeSqlite(file, cache);
    diagnostics.report.warn(
      'damaged-database',
      `${DATABASE_FILE} was damaged (${message.split(': ').at(-1)}) and is built anew, without any documents that "db load" had added`,
    );
    await loadInto(file, true, load);
  }
  await markSound(file, cache);
}

/** Brings the databases of a build up to date. Never throws: a failure is among the diagnostics. */
export async function loadDatabases(
  documents: readonly Loadable[],
  setup: BuildSetup,
  cache: Cache,
): Promise<Diagnostic[]> {
  const { output, database, shard, force } = setup.options;
  const load = { documents, setup, cache };
  const diagnostics = new Diagnostics(cache.output);
  const report = (error: unknown) =>
    diagnostics.caught(error, 'database', 'Cannot load the database');
  const file = join(output, DATABASE_FILE);
  // The site's own file is left to the build that follows the shards, since they may be on other machines.
  const hasSiteFile = setup.hasSqlite && !shard;
  if (database && !(hasSiteFile && isNamed(file, setup))) {
    const target = isUrl(database) ? database : resolve(setup.cwd, database);
    await loadInto(target, false, load, force).catch(report);
  }
  if (hasSiteFile) await loadSiteFile(file, load, diagnostics).catch(report);
  return diagnostics.list();
}

/** Removes the site's SQLite file, if a build made it and `sqlite` is no longer among the formats. */
export function dropUnwantedSqlite(setup: BuildSetup, cache: Cache): void {
  const log = cache.path('databases', SITE_LOG);
  const file = join(setup.options.output, DATABASE_FILE);
  if (setup.hasSqlite || setup.options.keepFormats || !existsSync(log) || isNamed(file, setup))
    return;
  removeSqlite(file, cache);
  for (const path of [log, cache.path(SOUND_MARK)]) rmSync(path, { force: true });
}
