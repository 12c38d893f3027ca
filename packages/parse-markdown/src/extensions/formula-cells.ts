/** Keeps the bars of a formula, as in `$|x|$`, from ending a table's cell. */
import type { StateCore } from 'markdown-it';
import { dollarFormulaAt } from '../formula-spans.js';
import { isDelimiterRow } from '../lines.js';
import type { Extension } from '../tokens.js';

/** It stands for a bar while blocks are read. No source has it, since markdown-it replaces it. */
const HIDDEN_BAR = '\0';
const BARE_BAR = /(?<!\\)\|/;

function countCells(row: string): number {
  const cells = row.replace(/^[\s>]*\|?/, '').split(BARE_BAR);
  return cells.at(-1)?.trim() ? cells.length : cells.length - 1;
}

function hideBars(row: string, acrossCells: boolean): string {
  let [result, done] = ['', 0];
  for (const { 0: found, index } of row.matchAll(/\\.|`[^`]*`|\$/g)) {
    const span = found === '$' && index >= done && dollarFormulaAt(row, index);
    if (!span || (!acrossCells && BARE_BAR.test(span.tex))) continue;
    result += row.slice(done, index) + row.slice(index, span.end).replaceAll('|', HIDDEN_BAR);
    done = span.end;
  }
  return result + row.slice(done);
}

/** A row that fits its table is left as it is, since `|5$|10$|` holds two prices. */
function protectRow(row: string, columns: number): string {
  if (!row.includes('$')) return row;
  const joined = countCells(row) > columns && hideBars(row, true);
  return joined && countCells(joined) >= columns ? joined : hideBars(row, false);
}

function protect(state: StateCore): void {
  if (!state.src.includes('$') || !state.src.includes('|')) return;
  let columns = 0;
  const lines = state.src.split('\n').map((line, index, all) => {
    const next = all[index + 1] ?? '';
    if (!line.includes('|')) columns = 0;
    else if (columns === 0 && isDelimiterRow(next)) columns = countCells(next);
    return columns > 0 ? protectRow(line, columns) : line;
  });
  state.src = lines.join('\n');
}

function restore({ src, tokens }: StateCore): void {
  if (!src.includes(HIDDEN_BAR)) return;
  for (const token of tokens) token.content = token.content.replaceAll(HIDDEN_BAR, '|');
}

export const formulaCells: Extension = (engine) => {
  engine.core.ruler.before('block', 'hide_bars', protect);
  engine.core.ruler.after('surplus_cells', 'restore_bars', restore);
};
