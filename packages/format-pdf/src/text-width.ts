/** Estimates how wide text is, in font sizes, for the choices that are made before Typst runs. */
import { describeImage, type Inline, isFormula } from '@pincite/model';

/** The widths of Libertinus Serif from the space to the tilde, in hundredths of the font size. */
const REGULAR = `25 29 34 47 47 64 71 19 30 30 37 55 22 34 22 32 47 47 47 47 47 47 47 47 47 47 24 24
55 55 55 44 90 70 59 65 70 56 49 69 73 30 32 64 53 84 70 70 54 70 59 49 60 66 65 95 66 57 60 36 29 36
52 49 39 46 49 43 51 45 31 50 54 27 27 51 26 79 54 50 52 50 37 39 32 53 50 75 49 52 42 28 21 28 45`
  .split(/\s/)
  .map((each) => Number(each) / 100);

/** Bold letters are about this much wider. */
export const BOLD = 1.15;
const MONO_LETTER = 0.5;
const FORMULA_SIGN = 0.7;
const NOTE_MARK = 0.4;
/** An image is made smaller to fit its cell, but not below this. */
const IMAGE = 9;
const PIXELS_PER_FONT_SIZE = 13;

/** East Asian letters are square, and a line may end after any of them. */
const SQUARE = /[\u2e80-\ud7ff\uf900-\ufaff\uff00-\uff60\u{20000}-\u{3ffff}]/u;

function characterWidth(character: string): number {
  const known = REGULAR[character.charCodeAt(0) - 32];
  if (known !== undefined) return known;
  if (/[\p{Mn}\p{Cf}]/u.test(character)) return 0;
  if (/[\p{S}\p{Pd}]/u.test(character) || SQUARE.test(character)) return 1;
  return /\p{Lu}/u.test(character) ? 0.76 : 0.6;
}

/** A piece of text that no line ends within, and what follows it. */
export interface Word {
  width: number;
  /** How many notes it calls. */
  calls: number;
  endsLine: boolean;
}

export const SPACE = 0.25;

/** A space between the groups of a figure, as in `1 250 000`. */
export const DIGIT_SPACE = /(?<=\d)[ \u2009](?=\d{3}(?!\d))/g;

/** This counts a command as one sign, and what only groups or raises as none. */
const signsOf = (tex: string): number =>
  tex.replace(/\\[a-z]+/gi, 'x').replace(/[\s{}^_]/g, '').length;

const codeWidth = (character: string): number => (SQUARE.test(character) ? 1 : MONO_LETTER);
const weightOf = ({ type }: Inline, around: number): number => (type === 'strong' ? BOLD : around);

/** An image that was not read is shown as its description. */
function shownText(node: Inline): string | undefined {
  if (node.type === 'image') return node.asset ? undefined : describeImage(node);
  return node.type === 'text' ? node.value : undefined;
}

function unbrokenWidth(node: Inline): number {
  if (node.type === 'note') return NOTE_MARK * (node.mark?.length ?? 1);
  if (node.type === 'image')
    return Math.min(IMAGE, (node.width ?? Infinity) / PIXELS_PER_FONT_SIZE);
  return isFormula(node) ? signsOf(node.value) * FORMULA_SIGN : 0;
}

/** Splits inline nodes where a line may end. */
export function wordsOf(nodes: readonly Inline[]): Word[] {
  let word: Word = { width: 0, calls: 0, endsLine: false };
  const words = [word];
  const part = (): void => {
    word = { width: 0, calls: 0, endsLine: false };
    words.push(word);
  };
  const addText = (text: string, widthOf: (character: string) => number): void => {
    for (const character of text.replace(DIGIT_SPACE, '.')) {
      if (character === ' ' || (character > '\u2e7f' && SQUARE.test(character))) part();
      if (character !== ' ') word.width += widthOf(character);
    }
  };
  const add = (node: Inline, weight: number): void => {
    const text = shownText(node);
    if (text !== undefined) addText(text, (each) => characterWidth(each) * weight);
    else if (node.type === 'inlineCode' && !node.math) addText(node.value, codeWidth);
    else if (node.type === 'break') {
      word.endsLine = true;
      part();
    } else if (node.type === 'note' || !('children' in node)) {
      word.width += unbrokenWidth(node);
      word.calls += Number(node.type === 'note');
    } else for (const child of node.children) add(child, weightOf(node, weight));
  };
  for (const node of nodes) add(node, 1);
  return words;
}

/** The width of each line, if lines end only where the author ended them. */
export function lineWidths(words: readonly Word[]): number[] {
  const lines: number[] = [];
  let line = -SPACE;
  for (const { width, endsLine } of words) {
    line += SPACE + width;
    if (!endsLine) continue;
    lines.push(line);
    line = -SPACE;
  }
  return [...lines, Math.max(0, line)];
}

/** About how many lines the words take in a column of this many font sizes. */
export function lineCount(words: readonly Word[], room: number): number {
  let [count, line] = [1, 0];
  for (const { width, endsLine } of words) {
    if (line > 0 && line + width > room) [count, line] = [count + 1, 0];
    count += Math.max(0, Math.ceil(width / room) - 1);
    line += width + SPACE;
    if (endsLine) [count, line] = [count + 1, 0];
  }
  return count;
}
