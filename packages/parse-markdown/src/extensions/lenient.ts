/** What the Markdown of the time before CommonMark allows, as Python-Markdown and GitBook still do. */
import type { StateBlock } from 'markdown-it';
import { indentOf, lineText } from '../lines.js';
import { type Extension, matchAt, tokenOf } from '../tokens.js';

const HEADING = /^(#{1,6})([\p{L}*`[].*)$/u;
const DEFINITION = /^\[[^[\]^][^[\]]{0,200}\]: *\S+(?: +["'(].*["')])? *$/;
const SPACED_ADDRESS = /[^\s()<>"']{1,200}(?: [^\s()<>"']{1,200}){1,20}(?= ?\)| ["'])/y;

/** `#Title` needs no space. */
function heading(state: StateBlock, line: number): boolean {
  const [, marks, text] =
    (indentOf(state, line) === 0 && HEADING.exec(lineText(state, line))) || [];
  if (!marks || !text) return false;
  const map: [number, number] = [line, line + 1];
  const content = text
    .trimEnd()
    .replace(/(?<![#\\])#+$/, (end) => (end === marks ? '' : end))
    .trimEnd();
  state.push('heading_open', `h${marks.length}`, 1).map = map;
  state.tokens.push(tokenOf(state, 'inline', { content, map, children: [] }));
  state.push('heading_close', `h${marks.length}`, -1);
  state.line = line + 1;
  return true;
}

/** The definition of a link needs no empty line above it. */
const endsParagraph = (state: StateBlock, line: number, _: number, silent: boolean): boolean =>
  silent && DEFINITION.test(lineText(state, line));

export const lenient: Extension = (engine) => {
  engine.block.ruler.after('heading', 'tight_heading', heading);
  engine.block.ruler.after('reference', 'tight_reference', endsParagraph, { alt: ['paragraph'] });
  const { parseLinkDestination } = engine.helpers;
  // The path of a file may have spaces.
  engine.helpers = {
    ...engine.helpers,
    parseLinkDestination(text, start, end) {
      const path = text[start - 1] === '(' && matchAt(SPACED_ADDRESS, text, start)?.[0];
      if (!path || start + path.length > end || !/\.\w{2,4}(?:#.*)?$/.test(path))
        return parseLinkDestination(text, start, end);
      return { ok: true, pos: start + path.length, str: engine.utils.unescapeAll(path) };
    },
  };
};
