/** Builds the projects that a plugin claims by the name of their configuration file. */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { type DriverEntry, recordOf } from '@pincite/db';
import { Fault, type Format, type FormatEntry, type ProjectFile } from '@pincite/model';
import { isWithin, realPath } from '@pincite/source';
import { type Diagnostic, Diagnostics } from './common/diagnostics.js';
import { sourceAt } from './common/sources.js';
import { writeWhole } from './common/write.js';
import type { ReadOptions } from './reading/read.js';
import type { RenderOptions } from './setup/options.js';
import { render } from './writing/render.js';

export interface OtherProjectOptions extends ReadOptions, RenderOptions {
  cwd: string;
  /** Takes every file, wherever the configuration would put it. */
  output?: string | undefined;
  formats?: readonly string[] | undefined;
  onlyChecks?: boolean;
}

export interface OtherProjectResult {
  diagnostics: Diagnostic[];
  /** Absolute paths. */
  written: string[];
}

function withOptions(entry: FormatEntry, options: RenderOptions): FormatEntry {
  return {
    ...entry,
    load: async () => (document, context) => render(document, entry, context, options),
  };
}

/** A database file of one document, as one more format. */
function asFormat(driver: DriverEntry): FormatEntry {
  const write: Format = async (document, { name }) => {
    const folder = mkdtempSync(join(tmpdir(), 'pincite-'));
    try {
      const path = join(folder, 'draft.db');
      const store = await (await driver.load())(path, { create: true });
      const record = recordOf(document, { source: document.id, urlOf: ({ id }) => `#${id}` });
      await store.put(record).finally(() => store.close());
      return [{ path: `${name}.db`, content: readFileSync(path) }];
    } finally {
      rmSync(folder, { recursive: true });
    }
  };
  return {
    name: driver.name,
    description: driver.description,
    suffix: '.db',
    load: async () => write,
  };
}

/** A configuration is as untrusted as a document, so it cannot write wherever it likes. */
function checkTarget(target: string, folder: string, allowOutside: boolean | undefined): void {
  const [real, within] = [realPath(target), realPath(folder)];
  const isInRepository = relative(within, real).toLowerCase().split(sep).includes('.git');
  if (allowOutside || (isWithin(within, real) && !isInRepository)) return;
  const reason = `"${relative(folder, target)}" lies outside the folder that the project may write to`;
  throw new Fault('outside-root', `${reason}; --allow-outside allows that`);
}

function targetOf(
  { path, placed }: ProjectFile,
  file: string,
  options: OtherProjectOptions,
): string {
  const { cwd, output, allowOutside } = options;
  const isBeside = placed && output === undefined;
  const folder = isBeside ? dirname(file) : resolve(cwd, output ?? '_site');
  const target = resolve(folder, path);
  checkTarget(target, isBeside ? sourceAt(file, cwd).root : folder, allowOutside);
  return target;
}

/** `file` is a configuration that `Toolchain.projectKindOf` knows. */
export async function buildOtherProject(
  file: string,
  options: OtherProjectOptions,
): Promise<OtherProjectResult> {
  const { toolchain, cwd, allowOutside, encoding } = options;
  const kind = toolchain.projectKindOf(file);
  if (!kind) throw new Fault('usage', `No plugin knows a project by the name "${file}"`);
  const diagnostics = new Diagnostics(file);
  const { files, sources } = await (await kind.load())({
    ...{ file, root: sourceAt(file, cwd).root, allowOutside, encoding },
    report: diagnostics.report,
    formats: [
      ...toolchain.formats.map((entry) => withOptions(entry, options)),
      ...(toolchain.databaseFormat ? [asFormat(toolchain.databaseFormat)] : []),
    ],
    only: options.formats,
  });
  const read = new Set(sources.map(({ path }) => realPath(resolve(dirname(file), path))));
  const written: string[] = [];
  try {
    const targets = new Map(files.map((each) => [targetOf(each, file, options), each.content]));
    const lost = [...targets.keys()].find((target) => read.has(realPath(target)));
    if (lost)
      throw new Fault('unwritable', `An output would replace the source ${relative(cwd, lost)}`);
    for (const [target, content] of diagnostics.hasErrors || options.onlyChecks ? [] : targets) {
      writeWhole(target, content);
      written.push(target);
    }
  } catch (error) {
    diagnostics.caught(error, 'unwritable', 'Cannot write the output');
  }
  return { diagnostics: diagnostics.list(sources), written };
}
