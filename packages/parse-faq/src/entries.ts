/** Splits a data file, of either form, into the fields of its entries. */
import { type Place, placeAt, type Reporter } from '@pincite/model';
import type { Settings } from './settings.js';

/** A stretch of HTML, and where it begins. */
export interface Field {
  html: string;
  place: Place;
}

export interface Fields {
  /** Of its first delimiter. */
  place: Place;
  category?: Field | undefined;
  question?: Field | undefined;
  answer?: Field | undefined;
}

export interface Entries {
  /** What stands before the first entry. */
  preamble: Field | undefined;
  entries: Fields[];
}

type FieldName = 'category' | 'question' | 'answer';

interface Mark {
  name: FieldName | undefined;
  start: number;
  end: number;
  /** It is a delimiter only in the other letter case, as `<C>` is. */
  isOtherCase?: boolean;
}

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** The delimiters in a text, and each `</q>`, which has no name. */
function marksIn(text: string, { delimiters }: Settings): Mark[] {
  // The longest first, in case one begins with another.
  const names = (['category', 'question', 'answer'] as const).toSorted(
    (one, other) => delimiters[other].length - delimiters[one].length,
  );
  const areTags = names.every((name) => /^<\w+>$/.test(delimiters[name]));
  const choices = [...names.map((name) => `(${literal(delimiters[name])})`), '</q>'];
  const pattern = new RegExp(choices.join('|'), areTags ? 'gi' : 'g');
  return [...text.matchAll(pattern)].map((match) => ({
    name: names.find((_, index) => match[index + 1] !== undefined),
    start: match.index,
    end: match.index + match[0].length,
    isOtherCase: !names.some((name) => delimiters[name] === match[0]),
  }));
}

/** Whether a mark in the other letter case stands where an entry needs that delimiter. */
function opensField(
  mark: Mark,
  open: Mark | undefined,
  next: Mark | undefined,
  text: string,
): boolean {
  if (mark.name === 'answer')
    return open?.name === 'question' && (next?.name !== 'answer' || Boolean(next.isOtherCase));
  if (mark.name === 'question') return open?.name !== 'question' && next?.name === 'answer';
  const opensLine = /\n[ \t]*$/.test(text.slice(Math.max(0, mark.start - 80), mark.start));
  return next?.name === 'question' && (!open || opensLine || Boolean(next.isOtherCase));
}

/** makefaq takes `<C>` for text. So do we, unless it opens a field or the whole file is so written. */
function withoutOtherCase(marks: Mark[], text: string): Mark[] {
  if (marks.every(({ name, isOtherCase }) => isOtherCase || name === 'answer')) return marks;
  const kept: Mark[] = [];
  let open: Mark | undefined;
  marks.forEach((mark, index) => {
    if (mark.name && mark.isOtherCase && !opensField(mark, open, marks[index + 1], text)) return;
    kept.push(mark);
    if (mark.name) open = mark;
  });
  return kept;
}

/** Leaves out the marks that are HTML: a `<q>` that is closed, and an `<a>` within an answer. */
function delimitersAmong(marks: Mark[], text: string): Array<Mark & { name: FieldName }> {
  const found: Array<Mark & { name: FieldName }> = [];
  marks.forEach(({ name, start, end, isOtherCase }, index) => {
    const open = found.at(-1)?.name;
    const next = marks[index + 1];
    const isQuotation = next && !next.name && text.slice(start, end).toLowerCase() === '<q>';
    if (!name || (isQuotation && open !== 'category')) return;
    if (name !== 'answer' || open !== 'answer') found.push({ name, start, end, isOtherCase });
  });
  return found;
}

/** Keeps a key's name such as `<Q>` from being read as a tag, which would hide it. */
function withCapitalsAsText(html: string, settings: Settings): string {
  const marks = marksIn(html, settings);
  const isClosed = (index: number): boolean => index + 1 < marks.length && !marks[index + 1]?.name;
  const starts = new Set(
    marks.flatMap(({ name, isOtherCase, start }, index) =>
      name && isOtherCase && !(name === 'question' && isClosed(index)) ? start : [],
    ),
  );
  return starts.size === 0
    ? html
    : html.replace(/</g, (sign, at) => (starts.has(at) ? '&lt;' : sign));
}

/** Turns offsets, which must be asked for in order, into places. */
function placesIn(text: string): (offset: number) => Place {
  let [line, lineStart, reached] = [1, 0, 0];
  return (offset) => {
    for (; reached < offset; reached++) {
      if (text[reached] === '\n') [line, lineStart] = [line + 1, reached + 1];
    }
    return placeAt(undefined, line, offset - lineStart + 1);
  };
}

function readTagged(text: string, settings: Settings, report: Reporter): Entries {
  const marks = delimitersAmong(withoutOtherCase(marksIn(text, settings), text), text);
  const odd = marks.find(({ isOtherCase }) => isOtherCase);
  if (odd) {
    const written = text.slice(odd.start, odd.end);
    const reason = `"${written}" is read as "${settings.delimiters[odd.name]}", but makefaq would take it for text`;
    report.warn('delimiter-case', reason, placesIn(text)(odd.start));
  }
  const placeOf = placesIn(text);
  const fieldAt = (start: number, end: number | undefined): Field => {
    const written = text.slice(start, end);
    const blank = written.length - written.trimStart().length;
    return { html: withCapitalsAsText(written.trim(), settings), place: placeOf(start + blank) };
  };
  const preamble = fieldAt(0, marks[0]?.start);
  const entries: Fields[] = [];
  marks.forEach(({ name, start, end }, index) => {
    let entry = entries.at(-1);
    if (!entry || name === 'category' || entry[name] || entry.answer) {
      // A question without a category of its own stays in the one before.
      entry = { place: placeOf(start), category: entry?.category };
      entries.push(entry);
    }
    entry[name] = fieldAt(end, marks[index + 1]?.start);
  });
  return { preamble, entries };
}

function fieldsOfLine(text: string, line: number, delimiter: string): Fields {
  const [category = '', question = '', ...rest] = text.split(delimiter);
  let column = 1;
  const [first, second, third] = [category, question, rest.join(delimiter)].map((html) => {
    const place = placeAt(undefined, line, column);
    column += html.length + delimiter.length;
    return { html: html.trim(), place };
  });
  return { place: placeAt(undefined, line), category: first, question: second, answer: third };
}

function readLines(text: string, { delimiters }: Settings, report: Reporter): Entries {
  const preamble: Field = { html: '', place: placeAt(undefined, 1) };
  const entries: Fields[] = [];
  text.split('\n').forEach((line, index) => {
    if (line.includes(delimiters.line)) {
      entries.push(fieldsOfLine(line, index + 1, delimiters.line));
      return;
    }
    const answer = entries.at(-1)?.answer;
    if (answer) answer.html += `\n${line}`;
    else preamble.html += `${line}\n`;
    if (!line.trim()) return;
    const fate = answer ? 'joins the answer before it' : 'is kept as an introduction';
    const reason = `This line has no "${delimiters.line}" between its fields, and ${fate}`;
    report.warn('missing-delimiter', reason, placeAt(undefined, index + 1));
  });
  return { preamble, entries };
}

/** The first line that shows a form decides, since an answer may hold the other form's marks. */
function formOf(text: string, settings: Settings): 'tags' | 'lines' {
  const [first] = marksIn(text, settings).filter(({ name }) => name && name !== 'answer');
  if (!first) return 'lines';
  const before = text.slice(0, first.start).split('\n');
  const isEntry = (line: string): boolean => line.split(settings.delimiters.line, 3).length === 3;
  const isInQuestion = before.at(-1)?.includes(settings.delimiters.line);
  const opensTagged = first.name === 'category' && !before.at(-1)?.trim();
  return !opensTagged && (isInQuestion || before.some(isEntry)) ? 'lines' : 'tags';
}

export function readEntries(text: string, settings: Settings, report: Reporter): Entries {
  const form = settings.form ?? formOf(text, settings);
  return form === 'tags' ? readTagged(text, settings, report) : readLines(text, settings, report);
}
