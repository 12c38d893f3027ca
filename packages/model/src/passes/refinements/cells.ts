import { linesOf } from '../../lines.js';
import type { Block, PassageNode, Table, TableCell } from '../../tree.js';
import { passageNodes } from '../../walk.js';

const asParagraph = (block: Block): Block => ({
  type: 'paragraph',
  children: linesOf([block]),
  position: block.position,
});

/** Formats nest only paragraphs, code, lists and quotations in a cell. The rest becomes those. */
function plainBlocks(block: Block): Block[] {
  switch (block.type) {
    case 'paragraph':
    case 'code':
      return [block];
    case 'list':
      for (const item of block.children) item.children = item.children.flatMap(plainBlocks);
      return [block];
    case 'blockquote':
      return [{ ...block, children: block.children.flatMap(plainBlocks) }];
    case 'division':
      return block.children.flatMap(plainBlocks);
    case 'thematicBreak':
    case 'pageBreak':
      return [];
    default:
      return [asParagraph(block)];
  }
}

const blocksIn = (cell: TableCell): PassageNode[] =>
  passageNodes({ type: 'root', children: cell.blocks ?? [] });

/** The blocks of a cell are no passages, so their names and index terms go to the table. */
export function liftAnchors(table: Table): void {
  for (const node of table.children.flatMap((row) => row.children.flatMap(blocksIn))) {
    if (node.type === 'table') liftAnchors(node);
    if (node.anchors) table.anchors = [...(table.anchors ?? []), ...node.anchors];
    if (node.index) table.index = [...(table.index ?? []), ...node.index];
    for (const key of ['anchors', 'index', 'ocn', 'id', 'formerNumbers'] as const) delete node[key];
  }
}

/** Derives a cell's lines from its blocks, and drops blocks that say no more than the lines. */
export function shapeCell(cell: TableCell): void {
  if (!cell.blocks) return;
  cell.blocks = cell.blocks.flatMap(plainBlocks);
  cell.children = linesOf(cell.blocks);
  if (cell.blocks.length < 2 && (cell.blocks[0]?.type ?? 'paragraph') === 'paragraph')
    delete cell.blocks;
}
