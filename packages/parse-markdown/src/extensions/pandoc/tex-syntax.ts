/** Finds TeX's commands, with their arguments, and its environments. */
import { matchAt } from '../../tokens.js';

const NAME = /\\([A-Za-z]{1,40})\*?/y;
const OPTION = /\[[^[\]\n]{0,200}\](?!\()/y;
/** The command that `\def` or `\newcommand` defines need not stand in braces. */
const DEFINED = /(?:\\[A-Za-z@]{1,40}=?){1,2}(?:#\d){0,9}/y;
const MOST_ARGUMENTS = 9;

export interface Command {
  name: string;
  /** What stands in brackets, and what stands in braces. */
  options: string[];
  values: string[];
  end: number;
}

/** For each opening brace, the offset of its partner. One pass keeps the search linear. */
export function bracesIn(text: string): Map<number, number> {
  const partners = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: sign, index } of text.matchAll(/\\.|[{}]/gs)) {
    if (sign === '{') open.push(index);
    else if (sign === '}') partners.set(open.pop() ?? -1, index);
  }
  return partners;
}

export function commandAt(
  text: string,
  start: number,
  braces: Map<number, number>,
): Command | undefined {
  const [written, name] = matchAt(NAME, text, start) ?? [];
  if (!written || !name) return undefined;
  const command: Command = { name, options: [], values: [], end: start + written.length };
  if (/^(?:let|def|(?:re)?newcommand|setlength)$/.test(name))
    command.end += matchAt(DEFINED, text, command.end)?.[0].length ?? 0;
  for (let count = 0; count < MOST_ARGUMENTS; count++) {
    const [option, close] = [matchAt(OPTION, text, command.end)?.[0], braces.get(command.end)];
    if (option) {
      command.options.push(option.slice(1, -1));
      command.end += option.length;
    } else if (close) {
      command.values.push(text.slice(command.end + 1, close));
      command.end = close + 1;
    } else break;
  }
  return command;
}

/** For each `\begin`, the offset of its `\end`. */
export function environmentsIn(text: string): Map<number, number> {
  const ends = new Map<number, number>();
  const open = new Map<string, number[]>();
  for (const { 1: side, 2: name = '', index } of text.matchAll(/\\(begin|end)\{([\w*]{1,40})\}/g)) {
    const starts = open.get(name) ?? [];
    open.set(name, starts);
    if (side === 'begin') starts.push(index);
    else ends.set(starts.pop() ?? -1, index);
  }
  return ends;
}

/** Splits a text at a separator, where that is in no group and no environment. */
export function splitOutside(text: string, separator: RegExp): string[] {
  const signs = new RegExp(String.raw`(${separator.source})|(\{|\\begin\b)|(\}|\\end\b)|\\.`, 'gs');
  const pieces: string[] = [];
  let [depth, done] = [0, 0];
  for (const { 0: sign, 1: parts, 2: opens, 3: closes, index } of text.matchAll(signs)) {
    if (opens) depth++;
    else if (closes) depth--;
    else if (parts && depth <= 0) {
      pieces.push(text.slice(done, index));
      done = index + sign.length;
    }
  }
  return [...pieces, text.slice(done)];
}

/** Takes the first command of a name out of a text. Gives what is left, and its last argument. */
export function takeCommand(text: string, name: string): [rest: string, value?: string] {
  const start = text.search(new RegExp(String.raw`\\${name}\*?[[{]`));
  const command = start >= 0 && commandAt(text, start, bracesIn(text));
  const value = command ? command.values.at(-1) : undefined;
  return command && value !== undefined
    ? [text.slice(0, start) + text.slice(command.end), value]
    : [text];
}
