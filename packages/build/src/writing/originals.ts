/** Collects the files that documents are made from, for the formats that pass them on. */
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Fault, type Originals } from '@pincite/model';
import { isWithin, pathFrom } from '@pincite/source';
import { archiveFiling } from '../common/amusewiki.js';
import { digestOf } from '../common/digest.js';
import { CONFIG_FILE } from '../common/names.js';
import { folderLanguage, type Source, sourceAt } from '../common/sources.js';
import { Collection } from '../linking/collection.js';
import { readLinked } from '../linking/read-linked.js';
import { ownFile } from '../reading/po.js';
import type { BuildSetup } from '../setup/setup.js';
import { styleFiles } from './chrome.js';

/** By absolute path. */
type Files = Map<string, Uint8Array>;

export interface Gathering {
  setup: BuildSetup;
  /** The documents, the main one first. */
  sources: readonly Source[];
  /** Whether the project's configuration, style sheets and home page come along. */
  withProject: boolean;
  observe?(file: string, digest: string | null): void;
}

const collections = new WeakMap<BuildSetup, Collection>();

function collectionOf(setup: BuildSetup): Collection {
  const known = collections.get(setup);
  if (known) return known;
  const members = setup.options.sources.map((source) => ({ source }));
  const collection = new Collection(members, setup);
  collections.set(setup, collection);
  return collection;
}

/** What a document was read from, and the files that its links publish. Undefined for a draft. */
async function filesOf(
  source: Source,
  { setup, observe }: Gathering,
  mayBeDraft: boolean,
): Promise<Files | undefined> {
  const linked: Files = new Map();
  const reading = await readLinked(source, setup, (reference) => {
    const answer = collectionOf(setup).answer(reference, source, undefined);
    const file = answer?.copy && resolve(dirname(source.file), answer.copy.from);
    if (file && !linked.has(file)) linked.set(file, readFileSync(file));
    return answer;
  });
  for (const [path, digest] of reading.inputs)
    observe?.(resolve(dirname(source.file), path), digest);
  for (const [file, bytes] of linked) observe?.(file, digestOf(bytes));
  if (reading.document?.metadata.draft && !mayBeDraft) return undefined;
  const error = reading.diagnostics.list(reading.texts).find((each) => each.severity === 'error');
  if (error) throw new Fault(error.rule, `${source.path} has an error. ${error.message}`);
  if (source.po) linked.set(ownFile(source), readFileSync(ownFile(source)));
  return new Map([...reading.originals, ...linked]);
}

async function projectFiles(gathering: Gathering): Promise<Files> {
  const { cwd, options } = gathering.setup;
  const { home } = options.site ?? {};
  const own = [join(cwd, CONFIG_FILE), ...styleFiles(options.site, cwd).keys()];
  const files: Files = new Map(own.map((file) => [file, readFileSync(file)]));
  for (const [file, bytes] of files) gathering.observe?.(file, digestOf(bytes));
  const ofHome = home ? await filesOf(sourceAt(home, cwd), gathering, true) : undefined;
  return new Map([...files, ...(ofHome ?? [])]);
}

/** The deepest folder that holds the files, and every folder whose name gives an id or language. */
function baseOf(files: Files, sources: readonly Source[]): string {
  const telling = sources.flatMap(({ file, named }) => {
    const folder = dirname(file);
    const above = folderLanguage(basename(folder)) && (archiveFiling(file) ?? dirname(folder));
    return [named ?? folder, above || folder];
  });
  let base = telling[0] ?? '';
  for (const path of [...telling, ...files.keys()]) {
    while (!isWithin(base, path) && base !== dirname(base)) base = dirname(base);
  }
  return base;
}

export async function gather(gathering: Gathering): Promise<Originals> {
  const { setup, sources, withProject } = gathering;
  const configuration = join(setup.cwd, CONFIG_FILE);
  const isConfigured = withProject && existsSync(configuration);
  const files: Files = isConfigured ? await projectFiles(gathering) : new Map();
  const isOneDocument = sources.every(({ id }) => id === sources[0]?.id);
  const kept: Source[] = [];
  for (const source of sources) {
    const mayBeDraft = setup.options.drafts || (isOneDocument && source === sources[0]);
    const own = await filesOf(source, gathering, mayBeDraft);
    for (const [file, bytes] of own ?? []) files.set(file, bytes);
    if (own) kept.push(source);
  }
  if (kept.length === 0) throw new Fault('no-documents', 'All of the documents are drafts');
  const base = baseOf(files, kept);
  const pathOf = (file: string): string => pathFrom(base, file);
  return {
    files: [...files]
      .map(([file, content]) => ({ path: pathOf(file), content }))
      .sort((a, b) => (a.path < b.path ? -1 : 1)),
    documents: kept.map(({ file, path, po, markup, encoding }) => ({
      file: pathOf(file),
      path: po ? path.replace(/[^/]*$/, () => basename(file)) : path,
      po: po && pathOf(resolve(dirname(file), po)),
      markup: setup.options.from ?? markup,
      encoding: encoding ?? setup.options.encoding,
    })),
    configuration: isConfigured ? pathOf(configuration) : undefined,
  };
}
