/** markdown-it, set up so that it drops no text, and with footnotes. */
import markdownIt, { type StateBlock, type StateCore, type StateInline } from 'markdown-it';
import { indentOf, readAfterMarker, textStart } from './lines.js';
import { withoutGenerated } from './own-marks.js';
import { type Engine, type Extension, matchAt } from './tokens.js';

/** Past its own limit markdown-it skips text, so ours comes first. A list takes two levels. */
export const MOST_DEPTH = 80;
const NOTE_DEFINITION = /\[\^([^\s[\]]{1,200})\]:[ \t]*/y;
const NOTE_CALL = /\[\^([^\s[\]]{1,200})\]/y;
export const NOTE_INDENT = 4;

function tooDeep(state: StateBlock, line: number): boolean {
  if (state.level < MOST_DEPTH) return false;
  const token = state.push('too_deep', '', 0);
  token.content = state.src.slice(textStart(state, line), state.eMarks[line]);
  token.map = [line, line + 1];
  state.line = line + 1;
  return true;
}

/** `[^label]: text`, continued by indented lines as a list item is. */
function noteDefinition(
  state: StateBlock,
  line: number,
  endLine: number,
  silent: boolean,
): boolean {
  const match =
    indentOf(state, line) < NOTE_INDENT &&
    matchAt(NOTE_DEFINITION, state.src, textStart(state, line));
  if (!match || silent) return Boolean(match);
  const token = state.push('note_open', '', 1);
  token.info = match[1] ?? '';
  token.map = [line, line + 1];
  readAfterMarker(state, line, endLine, { width: match[0].length, indent: NOTE_INDENT });
  state.push('note_close', '', -1);
  return true;
}

function noteCall(state: StateInline, silent: boolean): boolean {
  // While a link's text is measured, a call counts as brackets, or the link would be refused.
  if (silent || !state.src.startsWith('[^', state.pos)) return false;
  NOTE_CALL.lastIndex = state.pos;
  const label = NOTE_CALL.exec(state.src)?.[1];
  if (label === undefined || NOTE_CALL.lastIndex > state.posMax) return false;
  state.pos = NOTE_CALL.lastIndex;
  Object.assign(state.push('note_call', '', 0), { info: label, content: `[^${label}]` });
  return true;
}

function cellsOf(row: string): string[] {
  const cells = row.replace(/^[\s>]*\|?/, '').split(/(?<!\\)\|/);
  return cells.at(-1)?.trim() ? cells : cells.slice(0, -1);
}

/** GFM drops the cells that a row has more than its header. Here they join the last cell. */
function keepSurplusCells({ tokens, src }: StateCore): void {
  let lines: string[] | undefined;
  let rowStart = 0;
  tokens.forEach((token, index) => {
    if (token.type === 'tr_open') rowStart = index;
    const [row, last] = [tokens[rowStart], tokens[index - 2]];
    if (token.type !== 'tr_close' || tokens[index - 1]?.type !== 'td_close' || !row?.map || !last)
      return;
    lines ??= src.split('\n');
    const surplus = cellsOf(lines[row.map[0]] ?? '').slice((index - rowStart - 1) / 3);
    if (surplus.join('').trim() === '') return;
    last.content += ` |${surplus.join('|').trimEnd()}`;
    row.info = 'surplus';
  });
}

export function createEngine(extensions: readonly Extension[]): Engine {
  const engine = markdownIt({ html: true, maxNesting: MOST_DEPTH + 10 });
  // The model encodes addresses, and refuses the unsafe with a warning.
  engine.validateLink = () => true;
  engine.normalizeLink = (url) => url;
  engine.normalizeLinkText = (text) => text;
  // An escaped character stays a token of its own, so that `www\.example.org` is no link.
  engine.disable('text_join');
  engine.block.ruler.before('table', 'too_deep', tooDeep);
  engine.block.ruler.before('reference', 'note', noteDefinition, {
    alt: ['paragraph', 'reference'],
  });
  engine.inline.ruler.after('image', 'note_call', noteCall);
  engine.core.ruler.after('block', 'surplus_cells', keepSurplusCells);
  // Before the inlines are read, since an index has more links than all the rest of a book.
  engine.core.ruler.after('block', 'generated', (state) => {
    state.tokens = withoutGenerated(state.tokens);
  });
  for (const extend of extensions) extend(engine);
  return engine;
}
