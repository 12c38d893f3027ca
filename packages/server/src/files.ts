/** This module serves the files of the site, and nothing else. */
import { constants, type Stats } from 'node:fs';
import { type FileHandle, open, realpath, stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { isAbsolute, join, relative, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { select } from './conditions.js';
import { mediaTypeOf } from './media-types.js';
import { HttpError } from './reply.js';
import { isSqliteSideFile, type SqliteFiles } from './sqlite-files.js';

/** The file is held open, so that a build that replaces it changes no answer that is under way. */
export interface SiteFile {
  /** An empty file is not opened, since it may be a database whose first transaction is under way. */
  handle: FileHandle | undefined;
  stats: Stats;
  type: string;
}

const ABSENT = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP', 'EACCES'];

/** This also refuses `..`, and the folder in which the build keeps its cache. */
const isHidden = (name: string): boolean => name.startsWith('.') && name !== '.well-known';

export function decodedPath(pathname: string): string {
  try {
    return decodeURIComponent(pathname);
  } catch {
    throw new HttpError(400, 'The address is not percent-encoded UTF-8.');
  }
}

async function openRegular(
  path: string,
  found: Stats,
  sqliteFiles: SqliteFiles,
): Promise<Omit<SiteFile, 'type'>> {
  if (found.size === 0) return { handle: undefined, stats: found };
  if (sqliteFiles.has(found)) return sqliteFiles.openCopy(found);
  const handle = await open(path, constants.O_RDONLY | constants.O_NONBLOCK);
  let stats: Stats;
  try {
    stats = await handle.stat();
    if (!(await sqliteFiles.adopt(path, handle, stats))) return { handle, stats };
  } catch (error) {
    await handle.close();
    throw error;
  }
  return sqliteFiles.openCopy(stats);
}

/**
 * Returns undefined if the file is absent, hidden, or outside the site, where a symbolic link may
 * lead.
 */
export async function openFile(
  { root, sqliteFiles }: { root: string; sqliteFiles: SqliteFiles },
  path: string,
): Promise<SiteFile | 'folder' | undefined> {
  if (path.includes('\0') || path.split(/[\\/]/).some(isHidden)) return undefined;
  try {
    const [realRoot, real] = await Promise.all([realpath(root), realpath(join(root, path))]);
    const within = relative(realRoot, real);
    if (isAbsolute(within) || within.split(sep).some(isHidden)) return undefined;
    const stats = await stat(real);
    if (stats.isDirectory()) return 'folder';
    if (!stats.isFile() || isSqliteSideFile(real)) return undefined;
    return { ...(await openRegular(real, stats, sqliteFiles)), type: mediaTypeOf(path) };
  } catch (error) {
    if (ABSENT.includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}

export async function readWhole({ handle }: SiteFile): Promise<Buffer> {
  return handle ? handle.readFile().finally(() => handle.close()) : Buffer.alloc(0);
}

export async function sendFile(
  { handle, stats: { size, mtimeMs }, type }: SiteFile,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const etag = `"${size}-${mtimeMs}"`;
  const selection = select(request, etag, size);
  const { status } = selection;
  const { start, end } = status === 206 ? selection : { start: 0, end: size - 1 };
  const hasContent = status === 200 || status === 206;
  response.writeHead(status, {
    etag,
    'accept-ranges': 'bytes',
    ...(status !== 304 && { 'content-length': hasContent ? end - start + 1 : 0 }),
    ...(hasContent && { 'content-type': type }),
    ...(status === 206 && { 'content-range': `bytes ${start}-${end}/${size}` }),
    ...(status === 416 && { 'content-range': `bytes */${size}` }),
  });
  if (!handle || size === 0 || !hasContent || request.method === 'HEAD') {
    response.end();
    await handle?.close();
    return;
  }
  // The pipeline fails when the reader leaves, which is no fault.
  await pipeline(handle.createReadStream({ start, end }), response).catch(() => undefined);
}
