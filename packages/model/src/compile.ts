import { checkDates } from './dates.js';
import type { Reporter } from './diagnostics.js';
import type { Asset, Document } from './document.js';
import { listFacts } from './facts.js';
import { labelsFor } from './labels/index.js';
import { directionOf } from './language.js';
import { collectTargets } from './passes/anchors.js';
import { buildIndex } from './passes/book-index.js';
import { cleanText } from './passes/clean-text.js';
import { replaceForeignNodes } from './passes/foreign-nodes.js';
import { numberHeadings } from './passes/heading-numbers.js';
import { type ImageReader, loadImages } from './passes/images.js';
import { type Library, resolveLinks } from './passes/links.js';
import { markNotes, removeEditorNotes } from './passes/notes.js';
import { numberPassages } from './passes/object-numbers.js';
import { allSections, nameSection, type Outline, outlineOf } from './passes/outline.js';
import { listFigures } from './passes/refinements/figures.js';
import { completeRefinements } from './passes/refinements/index.js';
import { segment } from './passes/segments.js';
import { regularizeShapes } from './passes/shapes.js';
import type { SourceText } from './source-text.js';
import { oneLine, textOf } from './text.js';
import { titlePageOf } from './title-page.js';
import type { PassageNode, Root } from './tree.js';

export interface CompileOptions {
  report: Reporter;
  /** Used where the metadata sets none. */
  id?: string;
  /** Overrides the metadata, as a language folder does. Without either it is English. */
  language?: string;
  /** Without it, images are linked to as they are written. */
  readImage?: ImageReader;
  /** Without it, relative links are kept as they are written. */
  library?: Library;
  /** False leaves out the editor's two series of notes. */
  editorNotes?: boolean;
  /** Gets the numbered passages, and may give them other numbers, as a lock file does. */
  renumber?(passages: PassageNode[]): void;
  /** Gets the numbered tree, and may give its passages other words. They keep their numbers. */
  translate?(tree: Root): void;
  sources?: readonly SourceText[];
}

function titleOf(
  tree: Root,
  { titleHeading, opening, sections: [first] }: Outline,
  id: string,
): string {
  const stated =
    oneLine(tree.metadata?.title ?? '') || (titleHeading && oneLine(textOf(titleHeading)));
  if (stated || !first) return stated || id;
  // A lesser heading in the middle of the text names only what follows it.
  const isWithin = first.heading.depth > 1 && !first.heading.rank && opening.length > 0;
  return isWithin ? (id.split('/').at(-1) ?? id) : first.title;
}

/** The passes that settle which passages there are, and their numbers. Returns the images. */
function settlePassages(tree: Root, options: CompileOptions): Map<string, Asset> {
  const { report, readImage } = options;
  replaceForeignNodes(tree, report);
  cleanText(tree, report);
  if (options.editorNotes === false) removeEditorNotes(tree);
  regularizeShapes(tree, report);
  const assets = loadImages(tree, readImage, report);
  numberPassages(tree, options.renumber);
  return assets;
}

/** The numbers are settled on the whole original; then the new words are checked as it was. */
function settleTranslated(tree: Root, options: CompileOptions): Map<string, Asset> {
  settlePassages(tree, { ...options, editorNotes: true });
  options.translate?.(tree);
  return settlePassages(tree, { ...options, renumber: undefined });
}

/** Runs every pass over a tree, changing it in place, and returns what formats write from. */
export function compile(tree: Root, options: CompileOptions): Document {
  const { report, readImage } = options;
  const assets = (options.translate ? settleTranslated : settlePassages)(tree, options);
  const metadata = tree.metadata ?? {};
  const id = metadata.id ?? options.id ?? 'document';
  const language = options.language ?? metadata.language ?? 'en';
  const labels = labelsFor(language);
  const direction = directionOf(language);

  checkDates(metadata.dates, report);
  numberHeadings(tree);
  const { numbering, refinements } = completeRefinements(tree, { labels, direction });
  const notes = markNotes(tree, report);
  const outline = outlineOf(tree);
  const title = titleOf(tree, outline, id);
  const { segments, passages } = segment(outline, title);
  const targets = collectTargets(passages, report);
  const writtenLinks = resolveLinks(tree, {
    targets,
    numbered: numbering.byAnchor,
    labels,
    library: options.library,
    report,
  });
  // Resolving a link can change the text of the heading that holds it.
  for (const section of allSections(outline.sections)) nameSection(section);

  const coverUrl = metadata.presentation?.cover?.url;
  const cover = coverUrl === undefined ? undefined : readImage?.(coverUrl);
  if (cover) assets.set(cover.name, cover);
  return {
    id,
    language,
    direction,
    labels,
    title,
    metadata,
    facts: listFacts(metadata, labels),
    tree,
    ...outline,
    titlePage: titlePageOf(title, outline.titleHeading, metadata),
    segments,
    passages,
    passagesById: new Map(passages.map((passage) => [passage.id, passage])),
    passagesByName: new Map([...targets].map(([name, { passage }]) => [name, passage])),
    writtenLinks,
    notes,
    index: buildIndex(passages, language),
    figures: listFigures(numbering),
    refinements,
    assets,
    cover,
    sources: options.sources ?? [],
  };
}
