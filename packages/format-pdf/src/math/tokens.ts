/** Letters, operators and text. Each reaches Typst as a string, so none is ever read as code. */
import { alphabetRuns, type LayoutOf } from '@pincite/math/layout';
import { call, type Expression, literal, sequence } from '../typst.js';

/** One character, which Typst slants and spaces as mathematics. */
export const symbol = (character: string): Expression => call('math-symbol', [literal(character)]);

/** An ordinary symbol that takes no room, as `{}` is in TeX. */
export const ORDINARY = call('box');

const isCharacter = (value: string): boolean => /^\P{M}[\ufe00-\ufe0f]?$/u.test(value);

const characters = (value: string): Expression =>
  isCharacter(value) ? symbol(value) : call('text', [literal(value)]);

export const classed = (name: string, body: Expression): Expression =>
  call('math.class', [literal(name), body]);

export function identifier({ value, upright, roundhand }: LayoutOf<'identifier'>): Expression {
  if (roundhand) return call('math.scr', [characters(value.normalize('NFKC'))]);
  const content = upright ? call('math.upright', [characters(value)]) : characters(value);
  return /^[\p{L}\p{N}]/u.test(value) ? content : classed('normal', content);
}

const CLASSES = {
  ordinary: 'normal',
  binary: 'binary',
  relation: 'relation',
  open: 'opening',
  close: 'closing',
};

/** Unicode gives these another class than TeX does. */
const TEX_CLASSES = new Map([
  ...[...'†‡∗⋆∙∘·'].map((sign) => [sign, 'vary'] as const),
  ...[...'|‖/\\?⊤⊥∀∃∄¬'].map((sign) => [sign, 'normal'] as const),
  ['∣', 'relation'],
]);

export function operator({ value, role, size }: LayoutOf<'operator'>): Expression {
  if (!value) return ORDINARY;
  if (/^.\u0338$/u.test(value))
    return classed('relation', call('math-not', [symbol(value.slice(0, -1))]));
  const sign = /\p{L}/u.test(value) ? call('math.upright', [characters(value)]) : characters(value);
  const content = size ? call('math-sized', [literal(size), sign]) : sign;
  const name = role ? CLASSES[role] : TEX_CLASSES.get(value);
  return name ? classed(name, content) : content;
}

/** Words take the font of the prose around them. */
export function text({ value }: LayoutOf<'text'>): Expression {
  const runs = alphabetRuns(value).map(({ alphabet, letters }) =>
    call('math-text', [literal(letters)], {
      bold: alphabet?.includes('bold') ? literal(true) : undefined,
      italic: alphabet?.includes('italic') ? literal(true) : undefined,
      code: alphabet === 'monospace' ? literal(true) : undefined,
    }),
  );
  const hasNoFace = alphabetRuns(value).some(({ alphabet }) =>
    /script|fraktur|double|sans/.test(alphabet ?? ''),
  );
  return hasNoFace ? call('text', [literal(value)]) : sequence(runs);
}
