import {
  assetFiles,
  baseLanguage,
  type Document,
  type FormatContext,
  type FormatPlugin,
  formatPlugin,
  type OutputFile,
  reportFallbacks,
  withUprightImages,
} from '@pincite/model';
import { noteText } from './blocks.js';
import { escapeLine } from './escape.js';
import { indexLinesOf } from './generated.js';
import { allNodes } from './nodes.js';

/** Info has no use for the language of a phrase, and shows ruby best in brackets. */
const SHOWN = [
  'formula',
  'figure',
  'callout',
  'cellBlocks',
  'listNumbers',
  'language',
  'ruby',
] as const;

function sourceOf(document: Document, context: FormatContext): string {
  reportFallbacks(document, context.report, { name: 'Texinfo', shows: SHOWN });
  const language = baseLanguage(document.language);
  const indexLines = indexLinesOf(document.index);
  return [
    '\\input texinfo',
    '@documentencoding UTF-8',
    // Texinfo knows only the two-letter codes.
    ...(language.length === 2 ? [`@documentlanguage ${language}`] : []),
    `@settitle ${escapeLine(document.title)}`,
    '@paragraphindent 0',
    '',
    allNodes({ document, context, indexLines, references: [], noteText }),
    '',
    '@bye\n',
  ].join('\n');
}

export function toTexinfo(given: Document, context: FormatContext): OutputFile[] {
  const document = withUprightImages(given, context.report);
  const content = sourceOf(document, context);
  return [{ path: `${context.name}.texi`, content }, ...assetFiles(document)];
}

/** An Info file. It needs GNU Texinfo's `makeinfo`, and throws a `Fault` without it. */
export async function toInfo(document: Document, context: FormatContext): Promise<OutputFile[]> {
  const { makeinfo } = await import('#makeinfo');
  const content = await makeinfo(sourceOf(document, context), context.name, context.report);
  return [{ path: `${context.name}.info`, content }];
}

/** The unified plugin. */
export const texinfoStringify: FormatPlugin = formatPlugin(toTexinfo);
