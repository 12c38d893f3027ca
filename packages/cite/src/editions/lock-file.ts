/** The lock file: a line for each number that was ever given out, in reading order. */
import { isOcn } from '@pincite/model';
import type { Fingerprint } from './fingerprint.js';

export type Entry =
  | ({ ocn: string; state: 'live' } & Fingerprint)
  | { ocn: string; state: 'withdrawn'; edition: number }
  | { ocn: string; state: 'merged'; into: string };

export type LiveEntry = Extract<Entry, { state: 'live' }>;

export interface Lock {
  /** Counts from 1. */
  edition: number;
  entries: Entry[];
}

export class LockError extends Error {
  readonly line: number;

  constructor(line: number, message: string) {
    super(message);
    this.line = line;
  }
}

/** Version 2 adds the stems to a passage's line, so a line of version 1 is one without stems. */
const VERSION = 2;
const LIVE =
  /^(\w+) (heading|paragraph|verse|group|code|table) ([\w-]{10}) (\d{1,9})(?: ((?:[\w-]{3}){1,24})(?: ((?:[\w-]{3}){1,48}))?)?$/;
const GONE = /^(\w+) (?:withdrawn (\d{1,9})|merged (\w+))$/;
const CONFLICT = /^(?:<{7}|={7}|>{7}|\|{7})/;
/** Shows that no lines are missing from the end, whose numbers would be given out again. */
const END = 'end';

function entryOf(text: string): Entry | undefined {
  const [, ocn, kind = '', hash = '', words, sample = '', stems] = LIVE.exec(text) ?? [];
  if (ocn)
    return {
      ocn,
      state: 'live',
      kind,
      hash,
      words: Number(words),
      sample,
      ...(stems && { stems }),
    };
  const [, gone, edition, into] = GONE.exec(text) ?? [];
  if (!gone) return undefined;
  return into
    ? { ocn: gone, state: 'merged', into }
    : { ocn: gone, state: 'withdrawn', edition: Number(edition) };
}

function editionOf([first = '', second = '']: string[]): number {
  const version = /^pincite-lock (\d+)$/.exec(first)?.[1];
  if (!version)
    throw new LockError(
      1,
      `This is no lock file: it does not start with "pincite-lock" and a version`,
    );
  if (Number(version) > VERSION) {
    throw new LockError(
      1,
      `This lock is version ${version}, and this Pincite knows only up to ${VERSION}; upgrade Pincite`,
    );
  }
  const edition = /^edition ([1-9]\d{0,8})$/.exec(second)?.[1];
  if (!edition) throw new LockError(2, 'The lock is damaged: this line should give the edition');
  return Number(edition);
}

function entriesOf(lines: string[], firstLine: number): Entry[] {
  const entries = new Map<string, Entry & { line: number }>();
  lines.forEach((text, index) => {
    if (text === '') return;
    const [entry, line] = [entryOf(text), firstLine + index];
    if (!entry || !isOcn(entry.ocn))
      throw new LockError(line, 'The lock is damaged: this line is no entry');
    if (entries.has(entry.ocn))
      throw new LockError(line, `The lock is damaged: it has the number ${entry.ocn} twice`);
    entries.set(entry.ocn, Object.assign(entry, { line }));
  });
  for (const entry of entries.values()) {
    if (entry.state === 'merged' && entries.get(entry.into)?.state !== 'live') {
      throw new LockError(entry.line, `The lock is damaged: it has no passage ${entry.into}`);
    }
  }
  return [...entries.values()];
}

/** Throws a `LockError` for anything but a whole lock of a version that we know. */
export function parseLock(text: string): Lock {
  const lines = text
    .trimEnd()
    .split('\n')
    .map((line) => line.trimEnd());
  const conflict = lines.findIndex((line) => CONFLICT.test(line));
  if (conflict !== -1) {
    const advice = 'Keep the side that was published, then run "pincite lock"';
    throw new LockError(conflict + 1, `The lock has a merge conflict. ${advice}`);
  }
  const edition = editionOf(lines);
  if (lines.at(-1) !== END)
    throw new LockError(lines.length, `The lock is cut short: its last line should be "${END}"`);
  return { edition, entries: entriesOf(lines.slice(2, -1), 3) };
}

function lineOf(entry: Entry): string {
  if (entry.state === 'withdrawn') return `${entry.ocn} withdrawn ${entry.edition}`;
  if (entry.state === 'merged') return `${entry.ocn} merged ${entry.into}`;
  const { ocn, kind, hash, words, sample, stems = '' } = entry;
  return `${ocn} ${kind} ${hash} ${words} ${sample} ${stems}`.trimEnd();
}

/** A lock that was read from version 1 is written as it was. */
export function stringifyLock({ edition, entries }: Lock): string {
  const hasStems = entries.some((entry) => entry.state === 'live' && entry.stems);
  return [
    `pincite-lock ${hasStems ? VERSION : 1}`,
    `edition ${edition}`,
    '',
    ...entries.map(lineOf),
    '',
    END,
    '',
  ].join('\n');
}
