/** Reads the elements that hold text. */
import type { MathElement } from '@pincite/model';
import { emsOf } from '../lengths.js';
import { CLASSES } from '../names.js';
import { inAlphabet } from './alphabets.js';
import { hasClass, type Reading, rowOf, textOf } from './elements.js';
import type { Layout, LayoutOf } from './types.js';

/** The functions that TeX has a command for. */
export const FUNCTIONS: ReadonlySet<string> = new Set(
  `arccos arcsin arctan arg cos cosh cot coth csc deg det dim exp gcd hom inf ker lg lim ln log max min Pr
  sec sin sinh sup tan tanh`.split(/\s+/),
);

/** The invisible times, separator and plus, and the space that has no width. */
const INVISIBLE = /[\u2062-\u2064\u200b]/g;

const variantOf = (element: MathElement, reading: Reading): string | undefined =>
  element.attributes?.mathvariant ?? reading.variant;

const styledText = (element: MathElement, reading: Reading): string =>
  inAlphabet(textOf(element).replace(INVISIBLE, ''), variantOf(element, reading) ?? '');

export function readIdentifier(element: MathElement, reading: Reading): Layout {
  const variant = variantOf(element, reading);
  const isLetter = [...textOf(element)].length === 1;
  const value = isLetter && variant === 'italic' ? textOf(element) : styledText(element, reading);
  if (!value) return rowOf([]);
  if (FUNCTIONS.has(value) && variant === undefined) return { type: 'function', value };
  const upright = variant === 'normal' || !isLetter;
  return { type: 'identifier', value, upright, roundhand: hasClass(element, CLASSES.roundhand) };
}

function roleOf(element: MathElement): LayoutOf<'operator'>['role'] {
  const { attributes = {} } = element;
  const [left, right] = [emsOf(attributes.lspace), emsOf(attributes.rspace)];
  if (attributes.fence === 'true' && attributes.form === 'prefix') return 'open';
  if (attributes.fence === 'true' && attributes.form === 'postfix') return 'close';
  // A sign that opens its row needs nothing to keep it from being spaced.
  if (attributes.form === 'prefix' && /^[+−]$/.test(textOf(element))) return undefined;
  if (left === undefined || right === undefined) return undefined;
  const space = Math.min(left, right);
  if (space > 0.25) return 'relation';
  if (space > 0.2) return 'binary';
  return Math.max(left, right) === 0 ? 'ordinary' : undefined;
}

export function readOperator(element: MathElement, reading: Reading): Layout {
  const text = styledText(element, reading);
  const { attributes = {} } = element;
  const role = roleOf(element);
  if (!text && attributes.fence !== 'true') return rowOf([]);
  const isWord = /^[a-z]{2}[a-z\s]*$/i.test(text);
  if (isWord && role !== 'binary' && role !== 'relation') return { type: 'function', value: text };
  // Temml writes `\mid` as a bar with spaces.
  if (text === '|' && role === 'binary') return { type: 'operator', value: '∣' };
  const size = emsOf(attributes.minsize);
  return {
    type: 'operator',
    value: text === '-' ? '−' : text,
    role,
    size: size !== undefined && size > 1 ? size : undefined,
    stretchy: attributes.stretchy === undefined ? undefined : attributes.stretchy === 'true',
  };
}

export function readLiteral(element: MathElement, reading: Reading): Layout {
  const value = styledText(element, reading);
  if (element.name === 'ms') {
    const { lquote = '"', rquote = '"' } = element.attributes ?? {};
    return { type: 'text', value: lquote + value + rquote };
  }
  if (!value) return rowOf([]);
  if (value === '\u00a0') return { type: 'space', width: 0.3333 };
  return { type: element.name === 'mn' ? 'number' : 'text', value };
}

export function readSpace({ attributes = {} }: MathElement, reading: Reading): Layout {
  if (attributes.mathbackground) reading.lose('a rule');
  const width = attributes.linebreak === 'newline' ? 1 : emsOf(attributes.width);
  return width ? { type: 'space', width } : rowOf([]);
}
