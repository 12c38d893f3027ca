import { statedDate } from './dates.js';
import { languageTag } from './language.js';
import { type Metadata, personNamed } from './metadata.js';
import type { FigureRole } from './refinements.js';
import { oneLine } from './text.js';

type FieldReader = (metadata: Metadata, value: string, key: string) => void;
type ListField = {
  [Key in keyof Metadata]-?: NonNullable<Metadata[Key]> extends unknown[] ? Key : never;
}[keyof Metadata];

function append<Key extends ListField>(
  metadata: Metadata,
  key: Key,
  item: NonNullable<Metadata[Key]>[number],
): void {
  metadata[key] ??= [];
  (metadata[key] as unknown[]).push(item);
}

const text =
  (field: 'id' | 'title' | 'subtitle' | 'publisher' | 'description'): FieldReader =>
  (metadata, value) => {
    metadata[field] ??= value;
  };
const words =
  (field: 'subjects' | 'keywords'): FieldReader =>
  (metadata, value) => {
    for (const word of value.split(/[,;]/)) if (word.trim()) append(metadata, field, word.trim());
  };
const date =
  (kind?: string): FieldReader =>
  (metadata, value, key) =>
    append(metadata, 'dates', statedDate(kind ?? key, value));

/** `Ada Lovelace, Mary Somerville` is two people, and `Lovelace, Ada` one. */
const authors: FieldReader = (metadata, value) => {
  const parts = value.split(',').map(oneLine);
  const names = parts.every((part) => part.includes(' '))
    ? parts
    : value.split(';').filter(oneLine);
  for (const name of names) append(metadata, 'authors', personNamed(name));
};

const list =
  (role: FigureRole): FieldReader =>
  (metadata, value) => {
    if (!/^(?:true|yes)$/i.test(value)) return;
    const lists = [...(metadata.presentation?.lists ?? []), role];
    metadata.presentation = { ...metadata.presentation, lists };
  };

const FIELDS: Array<[RegExp, FieldReader]> = [
  [/^title$/, text('title')],
  [/^subtitle$/, text('subtitle')],
  [/^publisher$/, text('publisher')],
  [/^(?:description|summary|abstract)$/, text('description')],
  [/^(?:authors?|creator)$/, authors],
  [
    /^(?:editor|translator|illustrator|contributor)s?$/,
    (metadata, value, key) =>
      append(metadata, 'contributors', { ...personNamed(value), role: key.replace(/s$/, '') }),
  ],
  [/^(?:date|published)$/, date('published')],
  [/^(?:modified|updated|lastmod)$/, date('modified')],
  [/^(?:created|issued|available|valid)$/, date()],
  [
    /^(?:copyright|rights)$/,
    (metadata, value) => append(metadata, 'rights', { kind: 'copyright', value }),
  ],
  [/^licen[cs]e$/, (metadata, value) => append(metadata, 'rights', { kind: 'license', value })],
  [
    /^(?:isbn|issn|doi|identifier)$/,
    (metadata, value, kind) => append(metadata, 'identifiers', { kind, value }),
  ],
  [/^(?:subjects?|category|categories)$/, words('subjects')],
  [/^(?:keywords|tags)$/, words('keywords')],
  [/^topics?$/, (metadata, value) => append(metadata, 'topics', value.split(':').map(oneLine))],
  [
    /^draft$/,
    (metadata, value) => Object.assign(metadata, { draft: /^(?:true|yes)$/i.test(value) }),
  ],
  [/^lof$/, list('figure')],
  [/^lot$/, list('table')],
  [/^lol$/, list('listing')],
  [/^id$/, text('id')],
];

/** Metadata from fields with their usual names, in any letter case. A key may come many times. */
export function metadataFrom(fields: Iterable<readonly [key: string, value: string]>): Metadata {
  const metadata: Metadata = {};
  for (const [written, spaced] of fields) {
    const [key, value] = [written.toLowerCase(), spaced.trim()];
    if (value === '') continue;
    const language = /^lang(?:uage)?$/.test(key) && languageTag(value);
    const read = FIELDS.find(([name]) => name.test(key))?.[1];
    if (language) metadata.language ??= language;
    else if (read) read(metadata, value, key);
    else append(metadata, 'other', { kind: key, value });
  }
  return metadata;
}
