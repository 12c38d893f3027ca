/** What a command line of `sisu` asks for. */

export type Structure = 'language' | 'filetype' | 'filename';
export type Orientation = 'portrait' | 'landscape';
export type Engine = 'sqlite' | 'pg';
export type Instruction = 'dropall' | 'createdb' | 'create' | 'remove' | 'import';

export type Task =
  | 'check'
  | 'configure'
  | 'images'
  | 'harvest'
  | 'sitemap'
  | 'zap'
  | 'update'
  | 'urls'
  | 'all-urls'
  | 'identify'
  | 'serve'
  | 'rsync'
  | 'scp'
  | 'glob'
  | 'acts'
  | 'version'
  | 'help';

/** Undefined leaves the choice to `sisurc.yml`. */
export interface Choices {
  structure?: Structure;
  isMonolingual?: boolean;
  numbers?: boolean;
  contents?: boolean;
  manifest?: boolean;
  editorNotes?: boolean;
  width?: number;
  notes?: 'end' | 'foot';
  lineEnds?: 'lf' | 'crlf';
  port?: number;
  allowOutside?: boolean;
  dryRun?: boolean;
  deletesRemote?: boolean;
  databaseUser?: string;
  verbosity?: 'quiet' | 'verbose' | 'very-verbose';
}

export class Request {
  readonly files: string[] = [];
  /** By Pincite's names. */
  readonly formats = new Set<string>();
  readonly tasks = new Set<Task>();
  readonly papers = new Set<string>();
  readonly orientations = new Set<Orientation>();
  readonly engines = new Set<Engine>();
  readonly instructions = new Set<Instruction>();
  /** The digits of the shortcuts `-0` to `-9`, which `sisurc.yml` defines. */
  readonly acts = new Set<string>();
  readonly choices: Choices = {};
  /** What `--inc-*` turned on, which no `--exc-*` turns off. */
  readonly included: Choices = {};

  /** Whether it names nothing to do, so that the default shortcut applies. */
  get isIdle(): boolean {
    const tasks = [...this.tasks].filter((task) => task !== 'glob');
    return this.formats.size + this.engines.size + this.acts.size + tasks.length === 0;
  }

  get isVerbose(): boolean {
    return this.choices.verbosity?.endsWith('verbose') === true;
  }
}

export const ORIENTATIONS: readonly Orientation[] = ['portrait', 'landscape'];
export const PAPERS = ['a4', 'a5', 'b5', 'letter', 'legal'];

/** Reads `a4`, and the older `US_letter` and `book_b5`. */
export function paperNamed(written: string): string | undefined {
  const name = written
    .trim()
    .toLowerCase()
    .replace(/^(?:us|book)_/, '');
  return PAPERS.includes(name) ? name : undefined;
}
