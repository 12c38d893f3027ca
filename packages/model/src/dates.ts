import type { Reporter } from './diagnostics.js';
import type { StatedDate } from './metadata.js';

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );

/** The usual spellings that can be read in only one way. `01/02/2024` cannot. */
const SPELLINGS = [
  /^(?<year>\d{4})(?:[-/. ](?<month>\d{1,2}|[a-z]+)(?:[-/. ](?<day>\d{1,2}))?)?(?:[t ]\d\d:.*)?$/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)$/,
  /^(?<year>\d{4})年(?:(?<month>\d{1,2})月(?:(?<day>\d{1,2})日)?)?$/,
  /^(?:(?<day>\d{1,2})(?:st|nd|rd|th|\.)?[- ](?:of )?)?(?<month>[a-z]+)[.,]?[- ](?<year>\d{4})$/,
  /^(?<month>[a-z]+)\.? (?<day>\d{1,2})(?:st|nd|rd|th)?,? (?<year>\d{4})$/,
  /^(?<day>\d{1,2})\. ?(?<month>\d{1,2})\. ?(?<year>\d{4})$/,
  /^(?<day>1[3-9]|[23]\d)[-/](?<month>\d{1,2})[-/](?<year>\d{4})$/,
  /^(?<month>\d{1,2})[-/](?<day>1[3-9]|[23]\d|\k<month>)[-/](?<year>\d{4})$/,
];

function monthNumber(month: string): number {
  if (/^\d/.test(month)) return Number(month);
  return month.length < 3 ? 0 : MONTHS.findIndex((name) => name.startsWith(month)) + 1;
}

/** A date as `2024`, `2024-03` or `2024-03-09`; undefined if it is none, or is ambiguous. */
export function isoDate(written: string): string | undefined {
  const text = written
    .trim()
    .toLowerCase()
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /, '');
  const { year, month, day } = SPELLINGS.map((each) => each.exec(text)).find(Boolean)?.groups ?? {};
  if (!year || !month) return year;
  const date = new Date(0);
  date.setUTCFullYear(Number(year), monthNumber(month) - 1, Number(day ?? 1));
  if (date.getUTCMonth() + 1 !== monthNumber(month)) return undefined;
  return date.toISOString().slice(0, day ? 10 : 7);
}

/** Each splits a date from what follows it: Blosxom's form, ISO's basic form, and the usual ones. */
const WITH_TIME = [
  /^(?<day>\d{4}-\d\d-\d\d)-(?<time>\d\d-\d\d)$/,
  /^(?<day>\d{8})t(?<time>\d{4}.*)$/i,
  /^(?<day>.{4,40}?)(?:t|,? +(?:at )?)(?<time>\d\d?:\d\d.*)$/i,
];
/** The `date` command puts the year last: `Sun Jun 14 09:30:00 UTC 2026`. */
const YEAR_LAST = /^((?:[a-z]{3} )?[a-z]{3}) +(\d\d?) (\d\d:.{2,20}) (\d{4})$/i;
const TIME =
  /^(?<hour>\d\d?)[-:]?(?<minute>[0-5]\d)(?::?(?<second>[0-5]\d)(?:[.,]\d+)?)? ?(?:(?<half>[ap])\.?m\.?)? ?(?<zone>.*)$/i;
const OFFSET = /^(?:utc|gmt)?([+-])([01]?\d|2[0-3])(?::?([0-5]\d))?(?: \(?[a-z]+\)?)?$/i;
/** Hours from UTC. These are the zones that RFC 5322 names, and those of Central Europe. */
const ZONES = new Map(
  Object.entries({
    ...{ z: 0, ut: 0, utc: 0, gmt: 0, cet: 1, cest: 2 },
    ...{ edt: -4, est: -5, cdt: -5, cst: -6, mdt: -6, mst: -7, pdt: -7, pst: -8 },
  }),
);

const twoDigits = (number: number | string): string => String(number).padStart(2, '0');

function isoZone(written: string): string | undefined {
  if (written === '') return '';
  const named = ZONES.get(written.toLowerCase());
  if (named === 0) return 'Z';
  if (named) return `${named < 0 ? '-' : '+'}${twoDigits(Math.abs(named))}:00`;
  const [, sign, hours = '', minutes = '00'] = OFFSET.exec(written) ?? [];
  return sign && `${sign}${twoDigits(hours)}:${minutes}`;
}

/** A time as `09:30:00`, `09:30:00Z` or `09:30:00+02:00`; undefined if it is none. */
function isoTime(written: string): string | undefined {
  const { hour, minute, second = '00', half, zone = '' } = TIME.exec(written)?.groups ?? {};
  const offset = isoZone(zone);
  if (!hour || offset === undefined || Number(hour) > (half ? 12 : 23)) return undefined;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  return `${twoDigits(hours)}:${minute}:${second}${offset}`;
}

/** A date of the metadata, with its time of day apart. What cannot be read stays as it is written. */
export function statedDate(kind: string, written: string): StatedDate {
  const text = written.trim().replace(YEAR_LAST, '$1 $2 $4 $3');
  const { day = '', time = '' } =
    WITH_TIME.map((each) => each.exec(text)).find(Boolean)?.groups ?? {};
  const value = isoDate(day);
  if (value?.length !== 10) return { kind, value: isoDate(written) ?? written };
  return { kind, value, time: isoTime(time) ?? time };
}

/**
 * The first of `kinds` that is stated, as `2024-03-09T14:30:00Z`; undefined if it names no day.
 * A time without a zone is in UTC, and a day without a readable time begins at midnight.
 */
export function statedMoment(
  dates: readonly StatedDate[] | undefined,
  ...kinds: string[]
): string | undefined {
  const [stated] = kinds.flatMap((kind) => dates?.find((each) => each.kind === kind) ?? []);
  // A program that builds its own tree may have left the time in the value.
  const date = stated && { ...stated, ...statedDate(stated.kind, stated.value) };
  if (!date || isoDate(date.value)?.length !== 10) return undefined;
  const time = isoTime(date.time ?? '') ?? '00:00:00';
  const moment = new Date(`${date.value}T${time}${time.length === 8 ? 'Z' : ''}`);
  return moment.toISOString().replace('.000', '');
}

/** Warns of each day that no calendar has, and of each time that cannot be read. */
export function checkDates(dates: readonly StatedDate[] | undefined, report: Reporter): void {
  for (const { value, time } of dates ?? []) {
    if (/^\d{4}-\d\d?(?:-\d\d?)?(?:$|[T ]\d\d?:)/.test(value) && !isoDate(value)) {
      report.warn('bad-date', `The calendar has no "${value}", so it is only shown as text`);
    } else if (time && !isoTime(time)) {
      const reason = `The time "${time}" of ${value} cannot be read; write it like 09:30+02:00`;
      report.warn('bad-date', reason);
    }
  }
}
