/**
 * What a lock remembers of a passage, in place of its text: a hash that tells whether it is
 * unchanged, and samples of its word pairs and stems that tell how much of it is in another text.
 */
import { isFormula, type Node, type PassageNode, textOf, walk } from '@pincite/model';
import { stemsOf } from './stems.js';

export interface Fingerprint {
  kind: string;
  hash: string;
  words: number;
  /** Features from all along the passage, `FEATURE_LENGTH` characters each. */
  sample: string;
  /** Hashed stems, in the order of their first use. A lock of version 1 has none. */
  stems?: string;
}

const ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-_';
const FEATURE_LENGTH = 3;
const SAMPLE_SIZE = 24;
/** Of more stems than this, those with the lowest hashes are kept: every edition picks the same. */
export const MOST_STEMS = 48;
/** A passage with fewer words has too few pairs to judge by, so its single words count too. */
export const FEW_WORDS = 12;
const UNSPACED = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}';
const WORD = new RegExp(`[${UNSPACED}]|(?:(?![${UNSPACED}])[\\p{L}\\p{N}\\p{M}])+`, 'gu');

/**
 * Joins two multiplicative hashes of 32 bits in `length` letters. The lock format depends on it.
 */
function hashOf(text: string, length: number): string {
  let [high, low] = [0x811c9dc5 | 0, 0x2545f491];
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    high = Math.imul(high ^ unit, 0x01000193);
    low = Math.imul((low << 5) ^ (low >>> 27) ^ unit, 0x9e3779b1);
  }
  high = Math.imul(high ^ (high >>> 15), 0x85ebca6b) ^ (low >>> 13);
  low = Math.imul(low ^ (low >>> 16), 0xc2b2ae35) ^ (high >>> 11);
  let letters = '';
  for (let index = 0; index < length; index++) {
    letters += ALPHABET[((index % 2 ? low : high) >>> (26 - 6 * (index >> 1))) & 63];
  }
  return letters;
}

function ownText(node: Node): string {
  if (node.type === 'image') return ` ${node.url.slice(0, 200)} ${node.alt ?? ''} `;
  if (node.type === 'break' || node.type === 'tableCell') return '\n';
  if (isFormula(node)) return textOf(node);
  return 'value' in node && !('generated' in node) ? node.value : '';
}

/** Returns the author's own words, without heading numbers, which an edit elsewhere can change. */
function comparableText(parent: Node): { body: string; notes: string } {
  let [body, notes] = ['', ''];
  walk(parent, (node) => {
    const isNote = node.type === 'note' && node !== parent;
    if (isNote && !node.series?.startsWith('editor')) notes += `${comparableText(node).body}\n`;
    body += ownText(node);
    return !isNote;
  });
  return { body, notes };
}

/** A passage of the current text. What takes time is worked out only if the passage has changed. */
export class CurrentPassage {
  readonly node: PassageNode;
  readonly hash: string;
  readonly #body: string;
  readonly #notes: string;
  #words: string[] | undefined;
  #features: string[] | undefined;
  #stems: Map<string, boolean> | undefined;

  constructor(node: PassageNode) {
    const { body, notes } = comparableText(node);
    this.node = node;
    this.#body = body;
    this.#notes = notes;
    this.hash = this.#hashAs(node.type === 'heading');
  }

  #hashAs(isHeading: boolean): string {
    return hashOf(`${isHeading}${this.#body}\0${this.#notes}`, 10);
  }

  /** The hash that a heading would have as a paragraph, or a paragraph as a heading. */
  get hashAsOtherKind(): string {
    return this.#hashAs(this.node.type !== 'heading');
  }

  /** Whether the passage belongs with what follows it, as a heading or "For example:" does. */
  get leadsIn(): boolean {
    return this.node.type === 'heading' || /[:：]$/.test(this.#body.trimEnd());
  }

  get endsSentence(): boolean {
    return /\p{Sentence_Terminal}[\p{Pe}\p{Pf}"']?$/u.test(this.#body.trimEnd().slice(-4));
  }

  get words(): string[] {
    this.#words ??= this.#body.toLowerCase().match(WORD) ?? [];
    return this.#words;
  }

  /** Every pair of neighbouring words, the two ends counting as words; then every word. */
  get features(): string[] {
    const { words } = this;
    this.#features ??= [
      ...[...words, ''].map((word, index) => `${words[index - 1] ?? ''} ${word}`),
      ...words,
    ].map((feature) => hashOf(feature, FEATURE_LENGTH));
    return words.length === 0 ? [] : this.#features;
  }

  /** The hash of each distinct stem, in the order of first use, and whether its word is minor. */
  get stems(): ReadonlyMap<string, boolean> {
    this.#stems ??= new Map(
      (this.words.length === 0 ? [] : stemsOf(this.#body)).map(({ text, isMinor }) => [
        hashOf(text, FEATURE_LENGTH),
        isMinor,
      ]),
    );
    return this.#stems;
  }

  get #stemSample(): string {
    const all = [...this.stems.keys()];
    const highest = all.length > MOST_STEMS ? all.toSorted()[MOST_STEMS - 1] : undefined;
    return all.filter((stem) => highest === undefined || stem <= highest).join('');
  }

  get fingerprint(): Fingerprint {
    const words = this.words.length;
    const pool = words < FEW_WORDS ? this.features : this.features.slice(0, words + 1);
    const size = Math.min(SAMPLE_SIZE, pool.length);
    const sample = Array.from(
      { length: size },
      (_, index) => pool[Math.floor(((index + 0.5) * pool.length) / size)],
    );
    const stems = this.#stemSample;
    return {
      kind: this.node.type,
      hash: this.hash,
      words,
      sample: sample.join(''),
      ...(stems && { stems }),
    };
  }
}

export function splitSample(sample: string): string[] {
  return Array.from({ length: sample.length / FEATURE_LENGTH }, (_, index) =>
    sample.slice(index * FEATURE_LENGTH, (index + 1) * FEATURE_LENGTH),
  );
}
