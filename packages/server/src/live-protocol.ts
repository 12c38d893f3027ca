/** The server and the script of live reload share these paths and messages. */

export const EVENTS_PATH = '/.pincite/events';
export const SCRIPT_PATH = '/.pincite/live.js';

export interface Problem {
  severity: 'warning' | 'error';
  /** Such as `book.sst:12:4 Cannot read part.ssi [missing-include]`. */
  text: string;
}

export interface BuildEvent {
  build: string;
  problems: readonly Problem[];
}
