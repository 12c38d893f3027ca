/** Reads the markup within a paragraph, in one pass. */
import { type FaceType, type Inline, type Place, placeAt } from '@pincite/model';
import { Direction, isDirectionMark } from '../direction.js';
import { literalInlines } from '../literal.js';
import { type Attributes, lineEndsIn } from '../pieces.js';
import type { State } from '../state.js';
import { attributesOf, canClose, canOpen, holdsTex, Lookahead } from '../syntax.js';
import { Faces } from './faces.js';
import { explicitLink } from './links.js';
import { patternFor, typographic, unclosedBrackets } from './tokens.js';

const FACE_TAGS = new Map<string, FaceType | undefined>([
  ['em', 'emphasis'],
  ['strong', 'strong'],
  ['sup', 'superscript'],
  ['sub', 'subscript'],
  ['del', 'delete'],
  ['sc', undefined],
  ['sf', undefined],
  ['class', undefined],
]);

/** The content of these is no markup. */
const REGION_TAGS = new Set('code verbatim literal cite ruby src example comment'.split(' '));

interface Setting {
  /** Line ends are breaks. */
  isVerse?: boolean;
  isInLink?: boolean;
}

const withoutShields = (code: string): string =>
  code.replace(/<(literal|verbatim)>(.{0,500}?)<\/\1>/gs, '$2');

function ruby(content: string): string | Inline[] {
  const [base = '', reading] = content.split(/\|(.*)/s);
  const value = reading === undefined ? base : `${base}(${reading})`;
  return base && reading && !value.includes('\n')
    ? [{ type: 'text', value, ruby: { base, reading } }]
    : value;
}

class InlineReader {
  readonly #text: string;
  readonly #state: State;
  readonly #setting: Setting;
  readonly #ahead: Lookahead;
  readonly #faces = new Faces();
  readonly #direction = new Direction();
  readonly #languages: string[] = [];
  readonly #file: string | undefined;
  /** Of the last place that was asked for. */
  #cursor: { at: number; line: number; column: number };

  constructor(text: string, place: Place, state: State, setting: Setting) {
    this.#text = text;
    this.#state = state;
    this.#setting = setting;
    this.#ahead = new Lookahead(text);
    this.#file = place.file;
    this.#cursor = { at: 0, line: place.start.line, column: place.start.column };
  }

  read(): Inline[] {
    const pattern = patternFor(this.#text, this.#state);
    let [done, from] = [0, 0];
    for (;;) {
      pattern.lastIndex = from;
      const match = pattern.exec(this.#text);
      this.#plain(this.#text.slice(done, match?.index));
      if (!match) return this.#finish();
      const end = this.#token(match);
      [done, from] = [end ?? match.index, end ?? match.index + match[0].length];
    }
  }

  #finish(): Inline[] {
    this.#direction.finish(this.#state.report);
    const { nodes, unclosed } = this.#faces.finish();
    for (const { name, place } of unclosed) this.#unclosed(name, place);
    return nodes;
  }

  #unclosed(name: string, place: Place): undefined {
    this.#state.report.warn('unclosed-tag', `<${name}> has no </${name}> in its paragraph`, place);
  }

  #plain(text: string): void {
    const [first = '', ...lines] = this.#setting.isVerse ? text.split('\n') : [text];
    this.#faces.text(first);
    for (const line of lines) {
      this.#faces.nodes.push({ type: 'break' });
      this.#faces.text(line);
    }
  }

  #place(at: number): Place {
    const passed = this.#text.slice(this.#cursor.at, at);
    const lines = lineEndsIn(passed);
    const column = passed.length + (lines > 0 ? -passed.lastIndexOf('\n') : this.#cursor.column);
    this.#cursor = { at, line: this.#cursor.line + lines, column };
    return placeAt(this.#file, this.#cursor.line, column);
  }

  #put(end: number, content: string | Inline[]): number {
    if (typeof content === 'string') this.#faces.text(content);
    else for (const node of content) this.#faces.add(node);
    return end;
  }

  /** Like the methods that it calls, returns where its markup ends, or undefined if it is text. */
  #token(match: RegExpExecArray): number | undefined {
    const { 0: written, 1: slash, 2: tag, 3: attributes = '', 4: address, index: start } = match;
    const { 5: email, 6: name } = match;
    const end = start + written.length;
    if (tag && slash) return this.#endTag(tag, start, end);
    if (tag) return this.#startTag(tag, attributesOf(attributes), start, end);
    if (address) return this.#address(address, start);
    if (email) return this.#implicitLink(`mailto:${email}`, start, end);
    if (name) return this.#implicitLink(this.#state.wiki?.addressOf(name), start, end);
    return this.#mark(written, start, end);
  }

  #mark(written: string, start: number, end: number): number | undefined {
    const { isAmusewiki, notes } = this.#state;
    if (written === '[[') return this.#link(start);
    if (written === '=') return this.#code(start);
    if (written === '~~') return this.#put(end, '\u00a0');
    if (/^[[{]/.test(written)) return this.#put(end, [notes.call(written, this.#place(start))]);
    if (/^\*{1,3}$/.test(written)) return this.#stars(written, start, end);
    if (isAmusewiki) return this.#turn(written, start, end);
    if (written === '_') return this.#underline(start, end);
    const sign = typographic(this.#text, start, end);
    return sign ? this.#put(end, sign) : undefined;
  }

  #turn(written: string, start: number, end: number): number | undefined {
    if (!isDirectionMark(written)) return undefined;
    this.#direction.turn(written, this.#place(start));
    this.#faces.phrase.direction = this.#direction.current;
    return end;
  }

  /** `<[it]>` begins a phrase in that language. Its end tag goes back to the language before. */
  #language(tag: string | undefined, end: number): number {
    if (tag) this.#languages.push(tag);
    else this.#languages.pop();
    this.#faces.phrase.language = this.#languages.at(-1);
    return end;
  }

  #open(kind: string, start: number, end: number): number {
    this.#faces.open(kind, this.#text.slice(start, end));
    return end;
  }

  #stars(written: string, start: number, end: number): number | undefined {
    const count = written.length;
    const left = canClose(this.#text, start, end) ? this.#faces.closeStars(count) : count;
    if (left < count) return this.#put(end, written.slice(count - left));
    return canOpen(this.#text, start, end) ? this.#open(written, start, end) : undefined;
  }

  #underline(start: number, end: number): number | undefined {
    if (canClose(this.#text, start, end) && this.#faces.close('_', 'underline')) return end;
    return canOpen(this.#text, start, end) ? this.#open('_', start, end) : undefined;
  }

  #code(start: number): number | undefined {
    const end = this.#ahead.endOfCode(start);
    if (end < 0) return undefined;
    // Amusewiki sees a word in Chinese and Japanese too, where `甲=乙=丙` is an equation.
    if (this.#state.isAmusewiki && /\p{L}/u.test(this.#text[start - 1] ?? '')) return undefined;
    const value = withoutShields(this.#text.slice(start + 1, end)).replaceAll('\n', ' ');
    return this.#put(end + 1, [{ type: 'inlineCode', value }]);
  }

  #link(start: number): number | undefined {
    const text = this.#text;
    let end = this.#ahead.find(']]', start + 2);
    const bracket = this.#ahead.find('[', start + 2);
    const isTargetPlain = bracket < 0 || bracket > end || text[bracket - 1] === ']';
    if (end <= start + 2 || !isTargetPlain || this.#setting.isInLink) return undefined;
    // The description may itself end in brackets, as in `[[page][see [1]]]`.
    const opened = unclosedBrackets(text.slice(start + 2, end));
    for (let left = opened; left > 0 && text[end + 2] === ']'; left--) end++;
    const place = this.#place(start);
    const describe = (description: string): Inline[] =>
      readInlines(description, place, this.#state, { isInLink: true });
    return this.#put(
      end + 2,
      explicitLink(text.slice(start + 2, end), place, this.#state, describe),
    );
  }

  #address(written: string, start: number): number | undefined {
    let length = written.length;
    while ('.;:!?*='.includes(written[length - 1] ?? ' ')) length--;
    return this.#implicitLink(written.slice(0, length), start, start + length);
  }

  #implicitLink(url: string | undefined, start: number, end: number): number | undefined {
    if (!url || this.#setting.isInLink) return undefined;
    const children: Inline[] = [{ type: 'text', value: this.#text.slice(start, end) }];
    return this.#put(end, [{ type: 'link', url, children, position: this.#place(start) }]);
  }

  #endTag(name: string, start: number, end: number): number | undefined {
    if (name.startsWith('[')) return this.#language(undefined, end);
    if (this.#faces.closeTag(name)) return end;
    const isLeftOut = this.#state.isAmusewiki && FACE_TAGS.has(name);
    const outcome = isLeftOut ? 'is left out' : 'stays as text';
    const reason = `</${name}> ends no tag that Muse reads here, and ${outcome}`;
    this.#state.report.warn('unknown-tag', reason, this.#place(start));
    return isLeftOut ? end : undefined;
  }

  /** In Amusewiki a face that is never closed lasts to the end of its paragraph. */
  #startFace(name: string, start: number, end: number): number | undefined {
    const place = this.#place(start);
    if (!this.#state.isAmusewiki && this.#ahead.find(`</${name}>`, end) < 0)
      return this.#unclosed(name, place);
    this.#faces.openTag({ name, face: FACE_TAGS.get(name), place, repeats: 0 });
    return end;
  }

  /** In verse, a `<br>` that ends a line is the break which is there anyway. */
  #break(end: number): number {
    const isAtLineEnd = this.#setting.isVerse && this.#text[end] === '\n';
    return isAtLineEnd && this.#state.isAmusewiki ? end : this.#put(end, [{ type: 'break' }]);
  }

  #startTag(name: string, attributes: Attributes, start: number, end: number): number | undefined {
    if (name === 'br') return this.#break(end);
    if (name.startsWith('[')) return this.#language(name.slice(1, -1), end);
    if (name === 'nop') {
      const word = /^[\p{L}\p{N}]*/u.exec(this.#text.slice(end, end + 100))?.[0] ?? '';
      return this.#put(end + word.length, word);
    }
    if (FACE_TAGS.has(name)) return this.#startFace(name, start, end);
    if (name === 'math') return this.#formula(start, end);
    if (!REGION_TAGS.has(name)) return undefined;
    const closing = this.#ahead.find(`</${name}>`, end);
    // The scanner has warned of the other tags, which may also hold blocks.
    if (closing < 0)
      return /^(?:code|verbatim|cite)$/.test(name)
        ? this.#unclosed(name, this.#place(start))
        : undefined;
    const content = this.#region(name, attributes, this.#text.slice(end, closing), start);
    return this.#put(closing + name.length + 3, content);
  }

  #formula(start: number, from: number): number | undefined {
    const to = this.#ahead.find('</math>', from);
    if (to < 0 || !holdsTex(this.#ahead, from, to)) return undefined;
    const value = this.#text.slice(from, to).trim();
    if (!value) return undefined;
    return this.#put(to + '</math>'.length, [
      { type: 'inlineCode', value, math: {}, position: this.#place(start) },
    ]);
  }

  #region(name: string, attributes: Attributes, content: string, start: number): string | Inline[] {
    if (name === 'verbatim') return content;
    if (name === 'comment') return '';
    if (name === 'ruby') return ruby(content);
    if (name === 'src' || name === 'example')
      return [{ type: 'inlineCode', value: content.replaceAll('\n', ' ') }];
    if (name === 'code')
      return [{ type: 'inlineCode', value: withoutShields(content).replaceAll('\n', ' ') }];
    const place = this.#place(start);
    if (name === 'cite') return this.#state.citations.cite(content, attributes.get('type'), place);
    return literalInlines(content, attributes.get('style'), place, this.#state);
  }
}

export function readInlines(
  text: string,
  place: Place,
  state: State,
  setting: Setting = {},
): Inline[] {
  return new InlineReader(text, place, state, setting).read();
}
