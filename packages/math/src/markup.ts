/** MathML for a format that holds it as XML, with no style sheet of ours beside it. */
import type { MathElement } from '@pincite/model';
import { ruleClass, type Side } from './names.js';

export interface MarkupElement {
  name: string;
  attributes: Record<string, string>;
  children: Array<MarkupElement | string>;
}

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const ELEMENTS = words(`mi mn mo ms mtext mspace mrow mfrac msqrt mroot mstyle merror mpadded
  mphantom menclose msub msup msubsup munder mover munderover mmultiscripts mprescripts none
  mtable mtr mtd`);

const ATTRIBUTES = words(`accent accentunder columnalign columnlines columnspacing columnspan depth
  displaystyle fence form frame height largeop linebreak linethickness lspace mathbackground
  mathcolor mathsize mathvariant maxsize minsize movablelimits notation rowalign rowlines rowspacing
  rowspan rspace scriptlevel separator stretchy symmetric voffset width`);

const elementsOf = (node: MathElement | undefined): MathElement[] =>
  node?.children.filter((child) => typeof child !== 'string') ?? [];

const hasRule = (cell: MathElement | undefined, side: Side): boolean =>
  cell?.attributes?.class?.split(' ').includes(ruleClass(side)) ?? false;

/** The rule after each cell of a row or column, as a value of `columnlines` or `rowlines`. */
function linesBetween(cells: Array<MathElement | undefined>, after: Side, before: Side): string {
  const lines = cells
    .slice(1)
    .map((next, at) => hasRule(cells[at], after) || hasRule(next, before));
  return lines.includes(true) ? lines.map((line) => (line ? 'solid' : 'none')).join(' ') : '';
}

/** Browsers draw a table's rules from classes. Other readers of MathML take them from attributes. */
function rulesOf(table: MathElement): Record<string, string> {
  const rows = elementsOf(table).map(elementsOf);
  const columnlines = linesBetween(rows[0] ?? [], 'right', 'left');
  const firstCells = rows.map(([first]) => first);
  const rowlines = linesBetween(firstCells, 'bottom', 'top');
  const isFramed = hasRule(firstCells[0], 'top') && hasRule(firstCells[0], 'left');
  return {
    ...(columnlines && { columnlines }),
    ...(rowlines && { rowlines }),
    ...(isFramed && { frame: 'solid' }),
  };
}

function element(node: MathElement | string, prefix: string): MarkupElement | string {
  if (typeof node === 'string') return node;
  const kept = Object.entries(node.attributes ?? {}).filter(([name]) => ATTRIBUTES.has(name));
  return {
    name: prefix + (ELEMENTS.has(node.name) ? node.name : 'mrow'),
    attributes: { ...(node.name === 'mtable' && rulesOf(node)), ...Object.fromEntries(kept) },
    children: node.children.map((child) => element(child, prefix)),
  };
}

/**
 * The `math` element, which declares its namespace. The tree may be a stored one that nothing has
 * checked, so only the elements and attributes that draw a formula pass.
 */
export function toMarkup(
  root: MathElement,
  { display = false, prefix }: { display?: boolean; prefix?: string } = {},
): MarkupElement {
  const start = prefix ? `${prefix}:` : '';
  return {
    name: `${start}math`,
    attributes: {
      [prefix ? `xmlns:${prefix}` : 'xmlns']: 'http://www.w3.org/1998/Math/MathML',
      display: display ? 'block' : 'inline',
    },
    children: root.children.map((child) => element(child, start)),
  };
}
