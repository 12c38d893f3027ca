/** Writes letters, numbers, operators and text. */
import { type Alphabet, alphabetRuns } from '../layout/alphabets.js';
import { FUNCTIONS } from '../layout/tokens.js';
import type { LayoutOf } from '../layout/types.js';
import { escapeText, joinTex, symbols } from './symbols.js';

/** The commands for each alphabet, the outermost first: in mathematics, then in text. */
const ALPHABETS: Record<Alphabet, [math: string[], text?: string[]]> = {
  bold: [['mathbf'], ['textbf']],
  italic: [['mathit'], ['textit']],
  'bold-italic': [['boldsymbol'], ['textbf', 'textit']],
  script: [['mathcal']],
  'bold-script': [['boldsymbol', 'mathcal']],
  fraktur: [['mathfrak']],
  'bold-fraktur': [['boldsymbol', 'mathfrak']],
  'double-struck': [['mathbb']],
  'sans-serif': [['mathsf'], ['textsf']],
  'bold-sans-serif': [
    ['boldsymbol', 'mathsf'],
    ['textsf', 'textbf'],
  ],
  'sans-serif-italic': [['mathsfit'], ['textsf', 'textit']],
  'sans-serif-bold-italic': [
    ['boldsymbol', 'mathsfit'],
    ['textsf', 'textbf', 'textit'],
  ],
  monospace: [['mathtt'], ['texttt']],
};

const wrap = (commands: string[], tex: string): string =>
  commands.reduceRight((inner, command) => `\\${command}{${inner}}`, tex);

export function letters(value: string, upright = false, roundhand = false): string {
  return joinTex(
    alphabetRuns(value).map(({ alphabet, letters: run }) => {
      if (alphabet === 'script' && roundhand) return wrap(['mathscr'], symbols(run));
      if (alphabet) return wrap(ALPHABETS[alphabet][0], symbols(run));
      return wrap(upright && /[a-zA-Zα-ω]/.test(run) ? ['mathrm'] : [], symbols(run));
    }),
  );
}

export function text(value: string): string {
  return joinTex(
    alphabetRuns(value).map(({ alphabet, letters: run }) => {
      const [math, inText] = alphabet ? ALPHABETS[alphabet] : [[], ['text']];
      return inText ? wrap(inText, escapeText(run)) : wrap(math, symbols(run));
    }),
  );
}

/** These take their scripts as limits in a display. */
const WITH_LIMITS = /^(?:det|gcd|inf|lim|max|min|Pr|sup)$/;

export function functionName(value: string, hasLimits = false): string {
  if (FUNCTIONS.has(value))
    return `\\${value}${hasLimits && !WITH_LIMITS.test(value) ? '\\limits' : ''}`;
  return `\\operatorname${hasLimits ? '*' : ''}{${letters(value.replace(/\s/g, '\u2009'))}}`;
}

const DELIMITERS = '()[]{}|‖⟨⟩〈〉⌊⌋⌈⌉/\\↑↓↕⇑⇓⟦⟧';
const AS_DELIMITER = new Map([
  ['∣', '|'],
  ['∥', '‖'],
  ['<', '⟨'],
  ['>', '⟩'],
]);

/** A bracket as `\left` takes it, or undefined if TeX cannot stretch it. */
export function delimiter(bracket: string): string | undefined {
  if (!bracket) return '.';
  const known = AS_DELIMITER.get(bracket) ?? bracket;
  return known.length === 1 && DELIMITERS.includes(known) ? symbols(known) : undefined;
}

const SIZES = ['big', 'Big', 'bigg', 'Bigg'];
const SIZED_ROLES = { open: 'l', close: 'r', relation: 'm', binary: '', ordinary: '' };

export function operator({ value, role, size }: LayoutOf<'operator'>): string {
  const bracket = size && delimiter(value);
  if (size && bracket) {
    const command = SIZES[Math.min(Math.max(Math.round(size / 0.6) - 2, 0), 3)];
    return `\\${command}${role ? SIZED_ROLES[role] : ''}${bracket}`;
  }
  // A stroke through a relation is a combining character, which TeX fonts do not place.
  if (/^.\u0338$/u.test(value)) return joinTex(['\\not', symbols(value.slice(0, -1))]);
  const tex = letters(value, true);
  if (role === 'binary') return value === 'mod' ? '\\bmod' : `\\mathbin{${tex}}`;
  if (role === 'relation') return value === ':' || value === '∣' ? tex : `\\mathrel{${tex}}`;
  return role === 'ordinary' && /^[,:=+−×⋅∼]$/.test(value) ? `{${tex}}` : tex;
}

const SPACES = new Map([
  [-3, '\\!'],
  [3, '\\,'],
  [4, '\\:'],
  [5, '\\;'],
  [6, '\\ '],
  [18, '\\quad'],
  [36, '\\qquad'],
]);

export const space = (width: number): string =>
  SPACES.get(Math.round(width * 18)) ?? `\\hspace{${width}em}`;
