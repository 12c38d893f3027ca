/** Code cells, such as ```` ```{r} ````. They are shown as their options ask, and never run. */
import type { FigureRole } from '@pincite/model';
import type { StateCore, Token } from 'markdown-it';
import { asDivision, asFigure, headTokens, roleOfLabel, titleTokens } from '../../divisions.js';
import { rewriter } from '../../includes.js';
import { readingOf } from '../../reading.js';
import { NOT_RUN } from '../../tags.js';
import {
  type Extension,
  literal,
  paragraphTokens,
  replaceTokens,
  tokenOf,
  warning,
  wrapped,
} from '../../tokens.js';
import {
  defaultOptions,
  knitrOptions,
  type Options,
  optionsSetBy,
  splitOptions,
  unquoted,
} from './cell-options.js';

const HEADER = /^\s*\{([A-Za-z][\w-]*)(?:[ ,](.*))?\}\s*$/;
const INLINE_CELL = /^(?:r|\{(?:r|python|julia|ojs)\}) +(?=\S)/;
const GRAPHICS =
  /^(?:knitr::)?include_graphics\(\s*(?:path\s*=\s*)?(?:rep\()?(?:c\()?((?:\s*(?:"[^"\n]+"|'[^'\n]+')\s*,?){1,20})/gm;
const TABLE_CAPTION = /\bcaption\s*=\s*("(?:[^"\\]|\\.){1,2000}"|'(?:[^'\\]|\\.){1,2000}')/;
/** The source of a diagram is all that can be shown of it. */
const DIAGRAM = /^(?:mermaid|dot|tikz)$/;
const NO_OUTPUT = 'Pincite does not run code cells, so their output is absent';
const NOT_FENCED = 'A cell with "echo: fenced" shows its code, but not its fence and its options';
/** CommonMark allows no backtick after a fence, so this stands for one while blocks are read. */
const BACKTICK = '\ufdd0';

interface Cell {
  language: string;
  code: string;
  options: Options;
  map: Token['map'];
}

const option = ({ options }: Cell, name: string): string | undefined =>
  options.get(name)?.join(' ');
const isOff = (cell: Cell, name: string): boolean =>
  /^(?:false|f|no)$/i.test(option(cell, name) ?? '');

function codeTokens(state: StateCore, cell: Cell): Token[] {
  const { language, code, map } = cell;
  if (!code || (isOff(cell, 'echo') && !DIAGRAM.test(language))) return [];
  const caption = option(cell, 'lst-cap') ?? literal(option(cell, 'filename') ?? '');
  const label = option(cell, 'lst-label');
  const head = caption
    ? headTokens(state, map, caption, { role: 'caption', numbering: 'inserted' })
    : [];
  const fence = tokenOf(state, 'fence', { info: language, content: code, map });
  const tokens =
    caption || label ? wrapped(state, [...head, fence], asFigure('listing', label)) : [fence];
  const fold = option(cell, 'code-fold') ?? '';
  if (!/^(?:true|show)$/i.test(fold)) return tokens;
  const title = titleTokens(state, map, option(cell, 'code-summary') ?? 'Code');
  return wrapped(
    state,
    [...title, ...tokens],
    asDivision({ role: 'details', ...(fold === 'show' && { open: true }) }),
  );
}

/** The images that the cell names outright, or else its description of what it would draw. */
function outputTokens(state: StateCore, cell: Cell): { tokens: Token[]; isWhole: boolean } {
  const { code, map, options } = cell;
  const descriptions = options.get('fig-alt')?.filter((text) => /\s/.test(text)) ?? [];
  const paths = [...code.matchAll(GRAPHICS)].flatMap(
    ([, list = '']) => list.match(/"[^"]+"|'[^']+'/g) ?? [],
  );
  const width = /^\d+(?:%|px|in|cm)$/.exec(option(cell, 'out-width') ?? '')?.[0];
  const images = paths.map((path, index) => {
    const alt = (descriptions[index] ?? descriptions[0] ?? '').replace(/\s+/g, ' ');
    // The backslash keeps the description from becoming a caption.
    return `![${literal(alt)}](<${literal(unquoted(path))}>)${width ? `{width=${width}}` : ''}\\`;
  });
  if (images.length > 0) {
    const isWhole =
      code.split('\n').filter((line) => /^[^\s#)]/.test(line)).length <= images.length;
    return {
      tokens: paragraphTokens(state, map, images.join(' ').replaceAll('\\ !', ' !')),
      isWhole,
    };
  }
  const tokens = descriptions.flatMap((text) =>
    headTokens(
      state,
      map,
      `*&#91;${literal(text.replaceAll('`', '').replace(/\s+/g, ' '))}&#93;*`,
      {
        numbering: 'inserted',
      },
    ),
  );
  return { tokens, isWhole: code === '' };
}

/** Bookdown puts `fig:` or `tab:` before a cell's label, and takes a table's caption from the code. */
function figureOf(cell: Cell): { role: FigureRole; label?: string; caption: string } | undefined {
  const label = option(cell, 'label');
  const stated = roleOfLabel(label);
  const written = TABLE_CAPTION.exec(/\b(?:kable|kbl)\(/.test(cell.code) ? cell.code : '')?.[1];
  const ofTable = option(cell, 'tbl-cap') ?? (written && unquoted(written));
  const caption = option(cell, 'fig-cap') ?? ofTable ?? '';
  if (stated && stated !== 'listing') return { role: stated, label, caption };
  if (!caption) return undefined;
  const [role, prefix] =
    caption === ofTable ? (['table', 'tab'] as const) : (['figure', 'fig'] as const);
  return { role, label: label && `${prefix}:${label}`, caption };
}

function cellTokens(state: StateCore, cell: Cell): Token[] {
  if (isOff(cell, 'include')) return [];
  const { map, options } = cell;
  const code = codeTokens(state, cell);
  if (isOff(cell, 'eval') && !roleOfLabel(option(cell, 'label'))) return code;
  const output = outputTokens(state, cell);
  const warnings =
    output.isWhole || isOff(cell, 'output') ? [] : [warning(state, map, NOT_RUN, NO_OUTPUT)];
  const figure = figureOf(cell);
  if (!figure) return [...warnings, ...code, ...output.tokens];
  const parts = (options.get('fig-subcap') ?? options.get('tbl-subcap') ?? [])
    .filter((text) => text && text !== 'true')
    .map((text, index) => `(${(index + 10).toString(36)}) ${text}`);
  const text = [figure.caption, ...parts].join(' ').replace(/\s+/g, ' ').trim();
  const caption = headTokens(state, map, text, { role: 'caption', numbering: 'inserted' });
  // Where nothing else stands for the output, the caption belongs to the code.
  const [before, content] = output.tokens.length > 0 ? [code, output.tokens] : [[], code];
  const tokens = figure.role === 'table' ? [...caption, ...content] : [...content, ...caption];
  return [...warnings, ...before, ...wrapped(state, tokens, asFigure(figure.role, figure.label))];
}

function readCell(state: StateCore, fence: Token, defaults: Options): Token[] | undefined {
  const { info, content, map } = fence;
  const [, language, header = ''] = HEADER.exec(info.replaceAll(BACKTICK, '`')) ?? [];
  if (!language || language === 'math') return undefined;
  if (/^(?:verbatim|embed)$/.test(language) && content.trim())
    return [Object.assign(fence, { info: knitrOptions(header).get('lang')?.join() ?? '' })];
  const { code, options: own } = splitOptions(content);
  const options = new Map([...defaults, ...knitrOptions(header), ...(own ?? [])]);
  const cell = { language: language.toLowerCase(), code, options, map };
  if (!isOff(cell, 'eval'))
    for (const [name, value] of optionsSetBy(code)) defaults.set(name, value);
  const reason = 'The options of this cell are not YAML, and stay in its code';
  const faults = own ? [] : [warning(state, map, 'bad-cell-options', reason)];
  if (option(cell, 'echo') === 'fenced') faults.push(warning(state, map, NOT_RUN, NOT_FENCED));
  return [...faults, ...cellTokens(state, cell)];
}

function showCells(state: StateCore): void {
  const defaults = defaultOptions(readingOf(state));
  replaceTokens(state, (token) => {
    token.content = token.content.replaceAll(BACKTICK, '`');
    if (token.type !== 'fence') return undefined;
    const tokens = readCell(state, token, defaults);
    if (tokens) return { count: 1, tokens };
    // Doubled braces show a cell as an example.
    token.info = token.info.replace(/^\s*\{\{(\w+)\b.*\}\}\s*$/, '$1');
    token.content = token.content.replace(/(?<=^[ \t]{0,20}`{3,9} ?)\{(\{.*\})\}/gm, '$1');
    return undefined;
  });
}

/** A cell within a line shows its code, in place of its value. */
function showInlineCells(state: StateCore): void {
  replaceTokens(state, (token) => {
    const cells = token.children?.filter(
      ({ type, markup, content }) =>
        type === 'code_inline' && markup === '`' && INLINE_CELL.test(content),
    );
    if (!cells?.length) return undefined;
    for (const cell of cells) cell.content = cell.content.replace(INLINE_CELL, '');
    return { count: 1, tokens: [token, warning(state, token.map, NOT_RUN, NO_OUTPUT)] };
  });
}

const hideBackticks = rewriter(/^ {0,20}`{3,9} ?\{\w+[ ,][^\n`]*`.*\}[ \t]*$/m, (lines) =>
  lines.map((line) => ({
    ...line,
    text: line.text.replace(/(?<=^ {0,20}`{3,9} ?)\{\w+[ ,].*\}\s*$/, (info) =>
      info.replaceAll('`', BACKTICK),
    ),
  })),
);

export const cells: Extension = (engine) => {
  hideBackticks(engine);
  engine.core.ruler.before('captions', 'cells', showCells);
  engine.core.ruler.push('inline_cells', showInlineCells);
};
