/** Finds where a block (`code{` … `}code`, or between tics) ends, and what its opener says. */
import type { Reporter } from '@pincite/model';
import { type Line, placeOf, runsOf, withoutPrefix } from './lines.js';
import { BRACE_OPENER, HEADING, PIPE_TABLE, TIC_OPENER } from './markers.js';

type BlockName = 'code' | 'poem' | 'group' | 'quote' | 'table' | 'pipe-table';

export interface BlockChunk {
  kind: 'block';
  name: BlockName;
  form: 'brace' | 'tic';
  /** What the opener adds: a language, `numberlines`, column widths. */
  attributes: string;
  lines: Line[];
  /** The opener and the last line, for the block's position. */
  bounds: Line[];
  /** The numbers of the lines that SiSU 7 loses, since they touch the opener or the closer. */
  lost?: ReadonlySet<number>;
}

interface Opener extends Pick<BlockChunk, 'name' | 'form' | 'attributes'> {
  closer: string;
  /** Content that follows the opener on its own line. */
  rest: string;
}

interface Found {
  chunk: BlockChunk;
  /** The index of the line after the block. */
  next: number;
  isUnclosed?: boolean | undefined;
}

type Content = Omit<Found, 'chunk'> & { lines: Line[] };

const LONGEST_OPENER = 200;

const NAMES = new Map<string, BlockName>([
  ['code', 'code'],
  ['poem', 'poem'],
  ['group', 'group'],
  ['block', 'group'],
  ['alt', 'group'],
  ['box', 'group'],
  ['quote', 'quote'],
  ['table', 'table'],
  ['', 'quote'],
]);

function braceOpener(text: string): Opener | undefined {
  const [, word = '', language = '', settings = '', after = ''] = BRACE_OPENER.exec(text) ?? [];
  const name = word ? NAMES.get(word) : undefined;
  if (!name) return undefined;
  const isAttributes = name === 'table' || /^\s*(?:[~-]?#)?$/.test(after);
  const attributes = `${language} ${settings} ${isAttributes ? after : ''}`;
  return { name, form: 'brace', attributes, closer: `}${word}`, rest: isAttributes ? '' : after };
}

function ticOpener(text: string): Opener | undefined {
  const match = text.startsWith('```') ? TIC_OPENER.exec(text) : null;
  if (!match) return undefined;
  const [, word = '', language = '', after = ''] = match;
  const name = NAMES.get(word);
  // Any other word is a language, as Markdown has taught people.
  const attributes = `${name ? language : word} ${after}`;
  // Words after such a language are no settings, so they stay as the block's first line.
  const rest = !name && /^\s+\p{L}/u.test(after) ? after : '';
  return { name: name ?? 'code', form: 'tic', attributes, closer: '```', rest };
}

function closes(text: string, closer: string): boolean {
  if (!text.startsWith(closer)) return false;
  return closer === '```'
    ? /^```(?:\s*[~-]#)?$/.test(text)
    : !/^\w/.test(text.slice(closer.length));
}

export class BlockReader {
  readonly #lines: readonly Line[];
  readonly #report: Reporter;
  /** Closers that occur no more, so that many unclosed blocks are not each a search to the end. */
  readonly #exhausted = new Set<string>();

  constructor(lines: readonly Line[], report: Reporter) {
    this.#lines = lines;
    this.#report = report;
  }

  /** The block that opens at a line, if one does. */
  readAt(index: number): Found | undefined {
    const line = this.#lines[index];
    if (!line || !/[{`]/.test(line.text.slice(0, LONGEST_OPENER))) return undefined;
    const widths = PIPE_TABLE.exec(line.text);
    if (widths) return this.#pipeTable(index, line, widths[1] ?? '');
    const opener = braceOpener(line.text) ?? ticOpener(line.text);
    if (!opener) return undefined;
    const { closer, rest, ...described } = opener;
    const { lines, next, isUnclosed } = this.#content(index, line, opener);
    const bounds = [line, this.#lines[next - 1] ?? line];
    const after = this.#lines[next]?.text ?? '';
    const isIndexedQuote = opener.name === 'quote' && after.startsWith('={');
    const hasTextAfter =
      (after !== '' && !isIndexedQuote) || lines.at(-1)?.number === bounds[1]?.number;
    const lost = isUnclosed
      ? new Set<number>()
      : lostLines(lines, losesStart(opener, Boolean(this.#lines[index - 1]?.text)), hasTextAfter);
    return { chunk: { kind: 'block', ...described, lines, bounds, lost }, next, isUnclosed };
  }

  #content(index: number, line: Line, { closer, rest }: Opener): Content {
    const first = rest ? withoutPrefix([line], line.text.length - rest.trimStart().length) : [];
    if (first[0] && rest.endsWith(closer)) {
      const text = first[0].text.slice(0, -closer.length).trimEnd();
      return { lines: [{ ...first[0], text }], next: index + 1 };
    }
    const end = this.#closerAfter(index, closer);
    const last = this.#lines[end];
    if (last) {
      const lines = [...first, ...this.#lines.slice(index + 1, end), ...afterCloser(last, closer)];
      return { lines, next: end + 1 };
    }
    const reason = `This block is never closed with ${closer}; it ends at the next heading`;
    this.#report.warn('unclosed-block', reason, placeOf([line]));
    const next = this.#search(index + 1, (text) => HEADING.test(text));
    return { lines: [...first, ...this.#lines.slice(index + 1, next)], next, isUnclosed: true };
  }

  #closerAfter(index: number, closer: string): number {
    if (this.#exhausted.has(closer)) return this.#lines.length;
    const end = this.#search(index + 1, (text) => closes(text, closer));
    if (end === this.#lines.length) this.#exhausted.add(closer);
    return end;
  }

  /** Its rows are the rest of the paragraph or, after a blank line, the next one. */
  #pipeTable(index: number, line: Line, attributes: string): Found {
    const start = this.#search(index + 1, (text) => text !== '');
    const hasRows = start === index + 1 || this.#lines[start]?.text.includes('|');
    const next = hasRows ? this.#search(start, (text) => /^$|^\s*=\{/.test(text)) : index + 1;
    const lines = this.#lines.slice(start, next);
    const bounds = [line, lines.at(-1) ?? line];
    const chunk: BlockChunk = {
      kind: 'block',
      name: 'pipe-table',
      form: 'brace',
      attributes,
      lines,
      bounds,
    };
    return { chunk, next };
  }

  #search(from: number, test: (text: string) => boolean): number {
    let index = from;
    while (index < this.#lines.length && !test(this.#lines[index]?.text ?? '')) index++;
    return index;
  }
}

/** The opener of a table costs the lines that touch it only if it is `table{~h`, or has text right above. */
function losesStart({ form, name, attributes }: Opener, hasTextAbove: boolean): boolean {
  return form === 'brace' && (name !== 'table' || attributes.includes('~h') || hasTextAbove);
}

/** SiSU drops what touches such an opener, and what touches a closer that has text right after it. */
function lostLines(lines: Line[], atStart: boolean, atEnd: boolean): Set<number> {
  const runs = runsOf(lines);
  const first = atStart && lines[0]?.text ? runs[0] : undefined;
  const last = atEnd && lines.at(-1)?.text ? runs.at(-1) : undefined;
  return new Set([...(first ?? []), ...(last ?? [])].map(({ number }) => number));
}

/** Words after the closer stay with the block, rather than vanish. */
function afterCloser(line: Line, closer: string): Line[] {
  const words = line.text.slice(closer.length).trimStart();
  return /^(?:[~-]#)?$/.test(words) ? [] : withoutPrefix([line], line.text.length - words.length);
}
