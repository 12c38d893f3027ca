/** A note's text may begin on the line below its label, with any indentation, as in pandoc. */
import type { StateBlock } from 'markdown-it';
import { NOTE_INDENT } from '../engine.js';
import { indentOf, lineText } from '../lines.js';
import type { Extension } from '../tokens.js';

const BARE_LABEL = /^\[\^[^\s[\]]{1,200}\]:\s*$/;
const OTHER_BLOCK = /^(?:\[[^\]]{1,200}\]:|#{1,6} |```|~~~|:::|\s*$)/;

/** This only indents that line. The rule for notes then reads it. */
function indentText(state: StateBlock, line: number, endLine: number): boolean {
  const next = line + 1;
  if (next >= endLine || !BARE_LABEL.test(lineText(state, line))) return false;
  const indent = indentOf(state, next);
  if (indent >= 0 && indent < NOTE_INDENT && !OTHER_BLOCK.test(lineText(state, next)))
    state.sCount[next] = state.blkIndent + NOTE_INDENT;
  return false;
}

export const noteStarts: Extension = (engine) =>
  engine.block.ruler.before('note', 'note_start', indentText);
