/** The formats as the compiler runs them: a document that exhausts Typst fails alone. */
import { existsSync } from 'node:fs';
import type { Format } from '@pincite/model';
import { CHILD_PROGRAM, runTypstInChild, typstProcess } from './child-process.js';
import type { PdfFormat } from './formats.js';

export { book, slides } from './formats.js';

export async function isolated(format: PdfFormat): Promise<Format> {
  // Someone else's bundle may have left the program behind.
  if (!existsSync(CHILD_PROGRAM)) return (await import('./in-process.js')).inProcess(format);
  typstProcess();
  return async (document, context) => {
    const work = format(document, context);
    let step = work.next();
    while (!step.done) step = work.next(await runTypstInChild(step.value));
    return step.value;
  };
}
