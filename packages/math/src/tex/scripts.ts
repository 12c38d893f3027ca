/** Writes scripts, limits and accents. */
import type { AccentName } from '../layout/accents.js';
import type { Layout, LayoutOf } from '../layout/types.js';
import { substack } from './tables.js';
import { functionName } from './tokens.js';

type Write = (node: Layout) => string;

/** The command for each accent, and for its wide form if that is another. */
const ACCENTS: Record<AccentName, [narrow: string, wide?: string]> = {
  hat: ['hat', 'widehat'],
  check: ['check'],
  tilde: ['tilde', 'widetilde'],
  acute: ['acute'],
  grave: ['grave'],
  dot: ['dot'],
  ddot: ['ddot'],
  dddot: ['dddot'],
  breve: ['breve'],
  ring: ['mathring'],
  bar: ['bar', 'overline'],
  arrow: ['vec', 'overrightarrow'],
  leftarrow: ['overleftarrow'],
  leftrightarrow: ['overleftrightarrow'],
  overbrace: ['overbrace'],
  overbracket: ['overbracket'],
  overparen: ['overparen'],
  underline: ['underline'],
  underbrace: ['underbrace'],
  underbracket: ['underbracket'],
  underparen: ['underparen'],
};

export function accent({ base, name, wide }: LayoutOf<'accent'>, write: Write): string {
  const [narrow, stretched = narrow] = ACCENTS[name];
  return `\\${wide ? stretched : narrow}{${write(base)}}`;
}

const SUMS = /^[∑∏∐⋀-⋃⨀-⨆]$/;
const INTEGRALS = /^[∫-∳]$/;
const ARROWS = new Map([
  ['→', 'xrightarrow'],
  ['←', 'xleftarrow'],
]);

/** Whether TeX takes what is written for the node as one base. */
function isBase(node: Layout): boolean {
  if (node.type === 'row') return false;
  if (node.type === 'accent') return !/brace|bracket|paren/.test(node.name);
  return node.type !== 'scripts' && node.type !== 'space';
}

function attachments({ sub, sup }: LayoutOf<'scripts'>, write: Write): string {
  const script = (sign: string, node: Layout | undefined): string => {
    const tex = node && (substack(node, write) ?? write(node));
    if (tex === undefined) return '';
    if (sign === '^' && /^(?:\\prime)+$/.test(tex)) return tex.replaceAll('\\prime', "'");
    return /^[a-zA-Z\d+*-]$/.test(tex) ? sign + tex : `${sign}{${tex}}`;
  };
  return script('_', sub) + script('^', sup);
}

function limits(node: LayoutOf<'scripts'>, write: Write, display: boolean): string {
  const { base, sub, sup } = node;
  const value = base.type === 'operator' ? base.value : '';
  const forced = display ? '' : '\\limits';
  if (base.type === 'function') {
    const name = functionName(base.value, true);
    return name + (name.endsWith('\\limits') ? '' : forced) + attachments(node, write);
  }
  if (SUMS.test(value)) return write(base) + forced + attachments(node, write);
  if (INTEGRALS.test(value)) return `${write(base)}\\limits${attachments(node, write)}`;
  if (base.type === 'accent' && !isBase(base) && !(base.name.startsWith('over') ? sub : sup))
    return write(base) + attachments(node, write);
  return stacked(node, write);
}

function stacked({ base, sub, sup }: LayoutOf<'scripts'>, write: Write): string {
  const arrow = base.type === 'operator' && base.stretchy && ARROWS.get(base.value);
  if (arrow) return `\\${arrow}${sub ? `[{${write(sub)}}]` : ''}{${sup ? write(sup) : ''}}`;
  const under = sub ? `\\underset{${write(sub)}}{${write(base)}}` : write(base);
  return sup ? `\\overset{${write(sup)}}{${under}}` : under;
}

/** `display` says whether TeX would set limits above and below by itself. */
export function scripts(
  node: LayoutOf<'scripts'>,
  base: string,
  write: Write,
  display: boolean,
): string {
  const withBase: Write = (each) => (each === node.base ? base : write(each));
  if (node.place === 'limits') return limits(node, withBase, display);
  if (node.place === 'before') return `{}${attachments(node, write)}{${base}}`;
  const takesLimits =
    (node.base.type === 'operator' && SUMS.test(node.base.value)) ||
    /^\\(?:det|gcd|inf|lim|max|min|Pr|sup)$/.test(base);
  const kept = display && takesLimits ? '\\nolimits' : '';
  return (isBase(node.base) ? base : `{${base}}`) + kept + attachments(node, write);
}
