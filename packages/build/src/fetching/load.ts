/** Loads a project whose sources include pods or URLs. No other build imports this module. */
import { join, resolve } from 'node:path';
import { Fault } from '@pincite/model';
import { DEFAULT_LIMITS, readBytes } from '@pincite/source';
import { isAddress } from '../common/names.js';
import { type Source, sourceAt } from '../common/sources.js';
import { loadLocal, type Project, type ProjectRequest, siteFolder } from '../project/project.js';
import type { BuildOptions } from '../setup/options.js';
import { isImport, POD_EXTENSION } from './names.js';
import { openPod } from './pod.js';
import { newFolder } from './scratch.js';
import { fetchSource, webSource } from './web.js';

interface Import {
  sources: readonly Source[];
  /** A temporary path, and what the user knows it as. */
  alias: [path: string, name: string];
  /** Of a pod. */
  options?: BuildOptions;
}

/** A watched build fetches each URL once. */
const fetched = new Map<string, Import>();

/** Without its query, which may hold a token, and without any password. */
const shownUrl = (written: string): string =>
  written.replace(/(?<=^https?:\/\/)[^/]*@/i, '').replace(/[?#].*/s, '');

async function fromPod(bytes: Uint8Array, name: string, request: ProjectRequest): Promise<Import> {
  const { folder, options } = await openPod(bytes, request);
  return { sources: options.sources, alias: [folder, name], options };
}

async function fromWeb(written: string, request: ProjectRequest): Promise<Import> {
  if (!URL.canParse(written)) throw new Fault('fetch-failed', 'It is not a valid address');
  const url = new URL(written);
  const found = await fetchSource(url, request);
  const start = String.fromCharCode(...found.bytes.subarray(0, 5));
  if (start.startsWith('PK\x03\x04') || start === '\xfd7zXZ' || POD_EXTENSION.test(url.pathname))
    return fromPod(found.bytes, shownUrl(written), request);
  const source = await webSource(url, found, request);
  return { sources: [source], alias: [source.root, found.url.origin] };
}

/** A source that fails when it is read, so that it is reported like any other and stops no other. */
function refused(name: string, { ruleId, message }: Fault): Import {
  const folder = newFolder();
  const file = join(folder, name.split(/[/\\]/).findLast((step) => /[^.]/.test(step)) ?? 'index');
  return {
    sources: [{ ...sourceAt(file, folder), failure: { ruleId, message } }],
    alias: [file, name],
  };
}

async function imported(location: string, request: ProjectRequest): Promise<Import> {
  try {
    if (!isAddress(location)) {
      const limits = { ...DEFAULT_LIMITS, ...request.limits };
      return await fromPod(readBytes(resolve(request.cwd, location), limits), location, request);
    }
    const result = fetched.get(location) ?? (await fromWeb(location, request));
    fetched.set(location, result);
    return result;
  } catch (error) {
    if (!(error instanceof Fault) || error.ruleId === 'usage') throw error;
    return refused(isAddress(location) ? shownUrl(location) : location, error);
  }
}

/** Among other sources, a pod's documents keep what its configuration says of them. */
function withOwnSettings({ sources, options }: Import): readonly Source[] {
  if (!options) return sources;
  const { defaults, encoding } = options;
  return sources.map((each) => ({ ...each, defaults, encoding: each.encoding ?? encoding }));
}

export async function loadWithImports(request: ProjectRequest): Promise<Project> {
  const { cwd } = request;
  const locations = [...new Set(request.locations)];
  const foreign = locations.filter((each) => isImport(each, cwd));
  const local = locations.filter((each) => !foreign.includes(each));
  const alone = locations.length === 1;
  // A target is of the configuration that is in force, but only ours may say where output goes.
  const output = await siteFolder({ ...request, target: undefined });
  const imports: Import[] = [];
  for (const location of foreign) {
    const target = alone ? request.target : undefined;
    imports.push(await imported(location, { ...request, output, target }));
  }
  const own = alone && imports[0]?.options;
  const { options, watched } = own
    ? { options: own, watched: [] }
    : await loadLocal({ ...request, locations: local }, { listed: local.length ? undefined : [] });
  const pods = foreign.filter((each) => !isAddress(each)).map((each) => resolve(cwd, each));
  const firstFiles = imports.flatMap(({ sources }) => sources[0]?.file ?? []);
  return {
    options: {
      ...options,
      sources: own ? own.sources : [...options.sources, ...imports.flatMap(withOwnSettings)],
      scope: [...(options.scope ?? []), ...firstFiles],
    },
    watched: [...watched, ...pods],
    aliases: new Map(imports.map(({ alias }) => alias)),
  };
}
