import {
  type Document,
  type FormatContext,
  type FormatPlugin,
  formatPlugin,
  type OutputFile,
  type Refinement,
  reportFallbacks,
  withUprightImages,
} from '@pincite/model';
import { onLines, toXml, x } from '@pincite/xml';
import { mainBody, notesBody } from './bodies.js';
import { description } from './description.js';
import { binaries } from './images.js';
import type { State } from './state.js';

const NAMESPACES = {
  xmlns: 'http://www.gribuser.ru/xml/fictionbook/2.0',
  'xmlns:l': 'http://www.w3.org/1999/xlink',
};

const SHOWS: Refinement[] = [
  'formula',
  'figure',
  'callout',
  'span',
  'listNumbers',
  'language',
  'direction',
];

export function toFb2(given: Document, context: FormatContext): OutputFile[] {
  const document = withUprightImages(given, context.report);
  reportFallbacks(document, context.report, { name: 'FictionBook', shows: SHOWS });
  if (document.refinements.has('formula')) {
    const reason = 'FictionBook has no mathematics, so formulas are written as plain text';
    context.report.warn('formula-simplified', reason, document.refinements.get('formula'));
  }
  const state: State = {
    document,
    context,
    binaries: new Map(),
    depth: 0,
    isQuoted: false,
    direction: document.direction,
  };
  const text = [description(state), mainBody(state), notesBody(state)];
  const book = x('FictionBook', NAMESPACES, onLines(text, binaries(state)));
  return [{ path: `${context.name}.fb2`, content: toXml(book) }];
}

/** The unified plugin. */
export const fb2Stringify: FormatPlugin = formatPlugin(toFb2);
