/** Formulas between `\(` and `\)`, or `\[` and `\]`. */
import type { StateInline } from 'markdown-it';
import { type Extension, matchAt, pushNode } from '../tokens.js';

interface Spelling {
  /** It has the TeX of an inline formula, or else of a displayed one, and stops at the next opening. */
  pattern: RegExp;
  texOf(written: string, state: StateInline): string | undefined;
}

export function bracketFormulas({ pattern, texOf }: Spelling): Extension {
  function formula(state: StateInline, silent: boolean): boolean {
    const match = state.src[state.pos] === '\\' && matchAt(pattern, state.src, state.pos);
    if (!match || state.pos + match[0].length > state.posMax) return false;
    const [written, inline, displayed] = match;
    const tex = texOf(inline ?? displayed ?? '', state)?.trim();
    if (!tex) return false;
    const end = state.pos + written.length;
    const value = displayed ? tex : tex.replaceAll('\n', ' ');
    const math = displayed ? { display: true } : {};
    if (!silent) pushNode(state, { type: 'inlineCode', value, math }, end);
    state.pos = end;
    return true;
  }
  return (engine) => engine.inline.ruler.before('escape', 'bracket_formula', formula);
}
