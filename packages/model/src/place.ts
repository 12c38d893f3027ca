import type { Position } from 'unist';

/** A position that knows its file, since a document may include others. */
export interface Place extends Position {
  /** The path from the main document's folder. Absent means the main document. */
  file?: string;
}
