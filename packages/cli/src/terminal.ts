export type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow';

const CODES: Record<Style, [on: number, off: number]> = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
};

/**
 * Control characters in a document or a file name must not steer the terminal. Isolates are
 * a proper part of text in two directions, so they go without leaving a mark.
 */
export function harmless(text: string): string {
  return text.replace(/[\u2066-\u2069]/g, '').replace(/[^\P{Cc}\n\t]|[\u202a-\u202e]/gu, '\ufffd');
}

/** Standard output or standard error. */
export class Channel {
  readonly #stream: NodeJS.WriteStream;
  readonly #hasColour: boolean;

  constructor(stream: NodeJS.WriteStream) {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    this.#stream = stream;
    this.#hasColour =
      !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY && TERM !== 'dumb');
  }

  get isTerminal(): boolean {
    return this.#stream.isTTY === true;
  }

  styled(style: Style, text: string): string {
    const [on, off] = CODES[style];
    return this.#hasColour ? `\x1b[${on}m${text}\x1b[${off}m` : text;
  }

  write(content: string | Uint8Array): void {
    this.#stream.write(content);
  }

  line(text = ''): void {
    this.write(`${text}\n`);
  }

  jsonLines(values: readonly unknown[]): void {
    this.write(values.map((value) => `${JSON.stringify(value)}\n`).join(''));
  }
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
