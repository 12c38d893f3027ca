import type { Block, DefinitionItem, Inline, List, ListStyle, Paragraph } from '@pincite/model';
import { inlinesOf } from './inlines.js';
import { isGap, isRule, type Line, placeOf, type TextLayout, wordsOf } from './lines.js';
import { isProse, looksLikeCode, MARKER, runEnd } from './prose.js';

/** Lists that are nested deeper are kept as they were laid out. */
const MOST_DEPTH = 10;

interface BlockContext extends TextLayout {
  depth: number;
}

interface Cursor {
  lines: Line[];
  at: number;
  line: Line;
  context: BlockContext;
  blocks: Block[];
}

/** Reads a block at the cursor into `blocks`, and returns where it ends; or declines. */
type Reader = (cursor: Cursor) => number | undefined;

function endOf(
  lines: Line[],
  from: number,
  belongs: (line: Line, index: number) => boolean,
): number {
  let end = from;
  for (let line = lines[end]; line && belongs(line, end); line = lines[end]) end++;
  return end;
}

function paragraphOf(run: Line[], first: Line): Paragraph {
  return { type: 'paragraph', children: inlinesOf(run), position: placeOf(first) };
}

function laidOut(all: Line[], asCode = false): Block[] {
  const lines = all.slice(
    Math.max(
      0,
      all.findIndex(({ text }) => text),
    ),
    all.findLastIndex(({ text }) => text) + 1,
  );
  const [first] = lines;
  if (!first) return [];
  const position = placeOf(first);
  const isFlush = lines.every(
    ({ indent, text }) => indent === first.indent && text && !text.includes('   '),
  );
  // Code has no links and no byline, so lines with those are kept as text.
  const isText = lines.some(({ text }) => /:\/\/|\w@\w|^By \p{Lu}/u.test(text));
  if (!asCode && isFlush && isText && !looksLikeCode(lines)) {
    const children = lines.flatMap((line): Inline[] => [{ type: 'break' }, ...inlinesOf([line])]);
    return [{ type: 'group', children: children.slice(1), position }];
  }
  const margin = lines.reduce(
    (least, { indent, text }) => (text ? Math.min(least, indent) : least),
    first.indent,
  );
  const value = lines
    .map(({ indent, text }) => (text ? ' '.repeat(indent - margin) + text : ''))
    .join('\n');
  return [{ type: 'code', value, position }];
}

/** LinuxDoc sets code between two rules of underscores. Any other rule parts the text. */
const rule: Reader = ({ lines, at, line, blocks }) => {
  if (!isRule(line)) return undefined;
  const end = line.text.startsWith('_')
    ? endOf(lines, at + 1, ({ text }) => !text.startsWith('_'.repeat(10)))
    : at;
  if (end > at && lines[end]?.text === line.text) {
    blocks.push(...laidOut(lines.slice(at + 1, end), true));
    return end + 1;
  }
  if (blocks.length > 0) blocks.push({ type: 'thematicBreak', position: placeOf(line) });
  return at + 1;
};

function counterOf(label: string): { start: number; style: ListStyle } {
  if (/\d/.test(label)) return { start: Number(label), style: 'decimal' };
  return {
    start: Number.parseInt(label, 36) - 9,
    style: /[a-z]/.test(label) ? 'lower-alpha' : 'upper-alpha',
  };
}

/** The list that an item continues, or a new one. A lone letter is more likely an initial. */
function listFor(label: string | undefined, { blocks, line }: Cursor): List | undefined {
  const last = blocks.at(-1);
  const counter = label === undefined ? undefined : counterOf(label);
  if (last?.type === 'list' && last.style === counter?.style) {
    if (!counter || counter.start === (last.start ?? 1) + last.children.length) return last;
  }
  if (counter && counter.style !== 'decimal' && counter.start !== 1) return undefined;
  const list: List = {
    type: 'list',
    ...(counter && { ordered: true, ...counter }),
    children: [],
    position: placeOf(line),
  };
  blocks.push(list);
  return list;
}

const listItem: Reader = (cursor) => {
  const { lines, at, line, context } = cursor;
  const marker = MARKER.exec(line.text);
  if (!marker || context.depth >= MOST_DEPTH || line.indent > context.margin + 8) return undefined;
  const margin = line.indent + marker[0].length;
  const text = line.text.slice(marker[0].length);
  const marked = line.marked.startsWith(marker[0]) ? line.marked.slice(marker[0].length) : text;
  const first = { ...line, indent: margin, text, marked };
  const list = / {4}/.test(text) ? undefined : listFor(marker[2], cursor);
  if (!list) return undefined;
  // People wrap an item without indenting the rest of it.
  const isFlush = lines[at + 1]?.indent === line.indent && !MARKER.test(lines[at + 1]?.text ?? '');
  const wrapped = isFlush ? runEnd(lines, at, context) : at + 1;
  const hanging = endOf(lines, at + 1, (next, index) => index < wrapped && !MARKER.test(next.text));
  const end = endOf(lines, hanging, (next) => !next.text || next.indent > line.indent);
  const own = [
    first,
    ...lines.slice(at + 1, hanging).map((each) => ({ ...each, indent: margin })),
    ...lines.slice(hanging, end),
  ];
  const inner = { ...context, margin, depth: context.depth + 1 };
  const opening = runEnd(own, 0, inner);
  const children = [
    paragraphOf(own.slice(0, opening), first),
    ...readBlocks(own.slice(opening), inner),
  ];
  list.children.push({ type: 'listItem', children, position: placeOf(line) });
  return end;
};

/** A short line, with prose indented right below it. */
const definition: Reader = ({ lines, at, line, context, blocks }) => {
  const next = lines[at + 1];
  if (!next?.text || next.indent < line.indent + 3 || line.text.length > 50) return undefined;
  if (context.depth >= MOST_DEPTH || /[:{]$/.test(line.text) || !isGap(lines[at - 1]))
    return undefined;
  const inner = { ...context, margin: next.indent, depth: context.depth + 1 };
  const run = lines.slice(at + 1, runEnd(lines, at + 1, inner));
  if (!isProse(run, isGap(lines[at + 2]) && wordsOf(next.text).length > 4, inner)) return undefined;
  const end = endOf(lines, at + 1, (each) => !each.text || each.indent >= next.indent);
  const meaning = readBlocks(lines.slice(at + 1, end), inner);
  const item: DefinitionItem = {
    type: 'definitionItem',
    children: [paragraphOf([line], line), ...meaning],
  };
  const last = blocks.at(-1);
  if (last?.type === 'definitionList') last.children.push(item);
  else blocks.push({ type: 'definitionList', children: [item], position: placeOf(line) });
  return end;
};

/** The lines from `at` that were wrapped together, and whether they are a paragraph. */
function runAt(lines: Line[], at: number, context: BlockContext): { run: Line[]; prose: boolean } {
  const end = runEnd(lines, at, context);
  const run = lines.slice(at, end);
  const isAlone =
    isGap(lines[at - 1]) && (isGap(lines[end]) || MARKER.test(lines[end]?.text ?? ''));
  return { run, prose: !/^Revision\b/.test(run[0]?.text ?? '') && isProse(run, isAlone, context) };
}

const paragraph: Reader = ({ lines, at, line, context, blocks }) => {
  const { run, prose } = runAt(lines, at, context);
  if (!prose) return undefined;
  const node = paragraphOf(run, line);
  const isSetIn = run.every(({ indent }) => indent > context.margin + 3);
  blocks.push(isSetIn ? { type: 'blockquote', children: [node], position: node.position } : node);
  return at + run.length;
};

/** Reads whatever else there is, up to the next prose. When in doubt, the layout is kept. */
const preformatted: Reader = ({ lines, at, line, context, blocks }) => {
  const isHistory = line.text === 'Revision History' || lines[at + 1]?.text === 'Revision History';
  let end = at;
  for (let next = lines[end]; next; next = lines[end]) {
    const { run, prose } = runAt(lines, end, context);
    const afterGap = isGap(lines[end - 1]);
    const isOutdented = next.indent <= context.margin + 2 && !isHistory;
    const opensText = afterGap
      ? prose || MARKER.test(next.text) || isHistory
      : prose && isOutdented;
    if (
      end > at &&
      next.text &&
      (opensText || (isRule(next) && (afterGap || isGap(lines[end + 1]))))
    )
      break;
    end += next.text ? run.length : 1;
  }
  blocks.push(...laidOut(lines.slice(at, end)));
  return end;
};

const READERS = [rule, listItem, definition, paragraph, preformatted];

/** Reads the lines between two headings. */
export function readBlocks(lines: Line[], context: BlockContext): Block[] {
  const blocks: Block[] = [];
  let at = 0;
  for (let line = lines[at]; line; line = lines[at]) {
    if (line.startsPage) blocks.push({ type: 'pageBreak', kind: 'page', position: placeOf(line) });
    let end = line.text ? undefined : at + 1;
    for (const read of READERS) end ??= read({ lines, at, line, context, blocks });
    at = end ?? at + 1;
  }
  // A rule before a heading only sets the heading off.
  while (blocks.at(-1)?.type === 'thematicBreak') blocks.pop();
  return blocks;
}
