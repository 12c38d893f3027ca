/**
 * Expands a document's macros before Temml sees a formula. Temml forgets definitions between formulas,
 * refuses those of names that it knows, and counts expansions but not their size.
 */
import { DEFINERS, type Macro, type Macros } from './definitions.js';
import { FormulaError } from './error.js';
import { LIMITS } from './limits.js';
import { TokenStream } from './tokens.js';

/** With these, a formula could define a macro that Temml would expand beyond our limits. */
const REFUSED = new Set(['\\edef', '\\xdef', '\\futurelet', '\\expandafter', ...DEFINERS.keys()]);

function readArguments(stream: TokenStream, macro: Macro, name: string): string[][] {
  if (macro.starred) stream.accept('*');
  if (macro.prefix?.some((token) => stream.next() !== token))
    throw new FormulaError(`This use of ${name} does not match its definition`);
  return macro.parameters.map((end, index) => {
    if (index === 0 && macro.fallback) return stream.optionalArgument(name) ?? macro.fallback;
    return end.length > 0 ? stream.until(end, name) : stream.argument(name);
  });
}

/** The pieces of a macro's body, with each argument in place of its parameter. */
function substitute(body: string[], values: string[][], name: string): string[][] {
  const pieces: string[][] = [];
  for (let index = 0; index < body.length; index++) {
    const token = body[index] as string;
    const next = token === '#' ? body[++index] : undefined;
    const value = next === undefined || next === '#' ? [token] : values[Number(next) - 1];
    // The sign may also start a colour, as in `\color{#f00}`.
    if (!value && /[1-9]/.test(next ?? '') && values.length > 0)
      throw new FormulaError(`${name} has no argument #${next}`);
    pieces.push(value ?? [token, next as string]);
  }
  return pieces;
}

export class MacroExpander {
  readonly #macros: Macros = new Map();
  #documentBudget = LIMITS.documentTokens;
  #formulaBudget = 0;

  expand(tokens: string[]): string[] {
    this.#documentBudget += tokens.length * LIMITS.tokensPerToken;
    this.#formulaBudget = LIMITS.tokens - tokens.length;
    if (this.#formulaBudget < 0)
      throw new FormulaError(`It has more than ${LIMITS.tokens} commands and characters`);
    const stream = new TokenStream(tokens);
    const output: string[] = [];
    for (let token = stream.next(); token !== undefined; token = stream.next()) {
      const define = DEFINERS.get(token);
      if (define) define(stream, this.#macros, token);
      else if (token !== '\\global') output.push(...this.#expandOne(token, stream));
    }
    const refused = output.find((token) => REFUSED.has(token));
    if (refused) throw new FormulaError(`${refused} is not supported here`);
    return output;
  }

  /** Returns the tokens that are final. Those of an expansion go back to the stream. */
  #expandOne(token: string, stream: TokenStream): string[] {
    const isEnvironment = token === '\\begin' || token === '\\end';
    const environment = isEnvironment ? ['{', ...stream.argument(token), '}'] : [];
    const name = token + environment.join('');
    const macro = this.#macros.get(name);
    if (!macro) return [token, ...environment];
    const values = readArguments(stream, macro, name);
    const pieces = substitute(macro.body, values, name);
    this.#spend(pieces.reduce((sum, piece) => sum + Math.max(piece.length, 1), 1));
    if (macro.builtIn) return pieces.flat();
    stream.unread(pieces.flat());
    return [];
  }

  #spend(count: number): void {
    this.#formulaBudget -= count;
    if (this.#formulaBudget < 0)
      throw new FormulaError(
        `Its macros expand to more than ${LIMITS.tokens} commands and characters`,
      );
    if (count > this.#documentBudget)
      throw new FormulaError('The macros of this document expand to too much');
    this.#documentBudget -= count;
  }
}
