/** `=== "Title"` above indented blocks. Tabs in a row are one set, unless `===!` starts another. */
import type { StateBlock } from 'markdown-it';
import { openDivision, titleTokens } from '../divisions.js';
import { indentOf, lineText, readBody } from '../lines.js';
import { closeWrap, type Extension } from '../tokens.js';

const OPENING = /^===([!+]{0,2}) +"(.+)"$/;

function tab(state: StateBlock, line: number, endLine: number, silent: boolean): boolean {
  const [, flags = '', title] = OPENING.exec(lineText(state, line).trimEnd()) ?? [];
  if (!title || indentOf(state, line) > 3) return false;
  if (silent) return true;
  const { tokens } = state;
  const map: [number, number] = [line, line + 1];
  const last = tokens.at(-1);
  if (last?.type === 'wrap_close' && last.info === 'tabs' && !flags.includes('!')) tokens.pop();
  else tokens.push(openDivision(state, map, { role: 'tabs' }));
  tokens.push(openDivision(state, map, { role: 'tab' }), ...titleTokens(state, map, title));
  readBody(state, line, endLine);
  tokens.push(closeWrap(state), Object.assign(closeWrap(state), { info: 'tabs' }));
  return true;
}

export const tabs: Extension = (engine) =>
  engine.block.ruler.before('table', 'tab', tab, { alt: ['paragraph', 'reference', 'blockquote'] });
