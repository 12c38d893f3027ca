/** Takes the code out of a page's tags and text: interpolations, comments and attributes that are expressions. */
import { rewriter } from '../../includes.js';
import { type Rewrite, type Rewritten, rewriteProse } from '../../prose.js';
import type { Line, Reading } from '../../reading.js';
import { frontMatterValue } from '../../site.js';
import { type Tag, tags } from '../../tags.js';
import { type Extension, literal, matchAt } from '../../tokens.js';
import { type Element, elementAt, isComponent, stringIn } from './syntax.js';

const SIGN = /<\/?[A-Za-z]|\{\{|\{\/\*|\{["'] |[\\%]\{#|:::+ *v-pre|\{open\}$/;
const INTERPOLATION = /\{\{(?![<%#])((?:(?!\{\{)[^\n]){1,500}?)\}\}/y;
/** Each has a pattern, the start of the lines that it may stand in, and what takes its place. */
const SPELLINGS: ReadonlyArray<[pattern: RegExp, lineStart: string, text: string]> = [
  [/[\\%](\{#[^\s{}]{1,200}\})%?/y, '#', '$1'],
  [/\{open\}/y, ':::', '{.open}'],
  [/\{(["']) \1\}/y, '', ' '],
];
const PATH = /["'`]([^"'`]+\.\w{2,5})["'`]/;
const HTML_NAMES: Record<string, string> = {
  Link: 'a',
  RouterLink: 'a',
  'router-link': 'a',
  className: 'class',
  to: 'href',
};

const inHtml = (name: string): string =>
  (Object.hasOwn(HTML_NAMES, name) && HTML_NAMES[name]) || name;

/** The tag on one line, with an address in the place of the expression that would load it. */
function plainTag(
  { name, closes, isEmpty, values, expressions }: Element,
  imports: ReadonlyMap<string, string>,
): string {
  for (const [key, expression] of expressions) {
    const path =
      /^:?(?:src|img|sources|href|to)$/.test(key) &&
      (PATH.exec(expression)?.[1] ?? imports.get(expression.trim()));
    if (path) values.set(key.replace(':', ''), path);
    else if (/^\d+$/.test(expression)) values.set(key.replace(':', ''), expression);
  }
  const tag = inHtml(name);
  const attributes = [...values].map(([key, text]) => {
    const quote = text.includes('"') && !text.includes("'") ? "'" : '"';
    return ` ${isComponent(tag) ? key : inHtml(key)}=${quote}${text.replace(/\s+/g, ' ').replaceAll(quote, '&quot;')}${quote}`;
  });
  // HTML knows no tags that close themselves.
  const ending =
    isEmpty && /^(?:iframe|video|audio|div|span|a|script)$/.test(tag)
      ? `></${tag}>`
      : `${isEmpty ? ' /' : ''}>`;
  return `<${closes ? '/' : ''}${tag}${attributes.join('')}${ending}`;
}

function respelled(src: string, at: number, line: Line): Rewritten | undefined {
  for (const [pattern, lineStart, text] of SPELLINGS) {
    const [written, group = ''] =
      (line.text.startsWith(lineStart) && matchAt(pattern, src, at)) || [];
    if (written) return { end: at + written.length, text: text.replace('$1', () => group) };
  }
  return undefined;
}

function withoutCode(lines: Line[], reading: Reading): Line[] {
  /** Up to this offset, `v-pre` keeps double braces as text. */
  let verbatimEnd = 0;
  let hasCommentEnd = true;
  const keepUntil = (src: string, at: number, mark: string): void => {
    if (at >= verbatimEnd) verbatimEnd = src.indexOf(mark, at) + 1 || src.length;
  };
  const tag = (src: string, at: number): Rewritten | undefined => {
    const element = elementAt(src, at);
    if (!element) return undefined;
    const { end, name, values, expressions, isEmpty } = element;
    if (values.has('v-pre')) keepUntil(src, end, `</${name}`);
    const isPlain =
      expressions.size === 0 &&
      !isEmpty &&
      inHtml(name) === name &&
      !isComponent(name) &&
      !/=\{/.test(src.slice(at, end));
    return isPlain ? undefined : { end, text: plainTag(element, reading.imports ?? new Map()) };
  };
  const comment = (src: string, at: number): Rewritten | undefined => {
    const end = hasCommentEnd ? src.indexOf('*/}', at + 3) : -1;
    hasCommentEnd = end >= 0;
    const id = hasCommentEnd && /^#\S+$/.exec(src.slice(at + 3, end).trim());
    return hasCommentEnd ? { end: end + 3, text: id ? `{${id[0]}}` : '' } : undefined;
  };
  const interpolation = (src: string, at: number): Rewritten | undefined => {
    if (at < verbatimEnd) return { end: at + 2, text: '&#123;&#123;' };
    const [written, expression = ''] = matchAt(INTERPOLATION, src, at) ?? [];
    const key = /^\s*\$frontmatter\.([\w-]+)\s*$/.exec(expression)?.[1];
    const text = key ? frontMatterValue(reading, key) : stringIn(expression);
    return written && text !== undefined
      ? { end: at + written.length, text: literal(text) }
      : undefined;
  };
  const rewrite: Rewrite = (src, at, line) => {
    if (src[at] === '<') return tag(src, at);
    if (src.startsWith('{{', at)) return interpolation(src, at);
    if (src.startsWith('{/*', at)) return comment(src, at);
    if (src[at] !== ':') return respelled(src, at, line);
    keepUntil(src, at + 3, '\n:::');
    return undefined;
  };
  return rewriteProse(lines, SIGN, rewrite);
}

function read(text: string, at: number): Tag | undefined {
  const [written, expression = ''] = matchAt(INTERPOLATION, text, at) ?? [];
  return written ? { end: at + written.length, name: expression.trim().slice(0, 60) } : undefined;
}

export const expressions: Extension = (engine) => {
  rewriter(new RegExp(SIGN.source, 'm'), withoutCode)(engine);
  tags({ kind: 'expression', opening: '{{', read })(engine);
};
