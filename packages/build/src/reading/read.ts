import {
  baseLanguage,
  compile,
  type Document,
  Fault,
  type FormatOptions,
  type Library,
  type Metadata,
  type ParseContext,
  type ParserEntry,
  type Reporter,
  type SiteFiles,
  type SourceText,
} from '@pincite/model';
import { type Limits, Reader } from '@pincite/source';
import { Diagnostics } from '../common/diagnostics.js';
import type { Source } from '../common/sources.js';
import type { Toolchain } from '../common/toolchain.js';
import { parserFinder } from './bound-parts.js';
import { type Edition, editionOf } from './edition.js';
import { externalAccess } from './external-access.js';
import { translatorOf } from './po.js';
import { FileFinder } from './site-files.js';
import { transformDocument, transformTree } from './transforms.js';

export interface ReadOptions {
  toolchain: Toolchain;
  /** The name of the parser, where the file's name and content are not to decide. */
  from?: string;
  encoding?: string;
  allowOutside?: boolean;
  /** Lets documents run programs. */
  allowExec?: boolean;
  /** By the name of a format or a markup. */
  formatOptions?: Readonly<Record<string, FormatOptions>>;
  /** All the documents of the project, for one that lists them. */
  sources?: readonly Source[];
  /** A folder of the user's that stands in for what a document's `_sisu` does not have. */
  support?: string;
  limits?: Partial<Limits>;
  editorNotes?: boolean;
  library?: Library;
  /** In place of one that lists folders anew for this document. */
  siteFiles?: SiteFiles;
  /** For what a document does not state. */
  defaults?: Metadata;
  /** Hears of each file that is read, and without bytes of each that is looked for. */
  observe?(file: string, bytes?: Uint8Array): void;
}

export interface Reading {
  /** Undefined if the main text could not be read. */
  document: Document | undefined;
  edition?: Edition;
  diagnostics: Diagnostics;
  texts: readonly SourceText[];
  /** It ran a program or listed the project, so its files alone do not decide its text. */
  isVolatile?: boolean;
  /** The bytes of its texts and images, by absolute path. */
  originals: ReadonlyMap<string, Uint8Array>;
}

const STALE_LOCK =
  'The text has changed since its lock. Run "pincite lock" before you publish these numbers';

/** An id becomes a path in the output, so one that a document sets must not lead out of it. */
function checkId(id: string): void {
  const isSafe = id
    .split('/')
    .every((part) => /^[^\\:*?"<>|\p{Cc}]{1,200}$/u.test(part) && !part.startsWith('.'));
  if (!isSafe)
    throw new Fault('bad-id', `"${id}" cannot be an id, since it cannot be the path of a file`);
}

/** A folder such as `om/` may only look like a language, and its author is to hear of that. */
function checkLanguage(
  { language, po }: Source,
  stated: string | undefined,
  report: Reporter,
): void {
  if (!language || !stated || po || baseLanguage(language) === baseLanguage(stated)) return;
  const reason = `The document says that its language is "${stated}", but its path says "${language}", which is used`;
  report.warn('other-language', reason);
}

/** A translation's entries and numbers are those of the original, as its own language words it. */
function treeLanguage({ po, language, originalLanguage }: Source, metadata: Metadata = {}): string {
  return (po === undefined ? language : originalLanguage) ?? metadata.language ?? 'en';
}

function stated(metadata: Metadata = {}): Metadata {
  const isStated = (value: unknown): boolean =>
    value !== undefined && !(Array.isArray(value) && value.length === 0);
  return Object.fromEntries(Object.entries(metadata).filter(([, value]) => isStated(value)));
}

export async function parseContextFor(
  entry: ParserEntry,
  { include, settings }: Reader,
  report: Reporter,
  toolchain: Toolchain,
  optionsByName?: ReadOptions['formatOptions'],
): Promise<ParseContext> {
  const parserFor = entry.partsOf && (await parserFinder(toolchain, optionsByName));
  return { report, include, settings, parserFor, options: optionsByName?.[entry.name] };
}

/** Reads, parses and compiles one source. Never throws: a failure is among the diagnostics. */
export async function readDocument(source: Source, options: ReadOptions): Promise<Reading> {
  const from = options.from ?? source.markup;
  const { toolchain, observe, allowOutside, limits, editorNotes, library } = options;
  const { file, root, bytes, id, language, whyMissing, failure } = source;
  const { encoding = options.encoding, defaults = options.defaults } = source;
  const diagnostics = new Diagnostics(file);
  const { report } = diagnostics;
  const reader = new Reader({
    file,
    root,
    bytes,
    encoding,
    allowOutside,
    support: options.support,
    limits,
    report,
    observe,
    whyMissing,
  });
  const { texts, originals, image: readImage } = reader;
  try {
    if (failure) throw new Fault(failure.ruleId, failure.message);
    const text = reader.main();
    const entry = from ? toolchain.parser(from) : toolchain.parserFor(file, text.text);
    const parse = await entry.load();
    let isVolatile = false;
    const tree = parse(text, {
      language,
      defaultLanguage: defaults?.language,
      site: options.siteFiles ?? new FileFinder().filesAround(source),
      ...(await parseContextFor(entry, reader, report, toolchain, options.formatOptions)),
      ...(await externalAccess(source, options, reader, report, () => {
        isVolatile = true;
      })),
    });
    checkLanguage(source, tree.metadata?.language, report);
    // Authors that the project sets replace the document's in the catalogue too.
    if (source.metadata?.authors) delete tree.metadata?.indexedAuthors;
    if (defaults || source.metadata)
      tree.metadata = { ...defaults, ...stated(tree.metadata), ...source.metadata };
    if (tree.metadata?.id !== undefined) checkId(tree.metadata.id);
    const edition = await editionOf(file, reader, report);
    if (!edition) return { document: undefined, diagnostics, texts, originals };
    const transformContext = {
      report,
      source: text,
      include: reader.include,
      language: language ?? tree.metadata?.language ?? 'en',
    };
    await transformTree(tree, toolchain.transforms, {
      ...transformContext,
      language: treeLanguage(source, tree.metadata),
    });
    const document = compile(tree, {
      renumber: edition.renumber,
      translate: await translatorOf(source, { encoding, limits, report, observe }, texts),
      report,
      id,
      language,
      readImage,
      library,
      editorNotes,
      sources: texts,
    });
    await transformDocument(document, toolchain.transforms, transformContext);
    if (document.passages.length === 0 && !diagnostics.hasErrors)
      report.warn('no-passages', 'This document has no text');
    if (edition.isLocked && edition.isUnrecorded) report.warn('stale-lock', STALE_LOCK);
    return { document, edition, diagnostics, texts, originals, isVolatile };
  } catch (error) {
    diagnostics.caught(error, 'internal', 'Pincite failed on this document');
    return { document: undefined, diagnostics, texts, originals };
  }
}
