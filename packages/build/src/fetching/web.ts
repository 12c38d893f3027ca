/** Copies a document from the web into a folder, where it is read like any other. */
import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { decodeReference, encodePath, Fault } from '@pincite/model';
import { DEFAULT_LIMITS, decoderFor, isWithin, pathFrom } from '@pincite/source';
import { type Download, download } from '@pincite/transfer';
import { type Source, sourceAt } from '../common/sources.js';
import type { ProjectRequest } from '../project/project.js';
import { readDocument } from '../reading/read.js';
import { newFolder, place } from './scratch.js';

const EXTENSIONS = new Map([
  ['text/html', '.html'],
  ['text/markdown', '.md'],
]);
const NOT_FETCHED = 'Only the document itself was fetched; --allow-fetch fetches what it names';

/** A step of an address as a file's name. It stays encoded if it would not be a plain one. */
function nameOf(step: string): string {
  const name = decodeReference(step);
  return /[/\\\p{Cc}]/u.test(name) ? step : name;
}

function encodingOf(contentType: string): string | undefined {
  const name = /charset="?([\w-]+)/i.exec(contentType)?.[1];
  const encoding = name && decoderFor(name)?.encoding;
  return encoding === 'utf-8' ? undefined : encoding;
}

export async function fetchSource(url: URL, { fetch, limits }: ProjectRequest): Promise<Download> {
  const found = await download(url, { ...fetch, maxBytes: limits?.maxBytes });
  if (!found) throw new Fault('fetch-failed', 'The server has no such file');
  return found;
}

/** Reads the document again and again, and fetches what it looked for, until nothing is new. */
async function fetchParts(source: Source, origin: string, request: ProjectRequest): Promise<void> {
  const { maxBytes, maxIncludes } = { ...DEFAULT_LIMITS, ...request.limits };
  const asked = new Set<string>();
  const isNew = (file: string): boolean =>
    !asked.has(file) && isWithin(source.root, file) && !existsSync(file);
  let size = 0;
  for (let before = -1; size > before; ) {
    before = size;
    const wanted = new Set<string>();
    await readDocument(source, {
      ...request,
      allowExec: false,
      observe: (file) => wanted.add(file),
    });
    for (const file of [...wanted].filter(isNew)) {
      if (asked.add(file).size > maxIncludes)
        throw new Fault('limit', `It names over ${maxIncludes} files; --max-includes raises that`);
      const path = pathFrom(source.root, file);
      const url = new URL(`${origin}/${encodePath(path)}`);
      const part = await download(url, { ...request.fetch, maxBytes, sameOrigin: true }).catch(
        (error: Fault) => {
          throw new Fault(error.ruleId, `It needs ${url}. ${error.message}`);
        },
      );
      if (!part) continue;
      // An empty file is news too.
      size += Math.max(part.bytes.length, 1);
      if (size > maxBytes)
        throw new Fault('limit', `Its parts have over ${maxBytes} bytes; --max-bytes raises that`);
      place(source.root, path, part.bytes);
    }
  }
}

/** It has the name that was asked for, in the folder that it came from. Its root is that site. */
export async function webSource(
  asked: URL,
  { url, bytes, contentType }: Download,
  request: ProjectRequest,
): Promise<Source> {
  const root = newFolder();
  const name = nameOf(asked.pathname.split('/').findLast(Boolean) ?? 'index');
  const isTold = request.toolchain.isMarkedUp(name) || extname(name) === '.txt';
  const extension = isTold ? '' : (EXTENSIONS.get(contentType.split(';')[0] ?? '') ?? '');
  const folders = url.pathname.split('/').slice(0, -1).map(nameOf);
  const file = place(root, [...folders, name + extension].join('/'), bytes);
  const source = { ...sourceAt(file, root), encoding: request.encoding ?? encodingOf(contentType) };
  if (!request.fetch?.allowParts) return { ...source, whyMissing: NOT_FETCHED };
  await fetchParts(source, url.origin, request);
  return source;
}
