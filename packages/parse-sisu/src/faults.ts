/** Warns of markup that SiSU 7 misreads so badly that its numbers cannot be followed. */
import type { Reporter, SourceText } from '@pincite/model';
import type { BlockChunk } from './block-reader.js';
import { type Line, linesOf, padded, placeOf, runsOf } from './lines.js';
import { BRACE_OPENER, DIRECTIVES, INCLUDE, PAIRED_NOTE } from './markers.js';

const CLOSER = /^\}(?:code|poem|group|block|alt|box)\b/;
/** Pincite reads more forms of these two than SiSU 7 does. */
const SISU_INCLUDE = /^<<[ \t-\r]+[^\s{|]\S*\.ss[it]$/;
const SISU_TICS = /^``` +(?:code|poem|group|block|alt|box|table)/;

const isSwitch = (text: string): boolean => DIRECTIVES.get(text)?.startsWith('numbers') === true;
const isInclude = (text: string): boolean => text.startsWith('<<') && INCLUDE.test(text);

function faultInText(line: Line, touchesBlock: boolean): string | undefined {
  const { text } = line;
  if (isInclude(text) && !SISU_INCLUDE.test(padded(line)))
    return 'takes this line for text, as it is not just <<, a space and a file name';
  if (touchesBlock && (isSwitch(text) || isInclude(text) || PAIRED_NOTE.test(text)))
    return 'loses the marker of a block that has no blank line between it and this line';
  return CLOSER.test(text) ? 'stops at a closer that has no block' : undefined;
}

function faultInBlock({ text }: Line, { name }: BlockChunk): string | undefined {
  if (isSwitch(text)) return 'obeys this line even within a block';
  if (isInclude(text)) return 'includes a file even within a block';
  if (name === 'code') return undefined;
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

/** Decoding has taken the carriage returns out of the text, where SiSU leaves them in. */
export function checkLineEnds(source: SourceText, report: Reporter): void {
  if (!source.lineEnds) return;
  const lines = linesOf(source);
  if (source.lineEnds === 'cr' && lines[0]) {
    warnOfNumbers('ends no line at a lone carriage return, which this file has', lines[0], report);
    return;
  }
  for (const [at, line] of lines.entries()) {
    if (isInclude(line.text) || (isSwitch(line.text) && lines[at + 1]?.text))
      warnOfNumbers('misses this marker if its line ends in CR LF, as on Windows', line, report);
  }
}

function faultOfBlock(
  { name, form, bounds }: BlockChunk,
  followsText: boolean,
): string | undefined {
  if (bounds[0]?.text.startsWith('quote{')) return 'reads quote{ and }quote as text';
  if (bounds.some(({ padding, text }) => padding && (CLOSER.test(text) || text.startsWith('```'))))
    return 'misses the marker of a block if it ends in a no-break or other special space';
  if (form === 'tic' && name !== 'quote' && !SISU_TICS.test(bounds[0]?.text ?? ''))
    return 'reads a quotation unless a space and the name of a block, such as code, follow the backticks';
  return followsText && form === 'tic'
    ? 'misses backticks that have no blank line before them'
    : undefined;
}

/** SiSU indents each line of a quotation, unless the line brings an indent or starts with a space. */
function checkQuotation({ lines }: BlockChunk, report: Reporter): void {
  for (const run of runsOf(lines)) {
    const isIndented = /^[ \t-\r]/.test(run[0]?.text ?? '');
    const line = run
      .slice(1)
      .find(({ text }) => /^_\d/.test(text) || (isIndented && /^(?:[^ \t-\r]|$)/.test(text)));
    if (line) warnOfNumbers('loses the lines of a quoted paragraph above this one', line, report);
  }
}

export function checkBlock(block: BlockChunk, followsText: boolean, report: Reporter): void {
  for (const line of block.lines) warnOfNumbers(faultInBlock(line, block), line, report);
  if (block.name === 'quote') checkQuotation(block, report);
  const [opener] = block.bounds;
  if (opener) warnOfNumbers(faultOfBlock(block, followsText), opener, report);
}
