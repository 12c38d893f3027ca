import { isoDate, type Metadata, metadataFrom, oneLine, statedDate } from '@pincite/model';
import { titleOf } from './contents.js';
import { type Found, headingAt, underlineOf } from './headings.js';
import { unwrap } from './inlines.js';
import { isGap, type Line, wordsOf } from './lines.js';

const DATE =
  /(?<![\w.])(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4}|(?:\d\d?(?:st|nd|rd|th)? )?[a-z]{3,9}\.?(?: \d\d?(?:st|nd|rd|th)? ?)?,? \d{4})(?:[T ]\d\d:\d\d(?::\d\d)?(?: ?(?:Z|UTC|GMT|[+-]\d\d:?\d\d))?)?\b/gi;
const NO_ABSTRACT =
  /^(?:revision|copyright|permission|legal|©|\(c\))|Revision History|Revised by:/i;
/** Front matter is short, and a text without headings is not all front matter. */
const MOST_LINES = 400;

const textOf = (lines: Line[]): string => oneLine(unwrap(lines.map(({ text }) => text)));

/** The opening line, if it stands apart and is no sentence, salutation or numbered heading. */
export function findTitle(lines: Line[]): Found | undefined {
  const start = lines.findIndex((line) => !isGap(line) && titleOf(line.text).key);
  if (start === -1 || lines.slice(0, start).some(({ text }) => /\w/.test(text))) return undefined;
  const title = headingAt(lines, start, 1);
  const text = textOf(title.lines);
  if (/^(?:\d[\d.]*\.\s|(?:table of )?contents$)/i.test(text)) return undefined;
  if (underlineOf(lines, start) || (/how-?to/i.test(text) && title.lines.length <= 2)) return title;
  const standsApart = isGap(lines[title.end]) || /^by\b/i.test(lines[title.end]?.text ?? '');
  return standsApart && text.length <= 100 && !/[.,:;!]$/.test(text) ? title : undefined;
}

function chunksOf(lines: Line[]): Line[][] {
  const chunks: Line[][] = [];
  lines.forEach((line, index) => {
    if (isGap(line)) return;
    if (isGap(lines[index - 1])) chunks.push([]);
    chunks.at(-1)?.push(line);
  });
  return chunks;
}

function authorsIn(line: string): string[] {
  const [byline = ''] = line
    .replace(/^(?:(?:\w+ )?by|authors?)\b:?\s*/i, '')
    .replace(/\([^()]*\)\s*/g, '')
    .split(/\s*[<[]|\s\S*@|\s-\s/);
  const isName = (name: string): boolean =>
    /^\p{Lu}[\p{L}.'’-]*(?: [\p{L}.'’-]+){0,4}$/u.test(name) &&
    !/\p{Ll}{4}\.$|^(?:revision|abstract|version|copyright|table of|contents)\b/iu.test(name);
  return byline
    .split(/,|&|\band\b/)
    .map(oneLine)
    .filter(isName);
}

/** What the lines between the title and the first heading or the contents say of the document. */
export function metadataOf(title: Found | undefined, front: Line[]): Metadata {
  if (!title) return {};
  const lines = front.slice(0, MOST_LINES).filter(({ text }) => text.length < 2000);
  const chunks = chunksOf(lines).map(textOf);
  const byline = lines.find(({ text }) => text)?.text ?? '';
  const dated = lines
    .filter(({ text }) => text && (text.length < 50 || /^Revision/.test(text)))
    .slice(0, 30);
  const dates = dated.flatMap(({ text }) => text.match(DATE) ?? []);
  const date = dates
    .map((each) => each.replace(' ,', ','))
    .find((each) => isoDate(statedDate('published', each).value));
  const prose = chunks.filter(
    (text) => wordsOf(text).length > 6 && /[.!]/.test(text.slice(-2)) && !NO_ABSTRACT.test(text),
  );
  const labelled = chunks.findIndex((text) => /^abstract:?$/i.test(text));
  const abstract = labelled === -1 ? prose[0] : chunks[labelled + 1];
  return metadataFrom([
    ['title', textOf(title.lines)],
    ...authorsIn(byline.slice(0, 200)).map((name) => ['author', name] as const),
    ['date', date ?? ''],
    ['description', abstract?.replace(/^abstract:? /i, '') ?? ''],
  ]);
}
