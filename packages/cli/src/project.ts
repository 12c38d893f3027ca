/** What the commands that work on a whole project share. */
import {
  type BuildOptions,
  build,
  type Diagnostic,
  type DocumentResult,
  type LayoutName,
  loadProject,
  ownFile,
  type Project,
  type Shard,
} from '@pincite/build';
import type { Command } from 'commander';
import { positiveInteger } from './flags/numbers.js';
import { type ReadingFlags, readOptions } from './flags/reading.js';
import { renderOptions, type WritingFlags } from './flags/writing.js';
import { Progress } from './progress.js';
import type { Run } from './run.js';
import { harmless } from './terminal.js';

export interface BuildFlags extends ReadingFlags, WritingFlags {
  output?: string;
  formats?: string;
  layout?: LayoutName;
  target?: string;
  drafts?: boolean;
  jobs?: number;
  shard?: Shard;
  force?: boolean;
  db?: string;
  po?: string;
  verbose?: boolean;
  json?: boolean;
}

export function withProjectFlags(command: Command): Command {
  return command
    .option('--target <name>', 'a named target of the configuration')
    .option('--drafts', 'treat drafts like other documents')
    .option(
      '-j, --jobs <n>',
      'how many documents at once (default: by cores and work)',
      positiveInteger,
    )
    .option('-v, --verbose', 'say what becomes of each file')
    .option('--json', 'print diagnostics as JSON Lines');
}

/** What the configuration and the flags ask for, with the sources found. */
export async function openProject(
  locations: string[],
  flags: Partial<BuildFlags>,
  run: Run,
): Promise<Project> {
  const all = { numbers: true, contents: true, editorNotes: true, ...flags };
  const { output, layout, target, drafts, jobs, shard, force, db, verbose } = flags;
  const { allowFetch, maxFetchSeconds, maxRedirects } = flags;
  const project = await loadProject({
    ...readOptions(all, run),
    ...renderOptions(all, run.toolchain),
    ...{ locations, output, layout, target, drafts, jobs, shard, force, database: db },
    po: flags.po,
    fetch: { allowParts: allowFetch, maxSeconds: maxFetchSeconds, maxRedirects },
    cwd: run.cwd,
    version: run.fingerprint,
    worker: run.worker,
    formats: flags.formats?.split(',').map((name) => name.trim()),
    onAdvice: (message) => run.err.line(harmless(message)),
    onSkip: (path, reason) => {
      if (verbose) run.err.line(harmless(`Passed over ${run.shown(path)}: ${reason}`));
    },
  });
  for (const [path, name] of project.aliases ?? []) run.aliases.set(path, name);
  return project;
}

export interface Tally extends Record<DocumentResult['status'] | 'removed', number> {
  diagnostics: Diagnostic[];
  inputs: Set<string>;
}

/** Runs a build, and prints its diagnostics and progress as they come. They are kept only on request. */
export async function runBuild(
  options: BuildOptions,
  flags: Pick<BuildFlags, 'verbose' | 'json'>,
  run: Run,
  isRemembered = false,
): Promise<Tally> {
  const progress = new Progress(run.err);
  const tally: Tally = {
    built: 0,
    unchanged: 0,
    draft: 0,
    failed: 0,
    removed: 0,
    diagnostics: [],
    inputs: new Set(),
  };
  const note = ({ diagnostics, inputs }: Pick<DocumentResult, 'diagnostics' | 'inputs'>): void => {
    if (diagnostics.length > 0) progress.clear();
    run.report(diagnostics, flags);
    if (!isRemembered) return;
    for (const each of diagnostics) tally.diagnostics.push(each);
    for (const input of inputs) tally.inputs.add(input);
  };
  const result = await build({
    ...options,
    onProgress: (done, total) => progress.show(done, total),
    onWait: (holder) =>
      run.err.line(
        harmless(`Waiting for another build of ${run.shown(options.output)} (${holder})`),
      ),
    onDocument: (each) => {
      tally[each.status]++;
      note(each);
      if (!flags.verbose) return;
      progress.clear();
      run.err.line(harmless(`${run.shown(ownFile(each.source))}: ${each.status}`));
    },
  }).finally(() => progress.clear());
  note(result);
  return { ...tally, removed: result.removed };
}
