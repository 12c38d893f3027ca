import {
  isoDate,
  languageTag,
  type Metadata,
  oneLine,
  type Person,
  personNamed,
  type Reporter,
  statedDate,
} from '@pincite/model';
import { linksIn, plainText } from '../inline/plain.js';
import { type Line, placeOf } from '../lines.js';
import type { Fields } from './keys.js';

/** Each branch of a topic repeats its path, so a longer one is kept as it is written. */
const LONGEST_BRANCHING_TOPIC = 2000;

/** Fields that are set as text of the document, or that steer the parser. */
const READ_ELSEWHERE = /^(?:make(?:\.|$)|abstract$|prefix(?:_b)?$)/;

interface Field {
  key: string;
  /** The part of the key after its group. */
  kind: string;
  value: string;
  lines: Line[];
}

function listOf(value: string, separator: RegExp): string[] {
  return value.split(separator).map(oneLine).filter(Boolean);
}

/** `a:b|c;d` files the document under a:b, a:c and d. */
function topicsOf(value: string): string[][] {
  return listOf(value, /;/).flatMap((topic) => {
    const path = listOf(topic, /:/);
    if (topic.length > LONGEST_BRANCHING_TOPIC) return [path];
    return listOf(path.at(-1) ?? '', /\|/).map((last) => [...path.slice(0, -1), last]);
  });
}

function append<Key extends 'dates' | 'rights' | 'identifiers' | 'other'>(
  metadata: Metadata,
  key: Key,
  kind: string,
  value: string,
): void {
  metadata[key] ??= [];
  metadata[key].push({ kind, value });
}

type FieldHandler = (metadata: Metadata, field: Field, report: Reporter) => void;

const setLanguage: FieldHandler = (metadata, { value, lines }, report) => {
  // SiSU's own samples say `US` for English.
  const tag = languageTag(value === 'US' ? 'en' : value);
  if (tag) {
    metadata.language = tag;
  } else {
    report.warn('bad-header', `"${value}" is no language that we know`, placeOf(lines));
    append(metadata, 'other', 'language', value);
  }
};

const addDate: FieldHandler = (metadata, { kind, value, lines }, report) => {
  if (!isoDate(value) && /^\d\d?[-/]\d\d?[-/]\d+$/.test(value)) {
    const reason = `"${value}" can be read in more than one way; write it as year-month-day`;
    report.warn('ambiguous-date', reason, placeOf(lines));
  }
  metadata.dates = [...(metadata.dates ?? []), statedDate(kind, value)];
};

/** Reads `Family, Given |email address; …`. What follows a bar is kept beside the name, not in it. */
function peopleOf(metadata: Metadata, value: string): Person[] {
  return listOf(value, /;/).map((written) => {
    const [name = '', ...details] = listOf(written, /\|(?=[a-z]+:? )/);
    for (const detail of details) {
      const [kind = '', ...words] = detail.split(' ');
      append(metadata, 'other', `creator.${kind.replace(/:$/, '')}`, words.join(' '));
    }
    return personNamed(name);
  });
}

const setAuthors: FieldHandler = (metadata, { value }) => {
  metadata.authors = peopleOf(metadata, value);
};

const addContributors: FieldHandler = (metadata, { kind, value }) => {
  const people = peopleOf(metadata, value).map((person) => ({ ...person, role: kind }));
  metadata.contributors = [...(metadata.contributors ?? []), ...people];
};

function setting(read: (field: Field, report: Reporter) => Metadata): FieldHandler {
  return (metadata, field, report) => Object.assign(metadata, read(field, report));
}

/** By key, or else by group. */
const HANDLERS = new Map<string, FieldHandler>([
  ['title', setting(({ value }) => ({ title: oneLine(value) }))],
  ['title.subtitle', setting(({ value }) => ({ subtitle: oneLine(value) }))],
  ['language', setLanguage],
  ['creator.author', setAuthors],
  ['creator.*', addContributors],
  ['publisher', setting(({ value }) => ({ publisher: oneLine(value) }))],
  ['date.*', addDate],
  ['rights.*', (metadata, { kind, value }) => append(metadata, 'rights', kind, value)],
  ['identify.id', setting(({ value }) => ({ id: oneLine(value) }))],
  [
    'identify.*',
    (metadata, { kind, value }) => append(metadata, 'identifiers', kind, oneLine(value)),
  ],
  ['description', setting(({ value }) => ({ description: oneLine(value) }))],
  ['classify.subject', setting(({ value }) => ({ subjects: listOf(value, /[,;]/) }))],
  ['classify.keywords', setting(({ value }) => ({ keywords: listOf(value, /[,;]/) }))],
  ['classify.topic_register', setting(({ value }) => ({ topics: topicsOf(value) }))],
  ['links', setting(({ lines }, report) => ({ links: linksIn(lines, report) }))],
]);

const addOther: FieldHandler = (metadata, { key, value }) =>
  append(metadata, 'other', key.replace(/^(?:classify|notes)\./, ''), oneLine(value));

export function metadataOf(fields: Fields, report: Reporter): Metadata {
  const metadata: Metadata = {};
  for (const [key, lines] of fields) {
    const value = READ_ELSEWHERE.test(key) ? '' : plainText(lines, report);
    if (!value) continue;
    const [group, kind = key] = key.split('.');
    const notAPerson = key === 'creator.email' || key === 'creator.institution';
    const handler = HANDLERS.get(key) ?? (notAPerson ? undefined : HANDLERS.get(`${group}.*`));
    (handler ?? addOther)(metadata, { key, kind, value, lines }, report);
  }
  return metadata;
}
