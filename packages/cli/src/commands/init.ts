import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { CONFIG_FILE, configJsonSchema, projectFileIn } from '@pincite/build';
import { Fault } from '@pincite/model';
import type { Command } from 'commander';
import type { Run } from '../run.js';
import { harmless } from '../terminal.js';

const SCHEMA_FILE = 'pincite.schema.json';

const configuration = (
  title: string,
  sources: string,
): string => `# yaml-language-server: $schema=${SCHEMA_FILE}
version: 1
title: ${JSON.stringify(title)}
sources: [${sources}]

# baseUrl: https://example.org/library/
# formats: [html, html-segments, epub, pdf, text, sqlite, site]
# exclude: [notes]
# targets:
#   web:
#     formats: [html-segments, site]
`;

const FIRST_DOCUMENT = `@title: A First Document

:A~ @title

1~start Getting Started

Every passage has a number, which is the same in each format and in search.~{ A note goes with its passage. }~

Edit this file, or put other documents beside it, and run #{pincite build}#.

1~next Next Steps

_* A translation has the same name in the folder of its language, such as #{documents/fr}#.

_* A link can lead to { a chapter }#start or to another document.
`;

async function runInit(location: string, run: Run): Promise<void> {
  const folder = resolve(run.cwd, location);
  if (existsSync(join(folder, CONFIG_FILE)))
    throw new Fault('exists', `${run.shown(join(folder, CONFIG_FILE))} exists already`);
  const names = existsSync(folder)
    ? readdirSync(folder, { recursive: true, encoding: 'utf8' })
    : [];
  const project = projectFileIn(folder, run.toolchain);
  const hasDocuments =
    project !== undefined ||
    names.some(
      (name) =>
        run.toolchain.isDocument(name) && !/(?:^|[\\/])(?:[._]|node_modules|README)/.test(name),
    );
  const sources = project ? basename(project.file) : hasDocuments ? '.' : 'documents';
  const markup = project?.markup
    ? `\ndocuments:\n  ${sources}: { markup: ${project.markup} }\n`
    : '';
  const files = {
    [CONFIG_FILE]: configuration(basename(folder), sources) + markup,
    [SCHEMA_FILE]: `${JSON.stringify(await configJsonSchema(), null, 2)}\n`,
    '.gitignore': '_site/\n',
    ...(!hasDocuments && { 'documents/en/first.sst': FIRST_DOCUMENT }),
  };
  for (const [name, content] of Object.entries(files)) {
    const file = join(folder, name);
    if (existsSync(file)) continue;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
    run.err.line(harmless(`Wrote ${run.shown(file)}`));
  }
  run.err.line(
    harmless(`Next, run "pincite build"${folder === run.cwd ? '' : ` in ${run.shown(folder)}`}`),
  );
}

export function addInit(program: Command, run: Run): void {
  program
    .command('init')
    .description('start a project; no file is overwritten')
    .argument('[folder]', 'where', '.')
    .addHelpText('after', '\nExample:\n  pincite init library')
    .action((folder: string) => runInit(folder, run));
}
