/** The work on one document, which is the same on the main thread and on a worker. */
import { dirname } from 'node:path';
import type { Document } from '@pincite/model';
import type { Cache } from '../cache/cache.js';
import type { Entry } from '../cache/entry.js';
import { listingOf, storable } from '../cache/entry.js';
import { Journal } from '../cache/journal.js';
import { originOf } from '../cache/origin.js';
import type { Dependencies, LinkTarget } from '../linking/collection.js';
import { Collection } from '../linking/collection.js';
import type { LinkedReading } from '../linking/read-linked.js';
import { readLinked } from '../linking/read-linked.js';
import type { Reference, Summary } from '../linking/summary.js';
import type { BuildSetup } from '../setup/setup.js';
import { OutputWriter } from '../writing/output-writer.js';
import { writeDocument } from '../writing/write-document.js';
import type { Job, Outcome } from './job.js';
import { digestOfDependencies } from './job.js';

type Readable = LinkedReading & { document: Document; summary: Summary };

export class DocumentBuilder {
  readonly #setup: BuildSetup;
  readonly #cache: Cache;
  /** The collection, as far as the paths of the sources tell it. */
  readonly #collection: Collection;
  readonly #sourceFiles: Set<string>;

  /** `others` are the documents that the site has from earlier builds of other sources. */
  constructor(setup: BuildSetup, cache: Cache, others: readonly Summary[]) {
    const { sources } = setup.options;
    this.#setup = setup;
    this.#cache = cache;
    const members = [
      ...sources.map((source) => ({ source })),
      ...others.map((summary) => ({ summary })),
    ];
    this.#collection = new Collection(members, setup);
    this.#sourceFiles = new Set(sources.map(({ file }) => file));
  }

  async run(job: Job): Promise<Outcome> {
    // Strings cut from the text would keep all of it in memory; copies do not.
    return structuredClone(await this.#build(job));
  }

  /** Reads a document, and writes it if its dependencies are given or if it has none. */
  async #build(job: Job): Promise<Outcome> {
    const setup = this.#setup;
    const { reading, linksToOthers } = await this.#read(job);
    const { document, summary, inputs, diagnostics, texts } = reading;
    const isDraft = document?.metadata.draft === true && !setup.options.drafts;
    const read = { summary, inputs, isDraft, isUnreadable: diagnostics.hasErrors };
    if (!document || !summary) return { ...read, diagnostics: diagnostics.list(texts) };

    const isPassedOver = job.onlyRead || (isDraft && !setup.onlyChecks);
    const dependsOnOthers = linksToOthers || !this.#collection.standsAlone(job.source, document.id);
    if (isPassedOver || (dependsOnOthers && !job.dependencies)) return { ...read, diagnostics: [] };

    const dependencies = job.dependencies ?? this.#collection.dependencies(job.source, summary);
    // A document with an include missing would replace good output with a part of itself.
    const isWritten = !setup.onlyChecks && !read.isUnreadable;
    const entry = isWritten
      ? await this.#write(job, { ...reading, document, summary }, dependencies)
      : undefined;
    return {
      ...read,
      dependencies: digestOfDependencies(dependencies),
      ...(entry && { inputs: entry.inputs, listing: listingOf(entry) }),
      diagnostics: diagnostics.list(texts),
    };
  }

  async #read({
    source,
    dependencies,
  }: Job): Promise<{ reading: LinkedReading; linksToOthers: boolean }> {
    const given = new Map(
      dependencies?.answers.map(([asked, answer]) => [JSON.stringify(asked), answer]),
    );
    let linksToOthers = false;
    const answer = (reference: Reference): LinkTarget | undefined => {
      if (dependencies) return given.get(JSON.stringify(reference)) ?? undefined;
      linksToOthers ||= this.#collection.targets(reference, source).length > 0;
      return this.#collection.answer(reference, source, undefined);
    };
    const reading = await readLinked(source, this.#setup, answer);
    return { reading, linksToOthers };
  }

  /** Writes the outputs of a document, and then its entry in the cache. */
  async #write(
    { source, name }: Job,
    reading: Readable,
    dependencies: Dependencies,
  ): Promise<Entry> {
    const setup = this.#setup;
    const { summary, diagnostics, texts, isVolatile, lookups } = reading;
    const journal = new Journal(this.#cache, 'documents', name);
    const writer = new OutputWriter(this.#cache, journal, this.#sourceFiles);
    const before = journal.previous?.files ?? {};
    const written = await writeDocument({
      ...reading,
      source,
      name,
      dependencies,
      before,
      writer,
      setup,
    });
    const failed = diagnostics.hasErrors;
    const entry: Entry = {
      origin: originOf(source),
      // An empty digest matches none, so the document is built again next time.
      digest: failed || isVolatile ? '' : setup.digestFor(source),
      dependencies: digestOfDependencies(dependencies),
      summary,
      ...written,
      ...(lookups.length > 0 && { lookups }),
      diagnostics: failed ? [] : storable(diagnostics.list(texts), dirname(source.file)),
    };
    try {
      journal.close(entry);
    } catch (error) {
      diagnostics.caught(error, 'unwritable', 'Cannot write the cache');
    }
    return entry;
  }
}
