import { createHash } from 'node:crypto';
import type { DocumentRecord, PassageRecord } from '@pincite/db';
import { fieldsOf, rowsOf } from '@pincite/db/driver';
import type { OutputFile } from '@pincite/model';
import script from './assets/search.ts.js';
import {
  CALLBACK,
  CATALOGUE,
  type Catalogue,
  FOLDER,
  type IndexedDocument,
  type NumbersPart,
  numbersName,
  PASSAGES_PER_PART,
  SEARCH_SCRIPT,
  type TextPart,
  textName,
  VERSION,
} from './parts.js';
import { Segment } from './segment.js';

export interface StaticIndexOptions {
  /**
   * How many words to gather before they are written. It bounds memory; a search fetches one part
   * for each word and each such batch.
   */
  batch?: number;
}

function digestOf(texts: readonly string[]): string {
  const hash = createHash('sha256');
  for (const text of texts) hash.update(text);
  return hash.digest('hex').slice(0, 16);
}

function partFile(name: string, json: string): OutputFile {
  const content = `${CALLBACK}(${JSON.stringify(name)},${json});\n`;
  return { path: `${FOLDER}/${name}.js`, content };
}

function numbersOf(passages: readonly PassageRecord[]): NumbersPart {
  const pages = new Map<string, number>();
  const rows = passages.map(({ ocn, url }): NumbersPart['passages'][number] => {
    const [page = ''] = url.split('#');
    if (!pages.has(page)) pages.set(page, pages.size);
    return [ocn, pages.get(page) ?? 0, url.slice(page.length)];
  });
  return { pages: [...pages.keys()], passages: rows };
}

function* textParts(passages: readonly PassageRecord[]): Generator<TextPart> {
  for (let start = 0; start < passages.length; start += PASSAGES_PER_PART) {
    yield passages
      .slice(start, start + PASSAGES_PER_PART)
      .map(({ ocn, kind, heading, url, text, notes }) => ({
        ocn,
        kind,
        heading,
        url,
        text,
        notes,
      }));
  }
}

function* textFiles(
  record: DocumentRecord,
  passages: readonly PassageRecord[],
  catalogue: Catalogue,
): Generator<OutputFile> {
  const { id, language, title } = record;
  const parts = Array.from(textParts(passages), (part) => JSON.stringify(part));
  const document: IndexedDocument = {
    id,
    language,
    title,
    fields: fieldsOf(record),
    passages: passages.length,
    digest: digestOf([JSON.stringify([VERSION, id, language]), ...parts]),
  };
  catalogue.documents.push(document);
  yield partFile(numbersName(document), JSON.stringify(numbersOf(passages)));
  for (const [at, part] of parts.entries())
    yield partFile(textName(document, at * PASSAGES_PER_PART), part);
}

function* wordFiles(segment: Segment, catalogue: Catalogue): Generator<OutputFile> {
  const listed: Catalogue['segments'][number] = [];
  for (const part of segment.parts()) {
    const json = JSON.stringify(part);
    const name = `words/${digestOf([json])}`;
    listed.push([part[0]?.[0] ?? '', name]);
    yield partFile(name, json);
  }
  catalogue.segments.push(listed);
  catalogue.tokens += segment.tokens;
}

/** Yields the files of an index and its script, with paths from the root of the site. */
export async function* staticIndex(
  records: AsyncIterable<DocumentRecord> | Iterable<DocumentRecord>,
  { batch = 2_000_000 }: StaticIndexOptions = {},
): AsyncGenerator<OutputFile> {
  const catalogue: Catalogue = { version: VERSION, documents: [], tokens: 0, segments: [] };
  let segment = new Segment();
  let count = 0;
  for await (const record of records) {
    const passages: PassageRecord[] = [];
    for (const row of rowsOf(record)) {
      segment.add(count++, row);
      passages.push(row.passage);
    }
    yield* textFiles(record, passages, catalogue);
    if (segment.tokens < batch) continue;
    yield* wordFiles(segment, catalogue);
    segment = new Segment();
  }
  yield* wordFiles(segment, catalogue);
  yield partFile(CATALOGUE, JSON.stringify(catalogue));
  yield { path: SEARCH_SCRIPT, content: script };
}
