import type { OutputFile } from '@pincite/model';

/** What a reader finds in an output. Passages are known by their ids, such as `o60`. */
export interface Reading {
  /** All that a person would see, numbers included. */
  text: string;
  /** Every anchor, as often as it occurs. Leave it out if the format has none. */
  anchors?: Iterable<string>;
  /** The text at each anchor or number. */
  passages?: ReadonlyMap<string, string>;
  /** The anchor that each internal link leads to. */
  links?: Iterable<string>;
  /** Every language tag that something is marked with. */
  languages?: Iterable<string>;
  /** What a validator had to say. Each is a fault. */
  complaints?: Iterable<string>;
}

/** Reads the files that a format returned. `name` is the sample's. */
export type Reader = (files: OutputFile[], name: string) => Reading | Promise<Reading>;

/** Reads text in which each passage ends in its number, as `[60]`. */
export function readBracketed(text: string): Reading {
  const passages = new Map<string, string>();
  let start = 0;
  for (const match of text.matchAll(/\[(\d+[a-z]*)\]/g)) {
    const id = `o${match[1]}`;
    passages.set(id, (passages.get(id) ?? '') + text.slice(start, match.index));
    start = match.index;
  }
  return { text, passages };
}
