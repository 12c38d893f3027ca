/** Warns of markup that SiSU 7 misreads so badly that its numbers cannot be followed. */
import type { Reporter } from '@pincite/model';
import type { BlockChunk } from './block-reader.js';
import { type Line, placeOf } from './lines.js';
import { BRACE_OPENER, DIRECTIVES, INCLUDE, PAIRED_NOTE } from './markers.js';

const CLOSER = /^\}(?:code|poem|group|block|alt|box)\b/;

const isSwitch = (text: string): boolean => DIRECTIVES.get(text)?.startsWith('numbers') === true;
const isInclude = (text: string): boolean => text.startsWith('<<') && INCLUDE.test(text);

function faultInText({ text }: Line, touchesBlock: boolean): string | undefined {
  if (touchesBlock && (isSwitch(text) || isInclude(text) || PAIRED_NOTE.test(text)))
    return 'loses the marker of a block that has no blank line between it and this line';
  return CLOSER.test(text) ? 'stops at a closer that has no block' : undefined;
}

function faultInBlock({ text }: Line, { name }: BlockChunk): string | undefined {
  if (isSwitch(text)) return 'obeys this line even within a block';
  if (name === 'code') return undefined;
  if (isInclude(text)) return 'includes a file even within a block';
  if (PAIRED_NOTE.test(text) && name !== 'quote') return 'loses a block that holds a paired note';
  const isMarker = BRACE_OPENER.test(text) || CLOSER.test(text) || text.startsWith('```');
  return isMarker ? 'misreads a block within a block' : undefined;
}

export function warnOfNumbers(fault: string | undefined, line: Line, report: Reporter): void {
  if (!fault) return;
  const reason = `SiSU 7 ${fault}. Pincite does not, so later numbers may differ from SiSU's`;
  report.warn('numbered-otherwise', reason, placeOf([line]));
}

export function checkText(lines: Line[], touchesBlock: boolean, report: Reporter): void {
  for (const line of lines) warnOfNumbers(faultInText(line, touchesBlock), line, report);
}

function faultOfBlock({ form, bounds }: BlockChunk, followsText: boolean): string | undefined {
  if (bounds[0]?.text.startsWith('quote{')) return 'reads quote{ and }quote as text';
  if (bounds.some(({ padding, text }) => padding && (CLOSER.test(text) || text.startsWith('```'))))
    return 'misses the marker of a block if it ends in a no-break or other special space';
  return followsText && form === 'tic'
    ? 'misses backticks that have no blank line before them'
    : undefined;
}

export function checkBlock(block: BlockChunk, followsText: boolean, report: Reporter): void {
  for (const line of block.lines) warnOfNumbers(faultInBlock(line, block), line, report);
  const [opener] = block.bounds;
  if (opener) warnOfNumbers(faultOfBlock(block, followsText), opener, report);
}
