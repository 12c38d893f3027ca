/**
 * What extensions have in common. Besides the tokens of markdown-it, which stand for HTML elements,
 * an extension may write the few that are made here. The readers know no others.
 */
import type { Block, Inline, Place } from '@pincite/model';
import type { MarkdownIt, StateBlock, StateCore, StateInline, Token } from 'markdown-it';

export type Engine = MarkdownIt;

/** Adds the rules of one construct to markdown-it. */
export type Extension = (engine: Engine) => void;

/** Replaces the blocks that a run of tokens was read as. */
export type Finish = (blocks: Block[], position: Place) => Block[];

type AnyState = StateBlock | StateCore;

export const textStart = (state: StateBlock, line: number): number =>
  (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);

/** A line without its indentation, or the marks of the blocks that it stands in. */
export const lineText = (state: StateBlock, line: number): string =>
  state.src.slice(textStart(state, line), state.eMarks[line]);

/** How far a line is indented within its block. A line that only continues it has less than 0. */
export const indentOf = (state: StateBlock, line: number): number =>
  (state.sCount[line] ?? 0) - state.blkIndent;

/** Matches a sticky expression at one offset. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export function tokenOf(state: AnyState, type: string, fields: Partial<Token> = {}): Token {
  return Object.assign(new state.Token(type, '', 0), fields);
}

/** Puts tokens between two that hand their blocks to `finish`. */
export function wrapped(state: AnyState, tokens: Token[], finish: Finish): Token[] {
  const open = tokenOf(state, 'wrap_open', { nesting: 1, map: tokens[0]?.map, meta: { finish } });
  return [open, ...tokens, tokenOf(state, 'wrap_close', { nesting: -1 })];
}

export const finishOf = ({ meta }: Token): Finish => meta?.finish as Finish;

/** Adds a finished node. `content` is what was written, for places that hold only text. */
export function pushNode(state: StateInline, node: Inline, end: number): void {
  const token = state.push('node', '', 0);
  token.content = state.src.slice(state.pos, end);
  token.meta = { node };
}

export const nodeOf = ({ meta }: Token) => meta?.node as Inline | undefined;

/** What takes the place of `count` tokens. */
export interface Replacement {
  count: number;
  tokens: Token[];
}

/** Offers each token to `replace`, in one pass. What it returns is not offered again. */
export function replaceTokens(
  state: StateCore,
  replace: (token: Token, index: number, all: Token[]) => Replacement | undefined,
): void {
  const all = state.tokens;
  const result: Token[] = [];
  let next = 0;
  all.forEach((token, index) => {
    if (index < next) return;
    const replacement = replace(token, index, all);
    for (const each of replacement?.tokens ?? [token]) result.push(each);
    next = index + (replacement?.count ?? 1);
  });
  state.tokens = result;
}
