/** Destinations on another host, as rsync and scp read them. */
import { isAbsolute, posix } from 'node:path';

export interface Remote {
  /** All before the path, with its colon. */
  host: string;
  path: string;
}

/** Both programs take a colon before any slash for the end of a host, unless it follows a drive. */
export function remoteOf(destination: string): Remote | undefined {
  if (isAbsolute(destination)) return undefined;
  const [host] = /^(?:[^/:]*\[[^/\]]*\]|[^/:]*)::?/.exec(destination) ?? [];
  return host ? { host, path: destination.slice(host.length) } : undefined;
}

/** A path that is not absolute starts in the home folder, so `~/` needs no shell to expand it. */
export function withoutTilde({ host, path }: Remote): Remote {
  return { host, path: path.replace(/^~(?=\/|$)/, '.') };
}

const ROOT_OR_HOME = /^(?:\.|~[^/]*|\/(?:root|(?:home|Users)(?:\/[^/]+)?)?)$/;

/** Whether a path may stand for more than one folder that holds a site. */
export function isTooBroad({ path }: Remote): boolean {
  const names = path.split('/').filter((name) => name !== '' && name !== '.');
  const folder = posix.normalize(path).replace(/(?<=.)\/$/, '');
  // Where `..` leads after a symbolic link cannot be told from here, and rsync expands wildcards.
  const climbs = names.slice(names.findIndex((name) => name !== '..')).includes('..');
  return climbs || /[*?[]/.test(path) || ROOT_OR_HOME.test(folder);
}
