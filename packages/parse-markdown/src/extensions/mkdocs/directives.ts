/** What MkDocs and its plugins fill in: `[TOC]`, `::: a.module`, `[text][a.name]` and `<!-- md:name … -->`. */
import type { StateBlock, StateInline } from 'markdown-it';
import { CALLOUT_NAME } from '../../divisions.js';
import { expandLine, fenceTracker, rewriter, warnNotRun } from '../../includes.js';
import { indentOf, lineText } from '../../lines.js';
import { type Line, readingOf } from '../../reading.js';
import { hideInline, notRun, notRunReason } from '../../tags.js';
import { type Extension, matchAt, paragraphTokens } from '../../tokens.js';
import { hasPlugin } from './settings.js';

const DIRECTIVE = /^(?:#{1,6} +)?::: ?([\w.:/-]{1,200})\s*$/;
const CROSS_REFERENCE = /\[([^[\]\n]{1,300})\]\[((?:[a-z_][\w.: -]{0,200})?)\]/iy;
const SHORTCODE = /(?<!`)<!-- md:(\w{1,40})(.{0,300}?) -->/g;

/** Pincite makes its own table of contents. */
function contents(state: StateBlock, line: number): boolean {
  if (lineText(state, line).trim() !== '[TOC]' || indentOf(state, line) > 3) return false;
  state.line = line + 1;
  return true;
}

/** The indented lines below a directive are its options. */
function directive(state: StateBlock, line: number, endLine: number, silent: boolean): boolean {
  const indent = indentOf(state, line);
  const name = indent < 4 && DIRECTIVE.exec(lineText(state, line))?.[1];
  if (!name || /^:/.test(name) || CALLOUT_NAME.test(name)) return false;
  if (silent) return true;
  const map: [number, number] = [line, line + 1];
  state.tokens.push(
    notRun(state, map, 'directive', ':::'),
    ...paragraphTokens(state, map, `\`${name}\``),
  );
  state.line = line + 1;
  while (state.line < endLine && !state.isEmpty(state.line) && indentOf(state, state.line) > indent)
    state.line++;
  return true;
}

/** This comes after links, so no definition has the name. */
function crossReference(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state;
  const [written, text] = (!silent && matchAt(CROSS_REFERENCE, src, pos)) || [];
  if (!written || !text || pos + written.length > posMax || /\w/.test(src.charAt(pos - 1)))
    return false;
  if (!['mkdocstrings', 'autorefs'].some((name) => hasPlugin(readingOf(state), name))) return false;
  hideInline(state, pos + 1, notRunReason('plugin', 'autorefs'));
  state.posMax = pos + 1 + text.length;
  state.md.inline.tokenize(state);
  [state.pos, state.posMax] = [pos + written.length, posMax];
  return true;
}

/** Links lead to a setting or an option by its name. */
function shortcodeLines(name: string, words: string, line: Line): string[] {
  if (!/^[\w.-]+$/.test(words) || !/^(?:setting|option)$/.test(name))
    return [words ? `(${name}: ${words})` : `(${name})`];
  const anchor = name === 'option' ? `+${words}` : words;
  const text = `<a id="${anchor}"></a>\`${words}\``;
  return line.text.startsWith('#') ? [text, '', `[${words}]: #${anchor}`] : [text];
}

/** The hooks of Material's sites turn these comments into badges, which say what their words say. */
const shortcodes = rewriter(/<!-- md:/, (lines, reading) => {
  const isFenced = fenceTracker();
  return lines.flatMap((line) => {
    if (isFenced(line.text)) return line;
    return expandLine(line, SHORTCODE, ([, name = '', words = '']) => {
      warnNotRun(reading, line, 'shortcode', `md:${name}`);
      return shortcodeLines(name, words.trim(), line).map((text) => ({ ...line, text }));
    });
  });
});

export const mkdocsDirectives: Extension = (engine) => {
  shortcodes(engine);
  engine.block.ruler.before('table', 'contents', contents);
  engine.block.ruler.before('table', 'directive', directive, { alt: ['paragraph'] });
  engine.inline.ruler.after('link', 'cross_reference', crossReference);
};
