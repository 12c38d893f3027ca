/** The checks that a schema cannot make: against the installed plugins and the project's files. */
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { didYouMean, Fault, safeAddress } from '@pincite/model';
import { isWithin, realPath } from '@pincite/source';
import { isAddress } from '../common/names.js';
import type { Toolchain } from '../common/toolchain.js';
import { visiblePath } from '../linking/local-files.js';
import { bannerOf } from './banner.js';
import type { Config, Settings } from './schema.js';

export type KeyPath = Array<string | number>;

export interface Mistake {
  path: KeyPath;
  message: string;
  /** Whether the last key is at fault, and not its value. */
  isKey?: boolean;
}

export interface Setting {
  cwd: string;
  toolchain: Toolchain;
  allowOutside?: boolean | undefined;
  /** A pod holds only a part of its project, and has no say in where output goes. */
  isPod?: boolean | undefined;
}

/** Runs a check that throws a `Fault`. */
function attempt(path: KeyPath, check: () => unknown, isKey = false): Mistake[] {
  try {
    check();
    return [];
  } catch (error) {
    if (error instanceof Fault) return [{ path, message: error.message, isKey }];
    throw error;
  }
}

function insist(path: KeyPath, holds: unknown, message: string): Mistake[] {
  return holds ? [] : [{ path, message }];
}

function wrongNames(settings: Settings, { toolchain }: Setting): Mistake[] {
  const { formats = [], options = {}, markups = {}, documents = {} } = settings;
  const ofOptions = ([format, values]: [string, object]): Mistake[] =>
    toolchain.takesOptions(format)
      ? Object.entries(values).flatMap(([name, value]) =>
          attempt(
            ['options', format, name],
            () => toolchain.optionValue(format, name, String(value)),
            true,
          ),
        )
      : attempt(['options', format], () => toolchain.output(format), true);
  return [
    ...formats.flatMap((name, at) => attempt(['formats', at], () => toolchain.output(name))),
    ...Object.entries(options).flatMap(ofOptions),
    ...Object.entries(markups).flatMap(([key, name]) =>
      attempt(['markups', key], () => toolchain.parser(name)),
    ),
    ...Object.entries(documents).flatMap(([key, { markup }]) =>
      attempt(['documents', key, 'markup'], () => markup && toolchain.parser(markup)),
    ),
  ];
}

/** A glob that could expand to a way up, or to the root of the disk. */
const ESCAPING_GLOB = /\.\..*[{*]|[{*].*\.\.|\{(?:.*,)?\//;

function wrongPlaces(settings: Settings, { cwd, allowOutside, isPod }: Setting): Mistake[] {
  const { sources = [], styleSheets = [], output, home, baseUrl, header, footer } = settings;
  // A project may come from a stranger, so only the command line can lead out of it.
  const inProject = (path: KeyPath, written: string): Mistake[] =>
    insist(
      path,
      allowOutside ||
        (isWithin(realPath(cwd), realPath(resolve(cwd, written))) && !ESCAPING_GLOB.test(written)),
      `"${written}" is outside the project; --allow-outside allows that`,
    );
  const isFile = (path: KeyPath, written: string): Mistake[] =>
    isPod
      ? inProject(path, written)
      : insist(
          path,
          visiblePath(resolve(cwd, written), cwd),
          `"${written}" is no file in the project`,
        );
  const isHome = (written: string): Mistake[] =>
    allowOutside && !isPod
      ? insist(['home'], existsSync(resolve(cwd, written)), `There is no "${written}"`)
      : isFile(['home'], written);
  return [
    ...sources.flatMap((source, at) => [
      ...inProject(['sources', at], source),
      ...insist(
        ['sources', at],
        isPod || /[*?[{]/.test(source) || existsSync(resolve(cwd, source)),
        `There is no "${source}"`,
      ),
    ]),
    ...styleSheets.flatMap((sheet, at) =>
      isAddress(sheet) ? [] : isFile(['styleSheets', at], sheet),
    ),
    ...(output && !isPod ? inProject(['output'], output) : []),
    ...(home ? isHome(home) : []),
    ...insist(
      ['baseUrl'],
      !baseUrl || (isAddress(baseUrl) && safeAddress(baseUrl)),
      'Expected an address, such as https://example.org/library/',
    ),
    ...attempt(['header'], () => bannerOf(header)),
    ...attempt(['footer'], () => bannerOf(footer)),
  ];
}

function mistakesIn(settings: Settings, setting: Setting): Mistake[] {
  return [...wrongNames(settings, setting), ...wrongPlaces(settings, setting)];
}

function derivationMistake(
  name: string,
  targets: NonNullable<Config['targets']>,
): string | undefined {
  const parent = targets[name]?.extends;
  if (parent !== undefined && !Object.hasOwn(targets, parent))
    return `There is no target "${parent}".${didYouMean(parent, Object.keys(targets))}`;
  const chain = [name];
  for (let next = parent; next !== undefined; next = targets[next]?.extends) {
    if (next === name) return `The target derives from itself: ${[...chain, name].join(' → ')}`;
    if (chain.includes(next)) return undefined;
    chain.push(next);
  }
  return undefined;
}

export function checkSettings({ targets = {}, ...settings }: Config, setting: Setting): Mistake[] {
  const ofTargets = Object.entries(targets).flatMap(([name, target]) => {
    const message = derivationMistake(name, targets);
    return [
      ...(message ? [{ path: ['extends'], message }] : []),
      ...mistakesIn(target, setting),
    ].map((mistake): Mistake => ({ ...mistake, path: ['targets', name, ...mistake.path] }));
  });
  return [...mistakesIn(settings, setting), ...ofTargets];
}
