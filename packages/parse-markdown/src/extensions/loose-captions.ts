/** Makes a figure of a caption and the block beside it. Other extensions say what a caption is. */
import { type Block, type FigureRole, isFigure } from '@pincite/model';
import type { StateCore, Token } from 'markdown-it';
import {
  closeWrap,
  type Extension,
  type Finish,
  finishOf,
  openWrap,
  paragraphTokens,
  replaceTokens,
  wrapped,
} from '../tokens.js';

type Side = 'next' | 'previous';

const sides = new WeakMap<Finish, Side>();

/** Blocks that are wrapped with this are the caption of the block on that side. */
export function asCaption(side: Side): Finish {
  const finish: Finish = (blocks) => {
    if (blocks[0]?.type === 'paragraph') blocks[0].role = 'caption';
    return blocks;
  };
  sides.set(finish, side);
  return finish;
}

export const captionTokens = (state: StateCore, map: Token['map'], text: string, side: Side) =>
  wrapped(state, paragraphTokens(state, map, text), asCaption(side));

const isCaption = (block: Block): boolean => block.type === 'paragraph' && block.role === 'caption';

function roleOf(content: Block): FigureRole {
  if (isFigure(content)) return content.role;
  if (content.type === 'table') return 'table';
  return content.type === 'code' && !content.math ? 'listing' : 'figure';
}

const asCaptioned: Finish = (children, position) => {
  const content = children.find((block) => !isCaption(block));
  if (content && children.some(isCaption))
    return [{ type: 'division', role: roleOf(content), children, position }];
  for (const block of children) if (block.type === 'paragraph') delete block.role;
  return children;
};

/** The first and last token of a block. */
interface Run {
  first: Token;
  last: Token;
}

const sideOf = ({ first }: Run): Side | undefined =>
  first.type === 'wrap_open' ? sides.get(finishOf(first)) : undefined;

/** HTML may be the mere start or end of an element, and a heading opens a section. */
const takesCaption = (run: Run): boolean =>
  !sideOf(run) &&
  run.first.type !== 'heading_open' &&
  (run.first.type !== 'html_block' || /^\s*<img |<\/table>\s*$/.test(run.first.content));

const belongTogether = (before: Run, after: Run): boolean =>
  (sideOf(before) === 'next' && takesCaption(after)) ||
  (sideOf(after) === 'previous' && takesCaption(before));

/** Each caption with its block. A block has one caption, and any other stays a paragraph. */
function figuresIn(tokens: Token[]): { figures: Run[]; captions: Set<Token> } {
  const figures: Run[] = [];
  const captions = new Set<Token>();
  const open: Array<{ first: Token; before: Run | undefined }> = [];
  let before: Run | undefined;
  for (const last of tokens) {
    if (last.type === 'warning') continue;
    if (last.nesting >= 0) open.push({ first: last, before });
    before = undefined;
    const opened = last.nesting <= 0 && open.pop();
    if (!opened) continue;
    const run = { first: opened.first, last };
    if (sideOf(run)) captions.add(run.first);
    if (opened.before && belongTogether(opened.before, run)) {
      figures.push({ first: opened.before.first, last });
      captions.delete(opened.before.first);
      captions.delete(run.first);
    } else before = run;
  }
  return { figures, captions };
}

function attach(state: StateCore): void {
  const { figures, captions: unused } = figuresIn(state.tokens);
  for (const token of unused) token.meta = { finish: (blocks: Block[]) => blocks };
  const firsts = new Set(figures.map(({ first }) => first));
  const lasts = new Set(figures.map(({ last }) => last));
  replaceTokens(state, (token) => {
    if (firsts.has(token))
      return { count: 1, tokens: [openWrap(state, token.map, asCaptioned), token] };
    return lasts.has(token) ? { count: 1, tokens: [token, closeWrap(state)] } : undefined;
  });
}

export const looseCaptions: Extension = (engine) =>
  engine.core.ruler.before('inline', 'loose_captions', attach);
