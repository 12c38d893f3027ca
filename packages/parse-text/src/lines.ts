// biome-ignore-all lint/suspicious/noControlCharactersInRegex: typewriter text is made of them
import { type Place, placeAt } from '@pincite/model';

export interface Line {
  /** The line's number, counted from 1. */
  number: number;
  indent: number;
  /** The line's text, without the indent, overstrikes or trailing spaces. */
  text: string;
  /** `text`, with each overstruck character put after `BOLD` or `UNDERLINED`. */
  marked: string;
  startsPage?: boolean;
}

export const BOLD = '\x01';
export const UNDERLINED = '\x02';
const MARKS = /[\x01\x02]/g;
const TAB_WIDTH = 8;

/** Returns what a printer shows of characters that are struck on one spot. */
function resolveOverstrike(stack: string): string {
  const characters = stack.split('\b');
  const shown = characters.findLast((each) => each !== '_') ?? '_';
  if (characters.includes('+') && characters.includes('o')) return '•';
  if (shown === ' ') return shown;
  return (characters.includes('_') && shown !== '_' ? UNDERLINED : BOLD) + shown;
}

function withoutTabs(line: string): string {
  let column = 0;
  return line.replace(/([^\t]*)(\t?)/g, (_, before: string, tab: string) => {
    column += before.replace(MARKS, '').length;
    const gap = tab ? TAB_WIDTH - (column % TAB_WIDTH) : 0;
    column += gap;
    return before + ' '.repeat(gap);
  });
}

function readLine(written: string, index: number): Line {
  let line = written;
  if (/[\x01\x02\b\t\f\x1b]/.test(line)) {
    line = line.replace(/[\x01\x02\f]|\x1b\[[\d;]{0,20}m/g, '');
    line = withoutTabs(
      line.replace(/[^\b](?:[\b][^\b]){1,20}/gu, resolveOverstrike).replaceAll('\b', ''),
    );
  }
  const marked = line.trim();
  const indent = marked ? line.length - line.trimStart().length : 0;
  const text = marked.replace(MARKS, '');
  return { number: index + 1, indent, text, marked, startsPage: written.includes('\f') };
}

export const readLines = (text: string): Line[] => text.split('\n').map(readLine);
export const placeOf = (line: Line): Place => placeAt(undefined, line.number, line.indent + 1);
/** Chinese, Japanese and Korean characters, each of which takes two columns. */
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]/g;
export const wideIn = (text: string): number => text.match(WIDE)?.length ?? 0;
export const widthOf = ({ indent, text }: Line): number => indent + text.length + wideIn(text);
export const isRule = (line: Line | undefined): boolean =>
  line !== undefined && /^(?:-{10,}|_{10,}|={10,}|\*{10,}|[─━]{10,})$/.test(line.text);
/** Whether a line holds no words: it is empty, a rule, or past either end. */
export const isGap = (line: Line | undefined): boolean => !line?.text || isRule(line);

/** How the prose of a text is set. */
export interface TextLayout {
  margin: number;
  width: number;
}

export function detectLayout(lines: Line[]): TextLayout {
  const full = lines.filter((line) => widthOf(line) - line.indent > 40 && !isRule(line));
  const middle = (values: number[], share: number): number | undefined =>
    values.sort((a, b) => a - b)[Math.floor(values.length * share)];
  return {
    margin:
      middle(
        full.map(({ indent }) => indent),
        0.25,
      ) ?? 0,
    width: middle(full.map(widthOf), 0.75) ?? 72,
  };
}

/** A no-break space parts words as any other does. */
export const wordsOf = (text: string): string[] => text.split(/[ \u00a0\u202f]/);
