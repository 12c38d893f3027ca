import { join } from 'node:path';
import {
  type BuildOptions,
  DATABASE_FILE,
  type Diagnostic,
  LAYOUT_NAMES,
  type Shard,
} from '@pincite/build';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { withReadingFlags } from '../flags/reading.js';
import { withWritingFlags } from '../flags/writing.js';
import { runOtherProjects } from '../other-projects.js';
import {
  type BuildFlags,
  openProject,
  runBuild,
  type Tally,
  withProjectFlags,
} from '../project.js';
import type { Run } from '../run.js';
import { counted } from '../terminal.js';

export type { BuildFlags };

export interface ProjectBuild {
  /** The folder of the site. */
  output: string;
  /** The target of the database that was loaded, if any was. */
  database: string | undefined;
  baseUrl: string | undefined;
  diagnostics: Diagnostic[];
  /** Absolute paths whose change calls for a new build: files (some absent) and searched folders. */
  watched: string[];
}

function shardOf(written: string): Shard {
  const [index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(written)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('It must be I/N, with I from 1 to N, such as 2/3.');
}

function summaryOf(
  { built, unchanged, draft, failed, removed }: Tally,
  { output, shard }: BuildOptions,
  run: Run,
): string {
  const share = failed > 0 ? `${built} of ` : '';
  const remarks = [
    unchanged > 0 && `${unchanged} unchanged`,
    removed > 0 && `${removed} removed`,
    draft > 0 && `${counted(draft, 'draft')} left out`,
    run.tally,
  ].filter(Boolean);
  const where = `${shard ? `of shard ${shard.index}/${shard.count} ` : ''}in ${run.shown(output)}`;
  const summary = `Built ${share}${counted(built + failed, 'document')} ${where}`;
  return remarks.length > 0 ? `${summary} (${remarks.join(', ')})` : summary;
}

/** What the configuration and the flags ask for, with its sources found. For `readRecords` too. */
export async function projectOptions(
  locations: string[],
  flags: Partial<BuildFlags>,
  run: Run,
): Promise<BuildOptions> {
  return (await openProject(locations, flags, run)).options;
}

/** Builds a project and prints how it went. Each call reads the configuration and sources anew. */
export async function buildProject(
  locations: string[],
  flags: BuildFlags,
  run: Run,
): Promise<ProjectBuild> {
  const { options, watched } = await openProject(locations, flags, run);
  const { output, formats, sources } = options;
  const tally = await runBuild(options, flags, run, true);
  run.err.line(summaryOf(tally, options, run));
  return {
    output,
    database: flags.db ?? (formats.includes('sqlite') ? join(output, DATABASE_FILE) : undefined),
    baseUrl: options.baseUrl,
    diagnostics: tally.diagnostics,
    watched: [...new Set([...watched, ...sources.map(({ file }) => file), ...tally.inputs])],
  };
}

/** The flags that `buildProject` reads. */
export function withBuildFlags(command: Command): Command {
  command
    .option('-o, --output <folder>', 'where to write (default: _site)')
    .option('-f, --formats <a,b>', 'exactly these formats, in place of the usual ones')
    .addOption(
      new Option('--layout <by>', "what an output's first folder is named after").choices(
        LAYOUT_NAMES,
      ),
    )
    .option('--force', 'build every document, changed or not');
  return withWritingFlags(withReadingFlags(withProjectFlags(command)));
}

export function addBuild(program: Command, run: Run): void {
  const command = program
    .command('build')
    .description('compile files, folders, globs, pods or URLs into a site')
    .argument('[source...]', 'what to build (default: the project in this folder)')
    .option('--po <file>', 'translate the document with this gettext file')
    .option('--db <target>', 'also load this database: an SQLite file or a postgres:// URL')
    .option(
      '--shard <i/n>',
      'build one of n shares; a last build without it writes the catalogues',
      shardOf,
    )
    .addHelpText('after', '\nExample:\n  pincite build books -f html,epub -o public');
  withBuildFlags(command).action(async (locations: string[], flags: BuildFlags) => {
    const sources = await runOtherProjects(locations, flags, run);
    if (!sources) return;
    const options = await projectOptions(sources, flags, run);
    run.err.line(summaryOf(await runBuild(options, flags, run), options, run));
  });
}
