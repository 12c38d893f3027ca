/** Code with `{=html}` or `{=latex}` is read as that markup. Markup for other formats is left out, with a warning. */
import type { StateBlock, StateInline, Token } from 'markdown-it';
import { lineText } from '../../lines.js';
import { hideInline, NOT_RUN } from '../../tags.js';
import { type Extension, matchAt, warning } from '../../tokens.js';
import { append, mayNest, pushInlines, readByLaterRules } from './nested.js';
import { pageBreakTokens, texTokens } from './tex-blocks.js';

const FORMAT = /\{=(\w{1,40})\}/y;
const RAW_FENCE = /^(?:`{3,}|~{3,}) *\{=(\w{1,40})\}\s*$/;
const PAGE_BREAK =
  /^(?:#pagebreak\(\)|<w:p>\s*<w:r>\s*<w:br w:type="page" ?\/>\s*<\/w:r>\s*<\/w:p>)$/;
const [HTML, TEX] = [/^html[45]?$/, /^(?:latex|tex|beamer)$/];

const leftOut = (format: string): string => `Raw markup for the format "${format}" is left out`;

function rawTokens(state: StateBlock, fence: Token, format: string): Token[] {
  const { content, map } = fence;
  if (HTML.test(format)) return [Object.assign(fence, { type: 'html_block', info: 'raw' })];
  if (TEX.test(format)) return texTokens(state, content, (map?.[0] ?? 0) + 1);
  if (PAGE_BREAK.test(content.trim())) return pageBreakTokens(state, map);
  return [warning(state, map, NOT_RUN, leftOut(format))];
}

function rawBlock(state: StateBlock, line: number, endLine: number): boolean {
  const format = RAW_FENCE.exec(lineText(state, line))?.[1];
  if (!format || !mayNest(state)) return false;
  readByLaterRules(state, rawBlock, line, endLine);
  const fence = state.tokens.at(-1)?.type === 'fence' && state.tokens.pop();
  if (fence) append(state, rawTokens(state, fence, format));
  return true;
}

function rawInline(state: StateInline, silent: boolean): boolean {
  const code = state.tokens.at(-1);
  if (silent || state.pending || code?.type !== 'code_inline' || !mayNest(state)) return false;
  const [written, format = ''] = matchAt(FORMAT, state.src, state.pos) ?? [];
  if (!written) return false;
  const { content } = code;
  const end = state.pos + written.length;
  Object.assign(code, HTML.test(format) ? { type: 'html_inline' } : { type: 'text', content: '' });
  if (TEX.test(format)) pushInlines(state, content);
  else if (!HTML.test(format)) hideInline(state, end, leftOut(format));
  state.pos = end;
  return true;
}

export const rawAttributes: Extension = (engine) => {
  engine.block.ruler.before('fence', 'raw_block', rawBlock);
  engine.inline.ruler.push('raw_inline', rawInline);
};
