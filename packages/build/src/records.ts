import { type DocumentRecord, recordOf } from '@pincite/db';
import type { Diagnostic } from './common/diagnostics.js';
import type { Source } from './common/sources.js';
import { Collection, type Member } from './linking/collection.js';
import { type LinkedReading, readLinked } from './linking/read-linked.js';
import { clashOf, identityKey } from './scheduling/document-states.js';
import type { BuildOptions } from './setup/options.js';
import { BuildSetup } from './setup/setup.js';

export interface RecordResult {
  source: Source;
  /** Undefined for a draft, and for a document with an error. */
  record: DocumentRecord | undefined;
  diagnostics: Diagnostic[];
}

const isPublished = ({ document }: LinkedReading, { options }: BuildSetup): boolean =>
  !document?.metadata.draft || options.drafts === true;

/** Reads a source with its links resolved. Other documents are read only when it links to them. */
async function readWithLinks(
  source: Source,
  collection: Collection,
  seen: Set<Member>,
  setup: BuildSetup,
): Promise<LinkedReading> {
  const read = (language?: string): Promise<LinkedReading> =>
    readLinked(source, setup, (reference) => collection.answer(reference, source, language));
  const first = await read();
  const targets =
    first.summary?.references.flatMap((each) => collection.targets(each, source)) ?? [];
  for (const target of targets) {
    if (seen.has(target) || !target.source) continue;
    seen.add(target);
    const reading = await readLinked(target.source, setup, () => undefined);
    if (isPublished(reading, setup)) target.summary = structuredClone(reading.summary);
  }
  return targets.length > 0 ? read(first.summary?.language) : first;
}

/** Each source as a database would hold it, with the URLs that a build would give. Writes nothing. */
export async function* readRecords(options: BuildOptions): AsyncGenerator<RecordResult> {
  const setup = new BuildSetup(options);
  const collection = new Collection(
    options.sources.map((source) => ({ source })),
    setup,
  );
  const seen = new Set<Member>();
  const owners = new Map<string, Source>();
  for (const source of options.sources) {
    const reading = await readWithLinks(source, collection, seen, setup);
    const { document, diagnostics, texts } = reading;
    const owner = document && owners.get(identityKey(document));
    if (!isPublished(reading, setup)) {
      yield { source, record: undefined, diagnostics: [] };
    } else if (!document || diagnostics.hasErrors) {
      yield { source, record: undefined, diagnostics: diagnostics.list(texts) };
    } else if (owner) {
      yield { source, record: undefined, diagnostics: [clashOf(owner, source, document)] };
    } else {
      owners.set(identityKey(document), source);
      const identity = collection.identity(document);
      const record = recordOf(document, {
        source: source.path,
        urlOf: setup.addresses.passageUrls(identity),
      });
      yield { source, record, diagnostics: diagnostics.list(texts) };
    }
  }
}
