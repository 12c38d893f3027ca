import type { FormulaNode, Inline } from '@pincite/model';
import { codeSpan, fenceFor } from './escape.js';

/** GitHub reads Markdown before it looks for dollars, and would change these. */
const UNSAFE_INLINE =
  /\\[^A-Za-z]|[*`$~[\]]|<[A-Za-z/!?]|&#?\w+;|(?<![A-Za-z\d])_|^[\s)"'”’,.;]|[\s/:]$|^[A-Z][a-z]+$|^\d[\d.,]* \p{L}{2}/u;
/** A blank line, or one that would open another block. */
const UNSAFE_BLOCK = /^[ \t]*(?:$|[-+*=>#:|<~]|\d+[.)](?:\s|$))|[`$]/m;
/** TeX allows no tag after these, or has one already. */
const TAKES_NO_TAG =
  /\\tag|\\label|\\begin\{(?:equation|(?:fl)?align(?:at)?|gather|multline|eqnarray)\*?\}/;

/** Readers show the number of a tag. Pincite takes a tag with such a label for the label alone. */
function labelled({ value, math: { label, number } }: FormulaNode): { tex: string; list: string } {
  if (label === undefined || /[\s{}]/.test(label)) return { tex: value, list: '' };
  if (!number || TAKES_NO_TAG.test(value)) return { tex: value, list: ` {#${label}}` };
  return { tex: `${value}\n\\tag{${number}}\\label{pincite:${label}}`, list: '' };
}

/** A comment would swallow the lines that are joined to it. */
const onOneLine = (tex: string): string =>
  tex.replace(/\\[^\n]|%.*\n[ \t]*|\n/g, (found) => (found.startsWith('\\') ? found : ' '));

function standsApart(neighbour: Inline | undefined, side: 0 | -1): boolean {
  if (!neighbour || neighbour.type === 'break' || neighbour.type === 'note') return true;
  return neighbour.type === 'text' && (side === 0 ? /^[ .,;:!?)]/ : /[ (]$/).test(neighbour.value);
}

export function inlineFormula(
  node: FormulaNode,
  before: Inline | undefined,
  after: Inline | undefined,
): string {
  const { tex: lines, list } = labelled(node);
  const tex = onOneLine(lines);
  if (tex.trim() === '') return '';
  if (node.math.display && !/\$\$|^\$|\$$/.test(tex)) return `$$${tex}$$${list}`;
  const isPlain = !UNSAFE_INLINE.test(tex) && standsApart(before, -1) && standsApart(after, 0);
  return `$${isPlain ? tex : codeSpan(tex)}$`;
}

export function blockFormula(node: FormulaNode): string {
  const { tex, list } = labelled(node);
  if (!list && !UNSAFE_BLOCK.test(tex)) return `$$\n${tex}\n$$`;
  const fence = fenceFor(tex, 3);
  return `${fence}math${list}\n${tex}\n${fence}`;
}
