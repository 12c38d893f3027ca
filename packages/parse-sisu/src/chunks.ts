/** Cuts the lines of a file into paragraphs, blocks, directives and includes. */
import type { Reporter } from '@pincite/model';
import { type BlockChunk, BlockReader } from './block-reader.js';
import { type Above, checkBlock, checkSpacedBounds, checkText } from './faults.js';
import type { Line } from './lines.js';
import { chunksOfRun, type RunChunk } from './run.js';

export type Chunk = RunChunk | BlockChunk;

export function chunksOf(lines: readonly Line[], report: Reporter): Chunk[] {
  const chunks: Chunk[] = [];
  const blocks = new BlockReader(lines, report);
  let run: Line[] = [];
  let followsBlock = false;
  const endRun = (precedesBlock: boolean): void => {
    checkText(run, followsBlock || precedesBlock, report);
    for (const chunk of chunksOfRun(run, followsBlock || precedesBlock, report)) chunks.push(chunk);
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
