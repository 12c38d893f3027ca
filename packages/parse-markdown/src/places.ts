/** markdown-it tells only the line of a token, so its column is looked for in the source. */
import { type Place, placeAt } from '@pincite/model';
import { isRelative, pathBetween, pathFrom } from './paths.js';
import type { Line, Reading } from './reading.js';

/** Searching longer lines, once for each link in them, would not be linear. */
const LONGEST_SEARCHED = 2_000;

/** Lines are those of the body with all that it includes, counted from 0. */
export interface Places {
  placeOf(line: number): Place;
  /** Where `written` next stands in a line; else the start of the line. */
  find(written: string, line: number): Place;
}

export function placeOfLine(reading: Reading, line: Line, column?: number): Place {
  return placeAt(line.includedAt ? line.source.path : reading.start?.file, line.number, column);
}

export function placesIn(text: string, reading: Reading): Places {
  const { start, lines } = reading;
  const placeOf = (index: number, column?: number): Place => {
    const line = lines?.[index] ?? lines?.at(-1);
    if (line) return placeOfLine(reading, line, column);
    return placeAt(start?.file, (start?.start.line ?? 1) + index, column);
  };
  let texts: string[] | undefined;
  let last = { line: -1, end: 0 };
  const find = (written: string, line: number): Place => {
    texts ??= lines?.map((each) => each.text) ?? text.split('\n');
    const source = texts[line] ?? '';
    const from = last.line === line ? last.end : 0;
    const at = source.length > LONGEST_SEARCHED ? -1 : source.indexOf(written, from);
    if (at < 0) return placeOf(line);
    last = { line, end: at + written.length };
    return placeOf(line, at + 1);
  };
  return { placeOf, find };
}

/**
 * Pincite looks for an address beside the file that holds it, but most tools look beside the page
 * that includes that file. This changes such an address so that both find the same.
 */
export function addressRebaser(reading: Reading) {
  const { lines = [], page } = reading;
  const included = lines.filter((line) => line.includedAt && !line.hasOwnLinks);
  const byFile = new Map(included.map((line) => [line.source.path, line]));
  return (node: { url: string; position?: Place | undefined }): void => {
    let line = byFile.get(node.position?.file ?? '');
    if (!line || !isRelative(node.url)) return;
    const [path = '', rest = ''] = node.url.split(/([?#].*)/s);
    const rebased = pathBetween(line.source.path, pathFrom(page.path, path));
    if (rebased !== undefined) node.url = rebased + rest;
    else {
      while (line.includedAt) line = line.includedAt;
      node.position = placeOfLine(reading, line);
    }
  };
}
