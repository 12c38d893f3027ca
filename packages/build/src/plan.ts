/** Asks for the order of a document that plans itself, or works it out for a folder of them. */
import { basename, join } from 'node:path';
import { Fault, type Plan, type SourceText } from '@pincite/model';
import type { DocumentUnit } from '@pincite/plan';
import { pathFrom, Reader } from '@pincite/source';
import { type Diagnostic, Diagnostics } from './common/diagnostics.js';
import { type Source, sourceAt } from './common/sources.js';
import { parseContextFor, type ReadOptions, readDocument } from './reading/read.js';

export interface PlanReading {
  /** Undefined if the source could not be read. */
  plan: Plan | undefined;
  diagnostics: Diagnostic[];
}

/** Throws a `Fault` of usage if the source's markup has no planner. */
export async function readPlan(source: Source, options: ReadOptions): Promise<PlanReading> {
  const { toolchain, from = source.markup, encoding, allowOutside, limits } = options;
  const { file, root, bytes } = source;
  const diagnostics = new Diagnostics(file);
  const { report } = diagnostics;
  const reader = new Reader({ file, root, bytes, encoding, allowOutside, limits, report });
  let plan: Plan | undefined;
  try {
    const text = reader.main();
    const entry = from ? toolchain.parser(from) : toolchain.parserFor(file, text.text);
    if (!entry.loadPlanner) {
      const reason = `${basename(file)} is ${entry.name}, which keeps its author's order; name a source that plans itself, or a folder`;
      throw new Fault('usage', reason);
    }
    plan = (await entry.loadPlanner())(
      text,
      await parseContextFor(entry, reader, report, toolchain),
    );
  } catch (error) {
    if (error instanceof Fault && error.ruleId === 'usage') throw error;
    diagnostics.caught(error, 'internal', 'Pincite failed on this document');
  }
  return { plan, diagnostics: diagnostics.list(reader.texts) };
}

/** `file` is a configuration that `Toolchain.projectKindOf` knows. */
export async function readProjectPlan(
  file: string,
  options: ReadOptions & { cwd: string },
): Promise<PlanReading> {
  const { toolchain, cwd, allowOutside, encoding } = options;
  const planner = await toolchain.projectKindOf(file)?.loadPlanner?.();
  if (!planner) throw new Fault('usage', `The project of ${basename(file)} has no planned order`);
  const diagnostics = new Diagnostics(file);
  const { root } = sourceAt(file, cwd);
  const { plan, sources } = await planner({
    file,
    root,
    allowOutside,
    encoding,
    report: diagnostics.report,
  });
  return { plan, diagnostics: diagnostics.list(sources) };
}

/** Orders the documents of a folder by their `requires`. Of translations, the first stands for all. */
export async function readFolderPlan(
  folder: string,
  sources: readonly Source[],
  options: ReadOptions,
): Promise<PlanReading> {
  const { describePlan, documentUnits, planOutline } = await import('@pincite/plan');
  const errors: Diagnostic[] = [];
  const documents: DocumentUnit[] = [];
  const languages = new Map<string, string>();
  for (const each of sources) {
    const { document, diagnostics, texts } = await readDocument(each, options);
    errors.push(...diagnostics.list(texts).filter(({ severity }) => severity === 'error'));
    if (!document) continue;
    const { id, language, title, metadata } = document;
    if ((languages.get(id) ?? language) !== language) continue;
    languages.set(id, language);
    const path = pathFrom(folder, each.file);
    const source: SourceText = { path, text: texts[0]?.text ?? '' };
    documents.push({ id, title, metadata, source });
  }
  // Every place names its own file, from the folder.
  const diagnostics = new Diagnostics(join(folder, basename(folder)));
  const plan = describePlan(planOutline(documentUnits(documents, diagnostics.report)));
  const texts = documents.map(({ source }) => source);
  return { plan, diagnostics: [...errors, ...diagnostics.list(texts)] };
}
