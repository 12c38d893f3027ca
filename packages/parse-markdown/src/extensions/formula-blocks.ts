/** Displayed formulas of many lines, `math` fences, and paragraphs that define macros. */
import type { Formula } from '@pincite/model';
import type { StateBlock, StateCore, Token } from 'markdown-it';
import { ENVIRONMENT } from '../formula-spans.js';
import { indentOf, lineText } from '../lines.js';
import { type Extension, matchAt, nodeOf, replaceTokens, tokenOf, wrapped } from '../tokens.js';

const MOST_LINES = 200;
const UNDERLINE = /^(?:=+|-+)[ \t]*$/;
const DEFINITION =
  /^\\(?:(?:re)?newcommand|providecommand|DeclareMathOperator|def)\*?\s*\{?\\[A-Za-z]+[\s\d#[\]}]*[{[]/;
const MATH_FENCE = /^\s*(?:math|\{\.?math\b[^{}]*\})(?:\s+\{[^{}]*\})?\s*$/;

/** How many `$$` a line has, outside code spans and inline formulas that touch, as `$a$$b$` do. */
function delimitersIn(line: string): number {
  if (!line.includes('$$')) return 0;
  const found = line.match(/\\.|`[^`]*`|\$\$+|\$[^\s$](?:[^$]*[^\s$\\])?\$/g) ?? [];
  return found.filter((each) => each === '$$').length;
}

/** What closes the formula that a line leaves open. */
function closerOf(text: string): string | undefined {
  const name = matchAt(ENVIRONMENT, text, 0)?.[1];
  if (!name) return delimitersIn(text) % 2 === 1 ? '$$' : undefined;
  return text.includes(`\\end{${name}}`) ? undefined : `\\end{${name}}`;
}

/** Whether the dollars of a line look more like the start of a formula than like its end. */
const opensFormula = (state: StateBlock, line: number): boolean =>
  /\$\$\s*[^\s{]/.test(lineText(state, line)) ||
  (lineText(state, line).trim() === '$$' && state.isEmpty(line - 1) && !state.isEmpty(line + 1));

/** The last line of a formula that `line` leaves open; else `line`. */
function closingLine(state: StateBlock, line: number, endLine: number): number {
  const text = lineText(state, line);
  const closer = closerOf(text);
  if (!closer) return line;
  const opensLine = closer !== '$$' || text.startsWith('$$');
  const mayHaveGaps = closer !== '$$' || text.trim() === '$$';
  let hasGap = false;
  const isBeyond = (next: number): boolean => {
    if (next >= Math.min(endLine, line + MOST_LINES)) return true;
    if (state.isEmpty(next)) return !mayHaveGaps;
    const leavesBlock = indentOf(state, next) < 0 && (hasGap || !opensLine);
    return leavesBlock || /^(?:```|~~~)/.test(lineText(state, next));
  };
  for (let next = line + 1; !isBeyond(next); next++) {
    hasGap ||= state.isEmpty(next);
    if (lineText(state, next).includes(closer))
      return hasGap && opensFormula(state, next) ? line : next;
  }
  return line;
}

/** A paragraph in whose formulas no line starts a list, a heading or a quotation. */
function paragraphWithFormula(state: StateBlock, startLine: number, endLine: number): boolean {
  state.env.hasDisplayed ??= /\$\$|\\begin\{/.test(state.src);
  if (!state.env.hasDisplayed) return false;
  const terminators = state.md.block.ruler.getRules('paragraph');
  const ends = (line: number): boolean => {
    if (line >= endLine || state.isEmpty(line)) return true;
    if (indentOf(state, line) > 3 || (state.sCount[line] ?? 0) < 0) return false;
    if (!hasFormula && UNDERLINE.test(lineText(state, line))) return true;
    return terminators.some((rule) => rule(state, line, endLine, true));
  };
  const { parentType } = state;
  state.parentType = 'paragraph';
  let hasFormula = false;
  let line = startLine;
  do {
    const last = closingLine(state, line, endLine);
    hasFormula ||= last > line;
    line = last + 1;
  } while (!ends(line));
  state.parentType = parentType;
  if (!hasFormula) return false;
  state.push('paragraph_open', 'p', 1).map = [startLine, line];
  const content = state.getLines(startLine, line, state.blkIndent, false).trim();
  Object.assign(state.push('inline', '', 0), { content, map: [startLine, line], children: [] });
  state.push('paragraph_close', 'p', -1);
  state.line = line;
  return true;
}

function formulaBlock(state: StateCore, { map }: Token, content: string, math: Formula): Token[] {
  return wrapped(state, [tokenOf(state, 'code_block', { content, map })], (blocks) =>
    blocks.map((block) => (block.type === 'code' ? { ...block, math } : block)),
  );
}

function ofParagraph(state: StateCore, inline: Token): Token[] | undefined {
  const { content, children } = inline;
  if (DEFINITION.test(content) && content.endsWith('}'))
    return formulaBlock(state, inline, content, { display: true });
  const only = children?.length === 1 && children[0] ? nodeOf(children[0]) : undefined;
  if (only?.type !== 'inlineCode' || !only.math?.display) return undefined;
  return formulaBlock(state, inline, only.value, only.math);
}

function makeBlocks(state: StateCore): void {
  replaceTokens(state, (token, index, all) => {
    const inline = token.type === 'paragraph_open' && all[index + 1];
    const tokens = inline && ofParagraph(state, inline);
    if (tokens) return { count: 3, tokens };
    if (token.type !== 'fence' || !MATH_FENCE.test(token.info) || !token.content.trim())
      return undefined;
    const label = /#([^\s{}]+)/.exec(token.info)?.[1];
    const math = label ? { display: true, label } : { display: true };
    return { count: 1, tokens: formulaBlock(state, token, token.content.trim(), math) };
  });
}

export const formulaBlocks: Extension = (engine) => {
  engine.block.ruler.before('lheading', 'formula_paragraph', paragraphWithFormula);
  engine.core.ruler.push('formula_blocks', makeBlocks);
};
