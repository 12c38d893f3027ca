import { type Anchor, type Table, type TableCell, type TableRow, walk } from '@pincite/model';
import type { BlockChunk } from './block-reader.js';
import { extractIndex } from './index-terms.js';
import { type Line, placeOf, runsOf } from './lines.js';
import { readInlines, type State } from './passage.js';
import { matchBlockNumber } from './uncounted.js';

const ALIGNMENTS = new Map<string | undefined, 'left' | 'center' | 'right'>([
  ['l', 'left'],
  ['c', 'center'],
  ['r', 'right'],
]);

/** Reads `~h c3; 40; 30; 30;` and `(h c3: 40, 30r, 30r)`. */
function layoutOf(attributes: string): Pick<Table, 'header' | 'widths' | 'align'> {
  const columns = [...attributes.matchAll(/(?<![\w.])(\d+(?:\.\d+)?)([lcr])?/g)];
  const align = columns.map(([, , letter]) => ALIGNMENTS.get(letter) ?? null);
  return {
    header: /\bh\b/.test(attributes),
    ...(columns.length > 0 && { widths: columns.map(([, width]) => Number(width)) }),
    ...(align.some(Boolean) && { align }),
  };
}

function cellsBetweenPipes(line: Line): Line[] {
  let column = line.column;
  return line.text.split('|').map((text) => {
    column += text.length + 1;
    return { ...line, text, column: column - text.length - 1 };
  });
}

/** In a table, SiSU counts only the note of a `{~^ link }`, which starts where its link does. */
function insertWrittenNotes(table: Table): void {
  const links = new Set<string>();
  walk(table, (node) => {
    if (node.type !== 'link' && node.type !== 'note') return;
    const start = `${node.position?.start.line}:${node.position?.start.column}`;
    if (node.type === 'link') links.add(start);
    else if (!links.has(start)) node.inserted = true;
  });
}

/** In the block form a row is a paragraph with a cell on each line; else a line with pipes. */
export function readTable(chunk: BlockChunk, state: State): Table {
  const { lines, index } = extractIndex(chunk.lines, state.report);
  const rows = chunk.name === 'pipe-table' ? lines.map(cellsBetweenPipes) : runsOf(lines);
  const anchors: Anchor[] = [];
  const readCell = (line: Line): TableCell => {
    const { children, position, anchors: found = [] } = readInlines([line], state);
    for (const anchor of found) anchors.push(anchor);
    return { type: 'tableCell', children, position };
  };
  const children = rows.map(
    (cells): TableRow => ({
      type: 'tableRow',
      children: cells.map(readCell),
      position: placeOf(cells),
    }),
  );
  const table: Table = {
    type: 'table',
    ...layoutOf(chunk.attributes),
    ...(anchors.length > 0 && { anchors }),
    ...(index.length > 0 && { index }),
    children,
    position: placeOf(chunk.bounds),
  };
  insertWrittenNotes(table);
  matchBlockNumber(table, chunk, state.report);
  return table;
}
