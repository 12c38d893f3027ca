/** The `#name value` lines at the top of a file. */
import { placeAt, type Reporter, type SourceText } from '@pincite/model';
import type { Excerpt } from './pieces.js';

/** By name, in lower case. */
export type Directives = ReadonlyMap<string, string>;

export const OF_AMUSEWIKI = `authors sortauthors sorttopics listtitle pubdate teaser topics source
  notes uid cover notoc nocoverpage slides deleted hyphenation seriesname seriesnumber cat attach
  coverwidth nofinalpage impressum continuefootnotes centerchapter centersection formats`.split(
  /\s+/,
);

const KNOWN = new Set([
  ...OF_AMUSEWIKI,
  ...'title subtitle author date desc lang category keywords bibsource disable-tables style'.split(
    ' ',
  ),
]);

/** These hold one short value, so an unindented line after one is the start of the text. */
const SHORT = new Set(
  `lang pubdate uid cover coverwidth notoc nocoverpage nofinalpage impressum slides seriesnumber
  continuefootnotes centerchapter centersection bibsource disable-tables style draft`.split(/\s+/),
);
const DIRECTIVE = /^#([\w-]+):?(?:\s+(.*))?$/s;
const GAP = /^(?:;(?:\s|$)|$)/;
const STARTS_BLOCK =
  /^(?:\s+(?:-|\d+\.)\s|\*+ |<(?:quote|verse|example|center|right|comment)>$|\{\{\{$)/;

export function isSet(directives: Directives, name: string): boolean {
  return !['nil', '0', '', undefined].includes(directives.get(name));
}

/** The lines that Amusewiki takes for the header: directives, what runs on from them, and gaps. */
export function headerLines(text: string): string[] {
  const lines: string[] = [];
  for (const [whole] of text.matchAll(/[^\n]*\n|[^\n]+/g)) {
    const line = whole.trimEnd();
    const runsOn = !GAP.test(lines.at(-1) ?? '') && !STARTS_BLOCK.test(line);
    if (!runsOn && !GAP.test(line) && !DIRECTIVE.test(line)) break;
    lines.push(line);
  }
  return lines;
}

function split(line: string): [name: string, value: string] {
  const [, name = '', value = ''] = DIRECTIVE.exec(line) ?? [];
  return [name.toLowerCase(), value];
}

class HeaderReader {
  readonly directives = new Map<string, string>();
  readonly #isAmusewiki: boolean;
  #current: string | undefined;
  #isApart = false;

  constructor(isAmusewiki: boolean) {
    this.#isAmusewiki = isAmusewiki;
  }

  /** False if the line is the first of the text. `isAmid` says that a known directive follows. */
  read(line: string, isAmid: boolean): boolean {
    const [name, value] = split(line);
    if (GAP.test(line)) {
      this.#isApart ||= line === '' && this.directives.size > 0;
      this.#current = undefined;
    } else if (name) {
      if (!this.#isDirective(name, value, isAmid)) return false;
      this.#current = name;
      if (this.#isAmusewiki && SHORT.has(name)) this.directives.delete(name);
      this.#append(name, '; ', value);
    } else {
      if (!this.#isAmusewiki || !this.#current) return false;
      if (SHORT.has(this.#current) && /^\S/.test(line) && !isAmid) return false;
      this.#append(this.#current, ' ', line.trim());
    }
    return true;
  }

  /** What is no directive is an anchor, or text. */
  #isDirective(name: string, value: string, isAmid: boolean): boolean {
    const isWord = /^[a-z]/.test(name);
    const follows = this.#current !== undefined;
    if (this.#isAmusewiki) return isAmid || !isWord || KNOWN.has(name) || Boolean(value);
    return isWord && (value ? KNOWN.has(name) || !this.#isApart : KNOWN.has(name) && follows);
  }

  #append(name: string, joint: string, more: string): void {
    const earlier = this.directives.get(name);
    this.directives.set(name, earlier && more ? earlier + joint + more : earlier || more);
  }
}

export function readDirectives(
  source: SourceText,
  isAmusewiki = false,
  report?: Reporter,
): { directives: Directives; body: Excerpt } {
  const { text } = source;
  const lines = headerLines(text);
  const lastKnown = lines.findLastIndex((line) => KNOWN.has(split(line)[0]));
  const reader = new HeaderReader(isAmusewiki);
  let [at, count] = [0, 0];
  for (const line of lines) {
    if (!reader.read(line, count < lastKnown)) break;
    at = text.indexOf('\n', at) + 1 || text.length;
    count++;
  }
  const hidden = lines.findIndex((line, index) => index >= count && /^[^#;]/.test(line));
  if (isAmusewiki && hidden >= 0) {
    const reason = 'This is read as text, but to Amusewiki it goes on with the directive above';
    report?.warn('bad-header', reason, placeAt(source.path, hidden + 1));
  }
  return { directives: reader.directives, body: { text: text.slice(at), line: count + 1, source } };
}
