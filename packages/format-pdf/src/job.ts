/** What Typst is asked and what it answers, as plain data that can pass between processes. */
import { Fault } from '@pincite/model';

/** `shipped` starts faster, and is enough for a text that the built-in fonts cover. */
export type FontSet = 'shipped' | 'system';

export interface TypstJob {
  source: string;
  fonts: FontSet;
  /** By their path from the root of the source. */
  files?: ReadonlyMap<string, Uint8Array>;
  /** The label of the metadata whose value is wanted. */
  label?: string;
  wantsPdf?: boolean;
}

export interface TypstResult {
  /** Why the source does not compile. */
  error?: string;
  value?: unknown;
  pdf?: Buffer | undefined;
  warnings: string[];
}

/** Work that yields each job for Typst, so that it can run in this process or in another. */
export type Typesetting<Result> = Generator<TypstJob, Result, TypstResult>;

export function typesettingFailed(reason: string): Fault {
  return new Fault('typesetting-failed', `The PDF could not be typeset: ${reason}`);
}

/** Throws a `Fault` if the source did not compile. */
export function succeeded(result: TypstResult): TypstResult {
  if (result.error !== undefined) throw typesettingFailed(result.error);
  return result;
}
