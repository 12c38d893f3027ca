import {
  assetFiles,
  type Document,
  type FormatContext,
  type FormatPlugin,
  formatPlugin,
  type OutputFile,
} from '@pincite/model';
import { onLines, toXml, type XmlContent, x } from '@pincite/xml';
import { flatBlocks } from './flat.js';
import { bookIndex, contents, figureLists, metadata, titlePage } from './generated.js';
import { nestedBlocks, nestedSections } from './nested.js';
import type { State } from './state.js';

function write(form: 'flat' | 'nested', body: XmlContent, state: State): string {
  const { id, language, direction, front } = state.document;
  const attributes = { version: 1, form, name: id, 'xml:lang': language, dir: direction };
  const content = onLines(
    metadata(state),
    titlePage(state),
    contents(state),
    figureLists(state),
    front.length > 0 && x('front', {}, onLines(state.blocks(front, state))),
    x('body', {}, onLines(body)),
    bookIndex(state),
  );
  return toXml(x('document', { xmlns: 'urn:pincite:document', ...attributes }, content));
}

export function toFlatXml(document: Document, context: FormatContext): OutputFile[] {
  const state: State = { document, context, blocks: flatBlocks };
  const content = write('flat', flatBlocks(document.body, state), state);
  return [{ path: `${context.name}.sax.xml`, content }, ...assetFiles(document)];
}

export function toNestedXml(document: Document, context: FormatContext): OutputFile[] {
  const state: State = { document, context, blocks: nestedBlocks };
  const body = [nestedBlocks(document.opening, state), nestedSections(document.sections, state)];
  const content = write('nested', body, state);
  return [{ path: `${context.name}.dom.xml`, content }, ...assetFiles(document)];
}

/** The unified plugins. */
export const flatXmlStringify: FormatPlugin = formatPlugin(toFlatXml);
export const nestedXmlStringify: FormatPlugin = formatPlugin(toNestedXml);
