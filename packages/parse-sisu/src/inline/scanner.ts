/**
 * Reads the markup within a passage in one pass. An opener goes into the output as text; when its
 * closer comes, all that followed is wrapped in a node. What never closes is thus kept as typed.
 */
import type { Anchor, FaceType, Inline, Link, Note, Reporter } from '@pincite/model';
import type { Span } from '../lines.js';
import type { Pattern } from '../patterns.js';
import { asMonospace, FACES, shortFormAt, withAutomaticFace } from './faces.js';
import { addressNote, captionText, continueNote, isUncounted, linkTo, noteOf } from './nodes.js';
import { type Opener, Openers } from './openers.js';
import { tidy } from './spacing.js';
import { addressAt, anchorNameAt, imageOf, matchAt, targetAt } from './targets.js';

export interface InlineSettings {
  report: Reporter;
  emphasis: FaceType;
  automaticFaces: ReadonlyArray<{ type: FaceType; pattern: Pattern }>;
  /** Whether a line end is a line break, as in verse. */
  keepLines?: boolean;
}

export interface Inlines {
  children: Inline[];
  anchors: Anchor[];
  /** The `~^` notes, whose text follows the paragraph. */
  awaited: Note[];
}

const MARKUP = /[{}~\\<@*\n]|:\/\/|\]~|&nbsp;|(?<![\w/])[!/_^-]/g;
const ESCAPABLE = '\\{}*_~#/-!^,:<';
const LINE_BREAK = /<:?br ?\/?>[ \t]*\n?|(?<=^|\s)\\\\(?:[ \t]*\n|(?=\s|$))/y;
const NOTE_OPENER = /~\{(?:[*+]+(?![{\w]))?|~\[[*+]/y;
const MAIL_DOMAIN = /@(?:[a-z\d-]{1,63}\.){1,8}[a-z]{2,24}(?![\w:@-])/iy;

export class Scanner {
  readonly #span: Span;
  readonly #text: string;
  readonly #settings: InlineSettings;
  readonly #openers = new Openers();
  readonly #nodes: Inline[] = [];
  readonly #anchors: Anchor[] = [];
  readonly #awaited: Note[] = [];
  /** Where the text starts that is in no node yet. */
  #pending = 0;
  /** The note of the last `{~^ link }`. A note that follows at once is the rest of it. */
  #addressNote: { note: Note; end: number } | undefined;
  #lastNoteCloser: number | undefined;
  /** A `{ }` that is only text. SiSU starts the next image there. */
  #plainBrace: Opener | undefined;

  constructor(span: Span, settings: InlineSettings) {
    this.#span = span;
    this.#text = span.text;
    this.#settings = settings;
  }

  scan(): Inlines {
    for (let from = 0; ; ) {
      MARKUP.lastIndex = from;
      const at = MARKUP.exec(this.#text)?.index;
      if (at === undefined) break;
      this.#read(at);
      from = Math.max(this.#pending, at + 1);
    }
    this.#flush(this.#text.length);
    this.#openers.abandonAll();
    for (const opener of this.#openers.abandoned) this.#warnUnclosed(opener);
    return { children: this.#finish(this.#nodes), anchors: this.#anchors, awaited: this.#awaited };
  }

  #read(at: number): void {
    const character = this.#text.charAt(at);
    if (character === '{') this.#openBrace(at);
    else if (character === '}') this.#closeBrace(at);
    else if (character === ']') this.#closeNote(this.#openers.find('~['), at);
    else if (character === '~') this.#tilde(at);
    else if (character === ':') this.#bareAddress(at);
    else if (character === '@') this.#mailAddress(at);
    else if (character === '&') this.#noBreakSpace(at);
    else if (character === '\n') this.#lineEnd(at);
    else if (character === '\\' || character === '<') this.#breakOrEscape(at);
    else if (this.#text.startsWith('*~', at)) this.#anchor(at);
    else this.#shortForm(at);
  }

  #flush(to: number): void {
    if (to <= this.#pending) return;
    this.#nodes.push(this.#textNode(this.#pending, to));
    this.#pending = to;
  }

  #textNode(from: number, to: number): Inline {
    return {
      type: 'text',
      value: this.#text.slice(from, to),
      position: this.#span.place(from, to),
    };
  }

  /** Puts nodes in the place of a stretch of the source. */
  #emit(from: number, to: number, nodes: Inline[]): void {
    this.#flush(from);
    for (const node of nodes) {
      node.position ??= this.#span.place(from, to);
      this.#nodes.push(node);
    }
    this.#pending = to;
  }

  #open(marker: string, offset: number, written: string): void {
    this.#flush(offset);
    this.#openers.push({ marker, written, offset, slot: this.#nodes.length });
    this.#flush(offset + written.length);
  }

  /** Takes what stands between an opener and `at` out of the output. */
  #takeContent(opener: Opener, at: number): Inline[] {
    this.#flush(at);
    this.#openers.close(opener);
    return this.#nodes.splice(opener.slot).slice(1);
  }

  #finish(nodes: Inline[]): Inline[] {
    return this.#settings.automaticFaces.reduce(
      (faced, { type, pattern }) => withAutomaticFace(faced, type, pattern),
      tidy(nodes),
    );
  }

  #face(marker: string, children: Inline[]): Inline[] {
    const type = marker === '*' ? this.#settings.emphasis : FACES.get(marker);
    if (!type || children.length === 0) return children;
    return type === 'monospace' ? asMonospace(children) : [{ type, children }];
  }

  #openBrace(at: number): void {
    const marker = at > this.#pending ? this.#text.charAt(at - 1) : '';
    if (FACES.has(marker)) this.#open(marker, at - 1, `${marker}{`);
    else this.#open('{', at, '{');
    const opener = this.#openers.innermost;
    // In `{~^ text }url`, the `~^` belongs to the link and awaits no text.
    if (opener && this.#text.startsWith('~^', at + 1)) this.#flush(at + 3);
  }

  #closeBrace(at: number): void {
    const next = this.#text.charAt(at + 1);
    const innermost = this.#openers.innermost;
    const mayBeLink = innermost && innermost.marker !== next && !innermost.marker.startsWith('~');
    const target = mayBeLink ? targetAt(this.#text, at + 1) : undefined;
    const face = FACES.has(next) ? this.#openers.find(next) : undefined;
    if (innermost && target && (innermost.marker === '{' || !face)) {
      this.#closeLink(innermost, at, target);
    } else if (face) {
      this.#emit(face.offset, at + 2, this.#face(next, tidy(this.#takeContent(face, at))));
    } else if (next !== '~' || !this.#closeNote(this.#openers.find('~{'), at)) {
      this.#closePlainBrace(innermost);
    }
  }

  #closePlainBrace(opener: Opener | undefined): void {
    if (opener?.marker === '{') {
      this.#openers.close(opener);
      this.#plainBrace ??= opener;
    } else if (opener) opener.balanced = true;
  }

  #warnOfBraceBefore(image: Opener): void {
    const brace = this.#plainBrace;
    this.#plainBrace = undefined;
    if (!brace || brace.offset > image.offset) return;
    this.#settings.report.warn(
      'rescued-text',
      'SiSU 7 loses this text, since it takes its brace for the start of the next image. It is kept',
      this.#span.place(brace.offset, image.offset),
    );
  }

  #closeLink(opener: Opener, at: number, target: string): void {
    const start = opener.offset + opener.written.length;
    const end = at + 1 + target.length;
    const hasNote = this.#text.startsWith('~^', start);
    const content = this.#takeContent(opener, at).slice(hasNote ? 1 : 0);
    // What looked like the marker of a face, as in `"{ text }url"`, was punctuation.
    if (opener.marker !== '{') this.#nodes.push(this.#textNode(opener.offset, start - 1));
    const position = this.#span.place(start - 1, end);
    const image = imageOf(this.#text.slice(start + (hasNote ? 2 : 0), at), target);
    if (image?.alt) image.alt = captionText(content);
    if (target === 'image') {
      this.#warnOfBraceBefore(opener);
      this.#emit(start - 1, end, [image ? { ...image, position } : this.#textNode(start - 1, end)]);
      return;
    }
    const link = linkTo(target, image ? [{ ...image, position }] : content, position);
    const note = hasNote ? addressNote(link) : undefined;
    // SiSU wants a space after the `~^`, and counts no note without one.
    if (note && /\S/.test(this.#text.charAt(start + 2))) note.inserted = true;
    this.#addressNote = note && { note, end };
    this.#emit(start - 1, end, note ? [link, note] : [link]);
  }

  #tilde(at: number): void {
    const written = matchAt(NOTE_OPENER, this.#text, at);
    if (written) {
      this.#open(written.slice(0, 2), at, written);
    } else if (this.#text.charAt(at + 1) === '^' && !this.#openers.find('#')) {
      const note: Note = { type: 'note', children: [] };
      this.#awaited.push(note);
      this.#emit(at, at + 2, [note]);
    }
  }

  #closeNote(opener: Opener | undefined, at: number): boolean {
    if (!opener) return false;
    const children = this.#finish(this.#takeContent(opener, at));
    const position = this.#span.place(opener.offset + opener.written.length, at);
    const note = noteOf(opener.written, { type: 'paragraph', children, position });
    const start = this.#text.slice(opener.offset, Math.min(at, opener.offset + 3));
    if (!note.series && isUncounted(start, this.#openers.find('~{') !== undefined))
      note.inserted = true;
    const earlier = this.#addressNote;
    const gap = earlier && this.#text.slice(earlier.end, Math.min(opener.offset, earlier.end + 9));
    if (earlier && gap?.trim() === '' && !note.series) {
      continueNote(earlier.note, children);
      if (gap) this.#nodes.pop();
      this.#pending = at + 2;
    } else {
      this.#emit(opener.offset, at + 2, [note]);
    }
    this.#addressNote = undefined;
    return true;
  }

  #before(at: number, pattern: RegExp): string | undefined {
    return pattern.exec(this.#text.slice(Math.max(this.#pending, at - 64), at))?.[0];
  }

  #bareAddress(at: number): void {
    const scheme = this.#before(at, /(?:(?<!\w)_)?(?:https?|ftps?|file|git)$/);
    const rest = scheme ? addressAt(this.#text, at + 3) : '';
    if (!scheme || !rest) return;
    const [from, to] = [at - scheme.length, at + 3 + rest.length];
    const url = `${scheme.replace('_', '')}://${rest}`;
    // Examples such as http://[host]/ are no addresses, and deserve no warning.
    const text: Inline = { type: 'text', value: url };
    const isLink = URL.canParse(url) && /^(?:[/\w]|[^ -~])/.test(rest);
    this.#emit(from, to, [isLink ? { type: 'link', url, children: [text] } : text]);
  }

  #mailAddress(at: number): void {
    const domain = matchAt(MAIL_DOMAIN, this.#text, at);
    const user = domain && this.#before(at, /\w[\w.+-]*$/);
    if (!domain || !user || this.#openers.find('#')) return;
    const value = user + domain;
    const link: Link = {
      type: 'link',
      url: `mailto:${value}`,
      children: [{ type: 'text', value }],
    };
    this.#emit(at - user.length, at + domain.length, [link]);
  }

  /** This is the only entity that SiSU reads. */
  #noBreakSpace(at: number): void {
    this.#emit(at, at + '&nbsp;'.length, [{ type: 'text', value: '\u00a0' }]);
  }

  #lineEnd(at: number): void {
    const inNote = this.#openers.find('~{') ?? this.#openers.find('~[');
    if (this.#settings.keepLines && !inNote) this.#emit(at, at + 1, [{ type: 'break' }]);
  }

  #breakOrEscape(at: number): void {
    const lineBreak = matchAt(LINE_BREAK, this.#text, at);
    const escaped = this.#text.charAt(at + 1);
    if (lineBreak) {
      this.#emit(at, at + lineBreak.length, [{ type: 'break' }]);
    } else if (this.#text.charAt(at) === '\\' && escaped && ESCAPABLE.includes(escaped)) {
      this.#emit(at, at + 2, [{ type: 'text', value: escaped }]);
      if (escaped === '~') this.#warnOfEscapedNote(at);
    }
  }

  #warnOfEscapedNote(at: number): void {
    const written = matchAt(NOTE_OPENER, this.#text, at + 1);
    if (written) this.#warnIfNoteToSisu(at, written.length + 1, 'despite the backslash');
  }

  /** SiSU reads a note from any opener to the next closer, even if that belongs to another note. */
  #warnIfNoteToSisu(at: number, length: number, how: string): void {
    this.#lastNoteCloser ??= Math.max(this.#text.lastIndexOf('}~'), this.#text.lastIndexOf(']~'));
    if (this.#lastNoteCloser < at) return;
    this.#settings.report.warn(
      'numbered-otherwise',
      `SiSU 7 reads a note here ${how}. Pincite does not, so later marks of notes may differ from SiSU's`,
      this.#span.place(at, at + length),
    );
  }

  #anchor(at: number): void {
    const standsAlone = at === 0 || /\s/.test(this.#text.charAt(at - 1));
    const name = standsAlone ? anchorNameAt(this.#text, at + 2) : undefined;
    if (!name) return;
    const end = at + 2 + name.length;
    this.#anchors.push({ name, position: this.#span.place(at, end) });
    this.#emit(at, end, []);
  }

  #shortForm(at: number): void {
    const form = this.#openers.find('#') ? undefined : shortFormAt(this.#text, at);
    if (!form) return;
    const end = at + form.length;
    this.#emit(at, end, this.#face(form.charAt(0), [this.#textNode(at + 1, end - 1)]));
  }

  #warnUnclosed({ marker, written, offset, balanced }: Opener): void {
    // A path such as /usr/{bin,lib}, or a quoted "{name}", only looks like a face.
    if (marker === '{' || (balanced && '/",-'.includes(marker))) return;
    const isNote = marker.startsWith('~');
    const closer = isNote ? `${marker === '~[' ? ']' : '}'}~` : `}${marker}`;
    this.#settings.report.warn(
      isNote ? 'unclosed-note' : 'unclosed-face',
      `${written} is never closed with ${closer}, and is kept as text`,
      this.#span.place(offset, offset + written.length),
    );
    if (isNote) this.#warnIfNoteToSisu(offset, written.length, 'that ends with the next one');
  }
}
