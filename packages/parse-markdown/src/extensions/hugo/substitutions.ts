/**
 * Hugo runs shortcodes before it reads Markdown, so those that give an address, a value or code work
 * anywhere: in a link's destination and in code too.
 */
import { rewriter, warnNotRun } from '../../includes.js';
import { type Rewrite, type Rewritten, rewriteProse, rewriteText } from '../../prose.js';
import type { Line, Reading } from '../../reading.js';
import { linkTo } from '../../tag-kinds.js';
import { type Extension, literal, matchAt } from '../../tokens.js';
import { paramsOf } from './params.js';
import { argument, type Shortcode, shortcodeAt } from './syntax.js';

const SIGN = /\{\{[<%]/;
const ESCAPED = /(\{\{[<%])\/\*((?:(?!\{\{[<%]\/\*).){0,2000}?)\*\/([>%]\}\})/sy;
const BUTTON_WORDS = /[^{}[\]]{1,200}/y;
/** These hold code or a formula, and no Markdown. */
const VERBATIM = /^(?:highlight|mermaid|katex|math|comment)$/;

/** Some themes take the content of a card or a tab for code: in a `tabpane`, unless it says otherwise. */
function holdsCode(
  shortcode: Shortcode,
  sign: string | undefined,
  pane: Shortcode | undefined,
): boolean {
  const { name, named } = shortcode;
  if (VERBATIM.test(name) || named.get('code') === 'true') return true;
  if (name !== 'tab' || sign !== '<') return false;
  if (named.has('codelang')) return true;
  return pane?.closes === false && (named.get('text') ?? pane.named.get('text')) !== 'true';
}

/** For each verbatim shortcode, by its offset, where its closing tag starts and ends. */
function closingsIn(src: string): Map<number, { start: number; end: number }> {
  const closings = new Map<number, { start: number; end: number }>();
  const open = new Map<string, number>();
  let pane: Shortcode | undefined;
  for (const { index } of src.matchAll(/\{\{[<%]/g)) {
    const shortcode = shortcodeAt(src, index);
    if (shortcode?.name === 'tabpane') pane = shortcode;
    if (
      !shortcode ||
      shortcode.isEmpty ||
      !(shortcode.closes || holdsCode(shortcode, src[index + 2], pane))
    )
      continue;
    const opening = open.get(shortcode.name);
    if (!shortcode.closes) open.set(shortcode.name, index);
    else if (opening !== undefined && open.delete(shortcode.name))
      closings.set(opening, { start: index, end: shortcode.end });
  }
  return closings;
}

const fenceFor = (code: string, least: number): string =>
  '`'.repeat(
    (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least),
  );

function codeBlock(info: string, inner: string, line: Line): string {
  const indent = /^[ \t>]{0,200}/.exec(line.text)?.[0] ?? '';
  const fence = fenceFor(inner, 3);
  const code = inner
    .replace(/^[ \t]*\n/, '')
    .trimEnd()
    .split('\n');
  const isIndented = code.every((text) => text.startsWith(indent) || text.trim() === '');
  const body = code.map((text) => (isIndented ? text : indent + text));
  const start = line.text.startsWith('{{', indent.length) ? '' : `\n${indent}`;
  return [start + fence + info, ...body, indent + fence, indent].join('\n');
}

function formula(tex: string, line: Line): string {
  if (/^\s*\$/.test(tex)) return tex;
  return tex.includes('\n') ? codeBlock('math', tex, line) : `$${tex.trim()}$`;
}

function asCode(shortcode: Shortcode, inner: string, line: Line): string {
  const { name, positional } = shortcode;
  if (name === 'comment') return '';
  if (name === 'katex' || name === 'math') return formula(inner, line);
  const isAlone = line.text.trimStart().startsWith('{{') && line.text.trimEnd().endsWith('}}');
  if (!inner.includes('\n') && !isAlone)
    return `${fenceFor(inner, 1)} ${inner} ${fenceFor(inner, 1)}`;
  const stated =
    name === 'highlight' ? positional.join(' ') : argument(shortcode, 'lang', 'codelang');
  return codeBlock(stated ?? (name === 'mermaid' ? name : ''), inner, line);
}

/** A theme's button around a few words is a link. */
function buttonAt(src: string, shortcode: Shortcode): Rewritten | undefined {
  const url = shortcode.name === 'button' && argument(shortcode, 'href', 'relref', 'link', 'url');
  const [words = ''] = (url && matchAt(BUTTON_WORDS, src, shortcode.end)) || [];
  const closing = shortcodeAt(src, shortcode.end + words.length);
  if (!url || !words || !closing?.closes || closing.name !== 'button') return undefined;
  return { end: closing.end, text: linkTo(url, words.trim()) };
}

function textOf(
  shortcode: Shortcode,
  params: (key: string) => string | undefined,
): string | undefined {
  const { name, positional } = shortcode;
  if (name === 'param') return params(positional[0] ?? '');
  if (!/^(?:rel)?ref$/i.test(name)) return undefined;
  return (argument(shortcode, 'path') ?? positional[0])?.replaceAll(' ', '%20');
}

/** First the verbatim shortcodes become code, so that nothing within them is taken for prose. */
function withCode(lines: Line[]): Line[] {
  let closings: ReturnType<typeof closingsIn> | undefined;
  return rewriteProse(lines, SIGN, (src, at, line) => {
    closings ??= closingsIn(src);
    const [closing, shortcode] = [closings.get(at), shortcodeAt(src, at)];
    if (!shortcode || !closing) return undefined;
    const code = asCode(shortcode, src.slice(shortcode.end, closing.start), line);
    if (VERBATIM.test(shortcode.name)) return { end: closing.end, text: code };
    const [opening, ending] = [src.slice(at, shortcode.end), src.slice(closing.start, closing.end)];
    const indent = /^[ \t]{0,200}/.exec(line.text)?.[0] ?? '';
    return { end: closing.end, text: `${opening}\n${indent}${code}${ending}` };
  });
}

/** An empty code span would show its backticks. */
const gapInCode = (src: string, start: number, end: number): string =>
  src[start - 1] === '`' && src[end] === '`' ? '…' : '';

function substitute(written: Line[], reading: Reading): Line[] {
  const params = paramsOf(reading);
  const rewrite: Rewrite = (src, at, line, isCode): Rewritten | undefined => {
    const escaped = matchAt(ESCAPED, src, at);
    if (escaped) {
      const text = escaped.slice(1).join('');
      return { end: at + escaped[0].length, text: isCode ? text : literal(text) };
    }
    const shortcode = shortcodeAt(src, at);
    if (!shortcode) return undefined;
    const { end, name, closes } = shortcode;
    const value = textOf(shortcode, params);
    if (value !== undefined) return { end, text: value };
    // A tag on several lines is put on one, where no rule of Markdown can part it.
    if (!isCode)
      return buttonAt(src, shortcode) ?? { end, text: src.slice(at, end).replace(/\n\s*/g, ' ') };
    if (!closes) warnNotRun(reading, line, 'shortcode', name);
    return { end, text: gapInCode(src, at, end) };
  };
  return rewriteText(withCode(written), SIGN, rewrite);
}

export const substitutions: Extension = rewriter(SIGN, substitute);
