/** TeX as a list of tokens: commands, single characters and spaces. */
import { FormulaError } from './error.js';

const TOKEN = /\\(?:[a-zA-Z]+|.)|%[^\n]*\n?[ \t]*|[ \t\r\n]+|./gsu;

const isWord = (token: string): boolean => /^\\[a-zA-Z]/.test(token);

/** Splits TeX as TeX does, without its comments and the spaces that end commands. */
export function tokenize(tex: string): string[] {
  const tokens: string[] = [];
  for (const [token] of tex.matchAll(TOKEN)) {
    if (token.startsWith('%')) continue;
    if (!/^[ \t\r\n]/.test(token)) tokens.push(token);
    else if (!isWord(tokens.at(-1) ?? '')) tokens.push(' ');
  }
  return tokens;
}

export const joinTokens = (tokens: readonly string[]): string =>
  tokens.map((token) => (isWord(token) ? `${token} ` : token)).join('');

/** Tokens that are yet to be read. An expansion is put back in front of them. */
export class TokenStream {
  readonly #reversed: string[];

  constructor(tokens: readonly string[]) {
    this.#reversed = tokens.toReversed();
  }

  next(): string | undefined {
    return this.#reversed.pop();
  }

  peek(): string | undefined {
    return this.#reversed.at(-1);
  }

  unread(tokens: readonly string[]): void {
    for (const token of tokens.toReversed()) this.#reversed.push(token);
  }

  /** Reads the token if it comes next, after any spaces. Otherwise it reads nothing. */
  accept(token: string): boolean {
    const index = this.#reversed.findLastIndex((each) => each !== ' ');
    if (this.#reversed[index] !== token) return false;
    this.#reversed.length = index;
    return true;
  }

  /** Reads up to and past the first `end` that is outside braces. */
  until(end: readonly string[], command: string): string[] {
    const tokens: string[] = [];
    let depth = 0;
    while (depth > 0 || end.some((token, index) => this.#reversed.at(-1 - index) !== token)) {
      const token = this.next();
      if (token === undefined)
        throw new FormulaError(`An argument of ${command} lacks its closing ${end.join('')}`);
      if (token === '{') depth++;
      else if (token === '}') depth--;
      tokens.push(token);
    }
    this.#reversed.length -= end.length;
    return tokens;
  }

  /** Reads one token, or a group without its braces. */
  argument(command: string): string[] {
    while (this.peek() === ' ') this.next();
    const token = this.next();
    if (token === undefined || token === '}')
      throw new FormulaError(`${command} lacks an argument`);
    return token === '{' ? this.until(['}'], command) : [token];
  }

  optionalArgument(command: string): string[] | undefined {
    return this.accept('[') ? this.until([']'], command) : undefined;
  }

  /** Reads an argument that is a name, such as that of an environment or a label. */
  name(command: string): string {
    return this.argument(command).join('').trim();
  }
}
