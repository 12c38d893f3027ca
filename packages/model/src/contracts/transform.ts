/** Steps between a parser and the formats that only some documents need, such as typesetting formulas. */
import type { Reporter } from '../diagnostics.js';
import type { Document } from '../document.js';
import type { SourceText } from '../source-text.js';
import type { Root } from '../tree.js';
import type { ParseContext } from './parser.js';

export interface TransformContext {
  report: Reporter;
  /** The main text of the document, from which `include` starts. */
  source: SourceText;
  include?: ParseContext['include'];
  /** A BCP 47 tag. */
  language: string;
}

/** Changes its subject in place. */
export type Transform<Subject> = (
  subject: Subject,
  context: TransformContext,
) => void | Promise<void>;

interface EntryFor<Stage extends string, Subject> {
  name: string;
  description: string;
  stage: Stage;
  /** It is asked of every document, so it must be quick. Nothing is loaded unless it says yes. */
  isNeeded(subject: Subject): boolean;
  load(): Promise<Transform<Subject>>;
}

/** At `tree` it runs before `compile`, and may add passages. At `document` it may only fill in fields. */
export type TransformEntry = EntryFor<'tree', Root> | EntryFor<'document', Document>;
