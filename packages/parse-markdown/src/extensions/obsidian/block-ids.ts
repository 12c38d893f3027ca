/** Obsidian's `^name`, which ends a paragraph or stands below any block, and is an anchor for it. */
import type { StateBlock, StateCore, Token } from 'markdown-it';
import { indentOf, lineText, textStart } from '../../lines.js';
import { type Extension, paragraphTokens, replaceTokens } from '../../tokens.js';

export const BLOCK_ID = /(?<=^|\s|\]\])(\^[A-Za-z\d-]{1,100})[ \t]*$/;

/** An id below a table or a quotation would otherwise continue it. */
function idLine(state: StateBlock, line: number, _: number, silent: boolean): boolean {
  const text = state.src[textStart(state, line)] === '^' && lineText(state, line).trimEnd();
  if (!text || BLOCK_ID.exec(text)?.index !== 0 || indentOf(state, line) > 3) return false;
  if (silent) return true;
  Object.assign(state.push('block_id', '', 0), { content: text, map: [line, line + 1] });
  state.line = line + 1;
  return true;
}

/** For the first token of each block that has an id below it, those ids. */
function idsByBlock(tokens: Token[]): Map<Token, Token[]> {
  const ids = new Map<Token, Token[]>();
  /** The first token of the latest block, at each depth. */
  const latest: Array<Token | undefined> = [undefined];
  for (const token of tokens) {
    if (token.type === 'block_id') {
      const block = latest.at(-1) ?? token;
      const known = ids.get(block) ?? [];
      known.push(token);
      ids.set(block, known);
    } else if (token.nesting < 0) latest.pop();
    else latest[latest.length - 1] = token;
    if (token.nesting > 0) latest.push(undefined);
  }
  return ids;
}

/** A paragraph of nothing but an anchor gives it to the next passage. */
const anchorTokens = (state: StateCore, { map, content }: Token): Token[] =>
  paragraphTokens(state, map, `<a id="${content}"></a>`);

function makeAnchors(state: StateCore): void {
  if (!state.src.includes('^')) return;
  const ids = idsByBlock(state.tokens);
  replaceTokens(state, (token) => {
    if (token.type === 'inline') token.content = token.content.replace(BLOCK_ID, '<a id="$1"></a>');
    const anchors = (ids.get(token) ?? []).flatMap((id) => anchorTokens(state, id));
    return { count: 1, tokens: token.type === 'block_id' ? anchors : [...anchors, token] };
  });
}

export const blockIds: Extension = (engine) => {
  engine.block.ruler.before('table', 'block_id', idLine, {
    alt: ['paragraph', 'reference', 'blockquote', 'list'],
  });
  engine.core.ruler.before('inline', 'block_ids', makeAnchors);
};
