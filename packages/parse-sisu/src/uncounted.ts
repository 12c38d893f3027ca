/** The passages that SiSU 7 shows without a number, though nothing marks them so. */
import { type PassageNode, type Reporter, SILENT, walk } from '@pincite/model';
import type { BlockChunk } from './block-reader.js';
import { extractIndex } from './index-terms.js';
import { type Line, padded, placeOf } from './lines.js';
import { BARE_HEADING, DIRECTIVES, HEADER_LIKE, NO_NUMBER } from './markers.js';

const MARKER = /^(?:_(?:[1-9]?\*|[1-9]!?|\d?_\d)(?=[ \t-\r]))?[ \t-\r]*/;
/** Scene breaks. A brace alone counts as one too. */
const ORNAMENT = /^(?:[-.*#]+|[{}])(?:[ \t-\r]+\*~\S+)*$/;

/** For a passage that SiSU shows, but that loses its number by accident. */
export function insertNumber(node: PassageNode, why: string, report: Reporter): void {
  if (node.numbering) return;
  node.numbering = 'inserted';
  const reason = `SiSU 7 gives this passage no number, since ${why}. It takes an inserted number`;
  report.warn('rescued-text', reason, node.position);
}

/** For a line that SiSU drops from a block that it still counts. */
export function warnOfLostLine(line: Line, why: string, report: Reporter): void {
  report.warn('rescued-text', `SiSU 7 loses this text, since ${why}. It is kept`, placeOf([line]));
}

const numberingOfOrnament = (text: string): 'inserted' | 'none' =>
  /^[-.*]+(?!\S)/.test(text) ? 'inserted' : 'none';

/** A heading whose title is a scene break is no more counted than the break alone. A rule is counted. */
export function leaveOrnamentUncounted(heading: PassageNode, title: Line[]): void {
  const own = heading.index ? title.slice(0, extractIndex(title, SILENT).lines.length) : title;
  const text = own.map(padded).join('\n');
  if (ORNAMENT.test(text) && text !== '-..-') heading.numbering ??= numberingOfOrnament(text);
}

/** Keeps such a paragraph from moving the numbers after it. */
export function leaveUncounted(node: PassageNode, lines: Line[], report: Reporter): void {
  const { lines: own } = node.index ? extractIndex(lines, SILENT) : { lines };
  // An index entry on the line of the text is part of that text to SiSU.
  const written = own.map((line, at) => padded(lines[at] ?? line));
  const text = written.join('\n').replace(MARKER, '');
  // SiSU counts the marker of a rule where an indent or a quotation makes text of it.
  const isRule = DIRECTIVES.has(text) && !/^\s+-/.test(written[0] ?? '');
  if (ORNAMENT.test(text) && !isRule) {
    node.numbering ??= numberingOfOrnament(text);
  } else if (HEADER_LIKE.test(text) && /\s/.test(text)) {
    insertNumber(node, 'it starts like a header', report);
  }
}

/** SiSU takes index entries and the lines that switch numbers out of a block before it looks for a mark. */
function holdsMark({ text }: Line, hasEscapes: boolean): boolean {
  const mark = hasEscapes ? NO_NUMBER : /[~-]#/;
  return mark.test(text) && !DIRECTIVES.has(text) && !(text.startsWith('={') && text.endsWith('}'));
}

/** Numbers a block or a verse, and its notes, by those of its lines that SiSU keeps. */
export function matchBlockNumber(
  node: PassageNode,
  { lines, lost }: BlockChunk,
  report: Reporter,
): void {
  const kept = lines.filter(({ number }) => !lost?.has(number));
  const isCode = node.type === 'code';
  const hasEscapes = !isCode && node.type !== 'table';
  if (kept.some((line) => holdsMark(line, hasEscapes)))
    insertNumber(node, 'it holds ~# or -#', report);
  else if (!isCode) delete node.numbering;
  if (!isCode && kept.some((line) => HEADER_LIKE.test(padded(line))))
    insertNumber(node, 'a line of it looks like a header', report);
  if (kept.some((line) => BARE_HEADING.test(padded(line))))
    insertNumber(node, 'a line of it looks like a heading with no title', report);
  const firstLost = lines.find(({ number }) => lost?.has(number));
  if (!firstLost) return;
  warnOfLostLine(firstLost, 'no blank line parts it from the marker of its block', report);
  walk(node, (each) => {
    if (each.type === 'note' && lost?.has(each.position?.start.line ?? 0)) each.inserted = true;
  });
}
