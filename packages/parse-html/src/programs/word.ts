/** Word writes the items of a list as paragraphs, each with its bullet or number as text. */
import { oneLine } from '@pincite/model';
import {
  attribute,
  type Content,
  descendants,
  type Element,
  elementLike,
  textIn,
} from '../elements.js';
import { styleOf } from '../styles.js';
import { type FlatList, nestLists } from './flat-lists.js';

const DEEPEST_LEVEL = 9;
const LONGEST_MARKER = 24;
/** In a filtered page only the margin tells the level. Word's step is half an inch. */
const POINTS_PER_LEVEL = 36;
const POINTS: Record<string, number> = { pt: 1, in: 72, cm: 28.35, mm: 2.835, px: 0.75 };
const ROMAN: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100 };

type Text = Extract<Content, { value: string }>;

/** The gap after a marker is a span of no-break spaces in small type. */
const isGap = (element: Element): boolean =>
  /font:\s*7(?:\.0)?pt/.test(attribute(element, 'style'));

function textsOf(
  parent: Element,
  found: Array<{ text: Text; inGap: boolean }> = [],
  inGap = false,
) {
  for (const child of parent.children) {
    if (child.type === 'element') textsOf(child, found, inGap || isGap(child));
    else if ('value' in child) found.push({ text: child, inGap });
  }
  return found;
}

/** The texts that make up an item's marker, with the gap after it. */
function markerOf(paragraph: Element): Text[] {
  const marked = descendants(paragraph).find((each) => styleOf(each, 'mso-list') === 'ignore');
  const texts = textsOf(marked ?? paragraph);
  const start = texts.findIndex(({ text }) => text.value.trim());
  const end = marked ? texts.length : texts.findIndex(({ inGap }, at) => inGap && at > start) + 1;
  return texts.slice(0, end).map(({ text }) => text);
}

function levelOf(paragraph: Element): number {
  const stated = /level(\d)/.exec(styleOf(paragraph, 'mso-list'))?.[1];
  if (stated) return Number(stated);
  const margin = /margin-left:\s*([\d.]{1,9})([a-z]+)/.exec(attribute(paragraph, 'style'));
  const points = Number(margin?.[1]) * Number(POINTS[margin?.[2] ?? '']);
  return Math.min(DEEPEST_LEVEL, Math.round(points / POINTS_PER_LEVEL) || 1);
}

function romanValue(letters: string): number {
  const values = [...letters].map((letter) => ROMAN[letter] ?? 0);
  return values.reduce(
    (sum, value, at) => sum + (value < (values[at + 1] ?? 0) ? -value : value),
    0,
  );
}

interface Counter {
  type: string;
  value: number;
}

/** `i` is a letter after `h`, and `v` is a numeral after `iv`. */
function counterOf(marker: string, previous: Counter | undefined): Counter | undefined {
  const written = /^(\d{1,9}|[a-z]|[ivxlc]{2,9})[.)]$/i.exec(marker)?.[1];
  if (!written) return undefined;
  if (/\d/.test(written)) return { type: '1', value: Number(written) };
  const lower = written.toLowerCase();
  const [letters, numerals] = written === lower ? (['a', 'i'] as const) : (['A', 'I'] as const);
  const letter = { type: letters, value: lower.charCodeAt(0) - 96 };
  const numeral = { type: numerals, value: romanValue(lower) };
  const follows = ({ type, value }: Counter): boolean =>
    previous?.type === type && previous.value + 1 === value;
  const isNumeral = lower.length > 1 || follows(numeral) || (lower === 'i' && !follows(letter));
  return isNumeral ? numeral : letter;
}

/** In Word's fonts of symbols, letters such as `o` and `v` are bullets. */
const isBullet = (marker: string): boolean => /^[^\dA-Z]$/u.test(marker);

const isFromWord = (element: Element): boolean => attribute(element, 'class').startsWith('Mso');

function isItem(element: Element): boolean {
  const isListed = /^l\d+ level/.test(styleOf(element, 'mso-list'));
  const isHanging = isFromWord(element) && /text-indent:\s*-/.test(attribute(element, 'style'));
  return isListed || isHanging || attribute(element, 'class').startsWith('MsoList');
}

function flatListOf(element: Element, counters: Map<string, Counter>): FlatList | undefined {
  if (!/^(?:p|h\d)$/.test(element.name) || !isItem(element)) return undefined;
  const texts = markerOf(element);
  const marker = oneLine(texts.map(textIn).join(''));
  if (marker === '' || marker.length > LONGEST_MARKER) return undefined;
  const level = levelOf(element);
  const id = `${styleOf(element, 'mso-list')} ${level}`;
  const counter = counterOf(marker, counters.get(id));
  const hasWords = oneLine(textIn(element)) !== marker;
  for (const text of texts) text.value = '';
  if (element.name !== 'p' || !hasWords || !(counter || isBullet(marker))) {
    // A heading's number, and a label such as `(a)`, `2.1` or `Article 4`, stay in the text.
    element.children.unshift({ type: 'characters', value: `${marker} ` });
    return undefined;
  }
  const item = elementLike(element, 'li', [element]);
  if (!counter) return { list: elementLike(element, 'ul', [item]), level, key: '' };
  counters.set(id, counter);
  const attributes = { type: counter.type, start: String(counter.value) };
  return { list: elementLike(element, 'ol', [item], attributes), level, key: id + counter.type };
}

export function nestWordLists(elements: Element[]): void {
  const counters = new Map<string, Counter>();
  for (const parent of elements) {
    if (parent.children.some((child) => child.type === 'element' && isItem(child)))
      nestLists(parent, (child) => flatListOf(child, counters));
  }
}

/** An empty line in Word is a paragraph with a no-break space, which may even be bold. */
export function emptyBlankLines(elements: Element[]): void {
  for (const paragraph of elements) {
    if (paragraph.name !== 'p' || !isFromWord(paragraph) || textIn(paragraph).trim()) continue;
    for (const { text } of textsOf(paragraph)) text.value = '';
  }
}
