/** One file of a book, read by the parser that suits it. */
import {
  Fault,
  type ParseContext,
  type Place,
  placeAt,
  type Root,
  type SourceText,
  walk,
} from '@pincite/model';
import type { FileItem } from './items.js';
import type { NoteExchange } from './notes.js';

export interface ParsedFile {
  item: FileItem;
  /** The file's path from the book's folder. */
  path: string;
  /** The file's name without folder or extension. */
  name: string;
  text: string;
  tree: Root;
}

/** A parser takes its text for the main document, so it leaves the file out of its places. */
const inFile = (file: string, place: Place | undefined): Place =>
  place ? { ...place, file: place.file ?? file } : placeAt(file, 1);

function setSourceFile(tree: Root, file: string): void {
  const { files = [], style, references = [] } = tree.metadata?.bibliography ?? {};
  for (const named of [...files, ...references, ...(style ? [style] : [])])
    named.position = inFile(file, named.position);
  walk(tree, (node) => {
    // Images and links are looked for beside the file that their place names.
    if (node.position || node.type === 'image' || node.type === 'link')
      node.position = inFile(file, node.position);
    for (const anchor of 'anchors' in node ? (node.anchors ?? []) : [])
      anchor.position &&= inFile(file, anchor.position);
  });
}

function parse(
  source: SourceText,
  item: FileItem,
  context: ParseContext,
  defaults: ParseContext['options'],
): Root | undefined {
  const { report } = context;
  try {
    return context.parserFor?.(
      source,
      item.markup,
      defaults,
    )(source, {
      ...context,
      report: {
        warn: (rule, reason, place) => report.warn(rule, reason, inFile(source.path, place)),
        error: (rule, reason, place) => report.error(rule, reason, inFile(source.path, place)),
      },
    });
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const reason = error.message.replace('--from', '"markup"');
    const rule = error.ruleId === 'usage' ? 'bad-book' : error.ruleId;
    report.error(rule, `Cannot bind "${item.path}". ${reason}`, item.place);
    return undefined;
  }
}

export function readBookFile(
  item: FileItem,
  book: SourceText,
  context: ParseContext,
  notes?: NoteExchange,
  project?: { options: ParseContext['options'] },
): ParsedFile | undefined {
  // Other tools build a project that lists a missing file, so there it costs only itself.
  const source = context.include?.(item.path, book, item.place, { dispensable: !!project });
  const tree =
    source &&
    parse(source, item, { ...context, bookNotes: notes?.forFile(source.path) }, project?.options);
  if (!source || !tree) return undefined;
  if (tree.metadata?.draft) {
    context.report.warn('draft-left-out', `"${item.path}" is a draft, and is left out`, item.place);
    return undefined;
  }
  setSourceFile(tree, source.path);
  const name = (source.path.split('/').at(-1) ?? '').replace(/(?<=.)\.[^.]*(?:\.gz)?$/, '');
  return { item, path: source.path, name, text: source.text, tree };
}
