import type { Block, Code, Inline, ListItem, Table } from './tree.js';

type Line = Inline[];

function codeLines({ value, math, position }: Code): Line[] {
  if (math) return [[{ type: 'inlineCode', value, math, position }]];
  return value.split('\n').map((line) => (line ? [{ type: 'inlineCode', value: line }] : []));
}

function tableLines({ children }: Table): Line[] {
  return children.map((row) =>
    row.children.flatMap(
      (cell, index): Line =>
        index === 0 ? cell.children : [{ type: 'text', value: ' ' }, ...cell.children],
    ),
  );
}

function itemLines({ label, children }: ListItem): Line[] {
  const [first = [], ...rest] = children.flatMap(blockLines);
  if (!label) return [first, ...rest];
  return [[{ type: 'text', value: `${label} `, generated: true }, ...first], ...rest];
}

function blockLines(block: Block): Line[] {
  switch (block.type) {
    case 'code':
      return codeLines(block);
    case 'table':
      return tableLines(block);
    case 'list':
      return block.children.flatMap(itemLines);
    case 'definitionList':
      return block.children.flatMap((item) => item.children.flatMap(blockLines));
    case 'blockquote':
    case 'division':
      return block.children.flatMap(blockLines);
    case 'thematicBreak':
    case 'pageBreak':
      return [];
    default:
      return [block.children];
  }
}

/** Blocks as lines, for a place that holds only inline content. Their inline nodes are not copied. */
export function linesOf(blocks: readonly Block[]): Inline[] {
  return blocks
    .flatMap(blockLines)
    .flatMap((line, index): Line => (index === 0 ? line : [{ type: 'break' }, ...line]));
}
