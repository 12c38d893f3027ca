import {
  type Heading,
  type PassageNode,
  passageNodes,
  placeAt,
  type Reporter,
  type Root,
  type SourceText,
  slugOf,
  textOf,
  walk,
} from '@pincite/model';
import { type Message, matchEntries } from './matching.js';
import { isGenerated, notationOf } from './notation.js';
import { phrasesOf } from './phrases.js';
import { type ByteReader, type Entry, PoError, readEntries } from './po-file.js';
import { MarkupError, rewrite } from './read-notation.js';

interface Translatable extends Message {
  apply(translation: string): void;
}

const CAUSES = {
  missing: 'missing',
  fuzzy: 'fuzzy',
  outdated: 'changed in the original',
  broken: 'with broken markup',
};
type Cause = keyof typeof CAUSES;

/** Links name headings by their words, so those of the original become anchors. */
function keepHeadingNames(tree: Root, headings: Heading[]): void {
  const taken = new Set(['']);
  walk(tree, (node) => {
    if ('anchors' in node) for (const { name } of node.anchors ?? []) taken.add(name);
  });
  for (const heading of headings) {
    const children = heading.children.filter((child) => !isGenerated(child));
    const name = slugOf(textOf({ ...heading, children }));
    if (!taken.has(name)) heading.anchors = [...(heading.anchors ?? []), { name }];
    taken.add(name);
  }
}

function ofPassage(node: PassageNode): Translatable[] {
  const { text, tagged } = notationOf(node);
  const apply = (translation: string): void => rewrite(node, translation, tagged);
  return text === '' ? [] : [{ context: node.ocn ?? node.id ?? '', text, apply }];
}

function translatablesOf(tree: Root): Translatable[] {
  const phrases = phrasesOf(tree).map(({ context, text, places }) => ({
    context,
    text,
    apply(translation: string): void {
      for (const [holder, key] of places) Reflect.set(holder, key, translation);
    },
  }));
  return [...passageNodes(tree).flatMap(ofPassage), ...phrases];
}

/** Returns why the original stays, if it does. */
function use(
  entry: Entry,
  message: Translatable,
  path: string,
  report: Reporter,
): Cause | undefined {
  if (entry.translation.trim() === '' && entry.translation !== entry.original) return 'missing';
  if (entry.isFuzzy) return 'fuzzy';
  try {
    message.apply(entry.translation);
    return undefined;
  } catch (error) {
    if (!(error instanceof MarkupError)) throw error;
    const reason = `${error.message}, so passage ${message.context} keeps its original`;
    report.warn('bad-po-markup', reason, placeAt(path, entry.line));
    return 'broken';
  }
}

function entriesIn(
  { path, text }: SourceText,
  report: Reporter,
  readBytes?: ByteReader,
): Entry[] | undefined {
  try {
    return readEntries(text, readBytes);
  } catch (error) {
    if (!(error instanceof PoError)) throw error;
    report.error('bad-po', error.message, placeAt(path, error.line));
    return undefined;
  }
}

/** Translates a numbered tree in place. Call it from the `translate` option of `compile`. */
export function translate(
  tree: Root,
  po: SourceText,
  report: Reporter,
  readBytes?: ByteReader,
): void {
  const entries = entriesIn(po, report, readBytes);
  if (!entries) return;
  // The project's defaults are shared with other documents.
  tree.metadata = structuredClone(tree.metadata ?? {});
  keepHeadingNames(
    tree,
    passageNodes(tree).filter((node) => node.type === 'heading'),
  );
  const messages = translatablesOf(tree);
  const matches = matchEntries(messages, entries);
  const causes = messages.flatMap((message, index) => {
    const match = matches[index] ?? 'missing';
    return typeof match === 'string' ? match : (use(match, message, po.path, report) ?? []);
  });
  if (causes.length === 0) return;
  const counts = Object.entries(CAUSES).flatMap(([cause, words]) => {
    const count = causes.filter((each) => each === cause).length;
    return count > 0 ? `${count} ${words}` : [];
  });
  const reason = `The original stands in for ${causes.length} of ${messages.length} entries: ${counts.join(', ')}`;
  report.warn('untranslated', reason, placeAt(po.path, 1));
}
