/** This module answers a request for a number with its passage, or with what became of it. */
import type { Match, Numbering, Store } from '@pincite/db';
import { HttpError } from './reply.js';

function rangesOf(numberings: Numbering[]): string {
  const ranges = numberings.flatMap(({ range, language }) => {
    if (!range) return [];
    return `from ${range[0]} to ${range[1]}${numberings.length > 1 ? ` in ${language}` : ''}`;
  });
  return ranges.length > 0 ? `The numbers run ${ranges.join(', and ')}.` : 'None is numbered.';
}

export async function passageFor(store: Store, parameters: URLSearchParams): Promise<Match> {
  const [id, ocn, language] = ['document', 'ocn', 'language'].map((name) => parameters.get(name));
  if (!id || !ocn) throw new HttpError(400, 'Name the passage with "document" and "ocn".');
  const isAsked = (each: { language: string }): boolean =>
    !language || each.language.toLowerCase() === language.toLowerCase();
  const numberings = (await store.numberings(id)).filter(isAsked);
  if (numberings.length === 0) {
    throw new HttpError(404, `There is no such document${language ? ' in that language' : ''}.`);
  }
  const matches = (await store.passages(id, ocn)).filter(isAsked);
  const formers = numberings.flatMap((numbering) =>
    numbering.former
      .filter((each) => each.ocn === ocn)
      .map((each) => ({ ...each, language: numbering.language })),
  );
  if (matches.length + formers.length > 1) {
    const languages = [...matches, ...formers].map((each) => each.language).sort();
    const choice = languages.join(', ');
    throw new HttpError(400, `Choose one of the document's languages with "language": ${choice}.`);
  }
  const [former] = formers;
  if (former?.withdrawnIn !== undefined) {
    const { withdrawnIn, home: beside, url } = former;
    const reason = `Passage ${ocn} was withdrawn in edition ${withdrawnIn}. It stood beside ${beside}.`;
    throw new HttpError(410, reason, { withdrawnIn, beside, url });
  }
  const match = former
    ? (await store.passages(id, former.home)).find((each) => each.language === former.language)
    : matches[0];
  if (!match) throw new HttpError(404, `There is no passage ${ocn}. ${rangesOf(numberings)}`);
  return match;
}
