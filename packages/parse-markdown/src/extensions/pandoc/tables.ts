/** What the tables that are drawn with dashes, with a grid or in TeX have in common. */
import { eastAsianWidth } from 'get-east-asian-width';
import type { StateBlock, Token } from 'markdown-it';
import { tokenOf } from '../../tokens.js';

export type Alignment = 'left' | 'center' | 'right' | undefined;

export interface Cell {
  tokens: Token[];
  align?: Alignment;
  rowSpan?: number;
  columnSpan?: number;
}

const TAB_STOP = 4;

/** A line with its indentation within its block. */
export const rawLine = (state: StateBlock, line: number): string =>
  state.getLines(line, line + 1, state.blkIndent, false).trimEnd();

/** What a line shows in each column of an editor. The second column of a wide character is empty. */
export function columnsOf(line: string): string[] {
  const columns: string[] = [];
  for (const character of line) {
    if (character === '\t') columns.push(...' '.repeat(TAB_STOP - (columns.length % TAB_STOP)));
    else if (character < '\u0300') columns.push(character);
    else if (/[\p{Mn}\p{Cf}]/u.test(character)) columns.push((columns.pop() ?? '') + character);
    else if (eastAsianWidth(character.codePointAt(0) ?? 0) === 2) columns.push(character, '');
    else columns.push(character);
  }
  return columns;
}

export function alignmentOf(isLeft: boolean, isRight: boolean): Alignment {
  if (isLeft) return isRight ? 'center' : 'left';
  return isRight ? 'right' : undefined;
}

export const inlineToken = (state: StateBlock, line: number, content: string): Token =>
  tokenOf(state, 'inline', { content, children: [], map: [line, line + 1] });

export function element(
  state: StateBlock,
  tag: string,
  inner: Token[],
  attrs: Token['attrs'] = null,
): Token[] {
  return [
    tokenOf(state, `${tag}_open`, { tag, nesting: 1, attrs }),
    ...inner,
    tokenOf(state, `${tag}_close`, { tag, nesting: -1 }),
  ];
}

function cellTokens(state: StateBlock, tag: string, cell: Cell): Token[] {
  const { tokens, align, rowSpan = 1, columnSpan = 1 } = cell;
  return element(state, tag, tokens, [
    ['rowspan', String(rowSpan)],
    ['colspan', String(columnSpan)],
    ['style', align ? `text-align:${align}` : ''],
  ]);
}

export function tableTokens(
  state: StateBlock,
  line: number,
  rows: Cell[][],
  headerRows: number,
): Token[] {
  const group = (name: string, tag: string, own: Cell[][]): Token[] => {
    const inner = own.flatMap((row) =>
      element(
        state,
        'tr',
        row.flatMap((cell) => cellTokens(state, tag, cell)),
      ),
    );
    return own.length > 0 ? element(state, name, inner) : [];
  };
  const tokens = element(state, 'table', [
    ...group('thead', 'th', rows.slice(0, headerRows)),
    ...group('tbody', 'td', rows.slice(headerRows)),
  ]);
  if (tokens[0]) tokens[0].map = [line, line + 1];
  return tokens;
}
