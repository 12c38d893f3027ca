import {
  assetFiles,
  type Document,
  type FormatContext,
  type FormatPlugin,
  formatPlugin,
  generatedMatter,
  type OutputFile,
  type Refinement,
  reportFallbacks,
  withUprightImages,
} from '@pincite/model';
import { onLines, toXml, type XmlContent, x } from '@pincite/xml';
import { filled } from './blocks.js';
import { generatedPart } from './generated.js';
import { info } from './info.js';
import { components } from './sections.js';
import type { State } from './state.js';

const SHOWS: Refinement[] = [
  'formula',
  'figure',
  'callout',
  'span',
  'cellBlocks',
  'listNumbers',
  'language',
  'direction',
];

/** A book holds no loose blocks, so what precedes the first heading is a preface. */
function preface(state: State): XmlContent {
  const { front, opening, sections, title } = state.document;
  const loose = [...front, ...opening];
  if (loose.length === 0 && sections.length > 0) return undefined;
  return x('preface', { role: 'opening' }, onLines(x('title', {}, title), filled(loose, state)));
}

export function toDocbook(given: Document, context: FormatContext): OutputFile[] {
  const document = withUprightImages(given, context.report);
  reportFallbacks(document, context.report, { name: 'DocBook', shows: SHOWS });
  const state: State = { document, context, blocks: filled };
  const attributes = {
    xmlns: 'http://docbook.org/ns/docbook',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    version: '5.0',
    'xml:lang': document.language,
    dir: document.direction,
  };
  const matter = generatedMatter(document, context.options);
  const book = onLines(
    info(state),
    matter.front.map(generatedPart),
    preface(state),
    components(document.sections, state),
    matter.back.map(generatedPart),
  );
  const content = toXml(x('book', attributes, book));
  return [{ path: `${context.name}.xml`, content }, ...assetFiles(document)];
}

/** The unified plugin. */
export const docbookStringify: FormatPlugin = formatPlugin(toDocbook);
