/** Finds the files of units and of overrides. */
import { posix, resolve } from 'node:path';
import { placeAt } from '@pincite/model';
import { isWithin } from '@pincite/source';
import { escapePath, glob } from 'tinyglobby';
import { locationOf, stemOf } from './paths.js';
import type { Reading } from './reading.js';
import { type Config, DEFAULT_DOMAIN, GLOBAL } from './types.js';

const OVERRIDES = /(?:^|\/)overrides\.ya?ml$/;

/** What an earlier build wrote as Markdown. */
function outputPatterns({ platforms, brands, domains }: Config): string[] {
  const systems = [...brands.values()].flatMap((brand) => brand.systems);
  const names = [GLOBAL, DEFAULT_DOMAIN, ...brands.keys(), ...domains.keys(), ...systems];
  return [...platforms].flatMap(([platform, { destination, groupBy }]) => {
    if (destination === undefined) return [];
    const stem = stemOf(platform, destination);
    return [undefined, ...(groupBy ? names : [])]
      .flatMap((group) => ['.md', '/SKILL.md'].map((suffix) => locationOf(stem, suffix, group)))
      .map(({ folder, main }) => escapePath(posix.join(folder, main)));
  });
}

async function matching(patterns: string[], ignore: string[], folder: string): Promise<string[]> {
  const options = { cwd: folder, ignore: ['**/node_modules', '**/_site', ...ignore] };
  return (await glob(patterns, options)).sort();
}

/** Folders outside the root are not even listed, so a project cannot learn what exists. */
function staysWithin(pattern: string, { folder, root }: Reading): boolean {
  const afterClimbing = pattern.replace(/^(?:\.\.?\/)*/, '');
  const mayLeave = /\.\.|[{,]\//.test(afterClimbing);
  return root === undefined || (!mayLeave && isWithin(root, resolve(folder, pattern)));
}

const isExclusion = (pattern: string): boolean => pattern.startsWith('!');
const isMarkdown = (path: string): boolean => /\.(?:mdx?|markdown)$/i.test(path);
export const isYaml = (path: string): boolean => /\.ya?ml$/i.test(path);

async function filesOf(pattern: string, config: Config, reading: Reading): Promise<string[]> {
  const { report, reader, folder } = reading;
  const lines = reader.texts[0]?.text.split('\n') ?? [];
  const place = placeAt(undefined, lines.findIndex((line) => line.includes(pattern)) + 1 || 1);
  if (!staysWithin(pattern, reading)) {
    const reason = `"${pattern}" leads outside the project's root; --allow-outside allows that`;
    report.error('outside-root', reason, place);
    return [];
  }
  const excluded = config.sources.filter(isExclusion).map((each) => each.slice(1));
  // A pattern that takes in the whole project cannot mean its outputs. One that names a folder does.
  const outputs = /^(?:\.\/)?\*/.test(pattern) ? outputPatterns(config) : [];
  const found = await matching([pattern], [...excluded, ...outputs], folder);
  if (found.length === 0) report.warn('no-documents', `No file matches "${pattern}"`, place);
  return found.filter((path) => {
    if (OVERRIDES.test(path) || resolve(folder, path) === config.file) return false;
    if (isMarkdown(path) || isYaml(path)) return true;
    report.warn('unknown-markup', `"${path}" is no Markdown or YAML file, and is left out`, place);
    return false;
  });
}

/** Pattern by pattern, and by name within each. */
export async function unitFiles(config: Config, reading: Reading): Promise<string[]> {
  const files = new Set<string>();
  for (const pattern of config.sources.filter((each) => !isExclusion(each))) {
    for (const path of await filesOf(pattern, config, reading)) files.add(path);
  }
  return [...files];
}

/** Each `overrides.yaml` in a brand's folder, under `brands/` or where the sources begin. */
export async function overrideFiles(config: Config, reading: Reading): Promise<string[]> {
  const homes = config.sources
    .filter((pattern) => !isExclusion(pattern) && staysWithin(pattern, reading))
    .map((pattern) => /^(?:\.\.?\/)*(?:[^/*?{[(]+\/)?/.exec(pattern)?.[0] ?? '');
  const patterns = ['brands/', ...homes].map((home) => `${home}**/overrides.{yaml,yml}`);
  return matching(patterns, [], reading.folder);
}
