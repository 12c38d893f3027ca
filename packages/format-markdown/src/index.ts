import {
  assetFiles,
  type Document,
  type FormatContext,
  type FormatPlugin,
  formatPlugin,
  generatedMatter,
  type OutputFile,
} from '@pincite/model';
import { blocks, footnote } from './blocks.js';
import { frontMatter, generated, generatedPart, titleLines } from './generated.js';

export function toMarkdown(document: Document, context: FormatContext): OutputFile[] {
  const state = { document, context };
  const matter = generatedMatter(document, context.options);
  const parts = [
    frontMatter(document),
    blocks(document.titleHeading ? [document.titleHeading] : [], state),
    generated([...titleLines(document), ...matter.front.map((part) => generatedPart(part, state))]),
    blocks([...document.front, ...document.body], state),
    ...document.notes.map((note) => footnote(note, state)),
    generated(matter.back.map((part) => generatedPart(part, state))),
  ];
  const content = `${parts.filter(Boolean).join('\n\n')}\n`;
  return [{ path: `${context.name}.md`, content }, ...assetFiles(document)];
}

/** The unified plugin. */
export const markdownStringify: FormatPlugin = formatPlugin(toMarkdown);
