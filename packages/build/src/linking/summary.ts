import { type Document, packIds, slugOf, unpackIds } from '@pincite/model';

/** A relative link: its URL, and the included file that holds it or else `.`. */
export type Reference = [url: string, fromFile: string];

/** What other documents need to know of one. It is kept for each, so it is compact. */
export interface Summary {
  id: string;
  language: string;
  title: string;
  segments: Array<{ name: string; title: string; passages: string }>;
  /** The names that are no numbers, as JSON: a flat list of names and passage ids. */
  names: string;
  references: Reference[];
}

export function summarize(document: Document, references: Reference[]): Summary {
  const { id, language, title, segments, passages, passagesByName } = document;
  const ids = new Map(segments.map((segment): [unknown, string[]] => [segment, []]));
  for (const passage of passages) ids.get(passage.segment)?.push(passage.id);
  const names: string[] = [];
  for (const [name, passage] of passagesByName) {
    if (name !== passage.ocn && name !== passage.id) names.push(name, passage.id);
  }
  return {
    id,
    language,
    title,
    segments: segments.map((segment) => ({
      name: segment.name,
      title: segment.title,
      passages: packIds(ids.get(segment) ?? []),
    })),
    names: JSON.stringify(names),
    references,
  };
}

export interface Located {
  id: string;
  segment: { name: string };
}

/** Unpacks a summary into a function that finds the passage that `#name` leads to. */
export function passageFinder({ segments, names }: Summary): (name: string) => Located | undefined {
  const byId = new Map<string | undefined, Located>();
  for (const segment of segments) {
    for (const id of unpackIds(segment.passages)) byId.set(id, { id, segment });
  }
  const flat: string[] = JSON.parse(names);
  const idsByName = new Map<string | undefined, string | undefined>();
  for (let at = 0; at < flat.length; at += 2) idsByName.set(flat[at], flat[at + 1]);
  const find = (name: string): Located | undefined =>
    byId.get(idsByName.get(name)) ?? byId.get(`o${name}`) ?? byId.get(name);
  return (name) => find(name) ?? find(slugOf(name));
}
