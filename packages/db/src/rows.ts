import { inNumberOrder } from '@pincite/model';
import type { DocumentRecord, PassageRecord } from './records.js';
import { tokenLine } from './tokens.js';

/** A passage, ready to be indexed. */
export interface Row {
  passage: PassageRecord;
  /** Its place in reading order, from 0. */
  position: number;
  /** A line of tokens for its text, then one for each note. No phrase runs from line to line. */
  words: [text: string, ...notes: string[]];
}

/**
 * The passages in the order of their numbers, so that no database has to compare numbers. An
 * unnumbered one stays behind the passage that it follows.
 */
export function* rowsOf({ passages }: DocumentRecord): Generator<Row> {
  const placed = passages.map((passage, position) => ({ passage, position, ocn: passage.ocn }));
  for (const { passage, position } of inNumberOrder(placed)) {
    const notes = passage.notes.map(({ text }) => tokenLine(text));
    const text = passage.baseText ? `${passage.baseText} ${passage.text}` : passage.text;
    yield { passage, position, words: [tokenLine(text), ...notes] };
  }
}
