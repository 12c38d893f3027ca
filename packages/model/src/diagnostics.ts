import type { VFile } from 'vfile';
import type { Place } from './tree.js';

/** Where parsers, passes and formats say what is wrong. A rule id reads like `broken-link`. */
export interface Reporter {
  /** A fault that can be written around. */
  warn(ruleId: string, reason: string, place?: Place): void;
  /** Text could not be read, or an output could not be written. */
  error(ruleId: string, reason: string, place?: Place): void;
}

/** For work whose faults are reported elsewhere, or are of no interest. */
export const SILENT: Reporter = { warn() {}, error() {} };

/** Beyond this, more of one rule tell the author nothing, and only cost time. */
const MOST_OF_ONE_RULE = 200;

/** These rules speak of a name, however often it is used, so their repeats join the first warning. */
const GATHERED = new Set(['not-run', 'other-dialect']);
const MOST_PLACES_NAMED = 3;

/** Returns a function that adds the place of a repeat to a message. */
function repeatsOf(message: VFile['messages'][number]): (place?: Place) => void {
  const { reason } = message;
  const nameOf = (file: string | undefined, line = 1): string =>
    file ? `${file}:${line}` : `line ${line}`;
  const places = new Set([nameOf(message.file, message.line)]);
  const named: string[] = [];
  return (place) => {
    const name = nameOf(place?.file, place?.start.line);
    if (places.has(name)) return;
    places.add(name);
    if (named.length < MOST_PLACES_NAMED) named.push(name);
    const more = places.size - 1 - named.length;
    message.reason = `${reason} (also at ${named.join(', ')}${more > 0 ? ` and ${more} more` : ''})`;
    message.message = message.reason;
  };
}

/** A reporter that adds to the messages of a VFile. */
export function reporterFor(file: VFile): Reporter {
  const counts = new Map<string, number>();
  const repeats = new Map<string, (place?: Place) => void>();
  const add = (fatal: boolean, ruleId: string, reason: string, place?: Place): void => {
    const addRepeat = GATHERED.has(ruleId) && repeats.get(reason);
    if (addRepeat) {
      addRepeat(place);
      return;
    }
    const count = (counts.get(ruleId) ?? 0) + 1;
    counts.set(ruleId, count);
    if (count > MOST_OF_ONE_RULE) return;
    const last = count === MOST_OF_ONE_RULE ? ' (further faults of this kind are not shown)' : '';
    const message = file.message(reason + last, { place, ruleId, source: 'pincite' });
    message.fatal = fatal;
    if (place?.file) message.file = place.file;
    if (GATHERED.has(ruleId)) repeats.set(reason, repeatsOf(message));
  };
  return {
    warn: (ruleId, reason, place) => add(false, ruleId, reason, place),
    error: (ruleId, reason, place) => add(true, ruleId, reason, place),
  };
}

/** The place of one point, for a fault that has no node. */
export function placeAt(file: string | undefined, line: number, column = 1): Place {
  return { start: { line, column }, end: { line, column }, ...(file ? { file } : {}) };
}

/** A failure whose message is meant for the user, and needs no stack trace. */
export class Fault extends Error {
  readonly ruleId: string;

  constructor(ruleId: string, message: string) {
    super(message);
    this.name = 'Fault';
    this.ruleId = ruleId;
  }

  /** A plugin has its own copy of this class, and its faults are faults all the same. */
  static [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: subclasses inherit this, and keep the usual test
    if (this !== Fault) return Function.prototype[Symbol.hasInstance].call(this, value);
    return value instanceof Error && value.name === 'Fault' && 'ruleId' in value;
  }
}
