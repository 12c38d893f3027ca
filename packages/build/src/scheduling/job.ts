/** What is asked for one document, and what comes of it. Both pass between threads. */

import type { Listing } from '../cache/entry.js';
import type { Diagnostic } from '../common/diagnostics.js';
import { digestOf } from '../common/digest.js';
import type { Source } from '../common/sources.js';
import type { Dependencies } from '../linking/collection.js';
import type { Input } from '../linking/read-linked.js';
import type { Summary } from '../linking/summary.js';

export interface Job {
  source: Source;
  /** The name of its entry in the cache. */
  name: string;
  /** They are known in the second round. Until then, a document that has any is only read. */
  dependencies?: Dependencies;
  /** Another shard writes the document, and this one only links to it. */
  onlyRead?: boolean;
}

export interface Outcome {
  summary?: Summary | undefined;
  isDraft?: boolean;
  /** Its text could not be read in full, so it has no new output. */
  isUnreadable?: boolean;
  /** The digest of the dependencies that it was written in. Absent if it waits for them. */
  dependencies?: string;
  listing?: Listing | undefined;
  diagnostics: Diagnostic[];
  inputs: Input[];
}

export const digestOfDependencies = (dependencies: Dependencies): string =>
  digestOf(JSON.stringify(dependencies));
