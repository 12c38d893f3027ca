import {
  type Heading,
  isFormula,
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
import { escaped, isGenerated, notationOf, type Tagged } from './notation.js';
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

/** An older template has each formula between dollars, and its translation most likely has too. */
function withFormulaTags(translation: string, tagged: Tagged): string {
  return [...tagged].reduce(
    (text, [tag, node]) =>
      isFormula(node) ? text.replace(escaped(textOf(node)), `<${tag}/>`) : text,
    translation,
  );
}

/** `originals` are the texts that the file translates. */
function ofPassage(node: PassageNode, originals: ReadonlySet<string>): Translatable[] {
  const full = notationOf(node);
  const basic = originals.has(full.text) ? undefined : notationOf(node, { isBasic: true });
  const isBasic = basic !== undefined && originals.has(basic.text);
  const { text, tagged } = isBasic ? basic : full;
  const apply = (translation: string): void => {
    if (translation === text) return;
    rewrite(node, isBasic ? withFormulaTags(translation, tagged) : translation, tagged, isBasic);
    // The passage is now in the language of the translation.
    delete node.language;
    delete node.direction;
  };
  return text === '' ? [] : [{ context: node.ocn ?? node.id ?? '', text, apply }];
}

function translatablesOf(tree: Root, entries: readonly Entry[]): Translatable[] {
  const originals = new Set(entries.map(({ original }) => original));
  const phrases = phrasesOf(tree).map(({ context, text, places }) => ({
    context,
    text,
    apply(translation: string): void {
      for (const [holder, key] of places) Reflect.set(holder, key, translation);
    },
  }));
  return [...passageNodes(tree).flatMap((node) => ofPassage(node, originals)), ...phrases];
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
  const messages = translatablesOf(tree, entries);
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
