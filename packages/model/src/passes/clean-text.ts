import type { Reporter } from '../diagnostics.js';
import type { IndexTerm, InlineCode, Node, Place, Root, Text } from '../tree.js';
import { walk } from '../walk.js';

/** Control characters, noncharacters and halves of surrogate pairs, which XML cannot hold. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
const UNPRINTABLE = /[\0-\x08\x0b-\x1f\x7f-\x9f\ufdd0-\ufdef\ufffe\uffff\ud800-\udfff]/gu;

/** Quicker to test for: it also finds the halves of whole pairs. */
const SUSPECT = /[^\t\n -~\xa0-\ud7ff]/;

/** Chinese and Japanese put no space where the source happened to wrap. */
const UNSPACED = '[\\u3001-\\u30ff\\u3400-\\u9fff\\uff01-\\uff60]';
const WRAP_IN_UNSPACED_TEXT = new RegExp(`(?<=${UNSPACED})\\n(?=${UNSPACED})`, 'g');

/** The shape of a BCP 47 tag. Formats write it into attributes and commands as it is. */
const LANGUAGE_TAG = /^[a-z]{2,3}(?:-[a-z\d]{2,8}){0,4}$/i;

function printable(text: string, report: Reporter, place?: Place): string {
  if (!SUSPECT.test(text)) return text;
  let code: string | undefined;
  const cleaned = text.replace(UNPRINTABLE, (character) => {
    if ('\v\f\r\x85'.includes(character)) return ' ';
    code ??= character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    return '';
  });
  if (code) report.warn('control-character', `The character U+${code} is left out`, place);
  return cleaned;
}

function unwrapped(text: string): string {
  if (!text.includes('\n') && !text.includes('\t')) return text;
  return text.replace(WRAP_IN_UNSPACED_TEXT, '').replace(/[\n\t]/g, ' ');
}

/** Cleans every string within plain data, in place. */
function cleanStrings(data: object | undefined, report: Reporter, place?: Place): void {
  for (const [key, value] of Object.entries(data ?? {})) {
    if (typeof value === 'object') cleanStrings(value ?? undefined, report, place);
    if (typeof value === 'string') Reflect.set(data ?? {}, key, printable(value, report, place));
  }
}

function cleanTerms(terms: IndexTerm[], clean: (text: string) => string): void {
  for (const entry of terms) {
    entry.term = clean(entry.term);
    if (entry.subterm) entry.subterm = clean(entry.subterm);
  }
}

/** A formula keeps its lines, since a comment in TeX ends with its line. */
const isRunningText = (node: Node): node is Text | InlineCode =>
  node.type === 'text' || (node.type === 'inlineCode' && !node.math);

function cleanRefinements(node: Node, report: Reporter): void {
  if (node.type === 'tableCell') for (const block of node.blocks ?? []) cleanTree(block, report);
  if ('ruby' in node) cleanStrings(node.ruby, report, node.position);
  if ('math' in node) cleanStrings(node.math, report, node.position);
  if ('language' in node && !LANGUAGE_TAG.test(node.language ?? '')) delete node.language;
}

function cleanNode(node: Node, report: Reporter): void {
  const clean = (text: string): string => printable(text, report, node.position);
  if ('value' in node) node.value = clean(node.value);
  if (isRunningText(node)) node.value = unwrapped(node.value);
  if ('url' in node) node.url = clean(node.url);
  if ('title' in node && node.title) node.title = unwrapped(clean(node.title));
  if ('alt' in node && node.alt) node.alt = unwrapped(clean(node.alt));
  if ('lang' in node && node.lang) node.lang = node.lang.match(/[\w+#.-]+/)?.[0] ?? null;
  if ('index' in node) cleanTerms(node.index ?? [], clean);
}

function cleanTree(tree: Node, report: Reporter): void {
  walk(tree, (node) => {
    cleanNode(node, report);
    cleanRefinements(node, report);
  });
}

/** Leaves only characters that every format can hold, and joins lines that the source wrapped. */
export function cleanText(tree: Root, report: Reporter): void {
  cleanStrings(tree.metadata, report);
  cleanTree(tree, report);
}
