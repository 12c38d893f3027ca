/** Measures the text of a table's columns. */
import { layoutOf } from '@pincite/math/layout';
import {
  type GridCell,
  type Inline,
  type InlineCode,
  type TableGrid,
  textOf,
} from '@pincite/model';
import { extentOf } from '../formulas/extent.js';
import { textWidth } from '../measure.js';

/** In ems: the width of a column's longest word, and of its longest line. */
export interface Need {
  least: number;
  wanted: number;
}

/** A longer word, such as a checksum, may be broken, and a longer line wraps anyway. */
const LONGEST_WORD = 18;
const LONGEST_LINE = 25;
const BOLD = 1.09;
/** A letter of code, which is a little smaller than the text. */
const CODE_LETTER = 0.53;
const LIST_INDENT = 2.2;

/** A line may end at a space, within Chinese and Japanese, and after a hyphen or slash before a word. */
const BREAK = /([ \t\n]|[\u2e80-\u9fff\uff00-\uff60]|(?<=\p{L}[-/–—])(?=\p{L}))/u;

class Ruler implements Need {
  least = 0;
  wanted = 0;
  #word = 0;
  #line = 0;

  #add(width: number): void {
    this.#word += width;
    this.#line += width;
    this.least = Math.max(this.least, this.#word);
    this.wanted = Math.max(this.wanted, this.#line);
  }

  #text(text: string, widthOf: (text: string) => number): void {
    text.split(BREAK).forEach((piece, at) => {
      if (at % 2) this.#word = 0;
      this.#add(widthOf(piece));
      if (at % 2) this.#word = 0;
    });
  }

  #code({ value, math }: InlineCode): void {
    if (math?.mathml) this.#add(extentOf(layoutOf(math.mathml), false).width);
    else this.#text(value, (text) => text.length * CODE_LETTER);
  }

  #node(node: Inline, scale: number): void {
    if (node.type === 'break') [this.#word, this.#line] = [0, 0];
    else if (node.type === 'note') this.#add(0.4 * (node.mark?.length ?? 1));
    else if (node.type === 'inlineCode') this.#code(node);
    else if ('children' in node) this.measure(node.children, node.type === 'strong' ? BOLD : scale);
    else this.#text(textOf(node), (text) => textWidth(text) * scale);
  }

  measure(nodes: readonly Inline[], scale: number): this {
    for (const node of nodes) this.#node(node, scale);
    return this;
  }
}

function needOf({ node, content }: GridCell, isHead: boolean): Need {
  const { least, wanted } = new Ruler().measure(content, isHead || node.header ? BOLD : 1);
  const indent = node.blocks?.some(({ type }) => type !== 'paragraph') ? LIST_INDENT : 0;
  return {
    least: Math.min(least, LONGEST_WORD) + indent,
    wanted: Math.min(wanted, LONGEST_LINE) + indent,
  };
}

export function columnNeeds({ columns, rows }: TableGrid, scale: number): Need[] {
  const needs = columns.map(() => ({ least: 0.5, wanted: 0.5 }));
  for (const { cells, isHead } of rows) {
    for (const cell of cells) {
      const { least, wanted } = needOf(cell, isHead);
      for (const need of needs.slice(cell.column, cell.column + cell.columnSpan)) {
        need.least = Math.max(need.least, (least * scale) / cell.columnSpan);
        need.wanted = Math.max(need.wanted, (wanted * scale) / cell.columnSpan);
      }
    }
  }
  return needs;
}
