import type { BannerPart, FormatContext, FormatOptions } from '@pincite/model';
import type { Diagnostic } from '../common/diagnostics.js';
import type { Source } from '../common/sources.js';
import type { ReadOptions } from '../reading/read.js';
import type { Layout, LayoutName } from './layout.js';

export interface RenderOptions extends Pick<FormatContext, 'baseUrl' | 'allowRaw' | 'sourceDate'> {
  /** For every format. */
  commonOptions?: FormatOptions;
  /** By the name of the format. */
  formatOptions?: Readonly<Record<string, FormatOptions>>;
}

export interface SiteOptions {
  title?: string;
  language?: string;
  /** Absolute URLs, or paths from `cwd`. */
  styleSheets?: readonly string[];
  header?: BannerPart[];
  footer?: BannerPart[];
  /** The path from `cwd` of the document that is the home page. */
  home?: string;
}

/** One of `count` shares of the documents. `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
}

export interface BuildOptions extends Omit<ReadOptions, 'library' | 'observe'>, RenderOptions {
  sources: readonly Source[];
  /** The project's folder. Defaults to the working folder. */
  cwd?: string;
  /** An absolute path. */
  output: string;
  /** The folder within `output` that holds the cache. By default, `output` itself. */
  cacheIn?: string;
  /** By name. With none, and no database, the documents are only checked. */
  formats: readonly string[];
  /** A layout of your own cannot go to a worker thread, so the build then stays on this one. */
  layout?: Layout | LayoutName;
  site?: SiteOptions;
  /** Builds drafts like other documents. */
  drafts?: boolean;
  /** Match the paths, from `cwd`, of files that a link must not publish. */
  withheld?: readonly RegExp[];
  /** A database to load, beside the one that the `sqlite` format writes. */
  database?: string;
  /** The files and folders that `sources` came from, if other sources' output is to stay. */
  scope?: readonly string[];
  /** Leaves earlier output in formats that are not among `formats`. */
  keepFormats?: boolean;
  shard?: Shard;
  force?: boolean;
  /** Changes whenever the compiler does, which outdates the cache. */
  version?: string;
  /** The most worker threads. By default, as many as there are cores and work for. */
  jobs?: number;
  /** A module that calls `serveJobs` with the same plugins. Without one there are no workers. */
  worker?: URL;
  /** Called once for each source. */
  onDocument?(result: DocumentResult): void;
  onProgress?(done: number, total: number): void;
  /** Called if another build holds the output folder. */
  onWait?(holder: string): void;
}

export interface DocumentResult {
  source: Source;
  status: 'built' | 'unchanged' | 'draft' | 'failed';
  diagnostics: Diagnostic[];
  /** The absolute paths that were read or looked for. */
  inputs: string[];
}
