/** The work on one document, which is the same on the main thread and on a worker. */
import { dirname } from 'node:path';
import type { Cache } from '../cache/cache.js';
import { type Entry, type Input, storable } from '../cache/entry.js';
import { Journal } from '../cache/journal.js';
import { originOf } from '../cache/origin.js';
import type { Diagnostic } from '../diagnostics.js';
import { digestOf } from '../digest.js';
import { type Answer, Collection, type Surroundings } from '../links/collection.js';
import { readLinked } from '../links/read-linked.js';
import type { Reference, Summary } from '../links/summary.js';
import type { Plan } from '../options.js';
import type { Source } from '../sources.js';
import { writeDocument } from './write-document.js';

export interface Job {
  source: Source;
  /** Of its entry in the cache. */
  name: string;
  /** Without them, a document that depends on others is only read. */
  surroundings?: Surroundings;
  onlyRead?: boolean;
}

/** The part of an entry that stays in memory for the whole build. */
export type Listing = Pick<Entry, 'summary' | 'catalogue' | 'record' | 'extracts'>;

export interface Outcome {
  summary?: Summary | undefined;
  isDraft?: boolean;
  /** Its text could not be read in full, so it has no new output. */
  isUnreadable?: boolean;
  /** The digest of the surroundings that it was written in. Absent if it waits for them. */
  surroundings?: string;
  listing?: Listing | undefined;
  diagnostics: Diagnostic[];
  inputs: Input[];
}

export const digestOfSurroundings = (surroundings: Surroundings): string =>
  digestOf(JSON.stringify(surroundings));

export function listingOf({ summary, catalogue, record, extracts }: Entry): Listing {
  return { summary, catalogue, record, extracts };
}

/** An empty digest matches none, so the document is built again next time. */
function digestToKeep(source: Source, plan: Plan, { failed = false, isVolatile = false }): string {
  return failed || isVolatile ? '' : plan.digestFor(source);
}

export class Workshop {
  readonly #plan: Plan;
  readonly #cache: Cache;
  /** As far as the paths of the sources tell it. */
  readonly #collection: Collection;
  readonly #sourceFiles: Set<string>;

  /** `others` are the documents that the site has from earlier builds of other sources. */
  constructor(plan: Plan, cache: Cache, others: readonly Summary[]) {
    const { sources } = plan.options;
    this.#plan = plan;
    this.#cache = cache;
    const members = [
      ...sources.map((source) => ({ source })),
      ...others.map((summary) => ({ summary })),
    ];
    this.#collection = new Collection(members, plan);
    this.#sourceFiles = new Set(sources.map(({ file }) => file));
  }

  async run(job: Job): Promise<Outcome> {
    // Strings cut from the text would keep all of it in memory; copies do not.
    return structuredClone(await this.#work(job));
  }

  async #work(job: Job): Promise<Outcome> {
    const { source } = job;
    const plan = this.#plan;
    const given = new Map(
      job.surroundings?.answers.map(([asked, answer]) => [JSON.stringify(asked), answer]),
    );
    let linksToOthers = false;
    const answer = (reference: Reference): Answer | undefined => {
      if (job.surroundings) return given.get(JSON.stringify(reference)) ?? undefined;
      linksToOthers ||= this.#collection.targets(reference, source).length > 0;
      return this.#collection.answer(reference, source, undefined);
    };
    const { document, summary, inputs, diagnostics, texts, isVolatile } = await readLinked(
      source,
      plan,
      answer,
    );
    const isDraft = document?.metadata.draft === true && !plan.options.drafts;
    const read = { summary, inputs, isDraft, isUnreadable: diagnostics.hasErrors };
    if (!document || !summary) return { ...read, diagnostics: diagnostics.list(texts) };
    if (job.onlyRead || (isDraft && !plan.onlyChecks)) return { ...read, diagnostics: [] };
    if (!job.surroundings && (linksToOthers || !this.#collection.standsAlone(source, document.id)))
      return { ...read, diagnostics: [] };

    const surroundings = job.surroundings ?? this.#collection.surroundings(source, summary);
    const done = { ...read, surroundings: digestOfSurroundings(surroundings) };
    // A document with an include missing would replace good output with a part of itself.
    if (plan.onlyChecks || read.isUnreadable)
      return { ...done, diagnostics: diagnostics.list(texts) };

    const journal = new Journal(this.#cache, 'documents', job.name, (file) =>
      this.#sourceFiles.has(file),
    );
    const written = await writeDocument({
      ...job,
      document,
      summary,
      surroundings,
      inputs,
      diagnostics,
      journal,
      plan,
    });
    const failed = diagnostics.hasErrors;
    const entry: Entry = {
      origin: originOf(source),
      digest: digestToKeep(source, plan, { failed, isVolatile }),
      surroundings: done.surroundings,
      summary,
      ...written,
      diagnostics: failed ? [] : storable(diagnostics.list(texts), dirname(source.file)),
    };
    try {
      journal.close(entry);
    } catch (error) {
      diagnostics.caught(error, 'unwritable', 'Cannot write the cache');
    }
    return {
      ...done,
      inputs: entry.inputs,
      listing: listingOf(entry),
      diagnostics: diagnostics.list(texts),
    };
  }
}
