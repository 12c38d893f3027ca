/** Lines that each begin with `| ` keep their ends and their indentation, as verse does. */
import type { StateBlock } from 'markdown-it';
import { indentOf, lineText } from '../../lines.js';
import { type Extension, type Finish, paragraphTokens, wrapped } from '../../tokens.js';

const MARKER = /^\|(?: |$)/;

const asVerse: Finish = (blocks) =>
  blocks.map((block) => (block.type === 'paragraph' ? { ...block, type: 'verse' } : block));

function lineBlock(state: StateBlock, first: number, endLine: number): boolean {
  if (!MARKER.test(lineText(state, first))) return false;
  const lines: string[] = [];
  let line = first;
  for (; line < endLine && !state.isEmpty(line) && indentOf(state, line) >= 0; line++) {
    const text = lineText(state, line).trimEnd();
    if (MARKER.test(text))
      lines.push(text.slice(2).replace(/^ +/, (spaces) => '\u00a0'.repeat(spaces.length)));
    else if (indentOf(state, line) > 0) lines.push(`${lines.pop()} ${text}`);
    else break;
  }
  while (lines.at(-1) === '') lines.pop();
  const paragraph = paragraphTokens(state, [first, line], lines.join('\\\n'));
  state.tokens.push(...wrapped(state, paragraph, asVerse));
  state.line = line;
  return true;
}

export const lineBlocks: Extension = (engine) =>
  engine.block.ruler.before('lheading', 'line_block', lineBlock);
