/** A paragraph `: Caption {#tbl:x}` or `Table: Caption` before or after a table; likewise for code. */
import type { StateBlock, StateCore, Token } from 'markdown-it';
import { splitTrailingList } from '../attribute-list.js';
import { asFigure, headTokens, roleOfLabel } from '../divisions.js';
import { lineText } from '../lines.js';
import { type Extension, type Replacement, replaceTokens, warning, wrapped } from '../tokens.js';

const MARKER = /^([Tt]able|[Ll]isting)?:(?:\s+|(?=\p{Lu}))/u;

type Role = 'table' | 'listing';

interface Caption {
  role: Role;
  label: string | undefined;
  tokens: Token[];
}

/** GFM would take a caption right below a table for one more row. */
function endsTable(state: StateBlock, line: number, _: number, silent: boolean): boolean {
  if (!silent || state.parentType !== 'table') return false;
  const text = lineText(state, line);
  return MARKER.test(text) && !text.includes('|');
}

function captionAt(state: StateCore, all: Token[], index: number): Caption | undefined {
  const inline = all[index]?.type === 'paragraph_open' ? all[index + 1] : undefined;
  const marker = inline && MARKER.exec(inline.content);
  if (!marker) return undefined;
  const [text, list] = splitTrailingList(inline.content.slice(marker[0].length));
  const isListing = roleOfLabel(list?.id) === 'listing' || /^l/i.test(marker[0]);
  const tokens = headTokens(state, inline.map, text, { role: 'caption' });
  return { role: isListing ? 'listing' : 'table', label: list?.id, tokens };
}

/** The tokens of the table or the code that starts at an index. */
function contentAt(all: Token[], index: number): { role: Role; tokens: Token[] } | undefined {
  const token = all[index];
  if (token?.type === 'fence') return { role: 'listing', tokens: [token] };
  if (token?.type === 'html_block' && /^<table[\s>].*<\/table>\s*$/is.test(token.content))
    return { role: 'table', tokens: [token] };
  if (token?.type !== 'table_open') return undefined;
  let end = index;
  for (let depth = 1; depth > 0 && end < all.length; ) depth += all[++end]?.nesting ?? 0;
  return { role: 'table', tokens: all.slice(index, end + 1) };
}

function captionedAt(state: StateCore, all: Token[], index: number): Replacement | undefined {
  const before = captionAt(state, all, index);
  const content = contentAt(all, before ? index + 3 : index);
  const caption = before ?? (content && captionAt(state, all, index + content.tokens.length));
  if (!content || content.role !== caption?.role) return undefined;
  const tokens = before
    ? caption.tokens.concat(content.tokens)
    : content.tokens.concat(caption.tokens);
  return {
    count: content.tokens.length + 3,
    tokens: wrapped(state, tokens, asFigure(caption.role, caption.label)),
  };
}

function strayAt(state: StateCore, all: Token[], index: number): Replacement | undefined {
  const [token, caption] = [all[index], captionAt(state, all, index)];
  if (!token || !caption?.label) return undefined;
  const reason = `The caption of "${caption.label}" stands beside no ${caption.role} that Pincite reads, and stays as text`;
  return { count: 1, tokens: [warning(state, token.map, 'stray-label', reason), token] };
}

export const captions: Extension = (engine) => {
  engine.block.ruler.before('table', 'caption', endsTable, { alt: ['blockquote'] });
  engine.core.ruler.before('inline', 'captions', (state) =>
    replaceTokens(
      state,
      (_, index, all) => captionedAt(state, all, index) ?? strayAt(state, all, index),
    ),
  );
};
