/** The path, from the book's folder, of what a file refers to. */
export function pathFrom(file: string, reference: string): string {
  const steps = file.split('/').slice(0, -1);
  for (const step of reference.split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.') steps.push(step);
  }
  return steps.join('/').normalize('NFC');
}
