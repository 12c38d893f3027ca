/** Turns an entry of BibTeX or BibLaTeX into an item of CSL. */
import { type BibtexEntry, withoutTex } from '@pincite/bibtex';
import { baseLanguage, languageTag, placeAt } from '@pincite/model';
import { listFrom, namesFrom } from './bibtex-names.js';
import {
  ARCHIVES,
  DATE_FIELDS,
  GENRES,
  LANGUAGES,
  NAME_FIELDS,
  TEXT_FIELDS,
  TYPES,
} from './bibtex-tables.js';
import { richText, titleText } from './bibtex-text.js';
import { dateFrom, dateOfFields } from './dates.js';
import type { Item, Work } from './work.js';

/** Gives the TeX of the first of these fields that the entry has, or else nothing. */
type Field = (...names: string[]) => string;

const joined = (parts: string[], separator: string): string =>
  parts.filter(Boolean).join(separator);

/** An address is not TeX, though programs often escape its signs. */
const verbatim = (tex: string): string =>
  tex.replace(/^\s*\\url\b|\\(?=[_%&#~$])|[{}]/g, '').trim();

function each<Value>(
  table: Record<string, string[]>,
  field: Field,
  read: (tex: string) => Value,
): Record<string, Value> {
  const stated = Object.entries(table).filter(([, names]) => field(...names));
  return Object.fromEntries(stated.map(([variable, names]) => [variable, read(field(...names))]));
}

function typeOf(entryType: string, field: Field): string {
  const subtype = entryType === 'article' && field('entrysubtype');
  if (subtype === 'magazine' || subtype === 'newspaper') return `article-${subtype}`;
  return TYPES.get(entryType) ?? 'document';
}

function titlesOf(type: string, field: Field, isEnglish: boolean): Item {
  const title = (name: string): string => titleText(field(name), isEnglish);
  const whole = (of: string): string =>
    joined(
      [joined([title(`${of}title`), title(`${of}subtitle`)], ': '), title(`${of}titleaddon`)],
      '. ',
    );
  const journal = joined([field('journaltitle', 'journal'), field('journalsubtitle')], ': ');
  const book = type === 'book' && field('title') ? '' : whole('book');
  return {
    title: whole('') || (type === 'book' ? book : ''),
    'title-short': title('shorttitle') || (field('subtitle') && title('title')),
    'container-title':
      (field('title') || type !== 'book' ? book : '') || richText(journal) || whole('main'),
    'collection-title': title('series'),
  };
}

function numbersOf(type: string, field: Field): Item {
  const number = richText(field('number'));
  const issue = richText(field('issue'));
  const page = withoutTex(field('pages', 'eid')).replace(/ ?[–—-]+ ?/g, '-');
  if (/^(?:article|periodical|review)/.test(type))
    return { page, issue: joined([number, issue], ', ') };
  const isInSeries = /^(?:book|chapter|paper-conference|entry)/.test(type);
  return { page, issue, [isInSeries ? 'collection-number' : 'number']: number };
}

function publicationOf(field: Field): Item {
  const list = (tex: string): string => listFrom(tex).map(richText).join('; ');
  const how = field('howpublished');
  const isAddress = !field('url') && /^(?:\\url\{)?https?:\/\/\S+$/.test(how);
  const publishers = ['school', 'institution', 'organization'].map((name) => field(name));
  const archive = ARCHIVES.get(field('eprinttype', 'archiveprefix').toLowerCase());
  const eprint = archive && field('eprint') ? archive + verbatim(field('eprint')) : '';
  return {
    publisher: joined(
      [...publishers, isAddress ? '' : how, field('publisher')].map(richText),
      '; ',
    ),
    'publisher-place': list(field('location')) || richText(field('address')),
    URL: verbatim(isAddress ? how : field('url')) || eprint,
    DOI: verbatim(field('doi')),
    note: joined([field('note'), field('addendum')].map(richText), '. '),
  };
}

function itemOf(entryType: string, field: Field, documentLanguage: string): Item {
  const plain = (...names: string[]): string => withoutTex(field(...names));
  const stated = plain('langid', 'hyphenation').toLowerCase();
  const language = stated && (LANGUAGES.get(stated) ?? languageTag(stated) ?? 'und');
  const type = typeOf(entryType, field);
  return {
    type,
    language,
    genre: GENRES.get(field('type') || entryType) ?? richText(field('type')),
    ...(field('year') && { issued: dateOfFields(plain('year'), plain('month'), plain('day')) }),
    ...each(DATE_FIELDS, field, (tex) => dateFrom(withoutTex(tex))),
    ...each(NAME_FIELDS, field, namesFrom),
    ...each(TEXT_FIELDS, field, richText),
    ...titlesOf(type, field, baseLanguage(language || documentLanguage) === 'en'),
    ...numbersOf(type, field),
    ...publicationOf(field),
  };
}

/** Only the faults of fields that a style can show are worth a warning. */
function check(
  { key, fields, remarks }: BibtexEntry,
  used: ReadonlySet<string>,
  warn: Parameters<Work['read']>[0],
): void {
  const unknown = new Set<string>();
  for (const name of used) {
    if (!/^(?:url|doi|eprint|annot)/.test(name))
      withoutTex(fields.get(name) ?? '', (command) => unknown.add(command));
  }
  // This one parts names, as `and` does.
  unknown.delete('\\and');
  for (const command of unknown)
    warn('unknown-tex', `The entry "${key}" has ${command}, which stays as it is written`);
  for (const [name, remark] of remarks) {
    if (used.has(name)) warn('bad-entry', `In the entry "${key}", "${name}" ${remark}`);
  }
  const parent = fields.get('crossref');
  if (parent)
    warn('missing-citation', `The entry "${key}" refers to "${parent}", which is no entry`);
}

export function workOfEntry(entry: BibtexEntry, language: string): Work {
  return {
    key: entry.key,
    place: placeAt(entry.file, entry.line),
    read(warn) {
      const used = new Set<string>();
      const field: Field = (...names) => {
        const name = names.find((candidate) => entry.fields.get(candidate)?.trim());
        if (name) used.add(name);
        return entry.fields.get(name ?? '')?.trim() ?? '';
      };
      const item = itemOf(entry.type, field, language);
      check(entry, used, warn);
      return item;
    },
  };
}
