/** Runs the formats of the whole collection, once the documents are built. */
import { dirname, join, resolve } from 'node:path';
import type { DocumentRecord } from '@pincite/db';
import type { CollectionFormat, CollectionFormatEntry, OutputFile } from '@pincite/model';
import type { Cache } from '../cache/cache.js';
import type { Listing } from '../cache/entry.js';
import { restored, type Stamp, stampsOf, storable } from '../cache/entry.js';
import { Journal } from '../cache/journal.js';
import { type Diagnostic, Diagnostics } from '../common/diagnostics.js';
import { digestOf } from '../common/digest.js';
import { CONFIG_FILE } from '../common/names.js';
import { type Source, sourceAt } from '../common/sources.js';
import { traitOf } from '../common/traits.js';
import type { Collection, Dependencies } from '../linking/collection.js';
import { type LinkedReading, readLinked } from '../linking/read-linked.js';
import type { BuildSetup } from '../setup/setup.js';
import { chromeOf, styleFiles } from '../writing/chrome.js';
import { copyLinkedFiles } from '../writing/linked-files.js';
import { OutputWriter } from '../writing/output-writer.js';

const FILES_PER_BATCH = 32;

interface Home extends LinkedReading {
  source: Source;
  answers: Dependencies['answers'];
}

/** What the site needs beside its own pages. */
interface SiteAssets {
  home: Home | undefined;
  styles: Map<string, OutputFile>;
}

interface CollectionOutput extends SiteAssets {
  setup: BuildSetup;
  cache: Cache;
  listings: readonly Listing[];
  /** The digest of everything that the formats are given. */
  digest: string;
  /** This settles when the databases are loaded. */
  loading: Promise<unknown> | undefined;
}

async function readHome(setup: BuildSetup, collection: Collection): Promise<Home | undefined> {
  const { home, language } = setup.options.site ?? {};
  if (!home) return undefined;
  const source = { ...sourceAt(home, setup.cwd), id: 'index' };
  const answers: Home['answers'] = [];
  const reading = await readLinked(source, setup, (reference) => {
    const answer = collection.answer(reference, source, source.language ?? language);
    answers.push([reference, answer ?? null]);
    return answer;
  });
  return { ...reading, source, answers };
}

async function* filesOf(
  entry: CollectionFormatEntry,
  diagnostics: Diagnostics,
  output: CollectionOutput,
): AsyncGenerator<OutputFile> {
  const { site, baseUrl, allowRaw, sourceDate, formats, commonOptions, formatOptions } =
    output.setup.options;
  const optionsOf = (name: string) => ({ ...commonOptions, ...formatOptions?.[name] });
  const format = (await entry.load()) as CollectionFormat<DocumentRecord>;
  yield* format({
    report: diagnostics.report,
    catalogue: output.listings.map(({ catalogue }) => catalogue),
    site: { ...chromeOf(site), baseUrl, language: site?.language, home: output.home?.document },
    formats,
    options: optionsOf(entry.name),
    optionsOf,
    allowRaw,
    sourceDate,
    *extracts(name) {
      for (const { extracts } of output.listings) {
        const extract = extracts?.[name] && output.cache.record<unknown>(extracts[name]);
        if (extract !== undefined) yield extract;
      }
    },
    async *records() {
      for (const listing of output.listings) {
        const record = listing.record && output.cache.record(listing.record);
        if (record) yield record;
      }
    },
  });
  if (traitOf(entry, 'isSite')) yield* output.styles.values();
}

/** Files are written in batches, since the journal is opened once for each write. */
async function* inBatches(files: AsyncIterable<OutputFile>): AsyncGenerator<OutputFile[]> {
  let batch: OutputFile[] = [];
  for await (const file of files) {
    if (batch.push(file) < FILES_PER_BATCH) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}

async function runFormat(
  entry: CollectionFormatEntry,
  output: CollectionOutput,
): Promise<Diagnostic[]> {
  const { setup, cache, digest, home } = output;
  const sources = new Set([...setup.options.sources.map(({ file }) => file), home?.source.file]);
  const journal = new Journal(cache, 'collections', entry.name);
  const writer = new OutputWriter(cache, journal, sources);
  const { previous } = journal;
  if (
    !setup.options.force &&
    previous?.digest === digest &&
    cache.filesHold('collections', entry.name, stampsOf(previous))
  )
    return restored(previous.diagnostics, setup.cwd);

  const diagnostics = new Diagnostics(join(setup.cwd, CONFIG_FILE));
  const stamps: Stamp[] = [];
  try {
    for await (const files of inBatches(filesOf(entry, diagnostics, output)))
      stamps.push(...writer.write('', files.toReversed()));
    if (home?.answers.some(([, answer]) => answer?.copy) && traitOf(entry, 'isSite')) {
      // One of the files may be the database, and reading it would drop the locks of its load.
      await output.loading;
      stamps.push(...copyLinkedFiles(home, home.source, writer, []));
    }
  } catch (error) {
    diagnostics.caught(error, 'format-failed', `Cannot write ${entry.name}`);
  }
  const failed = diagnostics.hasErrors;
  journal.close({
    digest: failed ? '' : digest,
    files: { [entry.name]: failed ? [...stampsOf(previous), ...stamps] : stamps },
    diagnostics: failed ? [] : storable(diagnostics.list(), setup.cwd),
  });
  return diagnostics.list();
}

function digestOfInputs(
  setup: BuildSetup,
  listings: readonly Listing[],
  { home, styles }: SiteAssets,
): string {
  const ofDocuments = listings.map(({ catalogue, record, extracts }) =>
    digestOf(JSON.stringify([catalogue, record, extracts])),
  );
  const ofStyles = [...styles.values()].map(({ path, content }) => [path, digestOf(content)]);
  return digestOf(
    JSON.stringify([setup.digest, ofDocuments, ofStyles, home?.inputs, home?.answers]),
  );
}

/** Returns what is wrong, and the files that it read. A build that only checks reads the home page. */
export async function writeCollectionFormats(
  setup: BuildSetup,
  cache: Cache,
  collection: Collection,
  listings: readonly Listing[],
  loading?: Promise<unknown>,
): Promise<{ diagnostics: Diagnostic[]; inputs: string[] }> {
  const needsSiteAssets = setup.hasSite || setup.onlyChecks;
  const home = needsSiteAssets ? await readHome(setup, collection) : undefined;
  const styles = styleFiles(needsSiteAssets ? setup.options.site : {}, setup.cwd);
  const diagnostics = home?.diagnostics.list(home.texts) ?? [];
  const ofHome = home?.inputs.map(([path]) => resolve(dirname(home.source.file), path)) ?? [];
  const result = { diagnostics, inputs: [...ofHome, ...styles.keys()] };
  if (setup.onlyChecks) return result;

  const digest =
    setup.collections.length > 0 ? digestOfInputs(setup, listings, { home, styles }) : '';
  const output = { setup, cache, listings, digest, home, styles, loading };
  for (const entry of setup.collections) diagnostics.push(...(await runFormat(entry, output)));
  for (const name of setup.options.keepFormats ? [] : cache.names('collections')) {
    if (!setup.options.formats.includes(name))
      new Journal(cache, 'collections', name).close(undefined);
  }
  return result;
}
