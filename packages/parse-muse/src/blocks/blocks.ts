/** Reads pieces as blocks. */
import type { Block } from '@pincite/model';
import { afterGaps, DEEPEST_NESTING, type Line, type Piece, placeOf } from '../pieces.js';
import type { Read, Scope } from '../state.js';
import { readGrid } from './grid.js';
import { readList, readNote, readTerms } from './lists.js';
import { kindOf, type LineKind, NOTE } from './markers.js';
import { readHeading, readParagraph } from './paragraphs.js';
import { readTable } from './table.js';
import { containerBlocks, regionBlocks } from './tags.js';
import { readVerseLines } from './verse.js';

type Reader = (line: Line, pieces: readonly Piece[], at: number, scope: Scope) => Read;

const READERS: Record<LineKind, Reader> = {
  heading: readHeading,
  rule: (line, _, at) => ({
    blocks: [{ type: 'thematicBreak', position: placeOf(line) }],
    next: at + 1,
  }),
  verse: readVerseLines,
  note: (line, pieces, at, scope) => readNote(line, pieces, at, scope, readBlocks),
  item: (line, pieces, at, scope) => readList(line, pieces, at, scope, readBlocks),
  term: (line, pieces, at, scope) => readTerms(line, pieces, at, scope, readBlocks),
  grid: (...place) => readGrid(...place) ?? readParagraph(...place),
  row: readTable,
  direction: (line, _, at, { state }) => {
    state.direction.turn(line.text, placeOf(line));
    return { blocks: [], next: at + 1 };
  },
  text: readParagraph,
};

function introducesNotes({ text }: Line, pieces: readonly Piece[], at: number): boolean {
  return text === 'Footnotes:' && NOTE.test(pieces[afterGaps(pieces, at + 1)]?.text ?? '');
}

/** Whether Amusewiki reads a paragraph where a line looks like another block. */
function isOnlyText(line: Line, kind: LineKind, scope: Scope): boolean {
  if (!scope.state.isAmusewiki) return false;
  // `J. Potter` is a name, whether it begins a note or an item, or is set far in as a signature.
  if (line.isAfterMarker) return true;
  return kind === 'item' && !scope.isHanging && line.indent - scope.margin > 6;
}

function readBlock(piece: Piece, pieces: readonly Piece[], at: number, scope: Scope): Read {
  const next = at + 1;
  if (piece.kind === 'region') return { blocks: regionBlocks(piece, scope), next };
  if (piece.kind === 'container')
    return { blocks: containerBlocks(piece, scope, readBlocks), next };
  if (piece.kind !== 'line' || introducesNotes(piece, pieces, at)) return { blocks: [], next };
  const kind = kindOf(piece, scope.state);
  if (isOnlyText(piece, kind, scope)) return readParagraph(piece, pieces, at, scope);
  if (scope.depth < DEEPEST_NESTING || !['item', 'term', 'note'].includes(kind))
    return READERS[kind](piece, pieces, at, scope);
  scope.state.report.warn(
    'deep-nesting',
    'This is nested too deeply, and stays text',
    placeOf(piece),
  );
  return readParagraph(piece, pieces, at, scope);
}

export function readBlocks(pieces: readonly Piece[], scope: Scope): Block[] {
  const blocks: Block[] = [];
  let at = 0;
  for (let piece = pieces[at]; piece; piece = pieces[at]) {
    const read = readBlock(piece, pieces, at, scope);
    for (const block of read.blocks) {
      const last = blocks.at(-1);
      // Indented paragraphs that follow one another are one quotation.
      const continues = block.type === 'blockquote' && piece.kind === 'line';
      if (continues && last?.type === 'blockquote')
        for (const child of block.children) last.children.push(child);
      else blocks.push(block);
    }
    at = read.next;
  }
  return blocks;
}
