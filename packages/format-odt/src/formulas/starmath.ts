/**
 * Writes a formula in StarMath. LibreOffice draws a formula from this annotation if there is one.
 * Its own reading of MathML loses bold letters and alignment, and shows red question marks for
 * a lone bracket or an operator without operands.
 *
 * Every piece written here is a complete term. Signs are quoted text, which needs no operands, and
 * a document's text is never read as a command.
 */
import {
  alphabetRuns,
  type Cell,
  type Layout,
  type LayoutHandlers,
  type LayoutOf,
} from '@pincite/math/layout';
import { ACCENTS, BRACKETS, gapOf, LARGE, MARKS, primesOf } from './signs.js';

interface Setting {
  /** Scripts have no room around their operators. */
  isScript: boolean;
  /** Whether fractions are of full size. */
  isDisplay: boolean;
  /** LibreOffice makes the fractions of a formula within a line smaller by itself. */
  isTextMode: boolean;
  /** Hears of what StarMath cannot draw. */
  lose(what: string): void;
}

const FONTS: Record<string, string> = {
  bold: 'bold',
  italic: 'ital',
  'bold-italic': 'bold ital',
  'sans-serif': 'font sans',
  'bold-sans-serif': 'bold font sans',
  'sans-serif-italic': 'ital font sans',
  'sans-serif-bold-italic': 'bold ital font sans',
  monospace: 'font fixed',
};

/** A backslash escapes a quotation mark, so one that is text may not stand last. */
const quoted = (text: string): string =>
  `"${text
    .replace(/\s/g, ' ')
    .replace(/\\(?="|$)/g, '\\ ')
    .replaceAll('"', '\\"')}"`;

/** Bold and sans-serif letters come from the text's fonts, since few fonts have Unicode's own. */
function letters(text: string): string {
  const runs = alphabetRuns(text);
  if (runs.some(({ alphabet }) => alphabet && !FONTS[alphabet])) return quoted(text);
  const written = runs.map(({ alphabet, letters }) =>
    alphabet ? `{${FONTS[alphabet]} ${quoted(letters)}}` : quoted(letters),
  );
  return written.length === 1 ? written.join('') : `{${written.join(' ')}}`;
}

function space(tenths: number): string {
  const count = Math.min(Math.max(Math.round(tenths), 0), 200);
  return '~'.repeat(Math.floor(count / 4)) + '`'.repeat(count % 4);
}

const coreOf = (node: Layout): Layout => (node.type === 'scripts' ? coreOf(node.base) : node);

function opensOperand(node: Layout | undefined): boolean {
  if (node?.type !== 'operator') return node === undefined;
  return gapOf(node) > 0 || node.role === 'open' || /^[([{,;]$/.test(node.value);
}

/** TeX's spacing before and after an item of a row, in tenths of an em. */
function gapsAround(node: Layout, before?: Layout, after?: Layout): [number, number] {
  const core = coreOf(node);
  if (core.type === 'function') {
    const isBracket = after?.type === 'fenced' || after?.type === 'operator';
    return [opensOperand(before) ? 0 : 1, after && !isBracket ? 1 : 0];
  }
  if (core.type !== 'operator') return [0, 0];
  if (/^[,;]$/.test(core.value)) return [0, after ? 1 : 0];
  const gap = gapOf(core);
  const isSign = gap === 1 && opensOperand(before);
  return isSign ? [0, 0] : [before ? gap : 0, gap];
}

function row({ children }: LayoutOf<'row'>, setting: Setting): string {
  const items = children.flatMap((node, at) => {
    const [before, after] = setting.isScript
      ? [0, 0]
      : gapsAround(node, children[at - 1], children[at + 1]);
    return [space(before), write(node, setting), space(after)];
  });
  return `{${items.filter(Boolean).join(' ')}}`;
}

/** Only a single letter is sure to be no word of StarMath's own. */
function identifier({ value, upright }: LayoutOf<'identifier'>): string {
  if (upright || alphabetRuns(value)[0]?.alphabet) return letters(value);
  if (/^[a-zA-Zα-ω]$/.test(value)) return value;
  return /^[\p{Ll}\p{Lu}]$/u.test(value) ? `{ital ${quoted(value)}}` : quoted(value);
}

function operator({ value, size }: LayoutOf<'operator'>, { isDisplay }: Setting): string {
  const large = LARGE.get(value);
  if (large) return `{${large} {}}`;
  const scale = size ?? (isDisplay && /^[⋀-⋃⨀-⨆]$/.test(value) ? 1.4 : undefined);
  return scale ? `{size *${Math.min(scale, 5).toFixed(2)} ${quoted(value)}}` : letters(value);
}

function fenced({ open, close, body, stretchy }: LayoutOf<'fenced'>, setting: Setting): string {
  const inner = write(body, setting);
  const [left, right] = [open, close].map((sign) => (sign ? BRACKETS.get(sign) : 'none'));
  if (stretchy && left && right)
    return `{left ${left} {${inner}} right ${right.replace(/^l(?=d?line)/, 'r')}}`;
  return `{${quoted(open)} ${inner} ${quoted(close)}}`;
}

function fraction(node: LayoutOf<'fraction'>, setting: Setting): string {
  const [above, below] = [node.numerator, node.denominator].map(
    (part) => `{alignc ${write(part, setting)}}`,
  );
  const whole = node.rule ? `{${above} over ${below}}` : `{binom ${above} ${below}}`;
  const isReduced = !setting.isDisplay && !(setting.isTextMode && node.rule) && !setting.isScript;
  return isReduced ? `{size *0.75 ${whole}}` : whole;
}

const PLACES = { after: ['_', '^'], limits: ['csub', 'csup'], before: ['lsub', 'lsup'] };

const inScript = (setting: Setting): Setting => ({ ...setting, isScript: true, isDisplay: false });

/** A brace takes its label as an operand. */
function labelledBrace(
  { base, sub, sup }: LayoutOf<'scripts'>,
  setting: Setting,
): string | undefined {
  const label = sub && sup ? undefined : (sub ?? sup);
  if (!label || base.type !== 'accent' || base.name !== (sub ? 'underbrace' : 'overbrace'))
    return undefined;
  return `{{${write(base.base, setting)}} ${base.name} {${write(label, inScript(setting))}}}`;
}

function scripts({ base, sub, sup, place }: LayoutOf<'scripts'>, setting: Setting): string {
  const primes = place === 'after' ? primesOf(sup) : undefined;
  const large = base.type === 'operator' && place !== 'before' ? LARGE.get(base.value) : undefined;
  const isBeside = !setting.isDisplay && base.type === 'function' && place === 'limits';
  const words = large && place === 'limits' ? ['from', 'to'] : PLACES[isBeside ? 'after' : place];
  const attached = [sub, primes ? undefined : sup]
    .flatMap((script, at) => (script ? `${words[at]} {${write(script, inScript(setting))}}` : []))
    .join(' ');
  if (primes) return `{{{${write(base, setting)}} ${quoted(primes)}} ${attached}}`;
  return large ? `{${large} ${attached} {}}` : `{{${write(base, setting)}} ${attached}}`;
}

function accent({ base, name, wide }: LayoutOf<'accent'>, setting: Setting): string {
  const body = `{${write(base, setting)}}`;
  const [narrow, broad = narrow] = ACCENTS[name] ?? [];
  if (narrow) return `{${wide ? broad : narrow} ${body}}`;
  return `{${body} ${MARKS[name] ?? `${name} {}`}}`;
}

/** A cell takes the alignment of its first term, so an empty term stands first. */
function cell({ body, align, rules }: Cell, gap: number, setting: Setting): string {
  const lines = [rules.includes('top') && 'overline', rules.includes('bottom') && 'underline'];
  const content = [...lines.filter(Boolean), `{${write(body, setting)}}`].join(' ');
  return `align${align.charAt(0)} {} ${space(gap)} ${content}`;
}

/** The columns of an aligned table meet in pairs, with only a relation's room between them. */
function gapBefore(column: number, isAligned: boolean): number {
  if (column === 0) return 0;
  return isAligned && column % 2 === 1 ? 2 : 8;
}

/** StarMath has no rules in a matrix, so a column of bars stands for one. */
function table({ rows, aligned, display }: LayoutOf<'table'>, outer: Setting): string {
  const setting = { ...outer, isDisplay: display };
  const hasNumbers = rows.some(({ number }) => number);
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const first = rows[0]?.cells ?? [];
  const isRuled = (column: number): boolean =>
    Boolean(first[column]?.rules.includes('left') || first[column - 1]?.rules.includes('right'));
  const lines = rows.map(({ cells, number }) => {
    const written = Array.from({ length: width }, (_, column) => {
      const each = cells[column];
      const spaced = each ? cell(each, gapBefore(column, aligned), setting) : '{}';
      return isRuled(column) ? `~~ "|" # ${spaced}` : spaced;
    });
    if (isRuled(width)) written.push('"|"');
    if (hasNumbers) written.push(`alignr {} ~~~ {${number ? write(number, setting) : ''}}`);
    return written.join(' # ');
  });
  return `{matrix {${lines.join(' ## ')}}}`;
}

function style({ body, level }: LayoutOf<'style'>, setting: Setting): string {
  if (level === 'display' || level === 'text')
    return write(body, { ...setting, isDisplay: level === 'display' });
  const content = write(body, { ...setting, isScript: true, isDisplay: false });
  return setting.isScript ? content : `{size *${level === 'script' ? 0.7 : 0.5} {${content}}}`;
}

const HANDLERS: LayoutHandlers<Setting, string> = {
  row,
  identifier,
  function: ({ value }) => letters(value),
  number: ({ value }) => (/^\d{1,9}$/.test(value) ? value : letters(value)),
  operator,
  text: ({ value }) => letters(value),
  space: ({ width }) => `{${space(width * 10)}}`,
  fenced,
  fraction,
  root: ({ body, index }, setting) =>
    `{${index ? `nroot {${write(index, setting)}}` : 'sqrt'} {${write(body, setting)}}}`,
  scripts: (node, setting) => labelledBrace(node, setting) ?? scripts(node, setting),
  accent,
  table,
  style,
  color({ body, color, background }, setting) {
    if (!background) return `{color hex ${color.toUpperCase()} {${write(body, setting)}}}`;
    setting.lose('a background colour');
    return write(body, setting);
  },
  enclosure: ({ body, notation }, setting) =>
    notation === 'box'
      ? `{left lline overline underline {${write(body, setting)}} right rline}`
      : `{overstrike {${write(body, setting)}}}`,
  phantom: ({ body, keeps }, setting) =>
    keeps === 'height' ? '{}' : `{phantom {${write(body, setting)}}}`,
};

function write(node: Layout, setting: Setting): string {
  return (HANDLERS[node.type] as (node: Layout, setting: Setting) => string)(node, setting);
}

export function toStarMath(layout: Layout, isDisplay: boolean, lose: Setting['lose']): string {
  return write(layout, { isScript: false, isDisplay, isTextMode: !isDisplay, lose });
}
