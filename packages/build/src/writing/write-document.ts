/** Writes every output of one document. */
import { dirname, posix } from 'node:path';
import { recordOf } from '@pincite/db';
import {
  type CollectionFormatEntry,
  type Document,
  encodePath,
  type FormatEntry,
  type Originals,
  type SiteContext,
} from '@pincite/model';
import { pathFrom } from '@pincite/source';
import type { Entry, Stamp } from '../cache/entry.js';
import { LINKED_FILES } from '../cache/entry.js';
import type { Diagnostics } from '../common/diagnostics.js';
import { CACHE_FOLDER } from '../common/names.js';
import type { Source } from '../common/sources.js';
import type { Dependencies } from '../linking/collection.js';
import type { Input } from '../linking/read-linked.js';
import type { Summary } from '../linking/summary.js';
import { ownFile } from '../reading/po.js';
import { type Identity, MANIFEST, rootFrom } from '../setup/layout.js';
import type { BuildSetup } from '../setup/setup.js';
import { catalogueEntry } from './catalogue-entry.js';
import { chromeOf } from './chrome.js';
import { copyLinkedFiles } from './linked-files.js';
import type { OutputWriter } from './output-writer.js';
import { render } from './render.js';

interface DocumentOutput {
  source: Source;
  name: string;
  document: Document;
  summary: Summary;
  dependencies: Dependencies;
  inputs: Input[];
  diagnostics: Diagnostics;
  /** The files of its last build, by format. */
  before: Entry['files'];
  writer: OutputWriter;
  setup: BuildSetup;
}

function identityOf({
  document: { id, language },
  dependencies: { isParent },
}: DocumentOutput): Identity {
  return { id, language, isParent };
}

function siteContext(format: FormatEntry, output: DocumentOutput): SiteContext {
  const { addresses, options } = output.setup;
  const html = addresses.singlePage;
  const urls = (identity: Identity): Pick<SiteContext, 'url' | 'html' | 'manifest'> => ({
    url: addresses.url(identity, format),
    html: html && addresses.url(identity, html),
    manifest: addresses.url(identity, MANIFEST),
  });
  return {
    ...chromeOf(options.site),
    ...urls(identityOf(output)),
    translations: output.dependencies.translations.map((other) => ({
      language: other.language,
      title: other.title,
      ...urls(other),
    })),
  };
}

/** A change to any of these files outdates the document, so they join its inputs. */
async function originalsOf(
  extent: 'document' | 'pod',
  { source, setup, inputs }: DocumentOutput,
): Promise<Originals> {
  const { gather } = await import('./originals.js');
  const isTranslation = (other: Source): boolean =>
    other.id === source.id && ownFile(other) !== ownFile(source);
  const withProject = extent === 'pod';
  const sources = [source, ...(withProject ? setup.options.sources.filter(isTranslation) : [])];
  const known = new Set(inputs.map(([path]) => path));
  const observe = (file: string, digest: string | null): void => {
    const path = pathFrom(dirname(source.file), file);
    if (!known.has(path)) inputs.push([path, digest]);
    known.add(path);
  };
  return gather({ setup, sources, withProject, observe });
}

async function writeFormat(
  format: FormatEntry,
  output: DocumentOutput,
  shared: Map<unknown, unknown>,
): Promise<Stamp[]> {
  const { document, diagnostics, writer, setup } = output;
  const { folder, name, file } = setup.addresses.layout.place(identityOf(output), format);
  const site = setup.hasSite ? siteContext(format, output) : undefined;
  const place = { name, site, siteRoot: rootFrom(folder), report: diagnostics.report };
  const files = await render(
    document,
    format,
    { ...place, shared, originals: (extent) => originalsOf(extent, output) },
    setup.options,
  );
  return writer.write(
    folder,
    files.map((each, at) => (file && at === 0 ? { ...each, path: file } : each)),
  );
}

function cacheFolder({ setup }: DocumentOutput, name: string): string {
  return posix.join(setup.options.cacheIn ?? '', CACHE_FOLDER, name);
}

function writeRecord(output: DocumentOutput): Stamp[] {
  const record = recordOf(output.document, {
    source: output.source.path,
    urlOf: output.setup.addresses.passageUrls(identityOf(output)),
  });
  return output.writer.write(cacheFolder(output, 'records'), [
    { path: output.name, content: JSON.stringify(record) },
  ]);
}

async function writeExtract(
  format: CollectionFormatEntry,
  linked: readonly Stamp[],
  output: DocumentOutput,
): Promise<Stamp[]> {
  const { addresses, options } = output.setup;
  const identity = identityOf(output);
  const folder = addresses.landing && addresses.layout.place(identity, addresses.landing).folder;
  const extract = (await format.loadExtractor?.())?.(output.document, {
    report: output.diagnostics.report,
    options: { ...options.commonOptions, ...options.formatOptions?.[format.name] },
    baseUrl: options.baseUrl,
    pageOf: (segment) => encodePath(addresses.pagePath(identity, segment)),
    assetBase: folder ? `${encodePath(folder)}/` : '',
    sizeOf: (url) => linked.find(([path]) => encodePath(path) === url)?.[1],
  });
  if (extract === undefined) return [];
  return output.writer.write(cacheFolder(output, 'extracts'), [
    { path: `${output.name}.${format.name}`, content: JSON.stringify(extract) },
  ]);
}

/** Writes every output of a document. One that fails keeps its last good files, and stops no other. */
export async function writeDocument(
  output: DocumentOutput,
): Promise<Pick<Entry, 'files' | 'record' | 'extracts' | 'catalogue' | 'inputs'>> {
  const { setup, writer, before, diagnostics, dependencies, source } = output;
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
  const inputs = [...output.inputs];
  const files: Entry['files'] = setup.options.keepFormats ? { ...before } : {};
  const copies = await attempt('a linked file', () =>
    copyLinkedFiles(dependencies, source, writer, inputs),
  );
  files[LINKED_FILES] = copies ?? before[LINKED_FILES] ?? [];
  const shared = new Map<unknown, unknown>();
  for (const format of setup.addresses.formats) {
    const stamps = await attempt(format.name, () =>
      writeFormat(format, { ...output, inputs }, shared),
    );
    files[format.name] = stamps ?? before[format.name] ?? [];
  }
  const extracts: Entry['extracts'] = {};
  for (const format of setup.collections.filter(({ loadExtractor }) => loadExtractor)) {
    const stamps = await attempt(format.name, () => writeExtract(format, copies ?? [], output));
    files[format.name] = stamps ?? [];
    if (stamps?.[0]) extracts[format.name] = stamps[0];
  }
  const records = setup.keepsRecords
    ? await attempt('its search record', () => writeRecord(output))
    : [];
  const catalogue = catalogueEntry(files, output, identityOf(output), setup.addresses);
  return { inputs, files, extracts, record: records?.[0], catalogue };
}
