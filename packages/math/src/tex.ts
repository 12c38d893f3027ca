/** Writes MathML as TeX. Every command comes from this code, and none from the text of the tree. */
import type { MathElement } from '@pincite/model';
import { itemsOf } from './layout/elements.js';
import { layoutOf } from './layout/read.js';
import type { Layout, LayoutHandlers, LayoutOf } from './layout/types.js';
import { accent, scripts } from './tex/scripts.js';
import { joinTex, symbols } from './tex/symbols.js';
import { fencedTable, numberedTable, table } from './tex/tables.js';
import { delimiter, functionName, letters, operator, space, text } from './tex/tokens.js';

export interface Tex {
  /** The formula, without dollars. */
  tex: string;
  /** It is an environment that opens its own display, since its rows have numbers. */
  standalone: boolean;
  /** What TeX could not be written for, such as `the element mstack`. The text within that is kept. */
  lost: string[];
}

const ENCLOSURES = {
  box: 'boxed',
  up: 'cancel',
  down: 'bcancel',
  cross: 'xcancel',
  strike: 'sout',
};
const PHANTOMS = { both: 'phantom', width: 'hphantom', height: 'vphantom' };

const small = (node: Layout): string => write(node, false);

function fenced(node: LayoutOf<'fenced'>, display: boolean): string {
  const { open, close, body, stretchy } = node;
  const environment = fencedTable(node, small);
  if (environment) return environment;
  if (open + close === '()' && body.type === 'fraction' && !body.rule)
    return `\\binom{${small(body.numerator)}}{${small(body.denominator)}}`;
  const [left, right] = [delimiter(open), delimiter(close)];
  if (!stretchy || !left || !right)
    return joinTex([symbols(open), write(body, display), symbols(close)]);
  const items = itemsOf(body).map((item) => {
    const middle = item.type === 'operator' && item.stretchy && !item.size && delimiter(item.value);
    return middle ? `\\middle${middle}` : write(item, display);
  });
  return joinTex([`\\left${left}`, ...items, `\\right${right}`]);
}

function style({ body, level }: LayoutOf<'style'>): string {
  const tex = write(body, level === 'display');
  const isFraction = body.type === 'fraction' && body.rule;
  if (isFraction && (level === 'display' || level === 'text'))
    return `\\${level[0]}${tex.slice(1)}`;
  return `{\\${level}style ${tex}}`;
}

/** The state says whether the node is in display style. */
const HANDLERS: LayoutHandlers<boolean, string> = {
  row: ({ children }, display) => joinTex(children.map((child) => write(child, display))),
  identifier: ({ value, upright, roundhand }) => letters(value, upright, roundhand),
  function: ({ value }) => functionName(value),
  number: ({ value }) => letters(value, true).replace(/(?<=\d),(?=\d)/g, '{,}'),
  operator,
  text: ({ value }) => text(value),
  space: ({ width }) => space(width),
  fenced,
  fraction: ({ numerator, denominator, rule }) =>
    `${rule ? '\\frac' : '\\genfrac{}{}{0pt}{}'}{${small(numerator)}}{${small(denominator)}}`,
  root: ({ body, index }, display) => {
    const degree = index ? small(index) : '';
    const option = degree.includes(']') ? `[{${degree}}]` : degree && `[${degree}]`;
    return `\\sqrt${option}{${write(body, display)}}`;
  },
  scripts: (node, display) => scripts(node, write(node.base, display), small, display),
  accent: (node, display) => accent(node, (base) => write(base, display)),
  table: (node) => table(node, (cell) => write(cell, node.display)),
  style,
  color: ({ body, color, background }, display) =>
    background
      ? `\\colorbox[HTML]{${color.toUpperCase()}}{$${write(body, display)}$}`
      : `\\textcolor[HTML]{${color.toUpperCase()}}{${write(body, display)}}`,
  enclosure: ({ body, notation }, display) => `\\${ENCLOSURES[notation]}{${write(body, display)}}`,
  phantom: ({ body, keeps }, display) => `\\${PHANTOMS[keeps]}{${write(body, display)}}`,
};

function write(node: Layout, display: boolean): string {
  return (HANDLERS[node.type] as (node: Layout, display: boolean) => string)(node, display);
}

/** Writes any Presentation MathML as TeX that both LaTeX and `@pincite/math` read. */
export function toTex(element: MathElement): Tex {
  const lost = new Set<string>();
  const layout = layoutOf(element, (what) => lost.add(what));
  const display = element.attributes?.display === 'block';
  const numbered = display ? numberedTable(layout, (cell) => write(cell, true)) : undefined;
  return {
    tex: numbered ?? write(layout, display),
    standalone: numbered !== undefined,
    lost: [...lost],
  };
}
