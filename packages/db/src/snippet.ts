import type { Mark, Marker } from './marks.js';
import type { Match } from './store.js';

export interface Snippet {
  text: string;
  /** Where the sought words stand in `text`, in order. */
  marks: Mark[];
  /** The mark of the note that `text` is from. */
  note: string | null;
}

const LENGTH = 200;
const LEAD = 60;
const SPACE_SOUGHT_WITHIN = 20;

/** Moves a cut to a space nearby, or at least off the middle of a surrogate pair. */
function cutNear(text: string, at: number): number {
  if (at <= 0 || at >= text.length) return Math.max(0, Math.min(at, text.length));
  const space = text.slice(at, at + SPACE_SOUGHT_WITHIN).indexOf(' ');
  if (space !== -1) return at + space;
  return /[\udc00-\udfff]/.test(text.charAt(at)) ? at + 1 : at;
}

function marked(written: string, note: string | null, marker: Marker): Snippet {
  const text = (/[\t\n]| {2}/.test(written) ? written.replace(/\s+/g, ' ') : written).trim();
  return { text, marks: marker(text), note };
}

function shortened(whole: Snippet): Snippet {
  const { text, marks, note } = whole;
  if (text.length <= LENGTH) return whole;
  const start = cutNear(text, (marks[0]?.[0] ?? 0) - LEAD);
  const end = cutNear(text, Math.max(start + LENGTH, marks[0]?.[1] ?? 0));
  const before = start > 0 ? '…' : '';
  const shift = before.length - start;
  return {
    text: before + text.slice(start, end) + (end < text.length ? ' …' : ''),
    marks: marks
      .filter((mark) => mark[0] < end)
      .map((mark) => [mark[0] + shift, Math.min(mark[1], end) + shift]),
    note,
  };
}

/** The stretch around the first sought word: in the passage, or else in one of its notes. */
export function snippetOf({ text, notes }: Match, marker: Marker): Snippet {
  const own = marked(text, null, marker);
  if (own.marks.length > 0) return shortened(own);
  for (const note of notes) {
    const inNote = marked(note.text, note.mark, marker);
    if (inNote.marks.length > 0) return shortened(inNote);
  }
  // The readings of ruby stand in brackets, and may part the sought word.
  const base = marked(text.replace(/\([^()]{1,40}\)/g, ''), null, marker);
  return shortened(base.marks.length > 0 ? base : own);
}
