/** What every rule is given, and what it answers. */
import type { Document, Refinement } from '@pincite/model';
import type { Reading } from './reading.js';

export type Rule =
  | 'lost-word'
  | 'lost-formula'
  | 'lost-list'
  | 'lost-language'
  | 'wrong-label'
  | 'missing-number'
  | 'misplaced-number'
  | 'unwanted-number'
  | 'repeated-anchor'
  | 'dead-link'
  | 'raw-markup'
  | 'invalid'
  | 'unstable'
  | 'changed-document'
  | 'failed';

export type Finding = [rule: Rule, message: string];

export interface CheckedOutput {
  document: Document;
  reading: Reading;
  /** What should have become of the numbers in the text. Data formats keep them elsewhere. */
  numbers: 'shown' | 'hidden' | 'data';
  ignore: RegExp | undefined;
  /** The kinds of content that the format warned that it has no form for. */
  fallbacks: ReadonlySet<Refinement>;
}
