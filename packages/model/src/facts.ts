import { safeAddress } from './address.js';
import type { Fact } from './document.js';
import type { Labels } from './labels/en.js';
import type { Metadata, Qualified } from './metadata.js';

const DUBLIN_CORE_OTHERS = new Set(['type', 'format', 'source', 'relation', 'coverage']);

/** The word for a kind if there is one, else the general word with the kind in brackets. */
function labelOf(kind: string, labels: Labels, general?: string): string {
  if (Object.hasOwn(labels, kind)) return labels[kind as keyof Labels];
  const words = kind.replace(/[_.]/g, ' ');
  return general ? `${general} (${words})` : words.charAt(0).toUpperCase() + words.slice(1);
}

/** Lists the metadata for readers, in one order for all formats. */
export function listFacts(metadata: Metadata, labels: Labels): Fact[] {
  const facts: Fact[] = [];
  const add = (element: string | undefined, label: string, value: string | undefined): void => {
    if (value) facts.push({ element, label, value });
  };
  const addAll = (element: string, statements: Qualified[] = [], general?: string): void => {
    for (const { kind, value } of statements) add(element, labelOf(kind, labels, general), value);
  };
  add('title', labels.title, [metadata.title, metadata.subtitle].filter(Boolean).join(': '));
  for (const { name } of metadata.authors ?? []) add('creator', labels.author, name);
  const contributors = metadata.contributors?.map(({ role, name }) => ({
    kind: role,
    value: name,
  }));
  addAll('contributor', contributors, labels.contributor);
  add('publisher', labels.publisher, metadata.publisher);
  addAll('date', metadata.dates, labels.date);
  addAll('rights', metadata.rights, labels.rights);
  for (const { kind, value } of metadata.identifiers ?? []) {
    add('identifier', kind.length <= 4 ? kind.toUpperCase() : labelOf(kind, labels), value);
  }
  add('description', labels.description, metadata.description);
  add('subject', labels.subject, metadata.subjects?.join(', '));
  add('subject', labels.keywords, metadata.keywords?.join(', '));
  add('subject', labels.topics, metadata.topics?.map((path) => path.join(': ')).join('; '));
  for (const { kind, value } of metadata.other ?? []) {
    add(DUBLIN_CORE_OTHERS.has(kind) ? kind : undefined, labelOf(kind, labels), value);
  }
  for (const link of metadata.links ?? []) {
    const url = safeAddress(link.url);
    facts.push({ element: undefined, label: labels.links, value: link.label, ...(url && { url }) });
  }
  return facts;
}
