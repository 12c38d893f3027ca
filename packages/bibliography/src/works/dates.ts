import type { CslDate } from './work.js';

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const ISO_DATE = /^(-?\d{1,4})(?:-(\d\d?)(?:-(\d\d?)(?:[T ][\d:.+Z-]+)?)?)?[~?%]?$/;
/** The extended form of ISO 8601 counts the seasons as the months 21 to 24. */
const FIRST_SEASON = 21;

function partsOf(written: string): number[] | undefined {
  const parts = ISO_DATE.exec(written)?.slice(1).filter(Boolean).map(Number);
  const [, month = 1, day = 1] = parts ?? [];
  return month >= 1 && month <= 12 && day >= 1 && day <= 31 ? parts : undefined;
}

/** Reads `2020`, `2020-03-09` or `2019/2020`. Anything else, such as `in press`, is kept as it is. */
export function dateFrom(written: string): CslDate {
  const [, year, season] = /^(\d{4})-(2[1-4])$/.exec(written) ?? [];
  if (year) return { 'date-parts': [[+year]], season: String(Number(season) - FIRST_SEASON + 1) };
  const ends = written.split(/\/|(?<=^\d{4})[–-](?=\d{4}$)/).map(partsOf);
  const [first] = ends;
  const isRead = (parts: number[] | undefined): parts is number[] =>
    parts !== undefined && parts.length === first?.length;
  if (ends.length > 2 || !ends.every(isRead)) return { literal: written };
  return { 'date-parts': ends, ...(/[~?%]/.test(written) && { circa: true }) };
}

/** A month that is no month, such as `Spring`, is kept as the season. */
export function dateOfFields(year: string, month: string, day: string): CslDate {
  const date = dateFrom(year);
  const [parts, end] = date['date-parts'] ?? [];
  if (parts?.length !== 1 || end || !month) return date;
  const number = /^\p{L}+\.?$/u.test(month)
    ? MONTHS.indexOf(month.slice(0, 3).toLowerCase()) + 1
    : Number(month);
  if (!Number.isInteger(number) || number < 1 || number > 12) return { ...date, season: month };
  const hasDay = /^(?:0?[1-9]|[12]\d|3[01])$/.test(day);
  return { ...date, 'date-parts': [[...parts, number, ...(hasDay ? [Number(day)] : [])]] };
}
