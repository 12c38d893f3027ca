import { dirname, join, resolve } from 'node:path';
import { unpack } from '@pincite/pod/unpack';
import { DEFAULT_LIMITS } from '@pincite/source';
import { digestOf } from '../common/digest.js';
import { type Source, sourceAt } from '../common/sources.js';
import { loadLocal, type ProjectRequest } from '../project/project.js';
import { translationOf } from '../reading/po.js';
import type { BuildOptions } from '../setup/options.js';
import { newFolder, place } from './scratch.js';

export interface OpenedPod {
  folder: string;
  /** What its own configuration and the command line ask for. */
  options: BuildOptions;
}

/** By digest, so that a watched build does not take its own unpacking for a change. */
const folders = new Map<string, string>();

export async function openPod(bytes: Uint8Array, request: ProjectRequest): Promise<OpenedPod> {
  const { files, manifest } = await unpack(bytes, { ...DEFAULT_LIMITS, ...request.limits });
  const digest = digestOf(bytes);
  const folder = folders.get(digest) ?? newFolder();
  if (!folders.has(digest)) for (const { path, content } of files) place(folder, path, content);
  folders.set(digest, folder);

  const listed = manifest?.documents.map(({ file, path, po, markup, encoding }): Source => {
    const named = resolve(folder, file.slice(0, -path.length));
    const source = {
      ...sourceAt(file, folder, named),
      markup,
      encoding: request.encoding ?? encoding,
    };
    return po ? translationOf(source, join(folder, po)) : source;
  });
  const cwd = manifest?.configuration ? dirname(join(folder, manifest.configuration)) : folder;
  const { options } = await loadLocal(
    { ...request, cwd, locations: [], po: request.po && resolve(request.cwd, request.po) },
    { isPod: true, listed },
  );
  return { folder, options };
}
