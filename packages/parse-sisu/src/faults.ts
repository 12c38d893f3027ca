/** Warns of markup that SiSU 7 misreads so badly that its numbers cannot be followed. */
import type { Reporter, SourceText } from '@pincite/model';
import type { BlockChunk } from './block-reader.js';
import { isComment, type Line, linesOf, padded, placeOf, runsOf } from './lines.js';
import { BRACE_OPENER, DIRECTIVES, HEADER_LIKE, INCLUDE, PAIRED_NOTE } from './markers.js';

const CLOSER = /^\}(?:code|poem|group|block|alt|box|table)\b/;
/** Pincite reads more forms of these two than SiSU 7 does. */
const SISU_INCLUDE = /^<<[ \t-\r]+[^\s{|]\S*\.ss[it]$/;
const SISU_TICS = /^``` +(?:code|poem|group|block|alt|box|table)/;

/** A scene break, alone or after the marker of an item or heading. */
const SCENE_BREAK = /^(?:_\S*\s|:?[A-D1-6]~\S*\s)?\s*(?:[-.*#]+|[{}])$/;
const isSceneBreak = ({ text }: Line): boolean => SCENE_BREAK.test(text) && !DIRECTIVES.has(text);
const isIndentedDirective = ({ text }: Line): boolean =>
  /^\s/.test(text) && DIRECTIVES.has(text.trimStart());

const isSwitch = (text: string): boolean => DIRECTIVES.get(text)?.startsWith('numbers') === true;
const isInclude = (text: string): boolean => text.startsWith('<<') && INCLUDE.test(text);

function faultInText(line: Line, touchesBlock: boolean): string | undefined {
  const { text } = line;
  if (isComment(line) && text.includes('{~^ '))
    return 'counts the note of a {~^ link } even in a comment';
  if (touchesBlock && (isSwitch(text) || isInclude(text) || PAIRED_NOTE.test(text)))
    return 'loses the marker of a block that has no blank line between it and this line';
  return CLOSER.test(text) ? 'misreads a closer that has no block' : undefined;
}

function faultInBlock({ text }: Line, { name }: BlockChunk): string | undefined {
  if (isSwitch(text)) return 'obeys this line even within a block';
  if (isInclude(text)) return 'includes a file even within a block';
  if (name === 'code') return undefined;
  if (PAIRED_NOTE.test(text) && name !== 'quote') return 'loses a block that holds a paired note';
  if (name === 'quote' && /^\s*@\S+:$/.test(text)) return 'may take this line for a header';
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
  if (lines.length > 1) checkSwitches(lines, report);
  const scene = lines.some(({ text }) => DIRECTIVES.has(text)) && lines.find(isSceneBreak);
  if (scene) warnOfNumbers('may count a scene break that touches a rule or break', scene, report);
}

const SPACED_MARKER = 'misreads a marker that ends in a space and touches text';

function checkSwitches(run: Line[], report: Reporter): void {
  const markers = run.filter(({ text }) => isSwitch(text) || isInclude(text));
  for (const line of markers.filter(({ text }) => isSwitch(text))) {
    if (line.endsInSpace) warnOfNumbers(SPACED_MARKER, line, report);
    else if (markers.length > 1)
      warnOfNumbers('obeys only one of the markers that no blank line parts', line, report);
  }
}

/** Which lines SiSU loses next to such a marker depends on the number and kind of its spaces. */
export function checkSpacedBounds(
  { form, name, bounds: [opener, closer], lines: [first], lost }: BlockChunk,
  below: Line | undefined,
  report: Reporter,
): void {
  if (form === 'tic' || name === 'pipe-table') return;
  if (opener?.endsInSpace && first && lost?.has(first.number))
    warnOfNumbers(SPACED_MARKER, opener, report);
  if (closer?.endsInSpace && /^(?!=\{)./.test(below?.text ?? ''))
    warnOfNumbers(SPACED_MARKER, closer, report);
}

const needsBlankLine = (text: string): boolean =>
  isSwitch(text) || CLOSER.test(text) || text.startsWith('table{');

/** Decoding has taken the carriage returns out of the text, where SiSU leaves them in. */
export function checkLineEnds(source: SourceText, report: Reporter): void {
  if (!source.lineEnds) return;
  const lines = linesOf(source);
  if (source.lineEnds === 'cr' && lines[0]) {
    warnOfNumbers('ends no line at a lone carriage return, which this file has', lines[0], report);
    return;
  }
  const header = source.includedBy && lines.find(({ text }) => HEADER_LIKE.test(text));
  if (header)
    warnOfNumbers('loses an included file with a header and Windows line ends', header, report);
  let isQuoted = false;
  for (const [at, line] of lines.entries()) {
    if (line.text.startsWith('```')) isQuoted = /^``` +quote/.test(line.text);
    if (
      (isQuoted && isSceneBreak(line)) ||
      isInclude(line.text) ||
      (needsBlankLine(line.text) && /^(?!=\{)./.test(lines[at + 1]?.text ?? ''))
    )
      warnOfNumbers('misreads this marker if its line ends in CR LF, as on Windows', line, report);
  }
}

/** For an include that Pincite has followed. One that fails has an error of its own. */
export function checkIncludeForm(line: Line, report: Reporter): void {
  if (SISU_INCLUDE.test(padded(line))) return;
  const form = '<<, a space and the name of an .ssi or .sst file';
  warnOfNumbers(`takes this line for text, as it is not just ${form}`, line, report);
}

/** SiSU finds includes before it clears lines of spaces, and drops what such a line joins to one. */
export function checkIncludes(source: SourceText, report: Reporter): void {
  if (!source.text.includes('<<')) return;
  const lines = linesOf(source);
  let start = 0;
  for (const paragraph of source.text.split('\n\n')) {
    const end = start + paragraph.split('\n').length;
    const isJoined = /\n[ \t\v\f]+\n/.test(paragraph.trim());
    const line = isJoined && lines.slice(start, end).find(({ text }) => isInclude(text));
    if (line)
      warnOfNumbers('loses text that only a line of spaces parts from an include', line, report);
    start = end + 1;
  }
}

/** SiSU takes headers out of an included file first, even from within a block. */
export function checkIncludedBlock({ lines }: BlockChunk, report: Reporter): void {
  const line = lines.find(({ text }) => HEADER_LIKE.test(text));
  if (line) warnOfNumbers('takes this line of an included file for a header', line, report);
}

/** What stands right above a block, with no blank line between. Text that touches a block counts as that block. */
export type Above = 'block' | 'text' | undefined;

function faultOfMarkers({ name, form, bounds, lines }: BlockChunk): string | undefined {
  const [opener = '', closer = ''] = bounds.map(({ text }) => text);
  if (opener.startsWith('quote{')) return 'reads quote{ and }quote as text';
  if (bounds.some(({ padding, text }) => padding && (CLOSER.test(text) || text.startsWith('```'))))
    return 'misses the marker of a block if it ends in a no-break or other special space';
  if (form === 'tic' && name !== 'quote' && !SISU_TICS.test(opener))
    return 'reads paragraphs unless a space and the name of a block, such as code, follow the backticks';
  if (form === 'brace' && /^([a-z]+)\{\s*\}\1$/.test(opener))
    return 'misses a closer on the line of its opener';
  if (/^\}[a-z]+[^a-z\s]/.test(closer)) return 'misses a closer that a character touches';
  const startsIndented = /^[ \t-\r]+[^\p{L}\s]/u.test(lines[0]?.text ?? '');
  return opener === '```' && (startsIndented || lines.some(isIndentedDirective))
    ? 'obeys a marker after bare backticks even if spaces stand before it'
    : undefined;
}

function faultOfNeighbours(
  { name, form, bounds, lost }: BlockChunk,
  above: Above,
): string | undefined {
  if (name === 'quote' && lost?.size) return 'reads the text right after a quotation as part of it';
  if (!above) return undefined;
  if (above === 'block') return 'misses a block that has no blank line between it and another';
  if (bounds[0]?.text.startsWith('table('))
    return 'takes the text right above such a table into it';
  return form === 'tic' ? 'misses backticks that have no blank line before them' : undefined;
}

/** In a group, SiSU reads an address on into the next line, and takes a note there for the link's. */
function checkLinkNotes({ lines }: BlockChunk, report: Reporter): void {
  for (const [at, line] of lines.entries()) {
    const endsInLink =
      line.text.includes('{~^ ') && /\}\S/.test(line.text.slice(line.text.lastIndexOf(' ') + 1));
    if (endsInLink && /^\S+\s+~\{/.test(lines[at + 1]?.text ?? ''))
      warnOfNumbers('joins the note of this link with the one on the next line', line, report);
  }
}

function faultInQuote({ text }: Line, above: Line | undefined): string | undefined {
  if (!above && text.trimStart().startsWith('={'))
    return 'drops an index entry that starts a quoted paragraph, or stops';
  const isJoinedNote = above && PAIRED_NOTE.test(text) && !PAIRED_NOTE.test(above.text);
  return isJoinedNote ? 'loses the quoted text right above a paired note' : undefined;
}

/** Between bare backticks these markers work as they do in any text. */
function checkQuote({ lines, bounds }: BlockChunk, report: Reporter): void {
  if (bounds[0]?.text === '```') return;
  for (const run of runsOf(lines))
    for (const [at, line] of run.entries())
      warnOfNumbers(faultInQuote(line, run[at - 1]), line, report);
}

export function checkBlock(block: BlockChunk, above: Above, report: Reporter): void {
  if (block.name === 'quote') checkQuote(block, report);
  if (block.name === 'group') checkLinkNotes(block, report);
  for (const line of block.lines) warnOfNumbers(faultInBlock(line, block), line, report);
  const [opener] = block.bounds;
  if (opener)
    warnOfNumbers(faultOfMarkers(block) ?? faultOfNeighbours(block, above), opener, report);
}
