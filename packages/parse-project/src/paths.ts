/** Paths with forward slashes, from the folder of the project file. */

export function joined(...parts: string[]): string {
  const steps: string[] = [];
  for (const step of parts.join('/').split(/[\\/]/)) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/').normalize('NFC');
}

export const folderOf = (path: string): string => joined(path, '..');

export const withoutExtension = (path: string): string => path.replace(/(?<=[^/])\.[^./]*$/, '');

/** A file that stands for its folder. */
export const INDEX = /(?:^|\/)(?:index|readme)$/i;

/** The path from `root`, for a file within it. */
export const within = (root: string, path: string): string =>
  root && path.startsWith(`${root}/`) ? path.slice(root.length + 1) : path;

/** Where a tool publishes a file: as `a/b.html`, or as the index of the folder `a/b`. */
export function addressOf(file: string, hasFolderUrls = false): string {
  const stem = withoutExtension(joined(file));
  return hasFolderUrls || INDEX.test(stem)
    ? joined(stem.replace(INDEX, ''), 'index.html')
    : `${stem}.html`;
}
