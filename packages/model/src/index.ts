export {
  absoluteAddress,
  decodeReference,
  encodeReference,
  rawMarkup,
  safeAddress,
} from './address.js';
export { assetFiles, assetPath, withUprightImages } from './assets.js';
export { linkAddresses } from './bare-addresses.js';
export {
  type Bibliography,
  bibliographyField,
  joinBibliographies,
  type NamedFile,
} from './bibliography.js';
export { columnShares, fitColumns } from './column-shares.js';
export { type CompileOptions, compile } from './compile.js';
export type * from './contracts/collection.js';
export type * from './contracts/format.js';
export type * from './contracts/options.js';
export type * from './contracts/parser.js';
export type * from './contracts/parser-entry.js';
export type * from './contracts/planner.js';
export type * from './contracts/plugin.js';
export type * from './contracts/project-kind.js';
export type * from './contracts/site.js';
export type * from './contracts/transform.js';
export { isoDate, statedDate, statedMoment } from './dates.js';
export { Fault, placeAt, type Reporter, reporterFor, SILENT } from './diagnostics.js';
export type * from './document.js';
export { reportFallbacks } from './fallbacks.js';
export { metadataFrom } from './fields.js';
export {
  type GeneratedEntry,
  type GeneratedFacts,
  type GeneratedList,
  type GeneratedMatter,
  type GeneratedPart,
  generatedMatter,
  type MatterOptions,
} from './generated-matter.js';
export { type Labels, labelsFor } from './labels/index.js';
export { baseLanguage, directionOf, languageCode, languageTag } from './language.js';
export { linesOf } from './lines.js';
export type * from './metadata.js';
export { personNamed, statedAs } from './metadata.js';
export { didYouMean } from './nearest.js';
export { compareOcns, inNumberOrder, isOcn, ocnAfter } from './ocn.js';
export { packIds, unpackIds } from './packed-ids.js';
export { type Paper, paperOf } from './paper.js';
export { describeImage, type ImageReader } from './passes/images.js';
export type { Library, LibraryEntry } from './passes/links.js';
export { allSections } from './passes/outline.js';
export {
  type CalloutKind,
  calloutKindOf,
  isCallout,
  titleOf,
} from './passes/refinements/callouts.js';
export { captionOf, isFigure } from './passes/refinements/figures.js';
export { equationLabelsOf, type FormulaNode, isFormula } from './passes/refinements/formulas.js';
export { encodePath, portablePath } from './paths.js';
export { type Phrase, phrasesOf } from './phrases.js';
export type * from './refinements.js';
export type * from './source-text.js';
export {
  drawnCells,
  drawnRows,
  type GridCell,
  type GridColumn,
  type GridOptions,
  type GridRow,
  type TableGrid,
  tableGrid,
} from './table-grid.js';
export { oneLine, passageText, proseOf, slugOf, textOf, uniqueNames } from './text.js';
export { markTitle } from './title.js';
export type * from './tree.js';
export {
  type FormatPlugin,
  formatPlugin,
  numberObjects,
  type ParserPlugin,
  parserPlugin,
} from './unified.js';
export { type Handlers, handle, isPassage, passageNodes, rewriteInlines, walk } from './walk.js';
export { oddSpaceIn } from './yaml-spaces.js';
