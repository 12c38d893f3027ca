import { type GridCell, type Table, tableGrid } from '@pincite/model';
import { filled } from './escape.js';
import { inlines, type State } from './inlines.js';

/** A terminal of 80 columns leaves this many between the page's margins. */
const TEXT_WIDTH = 70;
const GAP = 3;

function cell({ content }: GridCell, state: State): string {
  // tbl knows no breaks within a cell, and ends it at a line that starts with `T}`.
  const text = filled(inlines(content, state).replaceAll('\n', ' '));
  return `T{\n${text.startsWith('T}') ? '\\&' : ''}${text}\nT}`;
}

export function table(node: Table, state: State): string[] {
  const { columns, head, rows } = tableGrid(node, { needsBody: true });
  const width = TEXT_WIDTH - GAP * columns.length;
  const layout = (font: string): string =>
    columns
      .map(
        ({ share, align = 'left' }) =>
          `${align[0]}${font}w(${Math.max(1, Math.floor(share * width))}n)`,
      )
      .join(' ');
  const lines = rows.map(({ cells, isHead }) =>
    cells.map((each) => cell(each, { ...state, font: isHead ? 'B' : 'R' })).join('\t'),
  );
  return ['.TS', 'allbox;', ...head.map(() => layout('b')), `${layout('')}.`, ...lines, '.TE'];
}
