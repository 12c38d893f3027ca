/** This module makes text and bodies fit to stand within a larger Markdown file. */
import { oneLine, SILENT } from '@pincite/model';
import { markdownToBlocks } from '@pincite/parse-markdown';

const DEEPEST = 6;

export function escaped(text: string): string {
  return oneLine(text)
    .replace(/[\\`*[\]<]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|#$/gu, '\\$&')
    .replace(/^[#>+=~-]/, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2');
}

/** A fence that is left open would swallow the rules after it. */
function closed(body: string): string {
  let open: string | undefined;
  for (const [, fence = '', rest = ''] of body.matchAll(/^(`{3,}(?!.*`)|~{3,})(.*)$/gm)) {
    if (!open) open = fence;
    else if (fence.startsWith(open) && !rest.trim()) open = undefined;
  }
  const swallows =
    open && markdownToBlocks(`${body}\n\n# end`, { report: SILENT }).at(-1)?.type === 'code';
  return swallows ? `${body}\n${open}` : body;
}

/** Replaces the marks of the heading that starts on a line. A heading in HTML is left alone. */
function setHeadingMarks(lines: string[], at: number, marks: string): void {
  const line = lines[at] ?? '';
  if (/^ {0,3}#/.test(line)) lines[at] = line.replace(/^ *#+/, marks);
  if (/^ {0,3}[#<]/.test(line)) return;
  let underline = at + 1;
  while (lines[underline]?.trim() && !/^ {0,3}(?:=+|-+) *$/.test(lines[underline] ?? ''))
    underline++;
  if (!lines[underline]?.trim()) return;
  lines.splice(at, underline - at + 1, `${marks} ${oneLine(lines.slice(at, underline).join(' '))}`);
}

/** The body as it is written, but with its headings below `depth`. */
export function nested(body: string, depth: number): string {
  if (!/^ {0,3}(?:#|=+ *$|-+ *$)/m.test(body)) return closed(body);
  const headings = markdownToBlocks(body, { report: SILENT }).filter(
    (block) => block.type === 'heading',
  );
  const highest = headings.reduce<number>((least, each) => Math.min(least, each.depth), DEEPEST);
  const lines = body.split('\n');
  for (const heading of headings.toReversed()) {
    const at = (heading.position?.start.line ?? 0) - 1;
    const marks = '#'.repeat(Math.min(DEEPEST, depth + 1 + heading.depth - highest));
    setHeadingMarks(lines, at, marks);
  }
  return closed(lines.join('\n'));
}
