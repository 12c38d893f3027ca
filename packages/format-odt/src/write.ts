import {
  type Document,
  type FormatContext,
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
import { layoutOf } from './layout.js';
import { metaFile } from './meta.js';
import { MEDIA_TYPE, manifest, odfFile, type PackageFile, settingsFile } from './odf.js';
import type { State } from './state.js';
import { fonts, stylesFile } from './styles/index.js';

/**
 * LibreOffice sets formulas on the baseline only if it is told to. It takes a file that has
 * settings, but not the others here, for one of its first version, and would lay it out so.
 */
const FORMULA_SETTINGS = {
  MathBaselineAlignment: true,
  PrinterIndependentLayout: 'high-resolution',
  AddExternalLeading: true,
  AddParaSpacingToTableCells: true,
  UseFormerLineSpacing: false,
  UseFormerObjectPositioning: false,
  UseFormerTextWrapping: false,
  UseOldNumbering: false,
  ConsiderTextWrapOnObjPos: false,
  IgnoreFirstLineIndentInNumbering: false,
  DoNotResetParaAttrsForNumFont: false,
  DoNotCaptureDrawObjsOnPage: false,
};

function initialState(document: Document, context: FormatContext): State {
  const layout = layoutOf(document, context);
  return {
    document,
    context,
    layout,
    blocks,
    automatic: new Map(),
    formulas: [],
    pending: { pageBreak: false },
    pages: { isTurned: false, hasTurned: false },
    style: 'Text_20_body',
    indent: 0,
    listDepth: 0,
    width: layout.textWidth,
    room: layout.textWidth,
    language: document.language,
    direction: document.direction,
    fontSize: layout.fontSize,
  };
}

function contentFile(state: State): string {
  const { document, context } = state;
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

export function writeOdt(given: Document, context: FormatContext): OutputFile[] {
  const document = withUprightImages(given, context.report);
  const state = initialState(document, context);
  const { layout, pages, formulas } = state;
  const part = (path: string, content: string): PackageFile => ({
    path,
    mediaType: 'text/xml',
    content,
  });
  const files = [
    part('content.xml', contentFile(state)),
    part('styles.xml', stylesFile(document, layout, pages.hasTurned)),
    part('meta.xml', metaFile(document)),
    ...(formulas.length > 0 ? [part('settings.xml', settingsFile(FORMULA_SETTINGS))] : []),
    ...formulas.flatMap((formula) => formula.files),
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
    {
      path: 'META-INF/manifest.xml',
      content: manifest(
        files,
        formulas.map(({ folder }) => folder),
      ),
    },
  ]);
  return [{ path: `${context.name}.odt`, content }];
}
