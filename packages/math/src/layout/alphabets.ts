/** Unicode's mathematical alphabets, by the names that `mathvariant` has for them. */

const LATIN = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const GREEK = 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ';
const DIGITS = '0123456789';

/** Where the Latin letters, the Greek letters and the digits of each alphabet start. */
const STARTS = {
  bold: [0x1d400, 0x1d6a8, 0x1d7ce],
  italic: [0x1d434, 0x1d6e2],
  'bold-italic': [0x1d468, 0x1d71c],
  script: [0x1d49c],
  'bold-script': [0x1d4d0],
  fraktur: [0x1d504],
  'double-struck': [0x1d538, 0, 0x1d7d8],
  'bold-fraktur': [0x1d56c],
  'sans-serif': [0x1d5a0, 0, 0x1d7e2],
  'bold-sans-serif': [0x1d5d4, 0x1d756, 0x1d7ec],
  'sans-serif-italic': [0x1d608],
  'sans-serif-bold-italic': [0x1d63c, 0x1d790],
  monospace: [0x1d670, 0, 0x1d7f6],
};

export type Alphabet = keyof typeof STARTS;

/** These letters were in Unicode before their alphabets, which have gaps for them. */
const EARLIER: Partial<Record<Alphabet, string>> = {
  italic: 'ℎ',
  script: 'ℬℰℱℋℐℒℳℛℯℊℴ',
  fraktur: 'ℭℌℑℜℨ',
  'double-struck': 'ℂℍℕℙℚℝℤ',
};

const styled = new Map<string, string>();
const plain = new Map<string, { alphabet: Alphabet; letter: string }>();
for (const alphabet of Object.keys(STARTS) as Alphabet[]) {
  const earlier = [...(EARLIER[alphabet] ?? '')];
  for (const [set, letters] of [LATIN, GREEK, DIGITS].entries()) {
    const start = STARTS[alphabet][set];
    if (!start) continue;
    for (const [index, letter] of [...letters].entries()) {
      const character =
        earlier.find((each) => each.normalize('NFKC') === letter) ??
        String.fromCodePoint(start + index);
      styled.set(alphabet + letter, character);
      plain.set(character, { alphabet, letter });
    }
  }
}

export const inAlphabet = (text: string, alphabet: string): string =>
  [...text].map((letter) => styled.get(alphabet + letter) ?? letter).join('');

/** Splits text into runs of plain letters, each with the alphabet that it was in. */
export function alphabetRuns(text: string): Array<{ alphabet?: Alphabet; letters: string }> {
  const runs: Array<{ alphabet?: Alphabet; letters: string }> = [];
  for (const character of text) {
    const { alphabet, letter = character } = plain.get(character) ?? {};
    const last = runs.at(-1);
    if (last && last.alphabet === alphabet) last.letters += letter;
    else runs.push({ alphabet, letters: letter });
  }
  return runs;
}
