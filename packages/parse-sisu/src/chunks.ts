/** Cuts the lines of a file into paragraphs, blocks, directives and includes. */
import type { Reporter } from '@pincite/model';
import { type BlockChunk, BlockReader } from './block-reader.js';
import { type Above, checkBlock, checkSpacedBounds, checkText } from './faults.js';
import type { Line } from './lines.js';
import { chunksOfRun, type RunChunk } from './run.js';

export type Chunk = RunChunk | BlockChunk;

/** Most lines start with a word or an index entry, as no marker does, and need no closer look. */
const PROSE = /^(?:[a-z"“'(][^~]|=\{)/i;
const isProse = ({ text }: Line): boolean => PROSE.test(text);

export function chunksOf(lines: readonly Line[], report: Reporter): Chunk[] {
  const chunks: Chunk[] = [];
  const blocks = new BlockReader(lines, report);
  let run: Line[] = [];
  let followsBlock = false;
  const endRun = (precedesBlock: boolean): void => {
    const touchesBlock = followsBlock || precedesBlock;
    if (touchesBlock || !run.every(isProse)) {
      checkText(run, touchesBlock, report);
      for (const chunk of chunksOfRun(run, touchesBlock, report)) chunks.push(chunk);
    } else if (run.length > 0) chunks.push({ kind: 'text', lines: run });
    run = [];
    followsBlock = false;
  };
  const above = (): Above => {
    if (followsBlock) return 'block';
    return run.length > 0 ? 'text' : undefined;
  };
  let next = 0;
  lines.forEach((line, index) => {
    if (index < next) return;
    const block = blocks.readAt(index);
    if (block) checkBlock(block.chunk, above(), report);
    if (block || line.text === '') endRun(block !== undefined);
    else run.push(line);
    if (!block) return;
    checkSpacedBounds(block.chunk, lines[block.next], report);
    chunks.push(block.chunk);
    next = block.next;
    followsBlock = !block.isUnclosed;
  });
  endRun(false);
  return chunks;
}
