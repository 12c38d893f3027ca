/** The options of a code cell: those of its project, its file, its first line and its `#|` lines. */
import { parseDocument } from 'yaml';
import { fieldsOf } from '../../front-matter.js';
import { jsonOption, type Reading } from '../../reading.js';
import { pageSettingsOf } from './settings.js';

/** A name is spelled as Quarto does, so knitr's `fig.cap` is `fig-cap`. A list has several values. */
export type Options = Map<string, string[]>;

const OPTION_LINE = /^\s*(?:#|\/\/|%%|--) ?\| ?/;
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/gs;
const PIECE = new RegExp(`${STRING.source}|[^"'(),]+|.`, 'gs');
const DOCUMENT_KEY =
  /^(?:execute\.|knitr\.opts_chunk\.|(?:format\.html\.)?(?=code-(?:fold|summary)$|echo$))(.+)/;

const nameOf = (written: string): string => written.trim().replaceAll('.', '-');

export const unquoted = (string: string): string =>
  string.slice(1, -1).replace(/\\(.)/gs, (_, sign) => (sign === 'n' ? ' ' : sign));

/** Splits the arguments of a call in R. They end with the text, or at the call's closing bracket. */
function argumentsOf(text: string): string[] {
  const pieces = [''];
  let depth = 0;
  for (const [piece] of text.matchAll(PIECE)) {
    if (piece === '(') depth++;
    if (piece === ')' && depth-- === 0) break;
    pieces.push(piece === ',' && depth === 0 ? '' : pieces.pop() + piece);
  }
  return pieces.map((piece) => piece.trim());
}

/** Of an expression, only the strings can be known without running it. */
function valuesOf(expression: string): string[] {
  const strings = (expression.match(STRING) ?? []).map(unquoted);
  if (strings.length === 0) return [expression];
  return expression.startsWith('c(') ? strings : [strings.join(' ')];
}

/** Reads knitr's `label, echo = FALSE`. */
export function knitrOptions(text: string): Options {
  const options: Options = new Map();
  for (const piece of argumentsOf(text)) {
    const [, name, value = ''] = /^([\w.-]+)\s*=\s*(.*)$/s.exec(piece) ?? [];
    if (name) options.set(nameOf(name), valuesOf(value));
    else if (piece && options.size === 0) options.set('label', valuesOf(piece));
  }
  return options;
}

function yamlOptions(text: string): Options | undefined {
  const document = parseDocument(text, {
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
  });
  // An alias may lead nowhere, or to too much.
  try {
    const data: unknown = document.errors.length === 0 && document.toJS({ mapAsMap: true });
    if (!(data instanceof Map)) return undefined;
    const options: Options = new Map();
    for (const [key, value] of fieldsOf('', data)) {
      const values = options.get(nameOf(key)) ?? [];
      values.push(value.trim());
      options.set(nameOf(key), values);
    }
    return options;
  } catch {
    return undefined;
  }
}

/** Parts a cell's text into its code and its options. Options that cannot be read stay in the code. */
export function splitOptions(content: string): { code: string; options: Options | undefined } {
  const lines = content.replace(/^\s*\n/, '').split('\n');
  const end = lines.findIndex((line) => !OPTION_LINE.test(line));
  const count = end < 0 ? lines.length : end;
  const text = lines
    .slice(0, count)
    .map((line) => line.replace(OPTION_LINE, ''))
    .join('\n');
  const isKnitr = !text.trim() || /^(?:[\w-]+,\s*)?[\w.]+\s*=/.test(text);
  const options = isKnitr ? knitrOptions(text) : yamlOptions(text);
  return {
    code: lines
      .slice(options ? count : 0)
      .join('\n')
      .replace(/^\s*\n/, '')
      .trimEnd(),
    options,
  };
}

export function defaultOptions(reading: Reading): Options {
  const project = Object.entries(jsonOption(reading, 'cellOptions') ?? {});
  const own = [...pageSettingsOf(reading)].map(([key, value]) => [
    DOCUMENT_KEY.exec(key)?.[1],
    value,
  ]);
  return new Map(
    [...project, ...own].flatMap(([name, value]) =>
      name ? [[nameOf(name), [String(value)]]] : [],
    ),
  );
}

/** What `opts_chunk$set(echo = FALSE)` says of how the cells after it are shown. */
export function optionsSetBy(code: string): Options {
  const call = /^[ \t]*(?:knitr::)?opts_chunk\$set\((.*)/ms.exec(code)?.[1] ?? '';
  return new Map([...knitrOptions(call)].filter(([name]) => /^(?:echo|include|eval)$/.test(name)));
}
