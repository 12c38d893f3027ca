import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { Fault } from '@pincite/model';
import { isWithin, realPath } from '@pincite/source';
import { isTooBroad, remoteOf, withoutTilde } from './remote.js';

export interface PublishOptions {
  /** The folder of the built site. */
  site: string;
  /** A folder, or `[user@]host:folder`. */
  destination: string;
  /** Defaults to `rsync`. */
  program?: 'rsync' | 'scp' | undefined;
  /** Removes from the destination whatever the site does not have. */
  delete?: boolean | undefined;
  dryRun?: boolean | undefined;
  /** Hears of each file that is sent or deleted, or would be. */
  onChange?(change: 'send' | 'delete', path: string): void;
}

const CACHE = '.pincite';
const usage = (reason: string): Fault => new Fault('usage', reason);

function checkedDestination(site: string, options: PublishOptions): string {
  const { destination } = options;
  if (destination === '' || /^(?:\w+:\/\/)?(?:[^/:]*@)?\[?-|\p{Cc}/u.test(destination))
    throw usage(`"${destination}" is no destination; write a folder, or host:folder`);
  const remote = remoteOf(destination);
  if (remote) {
    const { host, path } = withoutTilde(remote);
    if (options.delete && isTooBroad({ host, path })) {
      const advice = 'name a folder there, without ".." or a wildcard';
      throw usage(`--delete could empty more than a site at "${destination}"; ${advice}`);
    }
    return host + path;
  }
  const folder = realPath(resolve(destination));
  if (isWithin(site, folder)) throw usage(`"${destination}" lies within the site itself`);
  if (options.delete && [site, realPath(process.cwd())].some((own) => isWithin(folder, own)))
    throw usage(`--delete would remove your own files, since "${destination}" holds them`);
  return folder;
}

async function runProgram(
  program: string,
  args: string[],
  onLine: (line: string) => void,
): Promise<void> {
  const child = spawn(program, args, { stdio: ['inherit', 'pipe', 'inherit'] });
  createInterface(child.stdout).on('line', onLine);
  const [status, signal] = await once(child, 'close').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'ENOENT' ? 'it is not installed' : error.message;
    throw new Fault('publish-failed', `Cannot start ${program}: ${cause}`);
  });
  if (status !== 0)
    throw new Fault('publish-failed', `${program} failed with ${signal ?? `status ${status}`}`);
}

/** Only the far end's shell knows where `~name` is, so such a path must be safe to show to it. */
function needsRemoteShell(destination: string): boolean {
  const path = remoteOf(destination)?.path ?? '';
  if (!path.startsWith('~')) return false;
  if (/^~[\w./-]+$/.test(path)) return true;
  throw usage(`"${destination}" has signs that a shell would read; give its path from the root`);
}

function withRsync(site: string, destination: string, options: PublishOptions): Promise<void> {
  const args = [
    ...['--recursive', '--checksum', '--compress', '--8-bit-output'],
    ...(needsRemoteShell(destination) ? [] : ['--protect-args']),
    ...[`--exclude=${CACHE}`, '--out-format=%o %n'],
    ...(options.delete ? ['--delete-after'] : []),
    ...(options.dryRun ? ['--dry-run'] : []),
  ];
  return runProgram('rsync', [...args, '--', `${site}/`, destination], (line) => {
    const [, operation, path] = /^(send|recv|del\.) (.*[^/])$/.exec(line) ?? [];
    if (path) options.onChange?.(operation === 'del.' ? 'delete' : 'send', path);
  });
}

async function withScp(
  site: string,
  files: string[],
  destination: string,
  options: PublishOptions,
): Promise<void> {
  if (!options.dryRun) {
    if (!remoteOf(destination)) mkdirSync(destination, { recursive: true });
    const tops = new Set(files.map((path) => join(site, path.split('/')[0] ?? path)));
    // Without the dot, a lone folder would take the name of a destination that is missing.
    const folder = destination.endsWith(':') ? `${destination}.` : `${destination}/.`;
    await runProgram('scp', ['-r', '-q', '--', ...tops, folder], () => undefined);
  }
  for (const path of files) options.onChange?.('send', path);
}

/** Refuses what scp would send and rsync would not, so that both publish the same. */
function filesIn(site: string, folder = ''): string[] {
  return readdirSync(join(site, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder + entry.name;
    if (path === CACHE) return [];
    if (entry.name === CACHE) throw usage(`"${folder}" in the site is a site itself; move it out`);
    if (entry.isDirectory()) return filesIn(site, `${path}/`);
    if (entry.isFile()) return path;
    throw usage(`"${path}" in the site is a link or a special file; put a copy in its place`);
  });
}

/** Uploads a built site, all but its cache. The program is started without a shell. */
export async function publish(options: PublishOptions): Promise<void> {
  if (options.delete && options.program === 'scp')
    throw usage('scp cannot delete; use rsync with --delete');
  const site = realPath(resolve(options.site));
  const destination = checkedDestination(site, options);
  const isFolder = statSync(site, { throwIfNoEntry: false })?.isDirectory();
  const files = isFolder ? filesIn(site).sort() : [];
  if (files.length === 0)
    throw new Fault('no-site', `There is no site in ${options.site}; build it first`);
  if (options.program === 'scp') await withScp(site, files, destination, options);
  else await withRsync(site, destination, options);
}
