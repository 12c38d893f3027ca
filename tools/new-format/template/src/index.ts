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
import { generatedPart } from './generated.js';

export function toSkeleton(document: Document, context: FormatContext): OutputFile[] {
  // Add a kind to `shows` once the format has a form of its own for it.
  reportFallbacks(document, context.report, { name: 'skeleton', shows: ['listNumbers'] });
  const state = { document, context };
  const { titleHeading, title, front, body, notes } = document;
  const matter = generatedMatter(document, context.options);
  const parts = [
    titleHeading ? blocks([titleHeading], state) : `# ${title}`,
    ...matter.front.map((part) => generatedPart(part, state)),
    blocks([...front, ...body], state),
    ...notes.map((note) => `[^${note.mark}] ${blocks(note.children, state)}`),
    ...matter.back.map((part) => generatedPart(part, state)),
  ];
  return [{ path: `${context.name}.skeleton`, content: `${parts.join('\n\n')}\n` }];
}

/** The unified plugin. */
export const skeletonStringify: FormatPlugin = formatPlugin(toSkeleton);
