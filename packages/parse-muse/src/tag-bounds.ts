/** Finds where a tag ends, and whether it is a block or a part of its line. */
import { holdsTex, Lookahead } from './syntax.js';

const RUBY = /^[^|\n(){};"']+\|[^|\n(){};"']+$/;

/** Like `Lookahead`, it serves a reader that only moves forward. */
export class TagBounds {
  readonly #text: string;
  readonly #isAmusewiki: boolean;
  readonly #anywhere: Lookahead;
  readonly #alone: Lookahead;

  constructor(text: string, isAmusewiki: boolean) {
    this.#text = text;
    this.#isAmusewiki = isAmusewiki;
    this.#anywhere = new Lookahead(text);
    this.#alone = new Lookahead(text);
  }

  /** The index of the next end tag of a name, or -1. */
  endTag(name: string, from: number): number {
    return this.#anywhere.find(`</${name}>`, from);
  }

  /** The index of the next `mark` that has a line to itself, or -1. */
  findAlone(mark: string, from: number): number {
    return this.#alone.find(mark, from, (at) => this.#isAlone(at, at + mark.length));
  }

  /** Whether a tag is a block by Amusewiki's rule, which is that it has a line to itself. */
  isAmusewikiBlock(start: number, end: number): boolean {
    return this.#isAmusewiki && this.#isAlone(start, end);
  }

  /** Whether a tag within a sentence would take the end of a later block for its own. */
  isMention(name: string, start: number): boolean {
    if (!this.#isAmusewiki || this.#startsLine(start)) return false;
    const next = this.findAlone(`<${name}>`, start);
    return next >= 0 && next < this.endTag(name, start);
  }

  /** An example of Amusewiki's may show its own end tag, as long as that shares its line. */
  endOfExample(start: number): number {
    const alone = this.findAlone('</example>', start);
    const next = this.findAlone('<example>', start);
    return alone >= 0 && (next < 0 || next > alone) ? alone : this.endTag('example', start);
  }

  /** Whether the tag at `at`, with its content from `start` to `end`, is a part of its paragraph. */
  isInline(name: string, at: number, start: number, end: number): boolean {
    if (name === 'math') return holdsTex(this.#anywhere, start, end);
    if (name === 'code' || name === 'verbatim') return this.#staysInParagraph(start, end);
    // Amusewiki's `<ruby>` is no program, but a word and its reading: `<ruby>港|みなと</ruby>`.
    if (name === 'ruby' && this.#isAmusewiki) return this.#staysInParagraph(start, end);
    const content = this.#text.slice(start, end);
    if (name === 'ruby') return RUBY.test(content);
    // Tags that stand on lines of their own hold a block; what was merely wrapped is not one.
    if (/^[ \t]*\n|\n[ \t]*(?:\n|$)/.test(content)) return false;
    if (name === 'literal') return true;
    const before = this.#text.slice(Math.max(0, at - 80), at);
    const hasTextBefore = /\p{L}/u.test(before.slice(before.lastIndexOf('\n') + 1));
    const hasTextAfter = !this.#endsLine(end + `</${name}>`.length);
    if (content.includes('\n') || name === 'example') return hasTextBefore && hasTextAfter;
    return hasTextBefore || hasTextAfter;
  }

  /** In Amusewiki, a `<code>` that is left open must not take the end of a later one. */
  #staysInParagraph(start: number, end: number): boolean {
    const gap = this.#isAmusewiki ? this.#anywhere.find('\n\n', start) : -1;
    return gap < 0 || gap > end || this.#endsLine(start);
  }

  #isAlone(start: number, end: number): boolean {
    return this.#startsLine(start) && this.#endsLine(end);
  }

  #startsLine(at: number): boolean {
    return /(?:^|\n)[ \t]*$/.test(this.#text.slice(Math.max(0, at - 80), at));
  }

  #endsLine(at: number): boolean {
    return /^[ \t]*(?:\n|$)/.test(this.#text.slice(at, at + 80));
  }
}
