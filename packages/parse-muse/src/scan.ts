/** Cuts a text into lines and the tags that hold blocks, wherever in a line those stand. */
import { type ParseContext, placeAt } from '@pincite/model';
import { CODE_TAGS, expand, includedByLine, type Tag } from './expand.js';
import {
  type Container,
  DEEPEST_NESTING,
  type Excerpt,
  indentOf,
  lineEndsIn,
  type Piece,
} from './pieces.js';
import type { State } from './state.js';
import { attributesOf, Lookahead, TAG } from './syntax.js';
import { TagBounds } from './tag-bounds.js';

const CONTAINERS = new Set('quote center right div slide qotd biblio play'.split(' '));
const REGIONS = new Set(['example', 'src', 'verse', 'comment', 'literal', ...CODE_TAGS]);
const INLINE_REGIONS = new Set(['code', 'verbatim', 'literal', 'ruby', 'src', 'example', 'math']);
const EMPTY_TAGS = new Set(['contents', 'include', 'poem']);
const TAG_OR_CODE = new RegExp(`${TAG}|=`, 'g');

const holdsBlocks = (name: string): boolean => CONTAINERS.has(name) || REGIONS.has(name);

type Setting = Pick<State, 'context' | 'isAmusewiki'>;

class Scanner {
  readonly #excerpt: Excerpt;
  readonly #text: string;
  readonly #context: ParseContext;
  readonly #isAmusewiki: boolean;
  readonly #depth: number;
  readonly #ahead: Lookahead;
  readonly #bounds: TagBounds;
  readonly #top: Piece[] = [];
  readonly #open: Container[] = [];
  #at = 0;
  #line: number;
  #indent = 0;
  /** The text since the last piece, and the line where it began. */
  #pending = '';
  #pendingLine = 0;

  constructor(excerpt: Excerpt, { context, isAmusewiki }: Setting, depth: number) {
    this.#excerpt = excerpt;
    this.#text = excerpt.text;
    this.#line = excerpt.line;
    this.#context = context;
    this.#isAmusewiki = isAmusewiki;
    this.#bounds = new TagBounds(excerpt.text, isAmusewiki);
    this.#depth = depth;
    this.#ahead = new Lookahead(excerpt.text);
  }

  scan(): Piece[] {
    while (this.#at < this.#text.length) {
      this.#scanLine();
      this.#at++;
      this.#line++;
    }
    for (const { name, line } of this.#open) this.#unclosed(name, line);
    return this.#top;
  }

  #lineEnd(): number {
    const end = this.#ahead.find('\n', this.#at);
    return end < 0 ? this.#text.length : end;
  }

  #placed(text: string): Excerpt & { indent: number } {
    return { text, line: this.#line, indent: this.#indent, source: this.#excerpt.source };
  }

  #add(piece: Piece): void {
    (this.#open.at(-1)?.children ?? this.#top).push(piece);
  }

  #addPlain(kind: 'line' | 'blank' | 'comment', text: string, line: number): void {
    this.#add({ kind, text, line, indent: this.#indent, source: this.#excerpt.source });
  }

  /** Moves on to `end`, and returns what was passed. */
  #advance(end: number): string {
    const passed = this.#text.slice(this.#at, end);
    this.#line += lineEndsIn(passed);
    this.#at = end;
    return passed;
  }

  #keep(end: number): void {
    if (this.#pending === '') this.#pendingLine = this.#line;
    this.#pending += this.#advance(end);
  }

  #flush(): void {
    const text = this.#pending.trim();
    if (text) this.#addPlain('line', text, this.#pendingLine);
    this.#pending = '';
  }

  #scanLine(): void {
    const text = this.#text.slice(this.#at, this.#lineEnd());
    const trimmed = text.trim();
    this.#indent = indentOf(text, this.#isAmusewiki ? 4 : 8);
    if (trimmed === '' || /^;(?:\s|$)/.test(text)) {
      // In Amusewiki a line of no-break spaces parts two lists, as a comment does.
      const isComment = trimmed || (this.#isAmusewiki && text.includes('\u00a0'));
      this.#addPlain(isComment ? 'comment' : 'blank', '', this.#line);
      this.#at += text.length;
      return;
    }
    if (trimmed === '{{{' && this.#scanBraces()) return;
    if (this.#isAmusewiki && text.startsWith('#include ') && this.#scanInclude(trimmed)) return;
    if (text.includes('<')) while (this.#scanTags());
    this.#keep(this.#lineEnd());
    this.#flush();
  }

  #scanInclude(text: string): boolean {
    const line = this.#placed(text);
    const included = includedByLine(line, this.#context);
    if (!included) return false;
    this.#advance(this.#lineEnd());
    this.#splice(included, { ...line, name: 'include', attributes: new Map() });
    return true;
  }

  #scanBraces(): boolean {
    const start = this.#lineEnd();
    const end = this.#bounds.findAlone('}}}', start);
    if (end < 0) {
      this.#warn('unclosed-tag', '{{{ has no }}}', this.#line);
      return false;
    }
    const content = this.#placed(this.#text.slice(start, end));
    this.#add({ kind: 'region', name: 'example', attributes: new Map(), ...content });
    this.#advance(end);
    this.#advance(this.#lineEnd());
    return true;
  }

  /** Reads the tags in the rest of the line. True if one of them ended on a later line. */
  #scanTags(): boolean {
    const [offset, line] = [this.#at, this.#line];
    const rest = this.#text.slice(offset, this.#lineEnd());
    const inLine = new Lookahead(rest);
    let codeEnd = -1;
    for (const match of rest.matchAll(TAG_OR_CODE)) {
      const [written, slash, name, attributes = ''] = match;
      if (offset + match.index < this.#at || match.index <= codeEnd) continue;
      if (name === undefined) {
        codeEnd = inLine.endOfCode(match.index);
        continue;
      }
      this.#keep(offset + match.index);
      const end = this.#at + written.length;
      if (slash) this.#endTag(name, end);
      else if (!this.#keepsInline(name, end))
        this.#startTag({ name, attributes: attributesOf(attributes), ...this.#placed('') }, end);
      if (this.#line !== line) return true;
    }
    return false;
  }

  #endTag(name: string, end: number): void {
    const level = this.#open.findLastIndex((each) => each.name === name);
    if (level >= 0) {
      this.#flush();
      for (const inner of this.#open.splice(level).slice(1)) this.#unclosed(inner.name, inner.line);
    }
    const isStray = level < 0 && holdsBlocks(name) && this.#bounds.isAmusewikiBlock(this.#at, end);
    if (isStray) this.#warn('unknown-tag', `</${name}> ends no block, and is left out`, this.#line);
    if (level >= 0 || isStray || name === 'markup') this.#advance(end);
  }

  #startTag(tag: Tag, end: number): void {
    const { name } = tag;
    if (holdsBlocks(name) && this.#bounds.isMention(name, this.#at)) this.#unclosed(name, tag.line);
    else if (name === 'markup' || EMPTY_TAGS.has(name)) {
      this.#advance(end);
      this.#insert(tag);
    } else if (CONTAINERS.has(name)) this.#startContainer(tag, end);
    else if (REGIONS.has(name)) this.#region(tag, end);
  }

  #startContainer(tag: Tag, end: number): void {
    if (this.#bounds.endTag(tag.name, end) < 0 && !this.#bounds.isAmusewikiBlock(this.#at, end))
      this.#unclosed(tag.name, tag.line);
    else if (this.#open.length + this.#depth >= DEEPEST_NESTING) this.#tooDeep(tag);
    else {
      const container: Container = { kind: 'container', ...tag, children: [] };
      this.#flush();
      this.#add(container);
      this.#open.push(container);
      this.#advance(end);
    }
  }

  /** Passes over a tag that is part of the line, and whose content is no markup. */
  #keepsInline(name: string, start: number): boolean {
    if (!INLINE_REGIONS.has(name)) return false;
    const closing = `</${name}>`;
    const end = this.#bounds.endTag(name, start);
    if (end < 0 || !this.#bounds.isInline(name, this.#at, start, end)) return false;
    this.#keep(end + closing.length);
    return true;
  }

  #region(tag: Tag, start: number): void {
    const closing = `</${tag.name}>`;
    const isBlock = this.#bounds.isAmusewikiBlock(this.#at, start);
    const end =
      isBlock && tag.name === 'example'
        ? this.#bounds.endOfExample(start)
        : this.#bounds.endTag(tag.name, start);
    if (end < 0) this.#unclosed(tag.name, tag.line);
    if (end < 0 && !isBlock) return;
    // Amusewiki lets an unclosed block run to the end, so an unclosed comment stays hidden.
    this.#advance(end < 0 ? this.#text.length : end + closing.length);
    this.#insert({ ...tag, text: this.#text.slice(start, end < 0 ? undefined : end) });
    if (isBlock && tag.name === 'comment') this.#addPlain('comment', '', tag.line);
  }

  #insert(tag: Tag): void {
    const result = expand(tag, this.#context);
    if (!result) return;
    if ('kind' in result) {
      this.#flush();
      this.#add(result);
    } else if (tag.name !== 'include' && !result.text.includes('\n')) {
      if (this.#pending === '') this.#pendingLine = tag.line;
      this.#pending += result.text;
    } else this.#splice(result, tag);
  }

  #splice(excerpt: Excerpt, tag: Tag): void {
    if (this.#depth >= DEEPEST_NESTING) this.#tooDeep(tag);
    else {
      this.#flush();
      const depth = this.#depth + this.#open.length + 1;
      const setting = { context: this.#context, isAmusewiki: this.#isAmusewiki };
      for (const piece of scan(excerpt, setting, depth)) this.#add(piece);
    }
  }

  #warn(ruleId: string, reason: string, line: number): void {
    this.#context.report.warn(ruleId, reason, placeAt(this.#excerpt.source.path, line));
  }

  #unclosed(name: string, line: number): void {
    this.#warn('unclosed-tag', `<${name}> has no </${name}>`, line);
  }

  #tooDeep({ name, line }: Tag): void {
    this.#warn('deep-nesting', `<${name}> is nested too deeply to be read`, line);
  }
}

export function scan(excerpt: Excerpt, setting: Setting, depth = 0): Piece[] {
  return new Scanner(excerpt, setting, depth).scan();
}
