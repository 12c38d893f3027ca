import { readFileSync } from 'node:fs';
import { dirname, posix, resolve } from 'node:path';
import { recordOf } from '@pincite/db';
import {
  type CatalogueEntry,
  type CatalogueOutput,
  type CollectionFormatEntry,
  type Document,
  encodePath,
  type FormatEntry,
  type Originals,
  type SiteContext,
} from '@pincite/model';
import { pathFrom } from '@pincite/source';
import type { Entry, Input, Stamp } from '../cache/entry.js';
import type { Journal } from '../cache/journal.js';
import { chromeOf } from '../chrome.js';
import type { Diagnostics } from '../diagnostics.js';
import { type Identity, isFolder, MANIFEST, rootFrom, SEGMENTED } from '../layout.js';
import type { Surroundings } from '../links/collection.js';
import type { Summary } from '../links/summary.js';
import type { Plan } from '../options.js';
import { ownFile } from '../po.js';
import { CACHE_FOLDER } from '../project/names.js';
import { render } from '../render.js';
import type { Source } from '../sources.js';

/** Stands among the formats of an entry for the files that links brought along. */
export const LINKED_FILES = '(linked)';

interface Work {
  source: Source;
  name: string;
  document: Document;
  summary: Summary;
  surroundings: Surroundings;
  inputs: Input[];
  diagnostics: Diagnostics;
  journal: Journal<'documents'>;
  plan: Plan;
}

function identityOf({ document: { id, language }, surroundings: { isParent } }: Work): Identity {
  return { id, language, isParent };
}

function siteContext(format: FormatEntry, work: Work): SiteContext {
  const { addresses, options } = work.plan;
  const html = addresses.formats.find(({ name }) => name === 'html');
  const urls = (identity: Identity): Pick<SiteContext, 'url' | 'html' | 'manifest'> => ({
    url: addresses.url(identity, format),
    html: html && addresses.url(identity, html),
    manifest: addresses.url(identity, MANIFEST),
  });
  return {
    ...chromeOf(options.site),
    ...urls(identityOf(work)),
    translations: work.surroundings.translations.map((other) => ({
      language: other.language,
      title: other.title,
      ...urls(other),
    })),
  };
}

/** A change to any of these files outdates the document, so they join its inputs. */
async function originalsOf(
  extent: 'document' | 'pod',
  { source, plan, inputs }: Work,
): Promise<Originals> {
  const { gather } = await import('../originals.js');
  const isTranslation = (other: Source): boolean =>
    other.id === source.id && ownFile(other) !== ownFile(source);
  const withProject = extent === 'pod';
  const sources = [source, ...(withProject ? plan.options.sources.filter(isTranslation) : [])];
  const known = new Set(inputs.map(([path]) => path));
  const observe = (file: string, digest: string | null): void => {
    const path = pathFrom(dirname(source.file), file);
    if (!known.has(path)) inputs.push([path, digest]);
    known.add(path);
  };
  return gather({ plan, sources, withProject, observe });
}

async function writeFormat(
  format: FormatEntry,
  work: Work,
  shared: Map<unknown, unknown>,
): Promise<Stamp[]> {
  const { document, diagnostics, journal, plan } = work;
  const { folder, name, file } = plan.addresses.layout.place(identityOf(work), format);
  const site = plan.hasSite ? siteContext(format, work) : undefined;
  const place = { name, site, siteRoot: rootFrom(folder), report: diagnostics.report };
  const files = await render(
    document,
    format,
    { ...place, shared, originals: (extent) => originalsOf(extent, work) },
    plan.options,
  );
  return journal.write(
    folder,
    files.map((each, at) => (file && at === 0 ? { ...each, path: file } : each)),
  );
}

/** Copies the files that a document links to, and adds them to its inputs. */
export function copyLinkedFiles(
  { answers }: Pick<Surroundings, 'answers'>,
  source: Source,
  journal: Pick<Journal<'documents'>, 'write'>,
  inputs: Input[],
): Stamp[] {
  const copies = new Map(
    answers.flatMap(([, answer]) => (answer?.copy ? [[answer.copy.to, answer.copy.from]] : [])),
  );
  return [...copies].flatMap(([path, from]) => {
    const stamps = journal.write('', [
      { path, content: readFileSync(resolve(dirname(source.file), from)) },
    ]);
    inputs.push([from, stamps[0]?.[2] ?? null]);
    return stamps;
  });
}

function cacheShelf({ plan }: Work, name: string): string {
  return posix.join(plan.options.cacheIn ?? '', CACHE_FOLDER, name);
}

function writeRecord(work: Work): Stamp[] {
  const record = recordOf(work.document, {
    source: work.source.path,
    urlOf: work.plan.addresses.passageUrls(identityOf(work)),
  });
  return work.journal.write(cacheShelf(work, 'records'), [
    { path: work.name, content: JSON.stringify(record) },
  ]);
}

async function writeExtract(
  format: CollectionFormatEntry,
  linked: readonly Stamp[],
  work: Work,
): Promise<Stamp[]> {
  const { addresses, options } = work.plan;
  const identity = identityOf(work);
  const folder = addresses.landing && addresses.layout.place(identity, addresses.landing).folder;
  const extract = (await format.loadExtractor?.())?.(work.document, {
    report: work.diagnostics.report,
    options: { ...options.commonOptions, ...options.formatOptions?.[format.name] },
    baseUrl: options.baseUrl,
    pageOf: (segment) => encodePath(addresses.pagePath(identity, segment)),
    assetBase: folder ? `${encodePath(folder)}/` : '',
    sizeOf: (url) => linked.find(([path]) => encodePath(path) === url)?.[1],
  });
  if (extract === undefined) return [];
  return work.journal.write(cacheShelf(work, 'extracts'), [
    { path: `${work.name}.${format.name}`, content: JSON.stringify(extract) },
  ]);
}

function outputOf(format: FormatEntry, stamps: readonly Stamp[] = []): CatalogueOutput[] {
  const [path] = stamps[0] ?? [];
  if (!path) return [];
  const isCounted = ([each]: Stamp): boolean =>
    each === path || (isFolder(format) && each.startsWith(`${dirname(path)}/`));
  return [
    {
      format: format.name,
      path,
      size: stamps.filter(isCounted).reduce((sum, [, size]) => sum + size, 0),
    },
  ];
}

function catalogueEntry(files: Entry['files'], work: Work): CatalogueEntry {
  const { id, language, title, metadata, facts } = work.document;
  const { addresses } = work.plan;
  const identity = identityOf(work);
  return {
    id,
    language,
    title,
    metadata,
    facts,
    outputs: addresses.formats.flatMap((format) => outputOf(format, files[format.name])),
    manifest: addresses.path(identity, MANIFEST),
    segments: work.summary.segments.map((segment) =>
      addresses.landing?.name === SEGMENTED
        ? { ...segment, path: addresses.pagePath(identity, segment.name) }
        : segment,
    ),
  };
}

/** Writes every output of a document. One that fails keeps its last good files, and stops no other. */
export async function writeDocument(
  work: Work,
): Promise<Pick<Entry, 'files' | 'record' | 'extracts' | 'catalogue' | 'inputs'>> {
  const { plan, journal, diagnostics, surroundings, source } = work;
  const attempt = async (
    what: string,
    write: () => Stamp[] | Promise<Stamp[]>,
  ): Promise<Stamp[] | undefined> => {
    try {
      return await write();
    } catch (error) {
      diagnostics.caught(error, 'format-failed', `Cannot write ${what}`);
      return undefined;
    }
  };
  const inputs = [...work.inputs];
  const before = journal.previous?.files ?? {};
  const files: Entry['files'] = plan.options.keepFormats ? { ...before } : {};
  const copies = await attempt('a linked file', () =>
    copyLinkedFiles(surroundings, source, journal, inputs),
  );
  files[LINKED_FILES] = copies ?? before[LINKED_FILES] ?? [];
  const shared = new Map<unknown, unknown>();
  for (const format of plan.addresses.formats) {
    const stamps = await attempt(format.name, () =>
      writeFormat(format, { ...work, inputs }, shared),
    );
    files[format.name] = stamps ?? before[format.name] ?? [];
  }
  const extracts: Entry['extracts'] = {};
  for (const format of plan.collections.filter(({ loadExtractor }) => loadExtractor)) {
    const stamps = await attempt(format.name, () => writeExtract(format, copies ?? [], work));
    files[format.name] = stamps ?? [];
    if (stamps?.[0]) extracts[format.name] = stamps[0];
  }
  const records = plan.keepsRecords
    ? await attempt('its search record', () => writeRecord(work))
    : [];
  return { inputs, files, extracts, record: records?.[0], catalogue: catalogueEntry(files, work) };
}
