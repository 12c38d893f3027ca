/** TeX's page breaks and environments. Tables, figures, lists and code become Pincite's own. */
import type { FigureRole } from '@pincite/model';
import type { StateBlock, StateCore, Token } from 'markdown-it';
import { asFigure, headTokens } from '../../divisions.js';
import { ENVIRONMENT } from '../../formula-spans.js';
import { indentOf, lineText, textStart } from '../../lines.js';
import { notRun } from '../../tags.js';
import { type Extension, matchAt, tokenOf, wrapped } from '../../tokens.js';
import { append, mayNest, nestedBlocks } from './nested.js';
import { type Cell, element, inlineToken, tableTokens } from './tables.js';
import { bracesIn, commandAt, environmentsIn, splitOutside, takeCommand } from './tex-syntax.js';

const PAGE_BREAK = /^\\(?:newpage|pagebreak|clearpage|cleardoublepage)(?:\{\}|\[\d\])?\s*$/;
const RULES =
  /\\(?:hline|(?:top|mid|bottom)rule|end(?:first)?head|end(?:last)?foot|addlinespace|c(?:line|midrule)(?:\(\w*\))?\{[\d-]*\})/g;
const ROW_END = /\\\\(?:\[[^\]\n]{0,20}\])?|\\tabularnewline/;

interface Environment {
  name: string;
  body: string;
  line: number;
}

type Reader = (state: StateBlock, environment: Environment) => Token[];

export const pageBreakTokens = (state: StateBlock | StateCore, map: Token['map']): Token[] =>
  wrapped(state, [tokenOf(state, 'hr', { tag: 'hr', map })], (_, position) => [
    { type: 'pageBreak', kind: 'page', position },
  ]);

const withoutComments = (tex: string): string => tex.replace(/(?<!\\)%.*/g, '');

/** Respells what TeX and Markdown write differently. Formulas and inner environments stay as they are. */
function asMarkdown(tex: string): string {
  const ends = environmentsIn(tex);
  const signs =
    /\\begin\b|\$\$[^$]*\$\$|\$[^$]*\$|\\\\(?:\[[^\]\n]{0,20}\])?[ \t]*|\\[,;]|\\.|(?<!\/)~+|``|''|^[ \t]+/gm;
  let keptUntil = 0;
  return tex.replace(signs, (sign, at: number) => {
    if (at < keptUntil) return sign;
    keptUntil = ends.get(at) ?? 0;
    if (sign.startsWith('\\\\')) return '<br>';
    if (/^(?:~|\\[,;])/.test(sign)) return '\u00a0';
    return sign === '``' || sign === "''" ? '"' : sign.trimStart();
  });
}

export const texTokens = (state: StateBlock, tex: string, line: number): Token[] =>
  nestedBlocks(state, asMarkdown(withoutComments(tex)), line);

function captioned(role: FigureRole, read: Reader): Reader {
  return (state, environment) => {
    const [labelless, label] = takeCommand(withoutComments(environment.body), 'label');
    const [body, caption] = takeCommand(labelless, 'caption');
    const content = read(state, { ...environment, body });
    if (!caption && !label) return content;
    const { line } = environment;
    const head = caption
      ? headTokens(state, [line, line + 1], asMarkdown(caption), { role: 'caption' })
      : [];
    return wrapped(
      state,
      role === 'table' ? [...head, ...content] : [...content, ...head],
      asFigure(role, label),
    );
  };
}

const tabular: Reader = (state, { name, body, line }) => {
  const separator = name === 'tabbing' ? /\\[=>]/ : /&/;
  const cellOf = (text: string): Cell => {
    const [, span = 1] = /^\s*\\multicolumn\{(\d{1,2})\}/.exec(text) ?? [];
    const own = span === 1 ? text : takeCommand(text, 'multicolumn').toReversed().join('');
    return { columnSpan: Number(span), tokens: [inlineToken(state, line, asMarkdown(own).trim())] };
  };
  const written = splitOutside(body, ROW_END).filter((row) => row.replace(RULES, '').trim());
  const rows = written.map((row) => splitOutside(row.replace(RULES, ''), separator).map(cellOf));
  const hasHeader = /^\s*\\(?:hline|midrule)/.test(written[1] ?? '');
  return rows.length > 0 ? tableTokens(state, line, rows, Number(hasHeader)) : [];
};

const blocks: Reader = (state, { body, line }) => texTokens(state, body, line);

const list: Reader = (state, { name, body, line }) => {
  const [before = '', ...items] = splitOutside(withoutComments(body), /\\item\b/);
  const tokens = items.flatMap((item) =>
    element(
      state,
      'li',
      texTokens(state, item.replace(/^\[([^\]]{1,200})\]/, '\\textbf{$1}'), line),
    ),
  );
  return [
    ...texTokens(state, before, line),
    ...element(state, name === 'enumerate' ? 'ol' : 'ul', tokens),
  ];
};

const code: Reader = (state, { body, line }) => [
  tokenOf(state, 'code_block', { content: body.replace(/^\n/, ''), map: [line, line + 1] }),
];

const warned =
  (read: Reader): Reader =>
  (state, environment) => {
    const { name, line } = environment;
    return [notRun(state, [line, line + 1], 'TeX environment', name), ...read(state, environment)];
  };

const READERS: ReadonlyArray<[RegExp, Reader]> = [
  [/^(?:tabular[xy]?|longtable|tabu|tabbing)$/, captioned('table', tabular)],
  [/^(?:sideways)?table$/, captioned('table', blocks)],
  [/^(?:sideways|wrap|sub)?figure$/, captioned('figure', blocks)],
  [/^(?:itemize|enumerate|description)$/, list],
  [/^(?:[vV]erbatim|lstlisting|minted)$/, code],
  [/^(?:tikzpicture|tikzcd|picture|algorithmic)$/, warned(code)],
  [
    /^(?:quote|quotation)$/,
    (state, environment) => element(state, 'blockquote', blocks(state, environment)),
  ],
  [/^comment$/, () => []],
];
/** The arguments of these say how to set them. Those of any other may be its title. */
const HAS_SETTINGS = /^(?:minipage|multicols|spacing|adjustwidth|adjustbox|otherlanguage)$/;

const environmentEnds = new WeakMap<StateBlock, Map<number, number>>();

function endOfEnvironment(state: StateBlock, start: number): number | undefined {
  if (!state.src.startsWith('\\begin{', start) || matchAt(ENVIRONMENT, state.src, start))
    return undefined;
  const ends = environmentEnds.get(state) ?? environmentsIn(state.src);
  environmentEnds.set(state, ends);
  return ends.get(start);
}

function environmentTokens(state: StateBlock, text: string, line: number): Token[] {
  const {
    values: [written = '', ...values] = [],
    options = [],
    end = 0,
  } = commandAt(text, 0, bracesIn(text)) ?? {};
  const closing = `\\end{${written}}`;
  const close = text.lastIndexOf(closing);
  const name = written.replace('*', '');
  const read = READERS.find(([pattern]) => pattern.test(name))?.[1];
  const title = read || HAS_SETTINGS.test(name) ? [] : [...options, ...values];
  const body = [...title, text.slice(end, close)].join(' ');
  return [
    ...(read ?? warned(blocks))(state, { name, body, line }),
    ...nestedBlocks(state, text.slice(close + closing.length).trim(), line),
  ];
}

function texBlock(state: StateBlock, line: number, endLine: number, silent: boolean): boolean {
  const start = textStart(state, line);
  if (state.src[start] !== '\\' || indentOf(state, line) > 3) return false;
  const isBreak = PAGE_BREAK.test(lineText(state, line));
  const end = isBreak ? start : mayNest(state) && endOfEnvironment(state, start);
  if (end === undefined || end === false || end > (state.eMarks[endLine - 1] ?? 0)) return false;
  if (silent) return true;
  let last = line;
  while ((state.eMarks[last] ?? end) < end) last++;
  const text = state.getLines(line, last + 1, state.blkIndent, false).trim();
  append(
    state,
    isBreak ? pageBreakTokens(state, [line, line + 1]) : environmentTokens(state, text, line),
  );
  state.line = last + 1;
  return true;
}

export const texBlocks: Extension = (engine) =>
  engine.block.ruler.before('table', 'tex_block', texBlock, { alt: ['paragraph', 'blockquote'] });
