/** Checks an item of CSL-JSON or CSL-YAML, so that the engine gets only shapes that it expects. */
import type { Place } from '@pincite/model';
import { dateFrom } from './dates.js';
import type { CslDate, Item, Name, Work } from './work.js';

const NAME_VARIABLES = new Set(
  `author chair collection-editor compiler composer container-author contributor curator director
  editor editorial-director executive-producer guest host illustrator interviewer narrator organizer
  original-author performer producer recipient reviewed-author script-writer series-creator
  translator`.split(/\s+/),
);
const DATE_VARIABLE = /^(?:issued|accessed|submitted|(?:available|event|original)-date)$/;
const NAME_PART = /^(?:family|given|suffix|literal|(?:non-)?dropping-particle)$/;
/** The older names of variables, and those that YAML files spell in lower case. */
const RENAMED = new Map([
  ['shortTitle', 'title-short'],
  ['journalAbbreviation', 'container-title-short'],
  ['event', 'event-title'],
  ...['DOI', 'URL', 'ISBN', 'ISSN', 'PMID', 'PMCID'].map(
    (name) => [name.toLowerCase(), name] as const,
  ),
]);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isScalar = (value: unknown): value is string | number =>
  typeof value === 'string' || typeof value === 'number';

function textFrom(value: unknown): string | undefined {
  const parts = [value].flat();
  return parts.every(isScalar) ? parts.join(', ') : undefined;
}

function nameFrom(value: unknown): Name | undefined {
  if (isScalar(value)) return { literal: String(value) };
  if (!isRecord(value)) return undefined;
  const parts = Object.entries({ literal: value.name, ...value })
    .filter(([part, text]) => NAME_PART.test(part) && isScalar(text) && text !== '')
    .map(([part, text]) => [part, String(text)]);
  return parts.length > 0 ? Object.fromEntries(parts) : undefined;
}

function namesFrom(value: unknown): Name[] | undefined {
  const names = [value].flat().map(nameFrom);
  return names.every((name) => name !== undefined) ? names : undefined;
}

/** Writes the parts of a date, or of each end of a range, as ISO 8601 does. */
function isoOf(value: unknown): string {
  const ends = isRecord(value) && Array.isArray(value['date-parts']) ? value['date-parts'] : value;
  return (Array.isArray(ends) ? ends : [ends])
    .map((end: unknown) => (isRecord(end) ? [end.year, end.month, end.day] : [end].flat()))
    .map((parts) => parts.filter((part) => isScalar(part) && part).join('-'))
    .filter(Boolean)
    .join('/');
}

function cslDateFrom(value: unknown): CslDate | undefined {
  const { literal, raw, season, circa } = isRecord(value) ? value : ({} as Record<string, unknown>);
  if (isScalar(literal)) return { literal: String(literal) };
  const written = isoOf(value) || (isScalar(raw) ? String(raw) : '');
  if (!written) return undefined;
  return {
    ...dateFrom(written),
    ...(isScalar(season) && { season: String(season) }),
    ...(Boolean(circa) && circa !== 'false' && { circa: true }),
  };
}

function valueFrom(variable: string, value: unknown): Item[string] | undefined {
  if (NAME_VARIABLES.has(variable)) return namesFrom(value);
  return DATE_VARIABLE.test(variable) ? cslDateFrom(value) : textFrom(value);
}

/** Gives undefined for data that is no item with an `id`. */
export function workOfData(data: unknown, place: Place | undefined): Work | undefined {
  if (!isRecord(data) || !isScalar(data.id)) return undefined;
  const key = String(data.id);
  const read: Work['read'] = (warn) => {
    const item: Item = { type: 'document' };
    for (const [name, written] of Object.entries(data)) {
      const variable = RENAMED.get(name) ?? name;
      // Programs add fields of their own, which no style can show.
      if (written === null || written === '' || !/^(?:[a-z-]+|[A-Z]+)$/.test(variable)) continue;
      const value = valueFrom(variable, written);
      if (value !== undefined) item[variable] = value;
      else if (NAME_VARIABLES.has(variable) || /title|^issued$/.test(variable))
        warn('bad-entry', `In the entry "${key}", "${name}" has a form that CSL does not know`);
    }
    return item;
  };
  return { key, place, read };
}
