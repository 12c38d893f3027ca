/** Chooses fonts, and finds the characters that none of them has: Typst does not say. */
import { toText } from '@pincite/math/text';
import {
  type Document,
  generatedMatter,
  isFormula,
  type Place,
  type Reporter,
  walk,
} from '@pincite/model';
import { type FontSet, succeeded, type Typesetting } from './job.js';
import { array, call, dictionary, type Expression, literal, program } from './typst.js';

export interface Fonts {
  set: FontSet;
  serif: string[];
  mono: string[];
  /** Matches, as its one group, the sequences that no font has though each of their characters is in one. */
  missingSequences?: RegExp | undefined;
  /** Whether any letter of the document runs from the right. */
  hasRightToLeft: boolean;
}

/** These are built into the Typst package. */
const SYMBOLS = 'New Computer Modern Math';
const SERIF = ['Libertinus Serif', SYMBOLS];
const MONO = 'DejaVu Sans Mono';

/** The font for symbols has letters of other scripts too, which it cannot join. */
export function fontList(names: readonly string[]): Expression {
  const covers = call('regex', [literal('[\\p{Common}\\p{Latin}\\p{Greek}]')]);
  return array(
    names.map((name) =>
      name === SYMBOLS ? dictionary({ name: literal(name), covers }) : literal(name),
    ),
  );
}

/** Faces that suit the shipped ones. Where none has a character, Typst takes any font that does. */
const OTHER_SCRIPTS = [
  'Noto Naskh Arabic',
  ...'Hebrew Devanagari Bengali Gujarati Gurmukhi Tamil Telugu Kannada Malayalam Sinhala Thai Lao Khmer Myanmar Armenian Georgian Ethiopic'
    .split(' ')
    .map((script) => `Noto Serif ${script}`),
];

/** The same Han character is drawn differently in each region. Linux, then macOS, then Windows. */
const HAN = {
  japan: ['Noto Serif CJK JP', 'Noto Sans CJK JP', 'Hiragino Mincho ProN', 'Yu Mincho'],
  korea: ['Noto Serif CJK KR', 'Noto Sans CJK KR', 'AppleMyungjo', 'Batang'],
  simplified: ['Noto Serif CJK SC', 'Noto Sans CJK SC', 'Songti SC', 'SimSun'],
  traditional: ['Noto Serif CJK TC', 'Noto Sans CJK TC', 'Songti TC', 'PMingLiU'],
};

function hanFonts(language: string, characters: string): string[] {
  if (/^zh-(?:Hant|TW|HK|MO)/.test(language)) return HAN.traditional;
  if (/^zh\b/.test(language)) return HAN.simplified;
  if (/^ko\b/.test(language)) return HAN.korea;
  return /^ja\b/.test(language) || /[\u3040-\u30ff]/.test(characters) ? HAN.japan : HAN.simplified;
}

/** The fonts for a phrase or a passage whose language has Han characters of its own shape. */
export function serifFor(language: string, { set }: Fonts): string[] | undefined {
  if (set === 'shipped' || !/^(?:ja|ko|zh)\b/.test(language)) return undefined;
  return [...SERIF, ...hanFonts(language, ''), ...OTHER_SCRIPTS];
}

export const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** A character with the marks, and the joined pictures, that must come from the same font. */
const SEQUENCE = /[^\p{M}\s](?:\p{M}|\p{Emoji_Modifier}|\u200d\p{Extended_Pictographic})+/gu;

/** This matches all but Latin-1, which the shipped fonts cover, and what is not drawn. */
const DOUBTFUL = /[^\p{Cc}\p{Z}\p{Default_Ignorable_Code_Point}!-\u00ff]/gu;

/** Finds each character or sequence that a font may lack, with the first place where it stands. */
function doubtfulCharacters(document: Document): Map<string, Place | undefined> {
  const found = new Map<string, Place | undefined>();
  const scan = (text: string, place?: Place): void => {
    const characters = text.match(DOUBTFUL) ?? [];
    const sequences = /[^ -\u02ff\u2010-\u20cf]/.test(text) ? text.match(SEQUENCE) : null;
    for (const each of [...characters, ...(sequences ?? [])]) {
      if (!found.has(each)) found.set(each, place);
    }
  };
  let place: Place | undefined;
  walk(document.tree, (node) => {
    place = node.position ?? place;
    if ('value' in node && node.type !== 'raw') scan(node.value, place);
    if (isFormula(node) && node.math.mathml)
      scan(toText(node.math.mathml, { oneLine: true }), place);
    if (node.type === 'image') scan(node.alt ?? '', place);
  });
  const { title, titlePage, facts, labels } = document;
  const { front, back } = generatedMatter(document, { hasOwnContents: true });
  const lists = [...front, ...back].filter(({ kind }) => kind === 'list');
  scan(JSON.stringify([title, titlePage.lines, facts, lists, labels.contents, labels.index]));
  return found;
}

/** Text is missing if it measures just what the boxes drawn for noncharacters do, or its base and those. */
const PROBE = `
set text(font: settings.fonts, fallback: settings.fallback, top-edge: "bounds", size: 100pt)
let shape(letter) = ("bounds", "baseline").map(edge => measure(text(bottom-edge: edge, letter)))
let report-missing(letters) = context {
  let boxes(letter) = {
    let (base, ..marks) = letter.codepoints()
    let runs = range(marks.len() + 1).map(at => "\\u{10ffff}" * (at + 1))
    (runs + runs.slice(0, -1).map(run => base + run)).map(shape)
  }
  [#metadata(letters.filter(letter => shape(letter) in boxes(letter)))<missing>]
}`;

function* missingFrom(
  fonts: readonly string[],
  set: FontSet,
  characters: string[],
): Typesetting<string[]> {
  if (characters.length === 0) return [];
  const settings = dictionary({
    fonts: fontList(fonts),
    fallback: literal(set === 'system'),
  });
  const source = program(settings, PROBE, call('report-missing', [array(characters.map(literal))]));
  return succeeded(yield { source, fonts: set, label: 'missing' }).value as string[];
}

const codesOf = (text: string): string[] =>
  [...text].map((each) => (each.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0'));

function describe(text: string): string {
  return `"${text}" (${codesOf(text)
    .map((code) => `U+${code}`)
    .join(' ')})`;
}

/** The longest come first, since one may start with another. */
function patternFor(sequences: readonly string[]): RegExp | undefined {
  const escaped = sequences
    .toSorted((one, other) => other.length - one.length)
    .map((each) =>
      codesOf(each)
        .map((code) => `\\u{${code}}`)
        .join(''),
    );
  return escaped.length > 0 ? new RegExp(`(${escaped.join('|')})`, 'u') : undefined;
}

/** The fonts for a document. Warns of each character that will be printed as an empty box. */
export function* fontsFor(document: Document, report: Reporter): Typesetting<Fonts> {
  const doubtful = doubtfulCharacters(document);
  const unshipped = yield* missingFrom(SERIF, 'shipped', [...doubtful.keys()]);
  const hasRightToLeft = [...doubtful.keys()].some((each) => RIGHT_TO_LEFT.test(each));
  // The text in a drawing names fonts of its own.
  const hasDrawing = [...document.assets.values()].some(({ mediaType }) => /svg/.test(mediaType));
  if (unshipped.length === 0 && !hasDrawing) {
    return { set: 'shipped', serif: SERIF, mono: [MONO, ...SERIF], hasRightToLeft };
  }
  const serif = [...SERIF, ...hanFonts(document.language, unshipped.join('')), ...OTHER_SCRIPTS];
  const missing = new Set(yield* missingFrom(serif, 'system', unshipped));
  const sequences: string[] = [];
  for (const text of missing) {
    const characters = [...text];
    const isSequence = characters.length > 1;
    if (isSequence) sequences.push(text);
    // The warning about one of its characters says enough.
    if (isSequence && characters.some((each) => missing.has(each))) continue;
    const shown = isSequence ? 'a plainer form of it' : 'a box for it';
    const reason = `No installed font has ${describe(text)}; the PDF shows ${shown}`;
    report.warn('missing-glyph', reason, doubtful.get(text));
  }
  const missingSequences = patternFor(sequences);
  return { set: 'system', serif, mono: [MONO, ...serif], missingSequences, hasRightToLeft };
}
