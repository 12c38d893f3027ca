import type { Place, SourceText } from '@pincite/model';

export interface Line {
  /** Without its line end, and without the spaces before that. */
  text: string;
  /** The white space that was cut off its end, if some of that is text to SiSU, as a no-break space is. */
  padding?: string;
  /** Whether ASCII spaces were cut off its end. SiSU minds them after a few markers. */
  endsInSpace?: boolean;
  number: number;
  /** Of the first character of `text`, which is past 1 once a marker is cut off. */
  column: number;
  file: string;
}

/** SiSU knows only the white space of ASCII. A line of any other is not blank. */
const NOT_ASCII_SPACE = /[^ \t-\r]/;

function lineOf(written: string, number: number, file: string): Line {
  const text = written.trimEnd();
  const line = { text, number, column: 1, file };
  if (text.length === written.length) return line;
  const padding = written.slice(text.length);
  const spoilsInclude = text.startsWith('<<');
  if (!spoilsInclude && !NOT_ASCII_SPACE.test(padding)) return { ...line, endsInSpace: true };
  return text ? { ...line, padding } : { ...line, text: '\u00a0' };
}

export function linesOf({ path, text }: SourceText): Line[] {
  return text.split('\n').map((line, index) => lineOf(line, index + 1, path));
}

/** The line as SiSU matches it against markers. */
export function padded({ text, padding }: Line): string {
  return padding ? text + padding : text;
}

export function looksBlank({ text }: Line): boolean {
  return text.trim() === '';
}

export function isComment(line: Line): boolean {
  return line.text.startsWith('%') && /^%+(?:[ \t-\r]|$)/.test(padded(line));
}

/** The lines without the first `length` characters of the first. */
export function withoutPrefix(lines: readonly Line[], length: number): Line[] {
  if (length === 0) return [...lines];
  return lines.map((line, index) =>
    index > 0 ? line : { ...line, text: line.text.slice(length), column: line.column + length },
  );
}

export function placeOf(lines: readonly Line[]): Place | undefined {
  const first = lines[0];
  const last = lines.at(-1);
  if (!first || !last) return undefined;
  return {
    start: { line: first.number, column: first.column },
    end: { line: last.number, column: last.column + last.text.length },
    file: first.file,
  };
}

/** Splits at blank lines, leaving out those. */
export function runsOf(lines: readonly Line[]): Line[][] {
  const runs: Line[][] = [[]];
  for (const line of lines) {
    if (line.text === '') runs.push([]);
    else runs.at(-1)?.push(line);
  }
  return runs.filter((run) => run.length > 0);
}

/** Lines as one string, which can say where in the source an offset lies. */
export class Span {
  readonly text: string;
  readonly #lines: readonly Line[];
  readonly #starts: number[] = [];

  constructor(lines: readonly Line[]) {
    this.#lines = lines;
    this.text = lines.map((line) => line.text).join('\n');
    let start = 0;
    for (const line of lines) {
      this.#starts.push(start);
      start += line.text.length + 1;
    }
  }

  place(from: number, to: number): Place {
    return { start: this.#point(from), end: this.#point(to), file: this.#lines[0]?.file ?? '' };
  }

  #point(offset: number): Place['start'] {
    let low = 0;
    let high = this.#starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.#starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    const { number = 1, column = 1 } = this.#lines[low] ?? {};
    return { line: number, column: column + offset - (this.#starts[low] ?? 0) };
  }
}
