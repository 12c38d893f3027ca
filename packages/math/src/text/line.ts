/** Writes a layout on one line, with brackets wherever its meaning needs them. */
import { COMBINING_MARKS } from '../layout/accents.js';
import { itemsOf } from '../layout/elements.js';
import type { Layout, LayoutHandlers, LayoutOf } from '../layout/types.js';

/** How a piece of text joins its neighbours. */
type Kind =
  /** It needs neither brackets nor spaces. */
  | 'atom'
  /** A letter that followed it would seem to be part of it, as after `x_i` or `√2`. */
  | 'open-ended'
  /** It stands apart from letters on both sides, as `sin` and `∑` do. */
  | 'word'
  | 'fraction'
  | 'compound'
  | 'binary'
  | 'relation'
  | 'punctuation'
  | 'opening'
  | 'closing'
  | 'space';

interface Piece {
  text: string;
  kind: Kind;
}

export interface LineState {
  /** In a script, operators have no spaces around them. */
  tight: boolean;
  /** Writes a node in a way of the caller's, or returns undefined. */
  override?: (node: Layout) => string | undefined;
}

const TIGHT: LineState = { tight: true };

const KINDS: Array<[RegExp, Kind]> = [
  [/^[∑∏∐∫-∳⋀-⋃⨀-⨜]$/, 'word'],
  [/^[+−±∓×÷⋅·∗*∘∙∩∪∧∨∖⊎⊓-⊡⋆]$/, 'binary'],
  [/^[=<>:←-⇿∈-∍∝∣-∦∼-⊒⊢-⊣⊨⟂⟵-⟿⩽-⫌]/, 'relation'],
  [/^[,;]$/, 'punctuation'],
  [/^[([{⟨⌊⌈]$/, 'opening'],
  [/^[)\]}⟩⌋⌉!.]$/, 'closing'],
];

const ROLES = {
  open: 'opening',
  close: 'closing',
  binary: 'binary',
  relation: 'relation',
  ordinary: 'atom',
} as const;

const DIGITS = '0123456789+−';
const RAISED = { _: '₀₁₂₃₄₅₆₇₈₉₊₋', '^': '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻' };

const atom = (text: string): Piece => ({ text, kind: 'atom' });

const isSingle = (text: string): boolean => /^\P{M}\p{M}*$/u.test(text);

const bracketed = ({ text, kind }: Piece): string =>
  kind === 'compound' || kind === 'fraction' ? `(${text})` : text;

const isOperand = (piece: Piece | undefined): boolean =>
  piece !== undefined && /^(?:atom|open-ended|word|fraction|compound)$/.test(piece.kind);

/** Whether a space parts two neighbours. */
function isParted(left: Piece, right: Piece, tight: boolean): boolean {
  if ([left, right].some(({ kind }) => kind === 'binary' || kind === 'relation')) return !tight;
  if (left.kind === 'punctuation') return !tight;
  if (left.kind === 'opening' || !(isOperand(right) || right.kind === 'opening')) return false;
  if (right.kind === 'word') return left.text !== '−' && left.text !== '/';
  if (left.kind === 'word') return !/^[([]/.test(right.text) || !/^\p{L}+$/u.test(left.text);
  if (left.kind === 'open-ended') return !/^[/|([]/.test(right.text);
  return /\d$/.test(left.text) && /^\d/.test(right.text);
}

function row(nodes: Layout[], state: LineState): Piece {
  const pieces = nodes.map((node) => piece(node, state)).filter(({ text }) => text);
  const shown = pieces.filter(({ kind }) => kind !== 'space');
  if (pieces.length === 1 && pieces[0]) return pieces[0];
  for (const [index, each] of shown.entries()) {
    const [before, after] = [shown[index - 1], shown[index + 1]];
    const followsOperand = isOperand(before) || before?.kind === 'closing';
    // A sign that follows no operand belongs to what comes after it.
    if (each.kind === 'binary' && !followsOperand) each.kind = 'opening';
    const isFactor =
      (followsOperand && before?.kind !== 'word') || isOperand(after) || after?.kind === 'opening';
    if (each.kind === 'fraction' && (isFactor || before?.text === '÷'))
      Object.assign(each, atom(bracketed(each)));
  }
  const text = pieces.map((each, index) => {
    const before = pieces[index - 1];
    return before && isParted(before, each, state.tight) ? ` ${each.text}` : each.text;
  });
  return { text: text.join('').replace(/ {2,}/g, ' '), kind: 'compound' };
}

function scripts({ base, sub, sup, place }: LayoutOf<'scripts'>, state: LineState): Piece {
  const given = [['_', sub] as const, ['^', sup] as const].flatMap(([sign, node]) =>
    node ? [{ sign, node, text: piece(node, TIGHT).text.trim() }] : [],
  );
  const isPrime = (text: string): boolean => /^[′″‴]+$/.test(text);
  const isRaised =
    place !== 'limits' && given.every(({ text }) => /^[\d+−]+$/.test(text) || isPrime(text));
  const marks = given
    .toSorted((one, other) => Number(isPrime(other.text)) - Number(isPrime(one.text)))
    .map(({ sign, node, text }) => {
      if (isPrime(text)) return text;
      if (isRaised)
        return text.replace(/./g, (digit) => RAISED[sign][DIGITS.indexOf(digit)] ?? digit);
      const isPlain =
        isSingle(text) || node.type === 'number' || (node.type === 'fenced' && node.open === '(');
      return sign + (isPlain ? text : `(${text})`);
    })
    .join('');
  const inner = piece(base, { tight: state.tight });
  if (place === 'before')
    return { text: marks + (isRaised ? '' : ' ') + bracketed(inner), kind: 'word' };
  const isNested = base.type === 'root' || (base.type === 'scripts' && inner.kind !== 'word');
  const text = (isNested ? `(${inner.text})` : bracketed(inner)) + marks;
  if (/^(?:word|binary|relation)$/.test(inner.kind)) return { text, kind: inner.kind };
  return { text, kind: isRaised ? 'atom' : 'open-ended' };
}

function fraction(
  { numerator, denominator, rule }: LayoutOf<'fraction'>,
  { tight }: LineState,
): Piece {
  const [above, below] = [piece(numerator, { tight }), piece(denominator, { tight })];
  if (!rule) return { text: `${above.text}; ${below.text}`, kind: 'compound' };
  return { text: `${bracketed(above)}/${bracketed(below)}`, kind: 'fraction' };
}

function fenced({ open, close, body }: LayoutOf<'fenced'>, state: LineState): Piece {
  if (open === '(' && body.type === 'fraction' && !body.rule)
    return atom(
      `(${bracketed(piece(body.numerator, TIGHT))} choose ${bracketed(piece(body.denominator, TIGHT))})`,
    );
  const inner = piece(body, state).text.trim();
  // On one line, nothing else shows where a list of cases ends.
  const end = close || (open === '{' && body.type === 'table' ? '}' : '');
  return { text: open + inner + end, kind: open && end ? 'atom' : 'compound' };
}

function root({ body, index }: LayoutOf<'root'>, { tight }: LineState): Piece {
  const degree = index ? piece(index, TIGHT).text : '';
  const inner = piece(body, { tight });
  const sign = ['√', '∛', '∜'][Number(degree || 2) - 2];
  if (!sign) return atom(`root(${degree}, ${inner.text})`);
  const isPlain = isSingle(inner.text) || body.type === 'number';
  return isPlain ? { text: sign + inner.text, kind: 'open-ended' } : atom(`${sign}(${inner.text})`);
}

function accent({ base, name }: LayoutOf<'accent'>, { tight }: LineState): Piece {
  const inner = piece(base, { tight });
  const mark = COMBINING_MARKS[name];
  if (!mark) return atom(bracketed(inner));
  return isSingle(inner.text)
    ? atom(inner.text + mark)
    : { text: `${name}(${inner.text})`, kind: 'word' };
}

function table({ rows, aligned }: LayoutOf<'table'>, { tight }: LineState): Piece {
  const lines = rows.map(({ cells, number }) => {
    const bodies = cells.map(({ body }) => body);
    const parts = aligned
      ? [row(bodies.flatMap(itemsOf), { tight })]
      : bodies.map((body) => piece(body, { tight }));
    const text = parts.map((part) => part.text.trim().replace(/,$/, '')).join(', ');
    return number ? `${text} ${lineOf(number)}` : text;
  });
  return { text: lines.join('; '), kind: 'compound' };
}

const word = (value: string): Piece => ({
  text: value.replace(/\s/g, ' '),
  kind: /\p{L}\p{L}/u.test(value) ? 'word' : 'atom',
});

const HANDLERS: LayoutHandlers<LineState, Piece> = {
  row: ({ children }, state) => row(children, state),
  identifier: ({ value }) => word(value),
  function: ({ value }) => ({ ...word(value), kind: 'word' }),
  number: ({ value }) => atom(value),
  operator: ({ value, role }) => ({
    text: value,
    kind: role ? ROLES[role] : (KINDS.find(([pattern]) => pattern.test(value))?.[1] ?? 'atom'),
  }),
  text: ({ value }) => (value.trim() ? word(value) : { text: ' ', kind: 'space' }),
  space: ({ width }) => ({ text: width > 0.1 ? ' ' : '', kind: 'space' }),
  fenced,
  fraction,
  root,
  scripts,
  accent,
  table,
  style: ({ body }, state) => piece(body, state),
  color: ({ body }, state) => piece(body, state),
  enclosure: ({ body, notation }, state) => {
    const inner = piece(body, state);
    return notation === 'box'
      ? atom(bracketed(inner))
      : { text: `cancel(${inner.text})`, kind: 'word' };
  },
  phantom: ({ keeps }) => ({ text: keeps === 'height' ? '' : ' ', kind: 'space' }),
};

function piece(node: Layout, state: LineState): Piece {
  const text = state.override?.(node);
  if (text !== undefined) return atom(text);
  return (HANDLERS[node.type] as (node: Layout, state: LineState) => Piece)(node, state);
}

export function lineOf(node: Layout, state: LineState = { tight: false }): string {
  return piece(node, state).text.trim();
}
