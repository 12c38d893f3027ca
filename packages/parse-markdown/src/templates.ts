/** What Nunjucks and Jinja do to a text before it is Markdown: variables, includes, comments and `raw`. */
import type { StateCore, Token } from 'markdown-it';
import { expandLine, fenceTracker, rewriter } from './includes.js';
import { placeOfLine } from './places.js';
import { jsonOption, type Line, type Reading } from './reading.js';
import { NOT_RUN, notRunReason } from './tags.js';
import type { Extension } from './tokens.js';

export interface Templating {
  /** Whether a project has its pages run as templates. Includes are read in any case. */
  isOn(reading: Reading): boolean;
  /** Whether an expression that has no value is the project's own, and not text that has braces. */
  isExpression(written: string): boolean;
  /** The lines that a tag such as `include "a.md"` stands for, if it includes any. */
  include(tag: string, line: Line, reading: Reading): Line[] | undefined;
}

/** Within `raw`, this character that no text has stands for a brace until the tags are read. */
const BRACE = '\ufdd0';
/** A long value that is used again and again would make a short file enormous. */
const MOST_SUBSTITUTED = 4_000_000;
const MOST_TAG_LINES = 12;
const PIECE =
  /\{%[-+]?((?:(?!%\}|\{%).){1,2000}?)[-+]?%\}|\{\{(?![{<%])-?([^{}]{1,300}?)-?\}\}|\{#\s(?:(?!#\}|\{#).){0,2000}#\}|`+|\{(?=[{%])/g;
const SETTING = /^set +(\w+) *= *(?:"([^"]*)"|'([^']*)'|([\d.]+))$/;

interface Scope {
  syntax: Templating;
  reading: Reading;
  variables: Map<string, unknown>;
  isRaw: boolean;
  /** How many more characters the values of variables may add. */
  room: number;
}

/** A tag that opens at the end of a line goes on in the next ones. */
function withTagsJoined(lines: Line[]): Line[] {
  const isFenced = fenceTracker();
  let done = 0;
  return lines.flatMap((line, index) => {
    if (index < done) return [];
    if (isFenced(line.text) || !/^\s*\{%(?!.*%\})/.test(line.text)) return line;
    const next = lines.slice(index, index + MOST_TAG_LINES).map(({ text }) => text);
    const count = next.findIndex((text) => text.includes('%}')) + 1;
    done = index + count;
    return count > 0 ? { ...line, text: next.slice(0, count).join(' ') } : line;
  });
}

function readTag(tag: string, line: Line, scope: Scope): Line[] | undefined {
  const { syntax, reading, variables } = scope;
  const [, name, ...values] = (syntax.isOn(reading) && SETTING.exec(tag)) || [];
  if (name) variables.set(name, values.join(''));
  const lines = name ? [] : syntax.include(tag, line, reading);
  return lines && expand(lines, scope);
}

/** Code shows what has no value as it was written. */
function substitute(
  written: string,
  line: Line,
  scope: Scope,
  isCode: boolean,
): string | undefined {
  const { syntax, reading, variables } = scope;
  const expression = written.trim().replace(/\[["']([\w-]+)["']\]/g, '.$1');
  const value = variables.get(expression) ?? /^(["'])([^"']*)\1$/.exec(expression)?.[2];
  if (value !== undefined && !(isCode && !variables.has(expression))) {
    scope.room -= String(value).length;
    if (scope.room >= 0) return String(value);
    const reason = `The values of this file's variables are past ${MOST_SUBSTITUTED} characters, so this one stays as written`;
    reading.report.warn('limit', reason, placeOfLine(reading, line));
    return undefined;
  }
  if (isCode || !syntax.isExpression(expression)) return undefined;
  const reason = notRunReason('template expression', /[\w.]*/.exec(expression)?.[0] || expression);
  reading.report.warn(NOT_RUN, reason, placeOfLine(reading, line));
  return /["']([^"']*\s[^"']*)["']/.exec(expression)?.[1] ?? '';
}

/** What a piece of a line becomes, apart from includes and settings. */
function textFor(match: RegExpExecArray, line: Line, scope: Scope, isCode: boolean) {
  const [written, tag = '', expression] = match;
  const isQuoted =
    line.text[match.index - 1] === '`' && line.text[match.index + written.length] === '`';
  if (tag.trim() === (scope.isRaw ? 'endraw' : 'raw') && !isQuoted) {
    scope.isRaw = !scope.isRaw;
    return '';
  }
  if (scope.isRaw) return written.replace(/\{(?=[{%]|$)/g, BRACE);
  if (expression) return substitute(expression, line, scope, isCode);
  return written.startsWith('{#') && !isCode ? '' : undefined;
}

/** The lines that a piece of a line becomes, if it changes. */
function linesFor(match: RegExpExecArray, line: Line, scope: Scope, code?: 'span' | 'fence') {
  const tag = match[1];
  const text = scope.syntax.isOn(scope.reading) ? textFor(match, line, scope, !!code) : undefined;
  if (text !== undefined) return [{ ...line, text }];
  // In a fence, only the include of a file that is code is meant to be run.
  const isExample = code === 'span' || (code === 'fence' && !isCodeInclude(tag));
  return tag && !isExample ? readTag(tag.trim(), line, scope) : undefined;
}

function expand(lines: Line[], scope: Scope): Line[] {
  const isFenced = fenceTracker();
  return withTagsJoined(lines).flatMap((line) => {
    const fence = isFenced(line.text) ? 'fence' : undefined;
    let backticks = '';
    return expandLine(line, PIECE, (match) => {
      const [written] = match;
      if (!written.startsWith('`')) return linesFor(match, line, scope, backticks ? 'span' : fence);
      backticks = backticks === written ? '' : backticks || written;
      return undefined;
    });
  });
}

const isCodeInclude = (tag = ''): boolean =>
  /^\s*include\s+["'][^"']+\.(?!html?["']|md["'])\w+["']/.test(tag);

function restoreBraces(token: Token): void {
  token.content = token.content.replaceAll(BRACE, '{');
  token.info = token.info.replaceAll(BRACE, '{');
  for (const attribute of token.attrs ?? [])
    attribute[1] = String(attribute[1]).replaceAll(BRACE, '{');
  for (const child of token.children ?? []) restoreBraces(child);
}

export function templates(syntax: Templating): Extension {
  return (engine) => {
    rewriter(/\{[{%#]/, (lines, reading) => {
      const variables = new Map(Object.entries(jsonOption(reading, 'variables') ?? {}));
      return expand(lines, { syntax, reading, variables, isRaw: false, room: MOST_SUBSTITUTED });
    })(engine);
    engine.core.ruler.push('raw', ({ src, tokens }: StateCore) => {
      if (src.includes(BRACE)) tokens.forEach(restoreBraces);
    });
  };
}

const TAG =
  /\{%[-+]?\s{0,40}([a-z_][\w-]{0,40}|@[\w/-]{1,80})((?:(?!%\}|\{%)[\s\S]){0,2000}?)[-+]?%\}/iy;

/** The name and the arguments of the template tag at an offset. */
export function templateTagAt(text: string, at: number) {
  TAG.lastIndex = at;
  const [written, name, words = ''] = TAG.exec(text) ?? [];
  if (!written || !name) return undefined;
  const end = at + written.length;
  // The text of every branch is kept, and a space parts one from the next.
  if (/^el(?:se|if|seif)$/.test(name)) return { end, name, closes: true, words, text: ' ' };
  return { end, name: name.replace(/^end(?=.)/, ''), closes: /^end./.test(name), words };
}
