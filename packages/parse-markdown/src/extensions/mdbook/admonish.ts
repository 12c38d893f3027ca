/** A fence `admonish warning title="…"` holds Markdown, as the preprocessor of that name reads it. */
import type { StateCore, Token } from 'markdown-it';
import { calloutFields, openDivision, titleTokens } from '../../divisions.js';
import { closeWrap, type Extension } from '../../tokens.js';

const INFO = /^\s*admonish(?:$|\s+([a-z]+\b(?!=))?)/;
const MOST_NESTED = 4;

function blocksIn(state: StateCore, { content, map }: Token): Token[] {
  const tokens: Token[] = [];
  state.md.block.parse(content, state.md, state.env, tokens);
  const offset = (map?.[0] ?? 0) + 1;
  for (const token of tokens) token.map &&= [token.map[0] + offset, token.map[1] + offset];
  return tokens;
}

function expand(state: StateCore, tokens: Token[], depth: number): Token[] {
  return tokens.flatMap((token) => {
    const match = token.type === 'fence' && depth < MOST_NESTED && INFO.exec(token.info);
    if (!match) return token;
    const isOpen = /collapsible ?= ?true/.test(token.info) ? false : undefined;
    return [
      openDivision(state, token.map, calloutFields(match[1] ?? 'note', isOpen)),
      ...titleTokens(
        state,
        token.map,
        /"([^"]*)"/.exec(token.info.replace(/\b(?:class|id) ?= ?"[^"]*"/g, ''))?.[1],
      ),
      ...expand(state, blocksIn(state, token), depth + 1),
      closeWrap(state),
    ];
  });
}

export const admonish: Extension = (engine) =>
  engine.core.ruler.before('inline', 'admonish', (state) => {
    if (state.src.includes('admonish')) state.tokens = expand(state, state.tokens, 0);
  });
