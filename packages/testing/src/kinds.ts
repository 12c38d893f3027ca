/**
 * The rules for the kinds of content that can be lost while every word is kept. A format must show
 * each of them, or else have said through `reportFallbacks` that it does not.
 */
import {
  type Document,
  type FormulaNode,
  generatedMatter,
  isFormula,
  type ListItem,
  type MathElement,
  type Node,
  type Refinement,
  reportFallbacks,
  SILENT,
  walk,
} from '@pincite/model';
import type { CheckedOutput, Finding } from './findings.js';
import { folded, missingWords, wordsOf } from './words.js';

/** Signs are left out, since formats spell them in many ways. */
const TOKENS = new Set(['mi', 'mn', 'mtext']);
/** How far before its item's first word a label may begin, past a passage's number. */
const LABEL_REACH = 16;

/** The kinds of a document that a format's warnings name. */
export function fallbacksIn(document: Document, warnings: readonly string[]): Set<Refinement> {
  const kinds = [...document.refinements.keys()];
  const named = new Set<Refinement>();
  for (const kind of kinds) {
    const warn = (_: string, reason: string): void => {
      if (warnings.some((warning) => warning.endsWith(reason))) named.add(kind);
    };
    const shows = kinds.filter((other) => other !== kind);
    reportFallbacks(document, { ...SILENT, warn }, { name: '', shows });
  }
  return named;
}

function nodesOf({ document }: CheckedOutput): Node[] {
  const nodes: Node[] = [];
  walk(document.tree, (node) => nodes.push(node));
  return nodes;
}

function tokensOf(node: MathElement | string): string[] {
  if (typeof node === 'string') return [];
  if (!TOKENS.has(node.name)) return node.children.flatMap(tokensOf);
  return node.children.filter((child) => typeof child === 'string');
}

function isKept({ value, math }: FormulaNode, text: string): boolean {
  if (missingWords(value.split(/\s+/), text).length === 0) return true;
  return math.mathml !== undefined && missingWords(tokensOf(math.mathml), text).length === 0;
}

function lostFormulas(output: CheckedOutput): Finding[] {
  const { reading, fallbacks, numbers } = output;
  const showsNumbers = numbers !== 'data' && !fallbacks.has('formula');
  return nodesOf(output)
    .filter(isFormula)
    .flatMap((node): Finding[] => {
      if (!isKept(node, reading.text))
        return [['lost-formula', `Neither the TeX nor the tokens of ${node.value} are there`]];
      const label = `(${node.math.number})`;
      // A reference to the equation may hold the same number, so only the passage can tell.
      const isLost =
        showsNumbers && node.math.number && !folded(textAt(node, output)).includes(label);
      return isLost ? [['lost-formula', `${node.value} lacks its number, ${label}`]] : [];
    });
}

/** The text of the passage that a formula's label names, or else all the text. */
function textAt({ math }: FormulaNode, { document, reading }: CheckedOutput): string {
  const passage = document.passages.find(({ node }) =>
    node.anchors?.some(({ name }) => name === math.label),
  );
  // Where numbers close their passages, what is read as a passage may end before the equation's.
  return (reading.anchors && reading.passages?.get(passage?.id ?? '')) || reading.text;
}

function hasLabel(item: ListItem, text: string): boolean {
  const start = text.indexOf(folded(wordsOf(item)[0] ?? ''));
  const before = text.slice(Math.max(0, start - LABEL_REACH), start);
  return start === -1 || before.includes(folded(item.label ?? '').replace(/\.$/, ''));
}

/** The labels of the `list-numbers` sample differ from every other number in it. */
function wrongLabels(output: CheckedOutput): Finding[] {
  const { document, reading, fallbacks, numbers } = output;
  if (document.id !== 'list-numbers' || numbers === 'data' || fallbacks.has('listNumbers'))
    return [];
  const text = folded(reading.text);
  return nodesOf(output).flatMap((node): Finding[] =>
    node.type === 'listItem' && !hasLabel(node, text)
      ? [['wrong-label', `"${wordsOf(node)[0]}" is not labelled ${node.label}`]]
      : [],
  );
}

function lostLists({ document, reading, numbers, fallbacks }: CheckedOutput): Finding[] {
  if (numbers === 'data' || fallbacks.has('figure')) return [];
  return generatedMatter(document, { hasOwnContents: true }).front.flatMap(
    ({ title, entries }): Finding[] => {
      const words = entries.flatMap(({ text }) => text.split(/\s+/));
      const isLost = missingWords([...words, ...words], reading.text).length > 0;
      return isLost ? [['lost-list', `"${title}" does not repeat its captions`]] : [];
    },
  );
}

function lostLanguages(output: CheckedOutput): Finding[] {
  if (!output.reading.languages || output.fallbacks.has('language')) return [];
  const marked = new Set(output.reading.languages);
  const used = nodesOf(output).flatMap((node) => ('language' in node && node.language) || []);
  return [...new Set(used)]
    .filter((language) => !marked.has(language))
    .map((language) => ['lost-language', `Nothing is marked as ${language}`]);
}

export function lostKinds(output: CheckedOutput): Finding[] {
  if (output.document.refinements.size === 0) return [];
  return [lostFormulas, wrongLabels, lostLists, lostLanguages].flatMap((check) => check(output));
}
