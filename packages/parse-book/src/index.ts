import type { ParseContext, Planner, Root, SourceText } from '@pincite/model';
import { bindBook } from './bind.js';
import { filesOf } from './items.js';
import { planOfFiles } from './order.js';
import { readBookFile } from './parsed-file.js';
import { readPlan } from './plan.js';

/** Reads a book file, and the files that it lists, as one document. */
export function parseBook(source: SourceText, context: ParseContext): Root {
  const plan = readPlan(source.text, context.report);
  return plan ? bindBook(plan, source, context) : { type: 'root', children: [] };
}

/** The order of a book's files by what each `requires`. */
export const planBook: Planner = (source, context) => {
  const items = readPlan(source.text, context.report)?.items ?? [];
  const parsedFiles = filesOf(items).flatMap((item) => readBookFile(item, source, context) ?? []);
  return planOfFiles(items, parsedFiles, context.report);
};
