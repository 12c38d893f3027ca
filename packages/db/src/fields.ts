/**
 * What a document can be sought by. All its fields make one line of tagged words, such as
 * ` title:the title:tides § language:en `, so a driver tests a field by looking for a substring.
 */
import type { DocumentRecord } from './records.js';
import { tokensOf } from './tokens.js';

const VALUES = {
  title: ({ title, metadata }) => [title, metadata.subtitle],
  author: ({ metadata: { authors = [], indexedAuthors = [] } }) =>
    [...authors, ...indexedAuthors].flatMap((each) => [each.name, each.sortName]),
  topic: ({ metadata }) => (metadata.topics ?? []).map((path) => path.join(' ')),
  subject: ({ metadata }) => metadata.subjects ?? [],
  keywords: ({ metadata }) => metadata.keywords ?? [],
  language: ({ language }) => [language, language.split('-')[0]],
  document: ({ id }) => [id],
} satisfies Record<string, (record: DocumentRecord) => Array<string | undefined>>;

export type DocumentField = keyof typeof VALUES;

export const DOCUMENT_FIELDS = Object.keys(VALUES) as DocumentField[];

/** An id or a language is one word, punctuation and all: `guide` is not `guide-2`. */
function wholeName(field: 'document' | 'language', value: string): string[] {
  const name = value.trim().normalize('NFC').toLowerCase();
  const spelled = field === 'language' ? name.replaceAll('_', '-') : name;
  return name ? [spelled.replace(/[\s\p{Cc}\p{Cs}]/gu, '\u2423')] : [];
}

function tagged(field: DocumentField, value: string): string {
  const isName = field === 'document' || field === 'language';
  const words = isName ? wholeName(field, value) : tokensOf(value);
  return words.map((word) => `${field}:${word}`).join(' ');
}

export function fieldsOf(record: DocumentRecord): string {
  const values = DOCUMENT_FIELDS.flatMap((field) =>
    VALUES[field](record).map((value) => tagged(field, value ?? '')),
  );
  return ` ${values.filter(Boolean).join(' § ')} `;
}

/** What `fieldsOf` holds if the field has these words. Undefined if there are no words. */
export function needleOf(field: DocumentField, value: string, prefix: boolean): string | undefined {
  const words = tagged(field, value);
  return words ? ` ${words}${prefix ? '' : ' '}` : undefined;
}
