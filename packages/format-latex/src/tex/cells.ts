import { type Block, type GridCell, type GridColumn, linesOf } from '@pincite/model';
import { inlines, prose } from './inlines.js';
import type { State } from './state.js';

/** A cell is too narrow for the usual lists, so its blocks are paragraphs that hang by their labels. */
function cellBlocks(nodes: readonly Block[], depth: number, state: State, label = ''): string[] {
  return nodes.flatMap((node, index) => {
    if (node.type === 'blockquote') return cellBlocks(node.children, depth + 1, state);
    if (node.type === 'list') {
      return node.children.flatMap((item) =>
        cellBlocks(item.children, depth + 1, state, item.label ?? '•'),
      );
    }
    const opening = index === 0 && label ? prose(`${label}\u00a0`, state) : '';
    const text = state.dialect.paragraphStart(state) + opening + inlines(linesOf([node]), state);
    return `\\CellLine{${opening ? depth - 1 : depth}}{${depth}}{${text}}`;
  });
}

export function cellText({ node, content }: GridCell, state: State): string {
  if (node.blocks) return cellBlocks(node.blocks, 0, state).join('\\NextCellLine\n');
  return state.dialect.paragraphStart(state) + inlines(content, state);
}

/** The cell's part of the table's width. */
export function shareOf({ column, columnSpan }: GridCell, columns: readonly GridColumn[]): string {
  const spanned = columns.slice(column, column + columnSpan);
  return spanned.reduce((sum, { share }) => sum + share, 0).toFixed(3);
}
