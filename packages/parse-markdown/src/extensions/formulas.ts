/** `$x$`, `$$x$$ {#eq:x}`, GitHub's dollars with backticks, and environments that open a line. */
import type { Formula } from '@pincite/model';
import type { StateInline } from 'markdown-it';
import { dollarFormulaAt, environmentAt, type FormulaSpan } from '../formula-spans.js';
import { type Extension, matchAt, pushNode } from '../tokens.js';

const LABEL = /\s{0,20}\{ ?#([^\s{}]{1,200})(?: [^{}\n]{0,200})?\}/y;
const LONGEST_ADDRESS = 300;

function isInAddress({ src, pos }: StateInline): boolean {
  const word = src.slice(Math.max(0, pos - LONGEST_ADDRESS), pos).split(/[\s)>]/);
  return /:\/\/|^www\./.test(word.at(-1) ?? '');
}

function spanAt(state: StateInline): FormulaSpan | undefined {
  const { src, pos } = state;
  if (src[pos] === '\\')
    return pos === 0 || /\n[ \t]*$/.test(src.slice(Math.max(0, pos - 40), pos))
      ? environmentAt(src, pos)
      : undefined;
  const span = src[pos] === '$' ? dollarFormulaAt(src, pos) : undefined;
  return span && !isInAddress(state) ? span : undefined;
}

function formula(state: StateInline, silent: boolean): boolean {
  const span = spanAt(state);
  if (!span || span.end > state.posMax) return false;
  const math: Formula = span.display ? { display: true } : {};
  let { end } = span;
  const label = span.display && matchAt(LABEL, state.src, end);
  if (label && end + label[0].length <= state.posMax) {
    math.label = label[1];
    end += label[0].length;
  }
  const value = span.display ? span.tex : span.tex.replaceAll('\n', ' ');
  if (!silent) pushNode(state, { type: 'inlineCode', value, math }, end);
  state.pos = end;
  return true;
}

export const formulas: Extension = (engine) =>
  engine.inline.ruler.before('escape', 'formula', formula);
