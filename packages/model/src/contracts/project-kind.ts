/** Projects that another tool's configuration file describes, and that build in their own way. */

import type { Reporter } from '../diagnostics.js';
import type { SourceText } from '../source-text.js';
import type { FormatEntry, OutputFile } from './format.js';
import type { Plan } from './planner.js';

export interface ProjectContext {
  /** The configuration, as an absolute path. Places name their files from its folder. */
  file: string;
  /** The folder that the project may read from. */
  root: string;
  allowOutside?: boolean | undefined;
  encoding?: string | undefined;
  report: Reporter;
  /** The formats of documents, with the user's options applied. */
  formats: readonly FormatEntry[];
  /** What `--formats` names, in place of all that the configuration asks for. */
  only?: readonly string[] | undefined;
}

export interface ProjectFile extends OutputFile {
  /** The configuration chose the path, which starts from its folder unless `--output` is given. */
  placed?: boolean;
}

export interface ProjectOutput {
  files: ProjectFile[];
  /** Every text that was read, the configuration first. */
  sources: readonly SourceText[];
}

/** Writes nothing. If it reports an error, none of its files is written. */
export type ProjectBuilder = (context: ProjectContext) => Promise<ProjectOutput>;

/** Gives no plan if the project cannot be read. */
export type ProjectPlanner = (
  context: Omit<ProjectContext, 'formats' | 'only'>,
) => Promise<{ plan: Plan | undefined; sources: readonly SourceText[] }>;

export interface ProjectKindEntry {
  name: string;
  description: string;
  /** The names of its configuration file. They may follow a prefix that ends in a dot. */
  fileNames: readonly string[];
  /** The formats that only this kind of project writes. */
  formats?: ReadonlyArray<Pick<FormatEntry, 'name' | 'description'>>;
  load(): Promise<ProjectBuilder>;
  /** For a project whose units order themselves. */
  loadPlanner?(): Promise<ProjectPlanner>;
}
