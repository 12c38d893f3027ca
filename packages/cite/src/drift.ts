/** This module finds where a translation's numbering starts to differ from that of the others. */
import { type Document, type Place, textOf, walk } from '@pincite/model';

/** A trait holds what a passage keeps in any language. It is small, plain data. */
export interface Trait {
  ocn: string;
  /** The passage's kind and, for a heading, its level. Translations must agree on this. */
  shape: string;
  /** The passage's code, addresses and count of notes, on which translations mostly agree. */
  marks: string;
  length: number;
  place: Place | undefined;
}

export interface Translation {
  language: string;
  traits: Trait[];
}

export interface Drift {
  language: string;
  ocn: string;
  place: Place | undefined;
  reason: string;
}

/** A drift is taken to have added or lost at most this many passages. */
const LARGEST_SHIFT = 5;
const WINDOW = 40;

export function traitsOf({ passages }: Document): Trait[] {
  return passages.flatMap(({ node, ocn, notes }) => {
    if (ocn === undefined) return [];
    const marks = [String(notes.length)];
    walk(node, (inner) => {
      if (inner.type === 'inlineCode') marks.push(inner.value);
      if (inner.type === 'link' || inner.type === 'image') marks.push(inner.url);
    });
    const shape = node.type === 'heading' ? `heading ${node.level}` : node.type;
    return {
      ocn,
      shape,
      marks: marks.sort().join(' '),
      length: textOf(node).length,
      place: node.position,
    };
  });
}

const outlineOf = ({ traits }: Translation): string =>
  traits.map(({ ocn, shape }) => `${ocn} ${shape}`).join();

/** The translation that most others agree with; in a tie the English one, else the first. */
function referenceOf(translations: readonly Translation[]): Translation | undefined {
  const outlines = translations.map(outlineOf);
  const weight = (translation: Translation, index: number): number =>
    outlines.filter((outline) => outline === outlines[index]).length +
    (translation.language.startsWith('en') ? 0.5 : 0);
  const weights = translations.map(weight);
  return translations[weights.indexOf(Math.max(...weights))];
}

/**
 * Shapes differ only at the next heading or code block after a drift. The drift starts where the
 * passages stop being like those of the same number, and start being like those a few further on.
 */
function driftStart(mismatch: number, own: Trait[], other: Trait[]): number {
  const total = (traits: Trait[]): number => traits.reduce((sum, { length }) => sum + length, 1);
  const ratio = total(own) / total(other);
  const cost = (index: number, shift: number): number => {
    const [a, b] = [own[index], other[index + shift]];
    if (!a || !b) return a === b ? 0 : 3;
    const stretch = Math.abs(Math.log((a.length + 10) / (b.length * ratio + 10)));
    return (a.shape === b.shape ? 0 : 3) + (a.marks === b.marks ? 0 : 1) + Math.min(1, stretch);
  };
  const window = Array.from({ length: 2 * WINDOW }, (_, step) => mismatch - WINDOW + step).filter(
    (index) => index >= 0,
  );
  const shifts = Array.from(
    { length: 2 * LARGEST_SHIFT + 1 },
    (_, step) => step - LARGEST_SHIFT,
  ).filter(Boolean);
  const fits = window
    .filter((slip) => slip <= mismatch)
    .flatMap((slip) =>
      shifts.map((shift) => ({
        slip,
        cost: window.reduce((sum, index) => sum + cost(index, index < slip ? 0 : shift), 0),
      })),
    );
  const best = fits.reduce((least, fit) => (fit.cost <= least.cost ? fit : least));
  const unshifted = window.reduce((sum, index) => sum + cost(index, 0), 0);
  return best.cost < unshifted ? best.slip : mismatch;
}

/** Returns a drift for each translation whose numbers differ from those of most others. */
export function findDrift(translations: readonly Translation[]): Drift[] {
  const reference = referenceOf(translations);
  if (!reference) return [];
  const outline = outlineOf(reference);
  const agreeing = translations.filter((each) => outlineOf(each) === outline);
  const others = agreeing.map(({ language }) => language).join(', ');
  return translations
    .filter((each) => !agreeing.includes(each))
    .map(({ language, traits }) => {
      const differs = ({ ocn, shape }: Trait, index: number): boolean =>
        ocn !== reference.traits[index]?.ocn || shape !== reference.traits[index]?.shape;
      const found = traits.findIndex(differs);
      const slip = driftStart(found === -1 ? traits.length : found, traits, reference.traits);
      const { ocn = '1', place } = traits[slip] ?? traits.at(-1) ?? {};
      const counts = `it has ${traits.length} numbered passages against ${reference.traits.length}`;
      const cause =
        traits.length === reference.traits.length ? 'its passages are of other kinds' : counts;
      return {
        language,
        ocn,
        place,
        reason: `Near passage ${ocn}, the numbers of this translation part from those in ${others}: ${cause}`,
      };
    });
}
