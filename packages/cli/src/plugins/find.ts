/** Finds plugin packages. It never looks at the working folder, unless it is given a path. */
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { isAbsolute, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Fault } from '@pincite/model';

/** Where a compiler is installed, for it to use the plugins that were installed with it. */
export interface Installation {
  /** The URL of any module of the running program. */
  url: string;
  /** The packages that are among the compiler's own plugins already. */
  builtIn?: readonly string[];
  /** A program whose bundler rewrites `import()` passes the real one here. */
  importModule?: (url: string) => Promise<unknown>;
}

export interface PluginPackage {
  name: string;
  version: string;
  /** The real path of the package's `./plugin` module. */
  module: string;
}

type ExportTarget = string | null | undefined | { [condition: string]: ExportTarget };

interface Manifest {
  name?: string;
  version?: string;
  exports?: Record<string, ExportTarget>;
}

const PLUGIN_NAME = /^(?:@pincite\/|(?:@[^/]+\/)?pincite-)(?:format|parse|db|plugin)-/;
const CONDITIONS = new Set(['node', 'import', 'default']);

/** Lists each `node_modules` that the program lies within, innermost first. pnpm makes two. */
function enclosingModuleFolders({ url }: Installation): string[] {
  const steps = fileURLToPath(url).split(sep);
  return steps
    .flatMap((step, index) => (step === 'node_modules' ? steps.slice(0, index + 1).join(sep) : []))
    .reverse();
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function packagesIn(folder: string): string[] {
  return namesIn(folder).flatMap((name) =>
    name.startsWith('@') ? namesIn(join(folder, name)).map((each) => `${name}/${each}`) : name,
  );
}

/** Node 20 resolves the `import` condition only from the module that asks. */
function exportedFile(target: ExportTarget): string | undefined {
  if (!target || typeof target === 'string') return target ?? undefined;
  return Object.entries(target)
    .map(([condition, inner]) => (CONDITIONS.has(condition) ? exportedFile(inner) : undefined))
    .find(Boolean);
}

export function pluginFault(name: string, problem: string): Fault {
  return new Fault('usage', `The plugin ${name} ${problem}`);
}

function manifestIn(folder: string, name: string): Manifest {
  try {
    return { ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) };
  } catch {
    throw pluginFault(name, 'is not a folder with a readable package.json');
  }
}

/** The plugin of a package, if it has one. */
function pluginIn(folder: string, name: string): PluginPackage | undefined {
  const manifest = manifestIn(folder, name);
  const file = exportedFile(manifest.exports?.['./plugin']);
  if (!file) return undefined;
  const module = join(folder, file);
  if (!existsSync(module)) throw pluginFault(name, `lacks its ${file}. Is it built?`);
  return { name, version: manifest.version ?? '', module: realpathSync(module) };
}

function folderOf(name: string, holders: readonly string[]): string | undefined {
  return holders.map((holder) => join(holder, name)).find(existsSync);
}

function namedPlugin(name: string, holders: readonly string[]): PluginPackage {
  const folder = name.startsWith('.') || isAbsolute(name) ? resolve(name) : folderOf(name, holders);
  if (!folder) {
    const advice = `Install it there, or give its path, such as ./node_modules/${name}`;
    throw pluginFault(name, `is not installed beside Pincite. ${advice}`);
  }
  const found = pluginIn(folder, name);
  if (!found) throw pluginFault(name, 'has no "./plugin" among the exports of its package.json');
  return found;
}

/**
 * Lists the installation's plugins by name, then those that the user named, which therefore win.
 */
export function findPlugins(names: readonly string[], installation: Installation): PluginPackage[] {
  const holders = enclosingModuleFolders(installation);
  const installed = [...new Set(holders.flatMap(packagesIn))]
    .filter((name) => PLUGIN_NAME.test(name) && !installation.builtIn?.includes(name))
    .sort()
    .flatMap((name) => {
      const folder = folderOf(name, holders);
      return (folder && pluginIn(folder, name)) || [];
    });
  const all = [...installed, ...names.map((name) => namedPlugin(name, holders))];
  return all.filter((each, index) => all.findLastIndex((p) => p.module === each.module) === index);
}
