import { existsSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import type { DriverEntry, DriverPlugin, Store } from '@pincite/db';
import {
  type CollectionFormatEntry,
  didYouMean,
  Fault,
  type FormatEntry,
  type OptionValue,
  type ParserEntry,
  type Plugin,
  type ProjectKindEntry,
  type TransformEntry,
} from '@pincite/model';
import { traitOf } from './traits.js';

/** How much of a text is enough to tell its markup by. */
const RECOGNITION_LENGTH = 4096;

function named<Entry extends { name: string }>(
  kind: string,
  name: string,
  entries: readonly Entry[],
): Entry {
  const entry = entries.findLast((each) => each.name === name);
  if (entry) return entry;
  const names = entries.map((each) => each.name);
  throw new Fault(
    'usage',
    `There is no ${kind} "${name}".${didYouMean(name, names) || ` Choose from: ${names.join(', ')}.`}`,
  );
}

/** Anything that `-f` can name. */
type Output = Pick<FormatEntry, 'name' | 'description' | 'options'>;

/** The extension that tells a file's markup: in lower case, and from before any `.gz`. */
export function extensionOf(path: string): string {
  const extension = extname(path.toLowerCase().replace(/\.gz$/, ''));
  // The dot in `Linux-2.4-HOWTO` begins none.
  return extension.includes('-') ? '' : extension;
}

/** The parsers, formats and drivers that a compiler has. Of two with one name, the later wins. */
export class Toolchain {
  readonly parsers: readonly ParserEntry[];
  readonly transforms: readonly TransformEntry[];
  readonly formats: readonly FormatEntry[];
  readonly collections: readonly CollectionFormatEntry[];
  readonly drivers: readonly DriverEntry[];
  readonly projects: readonly ProjectKindEntry[];

  constructor(plugins: ReadonlyArray<Plugin & DriverPlugin>) {
    this.parsers = plugins.flatMap((plugin) => plugin.parsers ?? []);
    this.transforms = plugins.flatMap((plugin) => plugin.transforms ?? []);
    this.formats = plugins.flatMap((plugin) => plugin.formats ?? []);
    this.collections = plugins.flatMap((plugin) => plugin.collections ?? []);
    this.drivers = plugins.flatMap((plugin) => plugin.drivers ?? []);
    this.projects = plugins.flatMap((plugin) => plugin.projects ?? []);
  }

  /** The driver that is asked for like a format, with `-f sqlite`. */
  get databaseFormat(): DriverEntry | undefined {
    return this.drivers.find((driver) => traitOf(driver, 'isFormat'));
  }

  get outputs(): Output[] {
    const database = this.databaseFormat;
    return [...this.formats, ...(database ? [database] : []), ...this.collections];
  }

  output(name: string): Output {
    const kind = this.projects.find(({ formats }) => formats?.some((each) => each.name === name));
    if (kind && !this.hasOutput(name)) {
      throw new Fault('usage', `${name} is made by "pincite build ${kind.fileNames[0]}"`);
    }
    return named('format', name, this.outputs);
  }

  hasOutput(name: string): boolean {
    return this.outputs.some((each) => each.name === name);
  }

  /** A format of single documents. */
  format(name: string): FormatEntry {
    const format = this.formats.findLast((each) => each.name === name);
    if (format) return format;
    const collection = this.collection(name);
    if (collection?.alone) return { ...collection, ...collection.alone };
    throw new Fault(
      'usage',
      `${this.output(name).name} is made from a whole collection, by "pincite build"`,
    );
  }

  collection(name: string): CollectionFormatEntry | undefined {
    return this.collections.findLast((each) => each.name === name);
  }

  /** Whether `-O` and the configuration can set options under this name. */
  takesOptions(name: string): boolean {
    return this.hasOutput(name) || this.parsers.some((each) => each.name === name);
  }

  /** Reads the value of a format's or a markup's option, and throws a `Fault` if either is wrong. */
  optionValue(format: string, name: string, written: string): OptionValue {
    const parser = this.parsers.findLast((each) => each.name === format);
    const output = parser && !this.hasOutput(format) ? undefined : this.output(format);
    const known = new Map(Object.entries({ ...parser?.options, ...output?.options }));
    const entry = known.get(name);
    if (!entry)
      throw new Fault(
        'usage',
        `${format} has no option "${name}".${didYouMean(name, known.keys())}`,
      );
    const allowed = entry.type === 'boolean' ? ['true', 'false'] : entry.choices;
    if (allowed && !allowed.includes(written))
      throw new Fault('usage', `${format}.${name} must be one of: ${allowed.join(', ')}`);
    if (entry.type === 'number' && !/^\d{1,9}(?:\.\d+)?$/.test(written))
      throw new Fault('usage', `${format}.${name} must be a number`);
    if (entry.type === 'string') return written;
    return entry.type === 'number' ? Number(written) : written === 'true';
  }

  parser(name: string): ParserEntry {
    return named('markup', name, this.parsers);
  }

  /** By extension; by content where that leaves several parsers, or none. */
  parserFor(path: string, text: string): ParserEntry {
    const owner = this.parserOfProject(path);
    // `SUMMARY.md` is Markdown too, and is read as that unless its parser is named.
    if (owner && !this.isMarkedUp(path)) return owner;
    const claimants = this.#claimants(path);
    const start = text.slice(0, RECOGNITION_LENGTH);
    const candidates = claimants.length > 0 ? claimants : this.parsers;
    const hopefuls = this.parsers.filter((each) =>
      each.possibleExtensions?.includes(extensionOf(path)),
    );
    const parser =
      (claimants.length > 0 ? [...hopefuls, ...candidates] : candidates).find((each) =>
        each.recognizes?.(start),
      ) ?? claimants.at(-1);
    if (parser) return parser;
    const names = this.parsers.map(({ name }) => name).join(', ');
    throw new Fault(
      'unknown-markup',
      `Neither its name nor its content tells its markup; name one with --from (${names})`,
    );
  }

  /** The parser of another tool's project file, by the file's name. */
  parserOfProject(path: string): ParserEntry | undefined {
    return this.parsers.findLast(({ fileNames }) => fileNames?.includes(basename(path)));
  }

  /** Whether a file in a folder is a document. `start` reads its first text, if that is needed. */
  isDocument(path: string, start: () => string = () => ''): boolean {
    const extension = extensionOf(path);
    const owners = this.parsers.filter(({ extensions }) => extensions.includes(extension));
    if (owners.length > 0) {
      return !owners.some((each) =>
        each.isPart?.(start().slice(0, RECOGNITION_LENGTH), basename(path)),
      );
    }
    const candidates = this.parsers.filter((each) => each.possibleExtensions?.includes(extension));
    const text = candidates.length > 0 ? start().slice(0, RECOGNITION_LENGTH) : '';
    return text !== '' && candidates.some((each) => each.recognizes?.(text));
  }

  /** Whether a file has an extension that only documents and their parts have. */
  isMarkedUp(path: string): boolean {
    return this.#claimants(path).some(
      (each) => !each.possibleExtensions?.includes(extensionOf(path)),
    );
  }

  /** The kind of project that a file configures, by its name. */
  projectKindOf(path: string): ProjectKindEntry | undefined {
    const dotted = `.${basename(path)}`;
    return this.projects.findLast(({ fileNames }) =>
      fileNames.some((name) => dotted.endsWith(`.${name}`)),
    );
  }

  /** The configuration of such a project, if a folder holds one. */
  projectIn(folder: string): string | undefined {
    return this.projects
      .flatMap(({ fileNames }) => fileNames.map((name) => join(folder, name)))
      .find(existsSync);
  }

  #claimants(path: string): ParserEntry[] {
    const extension = extensionOf(path);
    return this.parsers.filter(({ extensions, fragmentExtensions = [] }) =>
      [...extensions, ...fragmentExtensions].includes(extension),
    );
  }

  async openStore(target: string, options: { create: boolean }): Promise<Store> {
    const driver = this.drivers.findLast((each) => each.accepts(target));
    // The target itself may hold a password.
    if (!driver)
      throw new Fault('usage', `No installed driver opens "${target.split('//')[0]}" databases`);
    return (await driver.load())(target, options);
  }
}
