/** Composite documents: `<< file.ssi`. */
import type { ParseContext, SourceText } from '@pincite/model';
import { type Chunk, chunksOf } from './chunks.js';
import { checkIncludedBlock, checkIncludeForm, checkIncludes, checkLineEnds } from './faults.js';
import { readHeader } from './header/fields.js';
import { afterHeaders, checkSpacedHeaders, linesLostToHeaders } from './included-headers.js';
import { isComment, type Line, linesOf, placeOf } from './lines.js';
import { HEADING } from './markers.js';
import type { LineRewriter } from './substitute.js';

function firstLine(chunk: Chunk | undefined): string {
  return (chunk?.kind === 'text' && chunk.lines[0]?.text) || '';
}

/** An included file loses its header and its conditional headings. */
function includedChunks(source: SourceText, context: ParseContext): Chunk[] {
  const lines = linesOf(source);
  const { fields, body } = readHeader(lines, context.report);
  // A comment right above the first text belongs to that text, and not to the header.
  const above = lines[lines.length - body.length - 1];
  const afterHeader = above && isComment(above) ? [above, ...body] : body;
  // With no header, a lone `%` at the top is a paragraph, as it is elsewhere.
  const isLonePercent = ({ text }: Line): boolean => /^%+$/.test(text);
  const top = lines.slice(0, lines.length - body.length);
  const isAllBody = fields.size === 0 && top.some(isLonePercent);
  const chunks = chunksOf(isAllBody ? lines : afterHeader, context.report);
  const lost = linesLostToHeaders(lines);
  // A header of another generation costs the paragraph after it too.
  const [first] = body;
  if (first && fields.size > 0 && !top.some((line) => lost.has(line)) && !HEADING.test(first.text))
    lost.add(first);
  checkSpacedHeaders(source, lines, context.report);
  for (const chunk of chunks) if (chunk.kind === 'block') checkIncludedBlock(chunk, context.report);
  return chunks
    .filter((chunk) => !HEADING.exec(firstLine(chunk))?.[2])
    .map((chunk) => afterHeaders(chunk, lost, context.report));
}

function expand(chunks: Chunk[], source: SourceText, context: ParseContext): Chunk[] {
  checkLineEnds(source, context.report);
  checkIncludes(source, context.report);
  return chunks.flatMap((chunk) => {
    if (chunk.kind !== 'include') return chunk;
    const place = placeOf([chunk.line]);
    if (!context.include) {
      context.report.error(
        'missing-include',
        `Cannot include "${chunk.path}": no files can be read here`,
        place,
      );
    }
    const included = context.include?.(chunk.path, source, place);
    if (!included) return [];
    checkIncludeForm(chunk.line, context.report);
    return expand(includedChunks(included, context), included, context);
  });
}

/** The chunks of a document and of all that it includes, with substitutions made outside code. */
export function chunksWithIncludes(
  lines: Line[],
  source: SourceText,
  substitute: LineRewriter,
  context: ParseContext,
): Chunk[] {
  return expand(chunksOf(lines, context.report), source, context).map((chunk) => {
    const takesSubstitutions =
      chunk.kind === 'text' || (chunk.kind === 'block' && chunk.name !== 'code');
    return takesSubstitutions ? { ...chunk, lines: substitute(chunk.lines) } : chunk;
  });
}
