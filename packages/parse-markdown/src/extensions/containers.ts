/** Blocks between `::: name Title` or `::: {attributes}`, and `:::`. */
import type { StateBlock, StateCore, Token } from 'markdown-it';
import { type AttributeList, setCommonAttributes, splitTrailingList } from '../attribute-list.js';
import { type ContainerKind, containerKindOf } from '../container-kinds.js';
import { headTokens } from '../divisions.js';
import { indentOf, lineText, textStart } from '../lines.js';
import {
  closeWrap,
  type Extension,
  literal,
  openWrap,
  paragraphTokens,
  replaceTokens,
  tokenOf,
  warning,
} from '../tokens.js';

export interface Opening {
  list: AttributeList;
  title: string;
  /** Set by a dialect that has more kinds. */
  kind?: ContainerKind | undefined;
}

const NAMED = /^(?:([a-z][\w-]*)|\{([a-z][\w-]*)\})(?:\[(.*)\]|\s+(.*))?$/i;

/** VitePress has these only to keep its own styles and programs away from some blocks. */
const PLAIN = /^(?:raw|v-pre)$/;

function readOpening(line: string): Opening | undefined {
  const inner = line
    .replace(/^:+/, '')
    .replace(/(?<!:):{3,}$/, '')
    .trim();
  // Docusaurus puts the list right behind the title's bracket.
  const [words, stated] = splitTrailingList(inner.replace(/\]\{(?=[^{}]*\}$)/, '] {'));
  const list = stated ?? { classes: [], values: new Map<string, string>() };
  const [, bare, braced, bracketed, spaced] = NAMED.exec(words) ?? [];
  const name = bare ?? braced;
  if (name) list.classes.unshift(name.toLowerCase());
  else if (words ? !/^\{ *\}$/.test(words) : !stated) return undefined;
  const title = bracketed ?? spaced ?? list.values.get('title') ?? list.values.get('caption') ?? '';
  return { list, title: title.replace(/^"(.*)"$/, '$1') };
}

/** Marks the line only. Pairing the marks afterwards needs no search for the end. */
function mark(state: StateBlock, line: number, _: number, silent: boolean): boolean {
  if (!state.src.startsWith(':::', textStart(state, line)) || indentOf(state, line) > 3)
    return false;
  const content = lineText(state, line).trimEnd();
  const unclosed = Number(state.env.unclosedContainers ?? 0);
  const opening = readOpening(content);
  if (!opening && (unclosed === 0 || !/^:+$/.test(content))) return false;
  if (silent) return true;
  state.env.unclosedContainers = unclosed + (opening ? 1 : -1);
  Object.assign(state.push('container_mark', '', 0), {
    content,
    map: [line, line + 1],
    meta: { opening },
  });
  state.line = line + 1;
  return true;
}

export const openingOf = ({ meta }: Token) => meta?.opening as Opening | undefined;

/** For each opening mark, its closing mark and the token after which the container ends. */
function pairMarks(tokens: Token[]): Map<Token, { closing: Token; last: Token }> {
  const pairs = new Map<Token, { closing: Token; last: Token }>();
  const open: Array<{ token: Token; depth: number }> = [];
  let depth = 0;
  let waiting: Token | undefined;
  for (const token of tokens) {
    depth += token.nesting;
    while ((open.at(-1)?.depth ?? 0) > depth) open.pop();
    const isMark = token.type === 'container_mark';
    if (isMark && openingOf(token)) open.push({ token, depth });
    // Formatters indent a closing mark into the list before it. It then waits for the list's end.
    else if (isMark) waiting = token;
    else if (token.nesting >= 0) waiting = undefined;
    const innermost = open.at(-1);
    if (!waiting || innermost?.depth !== depth) continue;
    pairs.set(innermost.token, { closing: waiting, last: token });
    open.pop();
    waiting = undefined;
  }
  return pairs;
}

function openTokens(
  state: StateCore,
  { map }: Token,
  { list, title, kind: stated }: Opening,
  named: Set<string>,
): Token[] {
  const kind = stated ?? containerKindOf(list, title !== '');
  const element = tokenOf(state, 'div_open', { tag: 'div', nesting: 1, map });
  setCommonAttributes(element, kind?.head === 'caption' ? { ...list, id: undefined } : list);
  const tokens = [openWrap(state, map, kind?.finish ?? ((blocks) => blocks)), element];
  const numbering = kind?.head === 'caption' ? 'inserted' : 'none';
  if (title) tokens.push(...headTokens(state, map, title, { role: kind?.head, numbering }));
  const [name] = list.classes;
  if (kind || !name || PLAIN.test(name) || named.has(name)) return tokens;
  named.add(name);
  const reason = `Pincite does not know the container "${name}", and keeps its blocks as they are`;
  return [warning(state, map, 'unknown-container', reason), ...tokens];
}

function asText(state: StateCore, token: Token): Token[] {
  const what = openingOf(token) ? 'is never closed' : 'closes no container';
  const reason = `This ::: ${what}, and stays as text`;
  return [
    warning(state, token.map, 'unclosed-container', reason),
    ...paragraphTokens(state, token.map, literal(token.content)),
  ];
}

function nest(state: StateCore): void {
  if (state.env.unclosedContainers === undefined) return;
  const pairs = pairMarks(state.tokens);
  const closings = new Set([...pairs.values()].map(({ closing }) => closing));
  const lasts = new Set([...pairs.values()].map(({ last }) => last));
  const named = new Set<string>();
  const own = (token: Token): Token[] => {
    if (token.type !== 'container_mark') return [token];
    const opening = pairs.has(token) && openingOf(token);
    if (opening) return openTokens(state, token, opening, named);
    return closings.has(token) ? [] : asText(state, token);
  };
  replaceTokens(state, (token) => {
    const ending = lasts.has(token)
      ? [tokenOf(state, 'div_close', { nesting: -1 }), closeWrap(state)]
      : [];
    return { count: 1, tokens: [...own(token), ...ending] };
  });
}

export const containers: Extension = (engine) => {
  engine.block.ruler.before('table', 'container', mark, {
    alt: ['paragraph', 'reference', 'blockquote', 'list'],
  });
  engine.core.ruler.before('inline', 'containers', nest);
};
