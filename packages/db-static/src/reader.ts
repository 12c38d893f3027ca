import type { Index, Match } from '@pincite/db';
import type { Query } from '@pincite/db/driver';
import {
  CATALOGUE,
  type Catalogue,
  type IndexedDocument,
  type NumbersPart,
  numbersName,
  PASSAGES_PER_PART,
  type TextPart,
  textName,
  VERSION,
} from './parts.js';
import { scorePhrase, type Words } from './phrases.js';

/** Gives the data that the file `search-index/NAME.js` hands to `pinciteSearchPart`. */
export type PartLoader = (name: string) => Promise<unknown>;

type Load = <Part>(name: string) => Promise<Part>;

/** A scorer returns the score of a passage, or undefined if the passage does not match. */
type Scorer = (passage: number, document: IndexedDocument) => number | undefined;

interface Scored {
  document: IndexedDocument;
  /** The passage's position within its document. */
  index: number;
  score: number;
}

function cached(loader: PartLoader): Load {
  const parts = new Map<string, Promise<unknown>>();
  return <Part>(name: string) => {
    const part = parts.get(name) ?? loader(name);
    parts.set(name, part);
    return part as Promise<Part>;
  };
}

function combined(type: 'and' | 'or', scorers: Scorer[]): Scorer {
  return (passage, document) => {
    let sum: number | undefined;
    for (const scorer of scorers) {
      const score = scorer(passage, document);
      if (score !== undefined) sum = (sum ?? 0) + score;
      else if (type === 'and') return undefined;
    }
    return sum;
  };
}

async function scorerOf(query: Query, words: Words): Promise<Scorer> {
  if (query.type === 'phrase') {
    const scores = await scorePhrase(words, query);
    return (passage) => scores.get(passage);
  }
  if (query.type === 'field') {
    const chosen = new Set(
      words.catalogue.documents.filter(({ fields }) => fields.includes(query.needle)),
    );
    return (_, document) => (chosen.has(document) ? 0 : undefined);
  }
  if (query.type === 'not') {
    const scorer = await scorerOf(query.child, words);
    return (passage, document) => (scorer(passage, document) === undefined ? 0 : undefined);
  }
  return combined(
    query.type,
    await Promise.all(query.children.map((each) => scorerOf(each, words))),
  );
}

function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** Returns the matches in the order of document, language and number. */
function matching(documents: readonly IndexedDocument[], scorer: Scorer): Scored[] {
  let passage = 0;
  const groups = documents.map((document) => {
    const found: Scored[] = [];
    for (let index = 0; index < document.passages; index++) {
      const score = scorer(passage++, document);
      if (score !== undefined) found.push({ document, index, score });
    }
    return { ...document, found };
  });
  return groups
    .sort((a, b) => compareText(a.id, b.id) || compareText(a.language, b.language))
    .flatMap(({ found }) => found);
}

async function numberAt({ document, index }: Scored, load: Load): Promise<TextPart[number]> {
  const { pages, passages } = await load<NumbersPart>(numbersName(document));
  const [ocn = null, page = 0, fragment = ''] = passages[index] ?? [];
  return { ocn, url: pages[page] + fragment, kind: '', heading: '', text: '', notes: [] };
}

async function passageAt({ document, index }: Scored, load: Load): Promise<TextPart[number]> {
  const passage = (await load<TextPart>(textName(document, index)))[index % PASSAGES_PER_PART];
  if (!passage) throw new Error(`The search index lacks a passage of ${document.id}`);
  return passage;
}

/** Opens an index for `search`. Each part is loaded when it is first needed, and then kept. */
export async function openStaticIndex(loader: PartLoader): Promise<Index> {
  const load = cached(loader);
  const catalogue = await load<Catalogue>(CATALOGUE);
  if (catalogue.version !== VERSION) {
    throw new Error(
      `The search index is version ${catalogue.version}, and this Pincite reads only ${VERSION}`,
    );
  }
  const passageCount = catalogue.documents.reduce((sum, { passages }) => sum + passages, 0);
  const words: Words = { catalogue, passageCount, load };
  return {
    async find(query, { offset, limit, numbers }) {
      const found = matching(catalogue.documents, await scorerOf(query, words));
      if (!numbers) found.sort((a, b) => b.score - a.score);
      const matches = found.slice(offset, offset + limit).map(async (each): Promise<Match> => {
        const { id, language, title } = each.document;
        const passage = await (numbers ? numberAt : passageAt)(each, load);
        return { document: id, language, title, ...passage };
      });
      return { total: found.length, matches: await Promise.all(matches) };
    },
  };
}
