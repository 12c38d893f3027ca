/** Writes a displayed formula, in which each table takes a line for each of its rows. */
import type { Cell, Layout, LayoutOf } from '../layout/types.js';
import { lineOf } from './line.js';

/** The top, the middle and the bottom of each tall bracket. */
const TALL = new Map([
  ['(', '⎛⎜⎝'],
  [')', '⎞⎟⎠'],
  ['[', '⎡⎢⎣'],
  [']', '⎤⎥⎦'],
  ['{', '⎧⎨⎩'],
  ['}', '⎫⎬⎭'],
]);

/** It holds the place of a table in the line. No token of a layout has a line end. */
const PLACE = '<\n>';

const WIDE = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/gu;

const widthOf = (text: string): number =>
  [...text.replace(/\p{M}/gu, '').replace(WIDE, '..')].length;

const widest = (lines: string[]): number =>
  lines.reduce((most, line) => Math.max(most, widthOf(line)), 0);

function pad(text: string, width: number, align: Cell['align'] = 'left'): string {
  const spare = width - widthOf(text);
  const before = { left: 0, center: Math.floor(spare / 2), right: spare }[align];
  return ' '.repeat(before) + text + ' '.repeat(spare - before);
}

function tableLines({ rows, aligned }: LayoutOf<'table'>): string[] {
  const texts = rows.map(({ cells }) => cells.map(({ body }) => lineOf(body)));
  const widths: number[] = [];
  for (const line of texts) {
    for (const [column, text] of line.entries())
      widths[column] = Math.max(widths[column] ?? 0, widthOf(text));
  }
  return rows.map(({ cells, number }, index) => {
    const padded = cells.map(({ align, rules }, column) => {
      const gap = column === 0 ? '' : aligned && column % 2 ? ' ' : '  ';
      const rule = rules.includes('right') && column < cells.length - 1 ? '  │' : '';
      return gap + pad(texts[index]?.[column] ?? '', widths[column] ?? 0, align) + rule;
    });
    return padded.join('') + (number ? `    ${lineOf(number)}` : '');
  });
}

function bracketPart(bracket: string, index: number, count: number): string {
  const [top = bracket, middle = bracket, bottom = bracket] = TALL.get(bracket) ?? '';
  if (index === 0) return top;
  if (index === count - 1) return bottom;
  return '{}'.includes(bracket) && bracket && index !== Math.floor((count - 1) / 2) ? '⎪' : middle;
}

function blockOf(node: Layout): string[] | undefined {
  const table = node.type === 'fenced' ? node.body : node;
  if (table.type !== 'table' || table.rows.length < 2) return undefined;
  const lines = tableLines(table);
  if (node.type !== 'fenced') return lines;
  return lines.map((line, index) =>
    [
      bracketPart(node.open, index, lines.length),
      line,
      bracketPart(node.close, index, lines.length),
    ]
      .filter(Boolean)
      .join(' '),
  );
}

/** Sets blocks of lines side by side, each centred on the middle line. */
function beside(blocks: string[][]): string[] {
  const height = blocks.reduce((most, block) => Math.max(most, block.length), 0);
  const columns = blocks.map((block) => {
    const [top, width] = [Math.floor((height - block.length) / 2), widest(block)];
    return Array.from({ length: height }, (_, index) => pad(block[index - top] ?? '', width));
  });
  return Array.from({ length: height }, (_, index) =>
    columns
      .map((lines) => lines[index])
      .join('')
      .trimEnd(),
  );
}

export function linesOf(layout: Layout): string[] {
  const tables: string[][] = [];
  const override = (node: Layout): string | undefined => {
    const block = blockOf(node);
    if (block) tables.push(block);
    return block && PLACE;
  };
  const between = lineOf(layout, { tight: false, override }).split(PLACE);
  return beside(between.flatMap((text, index) => [[text], tables[index] ?? []]));
}
