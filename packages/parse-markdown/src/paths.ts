/** Paths from the main document's folder, with forward slashes. */

export const isRelative = (url: string): boolean => !/^(?:[a-z][a-z\d+.-]*:|[/#?]|$)/i.test(url);

/** The path of what a file refers to. */
export function pathFrom(file: string, reference: string): string {
  const steps = file.split('/').slice(0, -1);
  for (const step of reference.split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/** How a file refers to a path. A file above the main folder may lack the names of the way down. */
export function pathBetween(file: string, path: string): string | undefined {
  const [from, to] = [file.split('/').slice(0, -1), path.split('/')];
  const parting = from.findIndex((step, index) => step !== to[index] || index === to.length - 1);
  const shared = parting < 0 ? from.length : parting;
  if (from.includes('..', shared)) return undefined;
  return '../'.repeat(from.length - shared) + to.slice(shared).join('/');
}
