import type { CollectionFormatEntry } from '@pincite/model';
import { digestOf } from '../common/digest.js';
import type { Source } from '../common/sources.js';
import { traitOf } from '../common/traits.js';
import { FileFinder } from '../reading/site-files.js';
import { Addresses, layoutOf } from './layout.js';
import type { BuildOptions } from './options.js';

/** The options that can change a document's output. New ones count unless they are named here. */
function contentOptions(options: BuildOptions): object {
  const { sources, cwd, output, withheld, database, scope, keepFormats, shard, force, ...more } =
    options;
  const { toolchain, jobs, worker, onDocument, onProgress, onWait, layout, ...content } = more;
  return { ...content, layout: layoutOf(layout).name };
}

/** The options of a build, and what follows from them. It is the same on every thread. */
export class BuildSetup {
  readonly options: BuildOptions;
  readonly cwd: string;
  readonly addresses: Addresses;
  readonly collections: CollectionFormatEntry[];
  /** Whether the site is to have a database file of its own. */
  readonly hasSqlite: boolean;
  readonly keepsRecords: boolean;
  readonly onlyChecks: boolean;
  readonly digest: string;
  readonly finder = new FileFinder();

  constructor(options: BuildOptions) {
    const { toolchain, formats, database } = options;
    const sqlite = toolchain.databaseFormat?.name;
    this.options = options;
    this.cwd = options.cwd ?? process.cwd();
    this.collections = formats.flatMap((name) => toolchain.collection(name) ?? []);
    const ofDocuments = formats
      .filter((name) => name !== sqlite && !toolchain.collection(name))
      .map((name) => toolchain.format(name));
    this.addresses = new Addresses(layoutOf(options.layout), ofDocuments, toolchain.formats);
    this.hasSqlite = formats.some((name) => name === sqlite);
    this.keepsRecords =
      this.hasSqlite || Boolean(database) || this.collections.some((each) => each.needsRecords);
    this.onlyChecks = formats.length === 0 && !database;
    this.digest = digestOf(JSON.stringify(contentOptions(options)));
  }

  get hasSite(): boolean {
    return this.collections.some((entry) => traitOf(entry, 'isSite'));
  }

  /** The digest of all that decides a source's output, but for files and other documents. */
  digestFor({ file, root, bytes, named, ...described }: Source): string {
    // A pod holds the translations, so it is outdated when one comes or goes.
    const packed = this.addresses.formats.some((format) => traitOf(format, 'holdsTranslations'))
      ? this.options.sources.filter(({ id }) => id === described.id).map(({ language }) => language)
      : [];
    return digestOf(JSON.stringify([this.digest, described, bytes && digestOf(bytes), ...packed]));
  }
}
