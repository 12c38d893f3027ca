/** Writes, updates, lists and removes the outputs of documents. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BuildOptions, Source } from '@pincite/build';
import { harmless, runBuild, sourceDate } from '@pincite/cli/frame';
import { Fault, type FormatOptions } from '@pincite/model';
import { styleSheetsOf, toolchainFor } from './formats.js';
import { OUTPUTS, pdfFormat } from './layout.js';
import { ORIENTATIONS } from './request.js';
import { userFolder } from './settings.js';
import { tell, type Workspace, warn } from './workspace.js';

/** Where the cache lies: among SiSU's support files, which scripts that copy the output pass over. */
const CACHE_IN = '_sisu';

function formatOptionsOf({ choices, settings, request }: Workspace): Record<string, FormatOptions> {
  const hidden = request.choices.numbers ? [] : settings.unnumbered;
  const numbersOf = (format: string): FormatOptions =>
    hidden.includes(format) ? { numbers: false } : {};
  const { width, notes, lineEnds } = choices;
  return {
    odt: numbersOf('odt'),
    text: { ...numbersOf('text'), width, notes, 'line-ends': lineEnds },
  };
}

export function buildOptions(
  workspace: Workspace,
  formats: readonly string[],
  sources = workspace.sources,
): BuildOptions {
  const { base, settings, choices, layout, run } = workspace;
  return {
    toolchain: toolchainFor(workspace),
    sources,
    formats,
    layout,
    cwd: base,
    output: settings.output,
    cacheIn: CACHE_IN,
    support: userFolder(),
    baseUrl: settings.baseUrl,
    defaults: { language: settings.language },
    allowOutside: choices.allowOutside,
    editorNotes: choices.editorNotes,
    commonOptions: { numbers: choices.numbers, contents: choices.contents },
    formatOptions: formatOptionsOf(workspace),
    sourceDate: sourceDate(),
    // Besides the options, these decide what the fitted formats write.
    version: [run.fingerprint, ...styleSheetsOf(workspace)].join(' '),
    // SiSU leaves alone whatever a command line does not name. So does the build of a single file.
    keepFormats: true,
    scope: sources.slice(0, 1).map(({ file }) => file),
  };
}

function pdfFormats({ request: { papers, orientations }, settings }: Workspace): string[] {
  const ways = orientations.size > 0 ? [...orientations] : ORIENTATIONS;
  const sizes = papers.size > 0 ? [...papers] : settings.papers;
  return sizes.flatMap((paper) => ways.map((way) => pdfFormat(paper, way)));
}

function existingFormats(source: Source, { layout, settings }: Workspace): string[] {
  return OUTPUTS.filter((format) => existsSync(join(settings.output, layout.path(source, format))));
}

/** The manifest comes last, since it lists the files that it finds. */
function formatsFor(source: Source, workspace: Workspace): string[] {
  const { formats, tasks } = workspace.request;
  const asked = [...formats].flatMap((name) => (name === 'pdf' ? pdfFormats(workspace) : name));
  const all = new Set([
    ...asked,
    ...(tasks.has('update') ? existingFormats(source, workspace) : []),
  ]);
  const hasManifest = all.size > 0 && workspace.choices.manifest !== false;
  return [...OUTPUTS.filter((name) => all.has(name)), ...(hasManifest ? ['manifest'] : [])];
}

function urlOf(source: Source, format: string, { layout, settings }: Workspace): string {
  return pathToFileURL(join(settings.output, layout.path(source, format))).href;
}

/** For `-u` the outputs that are asked for, and for `-U` all that could be. */
export function listUrls(workspace: Workspace): void {
  const { sources, request, run } = workspace;
  const possible = [
    ...OUTPUTS.filter((name) => !name.startsWith('pdf')),
    ...pdfFormats(workspace),
    'manifest',
  ];
  for (const source of sources) {
    const asked = request.tasks.has('all-urls') ? [] : formatsFor(source, workspace);
    for (const format of asked.length > 0 ? asked : possible)
      run.out.line(harmless(`${format}\t${urlOf(source, format, workspace)}`));
  }
}

export async function writeOutputs(workspace: Workspace): Promise<void> {
  const { sources, request, settings, run } = workspace;
  // With `--update`, documents differ in their formats.
  const groups = new Map<string, Source[]>();
  for (const source of sources) {
    const key = formatsFor(source, workspace).join('\n');
    if (!key && request.tasks.has('update'))
      warn(
        workspace,
        source.file,
        'no-output',
        'It has no output to update; name the formats, such as --html',
      );
    else if (key) groups.set(key, [...(groups.get(key) ?? []), source]);
  }
  for (const [key, group] of groups) {
    const options = {
      ...buildOptions(workspace, key.split('\n'), group),
      force: request.tasks.has('zap'),
    };
    const { built, unchanged, failed } = await runBuild(
      options,
      { verbose: request.isVerbose },
      run,
    );
    const counts = Object.entries({ built, unchanged, failed }).filter(([, count]) => count > 0);
    tell(
      workspace,
      `${counts.map(([status, count]) => `${count} ${status}`).join(', ')} in ${run.shown(settings.output)}`,
    );
  }
}

export async function check(workspace: Workspace): Promise<void> {
  await runBuild(buildOptions(workspace, []), {}, workspace.run);
}

/** A build takes back what it wrote for a draft, and never a file that is another's or was changed. */
export async function zap(workspace: Workspace): Promise<void> {
  const { sources, settings, run } = workspace;
  if (!settings.mayZap)
    throw new Fault('usage', `--zap is forbidden by permission_set in ${settings.file}`);
  if (!existsSync(settings.output)) return tell(workspace, 'There is no output to remove');
  const drafts = sources.map((source) => ({
    ...source,
    metadata: { ...source.metadata, draft: true },
  }));
  await runBuild(buildOptions(workspace, ['manifest'], drafts), {}, run);
  for (const source of sources) {
    const left = existingFormats(source, workspace).map((format) =>
      workspace.layout.path(source, format),
    );
    if (left.length === 0) tell(workspace, `${run.shown(source.file)}: its output is removed`);
    else
      warn(
        workspace,
        source.file,
        'not-removed',
        `These stay, since Pincite did not write them as they are: ${left.join(', ')}`,
      );
  }
}
