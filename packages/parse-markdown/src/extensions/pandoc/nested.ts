/** Reads Markdown that a rule has cut out of its lines, such as the text of a table's cell. */
import type { StateBlock, StateCore, StateInline, Token } from 'markdown-it';

/** Each level reads its text again, so the depth is limited to stay linear. */
const MOST_NESTED = 6;

type State = StateBlock | StateCore | StateInline;

export const mayNest = ({ env }: State): boolean => Number(env.nestedTexts ?? 0) < MOST_NESTED;

function nesting<Result>({ env }: State, read: () => Result): Result {
  const depth = Number(env.nestedTexts ?? 0);
  env.nestedTexts = depth + 1;
  const result = read();
  env.nestedTexts = depth;
  return result;
}

/** The block tokens of a text that starts at a line. */
export function nestedBlocks(state: StateBlock, text: string, line: number): Token[] {
  const tokens: Token[] = [];
  nesting(state, () => state.md.block.parse(text, state.md, state.env, tokens));
  for (const token of tokens) {
    token.map &&= [token.map[0] + line, token.map[1] + line];
    // The search for surplus cells would take the outer line for this row.
    if (token.type === 'tr_open') token.map = null;
  }
  return tokens;
}

/** Lets the rules that come after one read a block, which then ends at `endLine` at the latest. */
export function readByLaterRules(
  state: StateBlock,
  rule: (state: StateBlock, line: number, endLine: number) => boolean,
  line: number,
  endLine: number,
): boolean {
  const rules = state.md.block.ruler.getRules('');
  const later = rules.slice(rules.indexOf(rule) + 1);
  return later.some((each) => each(state, line, endLine, false));
}

export function append(state: StateBlock, tokens: readonly Token[]): void {
  for (const token of tokens) state.tokens.push(token);
}

export function pushInlines(state: StateInline, text: string): void {
  const children: Token[] = [];
  nesting(state, () => state.md.inline.parse(text, state.md, state.env, children));
  for (const child of children) Object.assign(state.push('', '', 0), child);
}
