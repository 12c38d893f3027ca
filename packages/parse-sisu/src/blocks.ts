/** Code, poems and groups. SiSU numbers these even where numbering is switched off. */
import type { Code, Group, Verse } from '@pincite/model';
import type { BlockChunk } from './block-reader.js';
import { type Line, placeOf, runsOf } from './lines.js';
import { BULLET, INDENT, SPECIAL_HEADING } from './markers.js';
import { readContent, rescue, type State } from './passage.js';
import { matchBlockNumber, warnOfLostLine } from './uncounted.js';

const NUMBER_LINES = /(?:^|[\s(,])(?:#|number\w*|linenumber\w*)(?=[\s),]|$)/i;

function withoutBlankEnds(lines: Line[]): Line[] {
  const hasText = (line: Line): boolean => line.text !== '';
  return lines.slice(Math.max(0, lines.findIndex(hasText)), lines.findLastIndex(hasText) + 1);
}

export function readCode(chunk: BlockChunk, { report }: State): Code {
  const { lines, attributes, bounds } = chunk;
  const value = withoutBlankEnds(lines)
    .map((line) => line.text)
    .join('\n');
  const lang = /[a-z][\w+#-]*/i.exec(attributes.replace(NUMBER_LINES, ''))?.[0];
  const code: Code = {
    type: 'code',
    value,
    ...(lang && { lang }),
    ...(NUMBER_LINES.test(attributes) && { numberLines: true }),
    position: placeOf(bounds),
  };
  if (lines.some(({ text }) => SPECIAL_HEADING.test(text))) {
    rescue(code, 'a line of it looks like the heading of a glossary or bibliography', report);
  }
  const entry = lines.find(({ text }, at) => text.startsWith('={') && lines[at - 1]?.text);
  if (entry) warnOfLostLine(entry, 'it looks like an index entry', report);
  const ticks = chunk.form === 'brace' && lines.find(({ text }) => text.startsWith('```'));
  if (ticks) warnOfLostLine(ticks, 'it starts with backticks', report);
  matchBlockNumber(code, chunk, report);
  return code;
}

/** Writes a line's indent and bullet in characters that survive in any format. */
function laidOut(line: Line): Line {
  const steps = (count = '0'): string => '  '.repeat(Number(count));
  const text = line.text
    .replace(BULLET, (_, level) => `${steps(level)}• `)
    .replace(INDENT, (_, both, _bold, first) => steps(both ?? first))
    .replace(/^[ \t]+(?![ \t]|=\{)/, (indent) =>
      indent.replaceAll('\t', '    ').replaceAll(' ', '\u00a0'),
    );
  return { ...line, text };
}

export function readGroup(chunk: BlockChunk, state: State): Group {
  const text = withoutBlankEnds(chunk.lines).filter(
    (line, index, all) => line.text || all[index - 1]?.text,
  );
  const content = readContent(text.map(laidOut), state, { keepLines: true });
  const group: Group = { type: 'group', ...content, position: placeOf(chunk.bounds) };
  matchBlockNumber(group, chunk, state.report);
  return group;
}

export function readPoem(chunk: BlockChunk, state: State): Verse[] {
  return runsOf(chunk.lines).map((lines) => {
    const content = readContent(lines.map(laidOut), state, { keepLines: true });
    const verse: Verse = { type: 'verse', ...content };
    if (lines.some(({ number }) => chunk.lost?.has(number)))
      rescue(verse, 'no blank line parts it from the marker of its poem', state.report);
    else matchBlockNumber(verse, { ...chunk, lines }, state.report);
    return verse;
  });
}
