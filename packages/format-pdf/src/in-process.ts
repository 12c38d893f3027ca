import type { Document, FormatContext, OutputFile } from '@pincite/model';
import { runTypst } from './engine.js';
import type { PdfFormat } from './formats.js';

export function inProcess(
  format: PdfFormat,
): (document: Document, context: FormatContext) => OutputFile[] {
  return (document, context) => {
    const work = format(document, context);
    let step = work.next();
    while (!step.done) step = work.next(runTypst(step.value));
    return step.value;
  };
}
