import {
  type Document,
  type FormatContext,
  type FormatPlugin,
  formatPlugin,
  generatedMatter,
  type OutputFile,
  withUprightImages,
} from '@pincite/model';
import { onLines, x } from '@pincite/xml';
import { toZip } from '@pincite/zip';
import { blocks } from './blocks.js';
import { contents, titlePage } from './front-matter.js';
import { generatedSection } from './generated.js';
import { picturePath } from './image.js';
import { type Layout, layoutOf } from './layout.js';
import { metaFile } from './meta.js';
import { MEDIA_TYPE, manifest, odfFile } from './odf.js';
import type { State } from './state.js';
import { fonts, stylesFile } from './styles/index.js';

function contentFile(document: Document, context: FormatContext, layout: Layout): string {
  const state: State = {
    document,
    context,
    layout,
    blocks,
    automatic: new Map(),
    pending: { pageBreak: false },
    style: 'Text_20_body',
    indent: 0,
    listDepth: 0,
    width: layout.textWidth,
  };
  const matter = generatedMatter(document, { ...context.options, hasOwnContents: true });
  const text = onLines(
    titlePage(state),
    contents(matter, state),
    matter.front.map((part) => generatedSection(part, state)),
    blocks(document.front, state),
    blocks(document.body, state),
    matter.back.map((part) => generatedSection(part, state)),
  );
  const automatic = [...state.automatic.values()].map(({ element }) => element);
  return odfFile(
    'office:document-content',
    fonts(),
    x('office:automatic-styles', {}, onLines(automatic)),
    x('office:body', {}, x('office:text', {}, text)),
  );
}

export function toOdt(given: Document, context: FormatContext): OutputFile[] {
  const document = withUprightImages(given, context.report);
  const layout = layoutOf(document, context);
  const files = [
    { path: 'content.xml', mediaType: 'text/xml', content: contentFile(document, context, layout) },
    { path: 'styles.xml', mediaType: 'text/xml', content: stylesFile(document, layout) },
    { path: 'meta.xml', mediaType: 'text/xml', content: metaFile(document) },
    ...[...document.assets.values()].map(({ name, mediaType, bytes }) => ({
      path: picturePath(name),
      mediaType,
      content: bytes,
      stored: mediaType !== 'image/svg+xml',
    })),
  ];
  const content = toZip([
    { path: 'mimetype', content: MEDIA_TYPE, stored: true },
    ...files,
    { path: 'META-INF/manifest.xml', content: manifest(files) },
  ]);
  return [{ path: `${context.name}.odt`, content }];
}

/** The unified plugin. */
export const odtStringify: FormatPlugin<Uint8Array> = formatPlugin<Uint8Array>(toOdt);
