import { lstatSync, readlinkSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

function targetOf(path: string): string | undefined {
  try {
    return lstatSync(path).isSymbolicLink() ? readlinkSync(path) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The paths without their symbolic links, and every link on the way: a file changes when its
 * target is edited, and also when a link is pointed elsewhere. A target need not exist.
 */
export function withLinksFollowed(paths: readonly string[]): string[] {
  const links: string[] = [];
  const known = new Map<string, string>();
  const follow = (path: string): string => {
    if (path === dirname(path)) return path;
    if (!known.has(path)) {
      // Noting the path first ends a circle of links.
      known.set(path, path);
      const place = join(follow(dirname(path)), basename(path));
      const target = targetOf(place);
      if (target) links.push(place);
      known.set(path, target ? follow(resolve(dirname(place), target)) : place);
    }
    return known.get(path) ?? path;
  };
  return [...new Set([...paths.map(follow), ...links])];
}
