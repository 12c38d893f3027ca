/** Browsers draw only MathML Core. These changes keep a formula's meaning, and make it look right there. */
import type { MathElement } from '@pincite/model';

type Child = MathElement | string;

const SCRIPTED = new Set(['msub', 'msup', 'msubsup', 'munder', 'mover', 'munderover']);

/** The characters that fonts draw well as accents: at their own width, and stretched. */
const NARROW_ACCENTS = new Map([
  ['\u20d7', '→'],
  ['‾', '¯'],
  ['~', '˜'],
]);
const WIDE_ACCENTS = new Map([
  ['ˆ', '\u0302'],
  ['~', '˜'],
]);
/** Few fonts can stretch these, so the style sheet draws a rule in their place. */
const RULES = new Set(['‾', '_']);

const isNamed = <Name extends string>(
  node: Child | undefined,
  name: Name,
): node is MathElement & { name: Name } => typeof node === 'object' && node.name === name;

function withAttributes(node: MathElement, added: Record<string, string>): MathElement {
  return { ...node, attributes: { ...added, ...node.attributes } };
}

function accented(node: MathElement): MathElement {
  const [base, mark] = node.children;
  if (base === undefined || !isNamed(mark, 'mo')) return node;
  const text = mark.children.join('');
  const isWide = mark.attributes?.stretchy === 'true';
  if (isWide && RULES.has(text)) return withAttributes(node, { class: 'math-ruled' });
  const better = (isWide ? WIDE_ACCENTS : NARROW_ACCENTS).get(text);
  if (!better) return node;
  const sized = better === '→' ? withAttributes(mark, { mathsize: '70%' }) : mark;
  return { ...node, children: [base, { ...sized, children: [better] }] };
}

/** TeX leaves no space around the operators of a script, such as the `=` under a sum. */
function tight(node: Child): Child {
  if (!isNamed(node, 'mrow')) return node;
  const children = node.children.map((child) =>
    isNamed(child, 'mo') && !child.attributes?.fence && !child.attributes?.separator
      ? withAttributes(child, { lspace: '0em', rspace: '0em' })
      : tight(child),
  );
  return { ...node, children };
}

export function forBrowsers(node: MathElement): MathElement {
  const children = node.children.map((child, position) => {
    if (typeof child === 'string') return child;
    const own = forBrowsers(child);
    return position > 0 && SCRIPTED.has(node.name) ? tight(own) : own;
  });
  const { accent, accentunder } = node.attributes ?? {};
  const copy = { ...node, children };
  return (accent ?? accentunder) === 'true' ? accented(copy) : copy;
}

/**
 * If a formula is only a table of numbered rows, gives each row an empty first cell. That cell and
 * the number's then share the spare room, which centres the rows and puts the numbers at the edge.
 */
export function withRowMargins(root: MathElement): MathElement | undefined {
  const [only, ...others] = root.children;
  if (others.length > 0) return undefined;
  if (isNamed(only, 'mrow')) return withRowMargins({ ...root, children: only.children });
  if (!isNamed(only, 'mtable') || !only.attributes?.class?.includes('math-numbered'))
    return undefined;
  const margin = { name: 'mtd', attributes: { class: 'math-margin' }, children: [] };
  const rows = only.children.map((row) =>
    typeof row === 'string' ? row : { ...row, children: [margin, ...row.children] },
  );
  return { ...root, children: [{ ...only, children: rows }] };
}
