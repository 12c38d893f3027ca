/** Reads the commands with which a document defines its own macros. */
import { FormulaError } from './error.js';
import { type TokenStream, tokenize } from './tokens.js';

export interface Macro {
  /** For each parameter, the tokens that end its argument. With none, it takes one token or group. */
  parameters: string[][];
  /** The tokens that stand between the name and the first argument. */
  prefix?: string[];
  /** The value of the first parameter, which is then optional. */
  fallback?: string[];
  /** A star after the name is read and ignored. */
  starred?: boolean;
  body: string[];
  /** Its body is a built-in command, even if the document has since redefined that name. */
  builtIn?: boolean;
}

export type Macros = Map<string, Macro>;

type Definer = (stream: TokenStream, macros: Macros, command: string) => void;

function readName(stream: TokenStream, command: string): string {
  const name = stream.name(command);
  if (/^\\(?:[a-zA-Z]+|.)$/u.test(name)) return name;
  throw new FormulaError(`${command} needs the name of a command, not "${name}"`);
}

function readSignature(stream: TokenStream, command: string): Omit<Macro, 'body'> {
  const count = stream.optionalArgument(command)?.join('').trim() ?? '0';
  if (!/^\d$/.test(count)) throw new FormulaError(`${command} cannot take "${count}" arguments`);
  return {
    parameters: Array.from({ length: Number(count) }, () => []),
    fallback: stream.optionalArgument(command),
  };
}

const newCommand: Definer = (stream, macros, command) => {
  stream.accept('*');
  const name = readName(stream, command);
  const macro = { ...readSignature(stream, command), body: stream.argument(command) };
  if (command !== '\\providecommand' || !macros.has(name)) macros.set(name, macro);
};

const newEnvironment: Definer = (stream, macros, command) => {
  const name = stream.name(command);
  const signature = readSignature(stream, command);
  macros.set(`\\begin{${name}}`, { ...signature, body: stream.argument(command) });
  macros.set(`\\end{${name}}`, { parameters: [], body: stream.argument(command) });
};

const def: Definer = (stream, macros, command) => {
  const name = readName(stream, command);
  const pattern = stream.until(['{'], command);
  const prefix: string[] = [];
  const parameters: string[][] = [];
  for (const [index, token] of pattern.entries()) {
    if (token === '#') parameters.push([]);
    else if (pattern[index - 1] !== '#') (parameters.at(-1) ?? prefix).push(token);
  }
  macros.set(name, { prefix, parameters, body: stream.until(['}'], command) });
};

const alias: Definer = (stream, macros, command) => {
  const name = readName(stream, command);
  stream.accept('=');
  const body = stream.argument(command);
  macros.set(name, macros.get(body.join('')) ?? { parameters: [], body, builtIn: true });
};

const mathOperator: Definer = (stream, macros, command) => {
  const star = stream.accept('*') ? ['*'] : [];
  const name = readName(stream, command);
  const body = ['\\operatorname', ...star, '{', ...stream.argument(command), '}'];
  macros.set(name, { parameters: [], body });
};

const pairedDelimiter: Definer = (stream, macros, command) => {
  const name = readName(stream, command);
  const [open, close] = [stream.argument(command), stream.argument(command)];
  const body = ['\\left', ...open, ...tokenize('#2\\right'), ...close];
  macros.set(name, { parameters: [[], []], fallback: [], starred: true, body });
};

/** Every definition holds for the rest of the document, and may replace a built-in command. */
export const DEFINERS: ReadonlyMap<string, Definer> = new Map([
  ['\\newcommand', newCommand],
  ['\\renewcommand', newCommand],
  ['\\providecommand', newCommand],
  ['\\newenvironment', newEnvironment],
  ['\\renewenvironment', newEnvironment],
  ['\\def', def],
  ['\\gdef', def],
  ['\\let', alias],
  ['\\DeclareMathOperator', mathOperator],
  ['\\DeclarePairedDelimiter', pairedDelimiter],
]);
