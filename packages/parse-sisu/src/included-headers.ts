/** From an included file, SiSU 7 drops each paragraph with a line like a header, and the paragraph after it. */
import type { Reporter, SourceText } from '@pincite/model';
import type { Chunk } from './chunks.js';
import { warnOfNumbers } from './faults.js';
import { isComment, type Line, padded, runsOf } from './lines.js';
import { HEADER_LIKE } from './markers.js';

const hasHeader = (run: Line[] = []): boolean => run.some((line) => HEADER_LIKE.test(padded(line)));

export function linesLostToHeaders(lines: Line[]): Set<Line> {
  const runs = runsOf(lines);
  return new Set(runs.filter((run, at) => hasHeader(run) || hasHeader(runs[at - 1])).flat());
}

/** The lines whose loss would change numbers. A block that holds a header has a warning of its own. */
function markersOf(chunk: Chunk): Line[] {
  if (chunk.kind === 'block') return hasHeader(chunk.lines) ? [] : chunk.bounds;
  return chunk.kind === 'directive' && chunk.directive.startsWith('numbers') ? [chunk.line] : [];
}

/** Rescues text among the lost lines, and warns where a marker is among them. */
export function afterHeaders(chunk: Chunk, lost: ReadonlySet<Line>, report: Reporter): Chunk {
  if (chunk.kind === 'text') {
    const isLost = chunk.lines.some((line) => lost.has(line));
    return isLost ? { lostTo: 'it follows a header in an included file', ...chunk } : chunk;
  }
  const marker = markersOf(chunk).find((line) => lost.has(line));
  if (marker) warnOfNumbers('loses a marker next to a header in an included file', marker, report);
  return chunk;
}

/** At this stage a line of spaces ends no paragraph for SiSU, so a header takes more with it. */
export function checkSpacedHeaders({ text }: SourceText, lines: Line[], report: Reporter): void {
  let start = 0;
  for (const paragraph of text.split('\n\n')) {
    const end = start + paragraph.split('\n').length;
    const runs = runsOf(lines.slice(start, end));
    const header = runs.findIndex(hasHeader);
    const isText = (run: Line[], at: number): boolean =>
      !hasHeader(run) && (at > header || !run.some(isComment));
    const line = header === -1 ? undefined : runs.find(isText)?.[0];
    if (line)
      warnOfNumbers('loses text that only a line of spaces parts from a header', line, report);
    start = end + 1;
  }
}
