import type { CollectionFormatEntry } from './collection.js';
import type { FormatEntry } from './format.js';
import type { ParserEntry } from './parser-entry.js';
import type { ProjectKindEntry } from './project-kind.js';
import type { TransformEntry } from './transform.js';

/** What a package's `./plugin` module exports by default. Nothing loads until it is used. */
export interface Plugin {
  parsers?: readonly ParserEntry[];
  transforms?: readonly TransformEntry[];
  formats?: readonly FormatEntry[];
  /** Formats of a whole collection, such as `site`. */
  collections?: readonly CollectionFormatEntry[];
  projects?: readonly ProjectKindEntry[];
}
