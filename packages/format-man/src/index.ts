import {
  type Document,
  type FormatContext,
  type FormatPlugin,
  formatPlugin,
  generatedMatter,
  type OutputFile,
  reportFallbacks,
} from '@pincite/model';
import { blocks } from './blocks.js';
import { headerLines, noteLines, partLines, titled, titleLines } from './generated.js';
import { RAW_LINE_END, type State } from './inlines.js';

/** A terminal has no use for the language of a phrase, and shows ruby best in brackets. */
const SHOWN = ['formula', 'figure', 'callout', 'span', 'listNumbers', 'language', 'ruby'] as const;

/** A heading starts a paragraph itself, and mandoc objects to a second start. */
function isNeeded(line: string, index: number, lines: string[]): boolean {
  return line !== '.PP' || !/^\.S[HS] /.test(lines[index - 1] ?? '');
}

export function toMan(document: Document, context: FormatContext): OutputFile[] {
  reportFallbacks(document, context.report, { name: 'A manual page', shows: SHOWN });
  const { labels, front, opening, body } = document;
  const state: State = { document, context, font: 'R', addresses: [] };
  const matter = generatedMatter(document, context.options);
  const lines = [
    headerLines(state),
    titleLines(state),
    matter.front.flatMap(partLines),
    titled(labels.description, blocks([...front, ...opening], state)),
    blocks(body.slice(opening.length), state),
    titled(labels.notes, noteLines(state)),
    matter.back.flatMap(partLines),
  ].flat();
  const page = lines.filter(isNeeded).join('\n').replaceAll(RAW_LINE_END, '\n');
  return [{ path: `${context.name}.7`, content: `${page}\n` }];
}

/** The unified plugin. */
export const manStringify: FormatPlugin = formatPlugin(toMan);
