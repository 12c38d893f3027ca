/** Estimates how wide a formula is set, since a page has no script to measure it. */
import type { MathElement } from '@pincite/model';

const SCRIPT_SCALE = 0.7;
const CELL_PADDING = 0.8;

/** The widths of operators in ems, with the space around them. The first match counts. */
const OPERATORS: ReadonlyArray<[RegExp, number]> = [
  [/^[\u2061-\u2064]$/, 0],
  [/^[()[\]{}|‖′.!/⟨⟩]$/, 0.42],
  [/^[,;]$/, 0.45],
  [/^[⋅·∘∣:]$/, 0.8],
  [/^[∑∏∫]$/, 1.5],
];
const OTHER_OPERATOR = 1.28;

const sum = (widths: readonly number[]): number => widths.reduce((all, each) => all + each, 0);
const most = (widths: readonly number[]): number =>
  widths.reduce((all, each) => Math.max(all, each), 0);

function operatorWidth({ children, attributes }: MathElement): number {
  const text = children.join('');
  const spaced = OPERATORS.find(([pattern]) => pattern.test(text))?.[1] ?? OTHER_OPERATOR;
  return attributes?.stretchy === 'true' ? Math.max(spaced, 0.65) : spaced;
}

function tableWidth({ children, attributes }: MathElement): number {
  const columns: number[] = [];
  for (const row of children) {
    if (typeof row === 'string') continue;
    row.children.forEach((cell, column) => {
      columns[column] = Math.max(columns[column] ?? 0, widthOf(cell));
    });
  }
  return sum(columns) + (attributes?.columnspacing ? 0 : CELL_PADDING * columns.length);
}

/** The width in ems. */
export function widthOf(node: MathElement | string): number {
  if (typeof node === 'string') return 0.54 * [...node].length;
  if (node.name === 'mo') return operatorWidth(node);
  if (node.name === 'mtable') return tableWidth(node);
  const widths = node.children.map(widthOf);
  const [base = 0, ...scripts] = widths;
  switch (node.name) {
    case 'mspace':
      return Number.parseFloat(node.attributes?.width?.match(/.*em$/)?.[0] ?? '') || 0;
    case 'mfrac':
      return most(widths) + 0.15;
    case 'msqrt':
    case 'mroot':
      return sum(widths) + 0.9;
    case 'msub':
    case 'msup':
    case 'msubsup':
      return base + SCRIPT_SCALE * most(scripts);
    case 'munder':
    case 'mover':
    case 'munderover':
      return Math.max(base, node.attributes?.accent ? 0 : SCRIPT_SCALE * most(scripts));
    default:
      return sum(widths);
  }
}
