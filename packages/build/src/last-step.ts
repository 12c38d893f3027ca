/** Runs the formats of the whole collection, once the documents are built. */
import { dirname, join, resolve } from 'node:path';
import type { DocumentRecord } from '@pincite/db';
import type { CollectionFormat, CollectionFormatEntry, OutputFile } from '@pincite/model';
import type { Cache } from './cache/cache.js';
import { restored, type Stamp, storable } from './cache/entry.js';
import { Journal, stampsOf } from './cache/journal.js';
import { chromeOf, styleFiles } from './chrome.js';
import { type Diagnostic, Diagnostics } from './diagnostics.js';
import { digestOf } from './digest.js';
import type { Listing } from './jobs/job.js';
import { copyLinkedFiles } from './jobs/write-document.js';
import type { Collection, Surroundings } from './links/collection.js';
import { type LinkedReading, readLinked } from './links/read-linked.js';
import type { Plan } from './options.js';
import { CONFIG_FILE } from './project/names.js';
import { type Source, sourceAt } from './sources.js';

const FILES_PER_BATCH = 32;

interface Home extends LinkedReading {
  source: Source;
  answers: Surroundings['answers'];
}

/** What the `site` format needs beside its own pages. */
interface Furniture {
  home: Home | undefined;
  styles: Map<string, OutputFile>;
}

interface Step extends Furniture {
  plan: Plan;
  cache: Cache;
  listings: readonly Listing[];
  /** Of everything that the formats are given. */
  digest: string;
  /** Settles when the databases are loaded. */
  loading: Promise<unknown> | undefined;
}

async function readHome(plan: Plan, collection: Collection): Promise<Home | undefined> {
  const { home, language } = plan.options.site ?? {};
  if (!home) return undefined;
  const source = { ...sourceAt(home, plan.cwd), id: 'index' };
  const answers: Home['answers'] = [];
  const reading = await readLinked(source, plan, (reference) => {
    const answer = collection.answer(reference, source, source.language ?? language);
    answers.push([reference, answer ?? null]);
    return answer;
  });
  return { ...reading, source, answers };
}

async function* filesOf(
  entry: CollectionFormatEntry,
  diagnostics: Diagnostics,
  step: Step,
): AsyncGenerator<OutputFile> {
  const { site, baseUrl, allowRaw, sourceDate, formats, commonOptions, formatOptions } =
    step.plan.options;
  const optionsOf = (name: string) => ({ ...commonOptions, ...formatOptions?.[name] });
  const format = (await entry.load()) as CollectionFormat<DocumentRecord>;
  yield* format({
    report: diagnostics.report,
    catalogue: step.listings.map(({ catalogue }) => catalogue),
    site: { ...chromeOf(site), baseUrl, language: site?.language, home: step.home?.document },
    formats,
    options: optionsOf(entry.name),
    optionsOf,
    allowRaw,
    sourceDate,
    *extracts(name) {
      for (const { extracts } of step.listings) {
        const extract = extracts?.[name] && step.cache.record<unknown>(extracts[name]);
        if (extract !== undefined) yield extract;
      }
    },
    async *records() {
      for (const listing of step.listings) {
        const record = listing.record && step.cache.record(listing.record);
        if (record) yield record;
      }
    },
  });
  if (entry.name === 'site') yield* step.styles.values();
}

/** The journal is opened once for each batch, and writes its last file first. */
async function* inBatches(files: AsyncIterable<OutputFile>): AsyncGenerator<OutputFile[]> {
  let batch: OutputFile[] = [];
  for await (const file of files) {
    if (batch.push(file) < FILES_PER_BATCH) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}

async function runFormat(entry: CollectionFormatEntry, step: Step): Promise<Diagnostic[]> {
  const { plan, cache, digest, home } = step;
  const sources = new Set([...plan.options.sources.map(({ file }) => file), home?.source.file]);
  const journal = new Journal(cache, 'collections', entry.name, (file) => sources.has(file));
  const { previous } = journal;
  if (
    !plan.options.force &&
    previous?.digest === digest &&
    cache.filesHold('collections', entry.name, stampsOf(previous))
  )
    return restored(previous.diagnostics, plan.cwd);

  const diagnostics = new Diagnostics(join(plan.cwd, CONFIG_FILE));
  const stamps: Stamp[] = [];
  try {
    for await (const files of inBatches(filesOf(entry, diagnostics, step)))
      stamps.push(...journal.write('', files.toReversed()));
    if (home?.answers.some(([, answer]) => answer?.copy) && entry.name === 'site') {
      // One of the files may be the database, and reading it would drop the locks of its load.
      await step.loading;
      stamps.push(...copyLinkedFiles(home, home.source, journal, []));
    }
  } catch (error) {
    diagnostics.caught(error, 'format-failed', `Cannot write ${entry.name}`);
  }
  const failed = diagnostics.hasErrors;
  journal.close({
    digest: failed ? '' : digest,
    files: { [entry.name]: failed ? [...stampsOf(previous), ...stamps] : stamps },
    diagnostics: failed ? [] : storable(diagnostics.list(), plan.cwd),
  });
  return diagnostics.list();
}

function digestOfStep(
  plan: Plan,
  listings: readonly Listing[],
  { home, styles }: Furniture,
): string {
  const ofDocuments = listings.map(({ catalogue, record, extracts }) =>
    digestOf(JSON.stringify([catalogue, record, extracts])),
  );
  const ofStyles = [...styles.values()].map(({ path, content }) => [path, digestOf(content)]);
  return digestOf(
    JSON.stringify([plan.digest, ofDocuments, ofStyles, home?.inputs, home?.answers]),
  );
}

/** Returns what is wrong, and the files that it read. */
export async function lastStep(
  plan: Plan,
  cache: Cache,
  collection: Collection,
  listings: readonly Listing[],
  loading?: Promise<unknown>,
): Promise<{ diagnostics: Diagnostic[]; inputs: string[] }> {
  const needsFurniture = plan.hasSite || plan.onlyChecks;
  const home = needsFurniture ? await readHome(plan, collection) : undefined;
  const styles = styleFiles(needsFurniture ? plan.options.site : {}, plan.cwd);
  const diagnostics = home?.diagnostics.list(home.texts) ?? [];
  const ofHome = home?.inputs.map(([path]) => resolve(dirname(home.source.file), path)) ?? [];
  const result = { diagnostics, inputs: [...ofHome, ...styles.keys()] };
  if (plan.onlyChecks) return result;

  const digest = plan.collections.length > 0 ? digestOfStep(plan, listings, { home, styles }) : '';
  const step = { plan, cache, listings, digest, home, styles, loading };
  for (const entry of plan.collections) diagnostics.push(...(await runFormat(entry, step)));
  for (const name of plan.options.keepFormats ? [] : cache.names('collections')) {
    if (!plan.options.formats.includes(name))
      new Journal(cache, 'collections', name).close(undefined);
  }
  return result;
}
