import { type Document, type Passage, passageText, textOf } from '@pincite/model';
import approximateSearch from 'approx-string-match';

export interface Location {
  /** The passages that the quotation runs through. */
  passages: Passage[];
  /** The mark of the note, if the quotation is in one. */
  note?: string;
  /** The share of the quotation's letters that agree, from 0.8 to 1. */
  likeness: number;
}

interface TextSpan {
  passage: Passage;
  note?: string;
  start: number;
  end: number;
}

const MOST_ERRORS = 0.2;

/** Spaces, hyphens, quotation marks, accents and ligatures are what copying gets wrong. */
function lettersOf(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '');
}

/** Returns the letters of all passages, then those of all notes, and the span of each in them. */
function searchableText({ passages }: Document): { letters: string; pieces: TextSpan[] } {
  const texts = [
    ...passages.map((passage) => ({ passage, text: passageText(passage) })),
    ...passages.flatMap((passage) =>
      passage.notes.map((note) => ({ passage, note: note.mark, text: textOf(note) })),
    ),
  ];
  let letters = '';
  const pieces = texts.map(({ text, ...piece }): TextSpan => {
    const start = letters.length;
    letters += lettersOf(text);
    return { ...piece, start, end: letters.length };
  });
  return { letters, pieces };
}

/** Finds the places that are most like a quotation, in reading order; none if nothing is close. */
export function locate(document: Document, quotation: string): Location[] {
  const sought = lettersOf(quotation);
  if (sought === '') return [];
  const { letters, pieces } = searchableText(document);
  const matches = approximateSearch(letters, sought, Math.floor(sought.length * MOST_ERRORS));
  const locations = new Map<string, Location>();
  for (const { start, end, errors } of matches) {
    // A stray letter at either end is no reason to name the neighbouring passage.
    const overlap = (piece: TextSpan): number =>
      Math.min(end, piece.end) - Math.max(start, piece.start);
    const enough = (piece: TextSpan): number =>
      Math.max(1, Math.min(errors + 1, 4, piece.end - piece.start));
    const crossed = pieces.filter((piece) => overlap(piece) >= enough(piece));
    const note = crossed[0]?.note;
    const passages = [...new Set(crossed.map(({ passage }) => passage))];
    const location = { passages, ...(note && { note }), likeness: 1 - errors / sought.length };
    if (passages.length > 0) locations.set(`${passages.map(({ id }) => id)} ${note}`, location);
  }
  return [...locations.values()];
}
