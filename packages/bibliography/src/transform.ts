/** Formats the citations of a tree, and adds the list of the works that they cite. */
import {
  type Bibliography,
  Fault,
  type Inline,
  type Paragraph,
  type Root,
  rewriteInlines,
  type TransformContext,
} from '@pincite/model';
import { CitationWriter, closeUp } from './citations.js';
import { Engine } from './csl/engine.js';
import { localeFor } from './csl/locales.js';
import { limitDisambiguation } from './csl/look-alikes.js';
import { nodesOf } from './csl/output.js';
import { defaultStyle, readStyle } from './csl/style.js';
import type { Element } from './csl/xml.js';
import { type Occurrence, survey } from './find.js';
import { anchorFor, text, withAddresses } from './links.js';
import { insertList } from './list.js';
import { Selection } from './selection.js';
import { type Library, readLibrary } from './works/library.js';

/** Makes a bare `@name` a reference, if it names an anchor and no work. Returns the other citations. */
function citationsOf(tree: Root, { works }: Library): Occurrence[] {
  const { occurrences, anchors } = survey(tree);
  return occurrences.filter(({ link, citation }) => {
    const [work, other] = citation.works;
    const isBare = work?.form === 'author' && !work.suffix && !other;
    if (!isBare || works.has(work.key) || !anchors.has(work.key)) return true;
    delete link.citation;
    Object.assign(link, { url: `#${encodeURIComponent(work.key)}`, reference: 'name' });
    return false;
  });
}

function select(
  occurrences: Occurrence[],
  { nocite = [] }: Bibliography,
  library: Library,
  { report }: TransformContext,
): Selection {
  const selection = new Selection(library, report);
  for (const { citation, place } of occurrences)
    for (const { key } of citation.works) selection.add(key, place);
  for (const key of new Set(nocite))
    for (const each of key === '*' ? library.works.keys() : [key]) selection.add(each, undefined);
  return selection;
}

/** The engine throws strings too. */
const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

interface Typeset {
  engine: Engine;
  entries: ReturnType<Engine['entries']>;
}

/** A language that the document states counts for more than the style's own. */
function typeset(style: Element, selection: Selection, stated: string | undefined): Typeset {
  const locale = localeFor(stated ?? style.attrs['default-locale'] ?? 'en');
  const engine = new Engine(style, locale, selection.items);
  return { engine, entries: engine.entries() };
}

function paragraphsOf({ entries }: Typeset, { works, items }: Selection): Paragraph[] {
  return entries.map(({ id, runs }) => {
    const { key = '', place } = works.get(id) ?? {};
    const children = nodesOf(runs, (run) => withAddresses(run.text, items.get(id)));
    return {
      type: 'paragraph',
      indent: { first: 0, rest: 1 },
      anchors: [{ name: anchorFor(key) }],
      children: children.length > 0 ? children : [text(key)],
      position: place,
    };
  });
}

/** It changes a tree that has `metadata.bibliography`, and takes that field away. */
export function formatCitations(tree: Root, context: TransformContext): void {
  const settings = tree.metadata?.bibliography;
  if (!settings) return;
  delete tree.metadata?.bibliography;
  if (!settings.files && !settings.references) return;
  const library = readLibrary(settings, context);
  const occurrences = citationsOf(tree, library);
  const selection = select(occurrences, settings, library, context);
  const replacements = new Map<Inline, Inline[]>(
    occurrences.map(({ link }) => [link, link.children]),
  );
  if (selection.items.size > 0) {
    const stated = context.language === 'en' ? tree.metadata?.language && 'en' : context.language;
    const result = inNamedStyle(settings, context, (style) => {
      limitDisambiguation(style, selection.items.values(), context.report);
      return typeset(style, selection, stated);
    });
    const listed = new Set(result.entries.map(({ id }) => id));
    const writer = new CitationWriter(result.engine, selection, listed);
    for (const each of occurrences) {
      try {
        replacements.set(each.link, closeUp(writer.write(each), each));
      } catch (error) {
        const reason = `The style fails on this citation, which stays as written: ${messageOf(error)}`;
        context.report.warn('bad-style', reason, each.place);
      }
    }
    insertList(tree, paragraphsOf(result, selection), context.language);
  }
  rewriteInlines(tree, (node) => replacements.get(node));
}

/** Falls back on the built-in style if the one that the document names cannot be read or run. */
function inNamedStyle(
  { style }: Bibliography,
  context: TransformContext,
  run: (style: Element) => Typeset,
): Typeset {
  try {
    if (style) return run(readStyle(style, context));
  } catch (error) {
    const fault = error instanceof Fault ? error.message : `fails: ${messageOf(error)}`;
    const reason = `The style "${style?.path}" ${fault}. The built-in "author-date" is used`;
    context.report.warn('bad-style', reason, style?.position);
  }
  return run(defaultStyle());
}
