import type { Inline, Place, Reporter } from '@pincite/model';
import type { Fragment } from '@pincite/parse-html/fragment';
import type { Places } from './places.js';
import type { Engine } from './tokens.js';

/** What tokens are read into, and with. */
export interface State extends Places {
  fragment: Fragment;
  engine: Engine;
  report: Reporter;
  language?: string | undefined;
  /** What stands where a footnote is called. */
  callNote(label: string, place: Place): Inline;
}
