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

/** Matches a sticky expression at one offset. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export function tokenOf(state: AnyState, type: string, fields: Partial<Token> = {}): Token {
  return Object.assign(new state.Token(type, '', 0), fields);
}

type Lines = Token['map'] | undefined;

/** The blocks between this token and its `closeWrap` are handed to `finish`. */
export const openWrap = (state: AnyState, map: Lines, finish: Finish): Token =>
  tokenOf(state, 'wrap_open', { nesting: 1, map, meta: { finish } });

export const closeWrap = (state: AnyState): Token => tokenOf(state, 'wrap_close', { nesting: -1 });

export function wrapped(state: AnyState, tokens: Token[], finish: Finish): Token[] {
  return [openWrap(state, tokens[0]?.map, finish), ...tokens, closeWrap(state)];
}

/** The tokens of a paragraph. Its text is Markdown, unless its inline tokens are given. */
export function paragraphTokens(state: AnyState, map: Lines, text: string | Token[]): Token[] {
  const inline = typeof text === 'string' ? { content: text, children: [] } : { children: text };
  return [
    tokenOf(state, 'paragraph_open', { tag: 'p', nesting: 1, map }),
    tokenOf(state, 'inline', { ...inline, map }),
    tokenOf(state, 'paragraph_close', { tag: 'p', nesting: -1 }),
  ];
}

/** Text in which no sign is read as Markdown. */
export const literal = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, '\\$&');

export const warning = (state: AnyState, map: Lines, ruleId: string, reason: string): Token =>
  tokenOf(state, 'warning', { map, info: ruleId, content: reason });

export const finishOf = ({ meta }: Token): Finish => meta?.finish as Finish;

/** Adds a finished node. `content` is what was written, for places that hold only text. A link whose
 * token has `children` gets its text from them. */
export function pushNode(state: StateInline, node: Inline, end: number): void {
  const token = state.push('node', '', 0);
  token.content = state.src.slice(state.pos, end);
  token.meta = { node };
}

export const nodeOf = ({ meta }: Token) => meta?.node as Inline | undefined;

/** The words of inline tokens, without their markup. */
export function plainText(tokens: Token[]): string {
  return tokens
    .map((token) => {
      if (token.type === 'image') return plainText(token.children ?? []);
      return token.type.endsWith('break') ? '\n' : token.content;
    })
    .join('');
}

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
