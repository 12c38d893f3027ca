/** Writes tables as the environments of `amsmath`. */
import type { Layout, LayoutOf, TableRow } from '../layout/types.js';
import type { Side } from '../names.js';
import { escapeText } from './symbols.js';

type Table = LayoutOf<'table'>;
type Write = (node: Layout) => string;

const MATRICES = new Map([
  ['()', 'pmatrix'],
  ['[]', 'bmatrix'],
  ['{}', 'Bmatrix'],
  ['||', 'vmatrix'],
  ['‖‖', 'Vmatrix'],
]);

/** `amsmath` refuses a matrix that has more columns. */
const MATRIX_COLUMNS = 10;

const hasRule = (row: TableRow | undefined, side: Side): boolean =>
  row?.cells[0]?.rules.includes(side) === true;

const isPlain = ({ rows }: Table, align: string): boolean =>
  rows.every(({ cells }) => cells.every((cell) => cell.align === align && cell.rules.length === 0));

const widthOf = ({ rows }: Table): number => rows[0]?.cells.length ?? 0;

const isMatrix = (table: Table): boolean =>
  !table.display && isPlain(table, 'center') && widthOf(table) <= MATRIX_COLUMNS;

const isGathered = (table: Table): boolean => table.display && widthOf(table) === 1;

const isNumbered = ({ rows }: Table): boolean => rows.some(({ number }) => number);

function tag(number: Layout, write: Write): string {
  const [, plain] = (number.type === 'text' && /^\((.*)\)$/s.exec(number.value)) || [];
  return plain === undefined ? ` \\tag*{$${write(number)}$}` : ` \\tag{${escapeText(plain)}}`;
}

function environment(name: string, { rows }: Table, write: Write, columns = ''): string {
  const lines = rows.map((row, index) => {
    const cells = row.cells.map(({ body }) => write(body)).join(' & ');
    // After `\\` or the start of the environment, these would be read as its argument.
    const guarded = /^[[*]/.test(cells) ? `{}${cells}` : cells;
    const above = hasRule(row, 'top') || hasRule(rows[index - 1], 'bottom') ? '\\hline ' : '';
    if (!row.number) return above + guarded;
    return (
      above +
      guarded +
      (name.endsWith('*') ? tag(row.number, write) : ` \\qquad ${write(row.number)}`)
    );
  });
  if (hasRule(rows.at(-1), 'bottom')) lines.push('\\hline');
  return `\\begin{${name}}${columns} ${lines.join(' \\\\ ')} \\end{${name}}`;
}

function array(table: Table, write: Write): string {
  const columns = (table.rows[0]?.cells ?? []).map(
    ({ align, rules }) =>
      `${rules.includes('left') ? '|' : ''}${align[0]}${rules.includes('right') ? '|' : ''}`,
  );
  const cell: Write = (node) => (table.display ? `\\displaystyle ${write(node)}` : write(node));
  return environment('array', table, cell, `{${columns.join('')}}`);
}

export function table(node: Table, write: Write): string {
  if (node.aligned) return environment('aligned', node, write);
  if (isGathered(node)) return environment('gathered', node, write);
  return isMatrix(node) ? environment('matrix', node, write) : array(node, write);
}

/** A table in brackets, if an environment brings those brackets itself. */
export function fencedTable(
  { open, close, body }: LayoutOf<'fenced'>,
  write: Write,
): string | undefined {
  if (body.type !== 'table') return undefined;
  const matrix = MATRICES.get(open + close);
  if (matrix && isMatrix(body)) return environment(matrix, body, write);
  const isCases =
    open === '{' && !close && !body.display && widthOf(body) <= 2 && isPlain(body, 'left');
  return isCases ? environment('cases', body, write) : undefined;
}

/** A whole formula whose rows have numbers, as an environment that opens its own display. */
export function numberedTable(node: Layout, write: Write): string | undefined {
  if (node.type !== 'table' || !isNumbered(node)) return undefined;
  return environment(widthOf(node) > 1 || node.aligned ? 'align*' : 'gather*', node, write);
}

/** Lines under an operator, as in `\sum_{\substack{i \\ j}}`. */
export function substack(node: Layout, write: Write): string | undefined {
  const inner = node.type === 'style' ? node.body : node;
  if (inner.type !== 'table' || widthOf(inner) !== 1) return undefined;
  const lines = inner.rows.map(({ cells }) => `{${cells.map(({ body }) => write(body)).join('')}}`);
  return `\\substack{${lines.join(' \\\\ ')}}`;
}
