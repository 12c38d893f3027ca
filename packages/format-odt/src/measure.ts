/**
 * Estimates how wide text is. The widths are those of a broad face such as Noto Serif, which a word
 * processor takes where it lacks the narrower Liberation Serif.
 */

const WIDTHS: Array<[pattern: RegExp, ems: number]> = [
  [/[\p{M}\p{Cf}]/u, 0],
  [/[\s.,]/, 0.26],
  [/[ijl:;/'-]/, 0.32],
  [/[ftIJ!()[\]]/, 0.37],
  [/[crs]/, 0.48],
  [/[aegovxyz\d]/, 0.57],
  [/[mwM%&@жмфшщыю]/, 0.95],
  [/[W—…\u2e80-\ud7af\uff00-\uff60]|\p{Extended_Pictographic}/u, 1.05],
  [/[BCEFLPRSTYZ]/, 0.65],
  [/[\p{Lu}\u2190-\u2aff]/u, 0.8],
];
const USUAL_WIDTH = 0.64;

const known = new Map<string, number>();

function characterWidth(character: string): number {
  const width =
    known.get(character) ?? WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? USUAL_WIDTH;
  known.set(character, width);
  return width;
}

/** In ems. */
export function textWidth(text: string): number {
  let width = 0;
  for (const character of text) width += characterWidth(character);
  return width;
}

export const CM_PER_POINT = 2.54 / 72;
