/** Reads the files that a document names for its bibliography. */
import type { NamedFile, SourceText, TransformContext } from '@pincite/model';

/** The path from the main document's folder. */
export function pathOf({ path, position }: NamedFile): string {
  if (/^(?:\/|[a-z]+:)/i.test(path)) return path;
  const steps = position?.file?.split('/').slice(0, -1) ?? [];
  for (const step of path.split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.') steps.push(step);
  }
  return steps.join('/');
}

const isAddress = (path: string): boolean => /^[a-z]+:\/\//i.test(path);

/** Gives undefined for a file that is not there, and for an address, which is never fetched. */
export function readNamed(
  file: NamedFile,
  { include, source }: TransformContext,
): SourceText | undefined {
  if (isAddress(file.path)) return undefined;
  return include?.(pathOf(file), source, file.position, { optional: true });
}

export function whyUnread({ path }: NamedFile): string {
  return isAddress(path) ? 'is an address, and Pincite fetches none' : 'is missing or unreadable';
}
