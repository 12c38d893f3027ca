import {
  type Document,
  type FormatContext,
  type FormatPlugin,
  formatPlugin,
  generatedMatter,
  type OutputFile,
} from '@pincite/model';
import { blocks } from './blocks.js';
import { noteLines, partLines, titled, titleLines } from './generated.js';
import { indented, type State } from './state.js';
import { spaced } from './wrap.js';

const DEFAULT_WIDTH = 78;

export function toText(document: Document, context: FormatContext): OutputFile[] {
  const { labels } = document;
  const { width, notes, 'line-ends': lineEnds } = context.options;
  const footnotes = notes === 'foot' ? noteLines : undefined;
  const state: State = indented(
    { document, context, width: Number(width ?? DEFAULT_WIDTH), addresses: [], footnotes },
    0,
  );
  const matter = generatedMatter(document, context.options);
  const lines = spaced([
    titleLines(state),
    ...matter.front.map((part) => partLines(part, state)),
    blocks([...document.front, ...document.body], state),
    titled(labels.notes, footnotes ? [] : noteLines(document.notes, state), state),
    ...matter.back.map((part) => partLines(part, state)),
  ]);
  const lineEnd = lineEnds === 'crlf' ? '\r\n' : '\n';
  return [{ path: `${context.name}.txt`, content: lines.join(lineEnd) + lineEnd }];
}

/** The unified plugin. */
export const textStringify: FormatPlugin = formatPlugin(toText);
