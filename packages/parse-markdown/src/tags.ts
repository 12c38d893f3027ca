/**
 * The tags of templates, shortcodes and components. One that Pincite knows becomes blocks. Any other
 * belongs to a project's own programs: it is not shown, its text is kept, and a warning names it.
 */
import type { Env, StateBlock, StateCore, StateInline, Token } from 'markdown-it';
import { indentOf, textStart } from './lines.js';
import {
  closeWrap,
  type Extension,
  type Finish,
  openWrap,
  paragraphTokens,
  replaceTokens,
  warning,
} from './tokens.js';

export interface Tag {
  /** The offset after the tag. */
  end: number;
  name: string;
  /** Set for the tag that ends the innermost open one of its name. */
  closes?: boolean;
  /** Set for a tag that closes itself. */
  isEmpty?: boolean;
  /** Markdown that is shown in the tag's place, such as its caption. */
  text?: string | undefined;
  /** Set if Pincite knows the tag, which then draws no warning. */
  known?: boolean;
  /** Takes the place of `text` where the tag stands between blocks. */
  blocks?(state: StateCore, map: Token['map']): Token[];
  /** Gets the blocks from the tag, with its own, up to the tag that closes it. */
  finish?: Finish;
}

export interface TagSyntax {
  /** What a warning calls such a tag, such as `shortcode`. */
  kind: string;
  /** What every tag starts with. Its first character is a sign at which markdown-it ends text. */
  opening: string;
  /** Set if each tag with a `finish` must be closed. */
  isPaired?: boolean;
  /** Set if tags stand only on lines of their own. */
  isBlock?: boolean;
  /** Whether this text has such tags at all. By default it has. */
  isOn?(state: { env: Env }): boolean;
  /** Reads the tag at an offset. To stay linear, it looks only a bounded way ahead. */
  read(text: string, at: number): Tag | undefined;
}

/** The reporter gathers the warnings of this rule that have the same reason. */
export const NOT_RUN = 'not-run';

export const notRunReason = (kind: string, name: string): string =>
  `Pincite does not run the ${kind} "${name}", and keeps only its text`;

/** The warning as a token among blocks. */
export const notRun = (
  state: StateCore | StateBlock,
  map: Token['map'],
  kind: string,
  name: string,
): Token => warning(state, map, NOT_RUN, notRunReason(kind, name));

/** Passes over inline markup up to `end`, with a warning if there is a reason for one. */
export function hideInline(state: StateInline, end: number, reason?: string): void {
  state.push('hidden', '', 0).meta = { reason, written: state.src.slice(state.pos, end) };
  state.pos = end;
}

const WORDS = /(?:^|\s)(?:caption|title|label|text|summary|alt)=(?:"([^"]*)"|'([^']*)')/g;

/** The values of those attributes that are meant for readers. */
export function wordsIn(attributes: string): string {
  const values = [...attributes.matchAll(WORDS)].map((match) => match[1] ?? match[2] ?? '');
  return [...new Set(values)].filter(Boolean).join(' — ');
}

/** The tags from an offset to the end of a line, if nothing else stands there. */
function tagsToLineEnd({ opening, read }: TagSyntax, src: string, start: number): Tag[] {
  const tags: Tag[] = [];
  let at = start;
  while (at < src.length && src[at] !== '\n') {
    const tag = src.startsWith(opening, at) && read(src, at);
    if (!tag) return [];
    tags.push(tag);
    at = tag.end;
    while (src[at] === ' ' || src[at] === '\t') at++;
  }
  return tags;
}

const markRule = (syntax: TagSyntax) =>
  function mark(state: StateBlock, line: number, endLine: number, silent: boolean): boolean {
    const tags =
      indentOf(state, line) > 3 ? [] : tagsToLineEnd(syntax, state.src, textStart(state, line));
    const end = tags.at(-1)?.end ?? 0;
    let last = line;
    while ((state.eMarks[last] ?? end) < end) last++;
    if (tags.length === 0 || last >= endLine || syntax.isOn?.(state) === false) return false;
    if (silent) return true;
    for (const tag of tags)
      Object.assign(state.push('tag_mark', '', 0), {
        map: [line, last + 1],
        meta: { tag, syntax },
      });
    state.line = last + 1;
    return true;
  };

const tagOf = ({ meta }: Token, syntax: TagSyntax) =>
  meta?.syntax === syntax ? (meta.tag as Tag) : undefined;

function ownTokens(state: StateCore, { map }: Token, tag: Tag, { kind }: TagSyntax): Token[] {
  const shown = tag.blocks?.(state, map) ?? (tag.text ? paragraphTokens(state, map, tag.text) : []);
  return tag.known || tag.closes ? shown : [notRun(state, map, kind, tag.name), ...shown];
}

interface OpenTag {
  token: Token;
  name: string;
  depth: number;
  isClosed?: boolean;
}

/** A closing tag looks no further back than this, so that pairing stays linear. */
const MOST_UNCLOSED = 20;

function close(open: OpenTag[], name: string): void {
  const closed = open.slice(-MOST_UNCLOSED).findLast((tag) => tag.name === name && !tag.isClosed);
  if (!closed) return;
  closed.isClosed = true;
  while (!open.at(-1)?.isClosed) open.pop();
}

/** For each tag with a `finish`, the token after which it ends. A tag that is never closed has none. */
function endsOf(tokens: Token[], syntax: TagSyntax): Map<Token, Token> {
  const ends = new Map<Token, Token>();
  const open: OpenTag[] = [];
  let depth = 0;
  for (const token of tokens) {
    depth += token.nesting;
    while ((open.at(-1)?.depth ?? 0) > depth) open.pop();
    const tag = tagOf(token, syntax);
    if (tag?.finish && !tag.isEmpty) open.push({ token, name: tag.name, depth });
    else if (tag?.closes) close(open, tag.name);
    // A closing tag that is indented into a list waits for the list's end.
    for (let last = open.at(-1); last?.isClosed && last.depth === depth; last = open.at(-1)) {
      ends.set(last.token, token);
      open.pop();
    }
  }
  return ends;
}

/** The HTML of a line of Markdown. The tokens of extensions give their text. */
function htmlOf({ md, env }: StateCore, text: string): string {
  const tokens: Token[] = [];
  md.inline.parse(text, md, env, tokens);
  for (const token of tokens) if (!token.tag && token.type !== 'html_inline') token.type = 'text';
  return md.renderer.renderInline(tokens, md.options, env);
}

/** Within a block of HTML, a tag can leave only its text. */
function inHtml(state: StateCore, token: Token, syntax: TagSyntax): Token[] {
  const { content, map } = token;
  const warnings: Token[] = [];
  let [kept, done] = ['', 0];
  for (let at = content.indexOf(syntax.opening); at >= 0; ) {
    const tag = syntax.read(content, at);
    if (tag) {
      if (!tag.known && !tag.closes) warnings.push(notRun(state, map, syntax.kind, tag.name));
      kept += content.slice(done, at) + htmlOf(state, tag.text ?? '');
      done = tag.end;
    }
    at = content.indexOf(syntax.opening, tag ? tag.end : at + 1);
  }
  token.content = kept + content.slice(done);
  return [...warnings, token];
}

function nest(state: StateCore, syntax: TagSyntax): void {
  if (!state.src.includes(syntax.opening) || syntax.isOn?.(state) === false) return;
  const ends = endsOf(state.tokens, syntax);
  const counts = new Map<Token, number>();
  for (const last of ends.values()) counts.set(last, (counts.get(last) ?? 0) + 1);
  const own = (token: Token): Token[] => {
    const tag = tagOf(token, syntax);
    if (!tag)
      return token.type === 'html_block' && !syntax.isBlock
        ? inHtml(state, token, syntax)
        : [token];
    const tokens = ownTokens(state, token, tag, syntax);
    if (!tag.finish) return tokens;
    const opening = openWrap(state, token.map, tag.finish);
    if (ends.has(token)) return [opening, ...tokens];
    const reason = `This "${tag.name}" is never closed, so the blocks after it stand outside it`;
    const faults = syntax.isPaired ? [warning(state, token.map, 'unclosed-container', reason)] : [];
    return [...faults, opening, ...tokens, closeWrap(state)];
  };
  replaceTokens(state, (token) => {
    const closings = Array.from({ length: counts.get(token) ?? 0 }, () => closeWrap(state));
    return { count: 1, tokens: [...own(token), ...closings] };
  });
}

function pushInlineTag(state: StateInline, tag: Tag, kind: string): void {
  hideInline(state, tag.end, tag.known || tag.closes ? undefined : notRunReason(kind, tag.name));
  const children: Token[] = [];
  if (tag.text) state.md.inline.parse(tag.text, state.md, state.env, children);
  for (const child of children) Object.assign(state.push('', '', 0), child);
}

const inlineRule = ({ kind, opening, isOn, read }: TagSyntax) =>
  function inlineTag(state: StateInline, silent: boolean): boolean {
    const tag = state.src.startsWith(opening, state.pos) && read(state.src, state.pos);
    if (!tag || tag.end > state.posMax || isOn?.(state) === false) return false;
    if (!silent) pushInlineTag(state, tag, kind);
    state.pos = tag.end;
    return true;
  };

/** An extension for the tags of one syntax. Put it before the extensions that rewrite blocks. */
export function tags(syntax: TagSyntax): Extension {
  return (engine) => {
    engine.block.ruler.before('table', 'tag', markRule(syntax), {
      alt: ['paragraph', 'reference', 'blockquote', 'list'],
    });
    engine.core.ruler.before('inline', 'tags', (state) => nest(state, syntax));
    if (!syntax.isBlock) engine.inline.ruler.before('autolink', 'tag', inlineRule(syntax));
  };
}
