/** The words of a text node, with what their script and punctuation need. */
import type { Text } from '@pincite/model';
import { words } from './long-words.js';
import type { State } from './state.js';
import { SCRIPTS } from './template/scripts.js';
import { DIGIT_SPACE, lineWidths, wordsOf } from './text-width.js';
import { call, type Expression, literal, sequence } from './typst.js';

/** A space within guillemets, as French has them. In German they point inwards and touch their words. */
const GUILLEMET_SPACE =
  /(?<=(?:^|[^\p{L}\p{N}.,!?…])[«‹])[ \u2009]|[ \u2009](?=[»›](?![\p{L}\p{N}]))/gu;

/** The space between the abbreviation of a page or the like and its number. */
const LOCATOR_SPACE = /(?<=\b(?:pp?|chap|vol)\.) (?=\d)/g;

const unbreakable = (space: string): string => (space === ' ' ? '\u00a0' : '\u202f');

/** Typst itself never starts a line with a colon, a semicolon, or a question or exclamation mark. */
function withFixedSpaces(text: string, { isInCell }: State): string {
  const quoted = /[«»‹›]/.test(text) ? text.replace(GUILLEMET_SPACE, unbreakable) : text;
  const cited = /\. \d/.test(quoted) ? quoted.replace(LOCATOR_SPACE, unbreakable) : quoted;
  return isInCell ? cited.replace(DIGIT_SPACE, unbreakable) : cited;
}

const SQUARE_LETTER = '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}ー]';
const UPRIGHT_LETTER = `(?!${SQUARE_LETTER}|[\\p{sc=Latin}\\p{sc=Greek}\\p{sc=Cyrillic}\\p{sc=Hebrew}\\p{sc=Common}])\\p{L}`;
/** The scripts that have no italic: first those whose letters are square, and then the others. */
const WITHOUT_ITALIC = new RegExp(
  `(${SQUARE_LETTER}+)|(${UPRIGHT_LETTER}(?:${UPRIGHT_LETTER}|[\\p{M}\\p{Join_Control}])*)`,
  'u',
);

/** Emphasis in such scripts is a dot by each letter, or a dotted line under each word. */
function emphasised(text: string, state: State): Expression {
  const pieces = text.split(WITHOUT_ITALIC).flatMap((piece: string | undefined, index) => {
    if (!piece) return [];
    if (index % 3 === 0) return [words(piece, state)];
    state.templateParts.add(SCRIPTS);
    return [call(index % 3 === 1 ? 'emphasis-dots' : 'emphasis-line', [words(piece, state)])];
  });
  return sequence(pieces);
}

function shaped(text: string, state: State): Expression {
  return state.isEmphasised && /[\u0530-\u1dff\u2d00-\uffff]/.test(text)
    ? emphasised(text, state)
    : words(text, state);
}

/** Typst draws boxes for a sequence that no one font has, so its characters are set one by one. */
function plain(text: string, state: State): Expression {
  const { missingSequences } = state.fonts;
  if (!missingSequences) return shaped(text, state);
  const pieces = text.split(missingSequences).flatMap((piece, index) => {
    if (index % 2 === 0) return [shaped(piece, state)];
    // An enclosing mark from another font would be drawn over its letter.
    const drawn = piece.match(/[^\p{Default_Ignorable_Code_Point}\p{Me}]/gu) ?? [];
    return drawn.flatMap((character) => [literal(character), call('seam')]);
  });
  return sequence(pieces);
}

/** Ruby cannot break across lines, so one that would fill much of a line keeps its brackets. */
function fitsAsRuby({ value }: Text, { width, design }: State): boolean {
  const [length = 0] = lineWidths(wordsOf([{ type: 'text', value }]));
  return length * design.fontSize < width;
}

export function prose(node: Text, state: State): Expression {
  if (!node.ruby || !fitsAsRuby(node, state))
    return plain(withFixedSpaces(node.value, state), state);
  state.templateParts.add(SCRIPTS);
  return call('ruby', [plain(node.ruby.base, state), literal(node.ruby.reading)]);
}
