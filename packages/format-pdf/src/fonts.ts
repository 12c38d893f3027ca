/** Chooses fonts, and finds the characters that none of them has: Typst does not say. */
import { type Document, generatedMatter, type Place, type Reporter, walk } from '@pincite/model';
import { type FontSet, succeeded, type Typesetting } from './job.js';
import { array, call, dictionary, type Expression, literal, program } from './typst.js';

export interface Fonts {
  set: FontSet;
  serif: string[];
  mono: string[];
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

/** This matches all but Latin-1, which the shipped fonts cover, and what is not drawn. */
const DOUBTFUL = /[^\p{Cc}\p{Z}\p{Default_Ignorable_Code_Point}!-\u00ff]/gu;

/** Finds each character that a font may lack, with the first place where it stands. */
function doubtfulCharacters(document: Document): Map<string, Place | undefined> {
  const found = new Map<string, Place | undefined>();
  const scan = (text: string, place?: Place): void => {
    for (const each of text.match(DOUBTFUL) ?? []) if (!found.has(each)) found.set(each, place);
  };
  let place: Place | undefined;
  walk(document.tree, (node) => {
    place = node.position ?? place;
    if ('value' in node && node.type !== 'raw') scan(node.value, place);
    if (node.type === 'image') scan(node.alt ?? '', place);
  });
  const { title, titlePage, facts, labels } = document;
  const { front, back } = generatedMatter(document, { hasOwnContents: true });
  const lists = [...front, ...back].filter(({ kind }) => kind === 'list');
  scan(JSON.stringify([title, titlePage.lines, facts, lists, labels.contents, labels.index]));
  return found;
}

/** A character is missing if it measures just what the box drawn for a noncharacter does. */
const PROBE = `
set text(font: settings.fonts, fallback: settings.fallback, top-edge: "bounds", size: 100pt)
let shape(letter) = ("bounds", "baseline").map(edge => measure(text(bottom-edge: edge, letter)))
let report-missing(letters) = context {
  let missing = shape("\\u{10ffff}")
  [#metadata(letters.filter(letter => shape(letter) == missing))<missing>]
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

function describe(character: string): string {
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
  return `"${character}" (U+${code})`;
}

/** The fonts for a document. Warns of each character that will be printed as an empty box. */
export function* fontsFor(document: Document, report: Reporter): Typesetting<Fonts> {
  const doubtful = doubtfulCharacters(document);
  const unshipped = yield* missingFrom(SERIF, 'shipped', [...doubtful.keys()]);
  // The text in a drawing names fonts of its own.
  const hasDrawing = [...document.assets.values()].some(({ mediaType }) => /svg/.test(mediaType));
  if (unshipped.length === 0 && !hasDrawing) {
    return { set: 'shipped', serif: SERIF, mono: [MONO, ...SERIF] };
  }
  const serif = [...SERIF, ...hanFonts(document.language, unshipped.join('')), ...OTHER_SCRIPTS];
  for (const character of yield* missingFrom(serif, 'system', unshipped)) {
    const reason = `No installed font has ${describe(character)}; the PDF shows a box for it`;
    report.warn('missing-glyph', reason, doubtful.get(character));
  }
  return { set: 'system', serif, mono: [MONO, ...serif] };
}
