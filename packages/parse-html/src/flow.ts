import type {
  Anchor,
  Block,
  BookNotes,
  Face,
  Inline,
  Link,
  Paragraph,
  PassageNode,
  Place,
  Reporter,
  Text,
} from '@pincite/model';
import { type Locale, markLocale } from './language.js';

/** What all the flows of one fragment share. */
export interface Reading {
  report: Reporter;
  /** Names that wait for the next passage. */
  anchors: Anchor[];
  /** The document's own, as far as it is known. */
  locale: Locale;
  bookNotes?: BookNotes | undefined;
}

interface Wrapper {
  model: Face | Link;
  /** Its copy in the paragraph that is being written. */
  node?: Face | Link | undefined;
}

/** Takes white space, and perhaps breaks, off the end. Returns whether anything is left. */
function trimEnd(nodes: Inline[], alsoBreaks: boolean): boolean {
  for (let last = nodes.at(-1); last; last = nodes.at(-1)) {
    if (survivesTrimming(last, alsoBreaks)) return true;
    nodes.pop();
  }
  return false;
}

function survivesTrimming(node: Inline, alsoBreaks: boolean): boolean {
  if (node.type === 'break') return !alsoBreaks;
  if (node.type === 'text') {
    let end = node.value.length;
    while (end > 0 && ' \n'.includes(node.value.charAt(end - 1))) end--;
    node.value = node.value.slice(0, end);
    return end > 0;
  }
  if (node.type === 'note' || !('children' in node)) return true;
  return node.children.length === 0 || trimEnd(node.children, alsoBreaks);
}

const canJoin = (one: Text, other: Text): boolean =>
  one.language === other.language && one.direction === other.direction && !one.ruby && !other.ruby;

/** Gathers loose text into paragraphs. A face or link that spans blocks is repeated in each. */
export class Flow {
  readonly reading: Reading;
  align: Paragraph['align'];
  /** Where a paragraph that begins now is said to be. */
  place: Place | undefined;
  /** What the elements around say of the text that is added now. */
  locale: Locale;
  /** What they say of its passage. */
  passageLocale: Locale;
  /** The blocks are no passages, as in a table's cell, so only their text can have a locale. */
  isWithinPassage: boolean;
  /** The blocks are those of a figure, so one may be a caption. */
  isFigure = false;
  /** The text is a heading's, which every format sets in bold of its own accord. */
  isBold: boolean;
  /** How many `q` elements are open. */
  quotations = 0;
  readonly #blocks: Block[] = [];
  #wrappers: Wrapper[];
  /** The latest copy of each model that is used more than once. */
  #copies: Map<Face | Link, Face | Link | undefined> | undefined;
  #run: Inline[] = [];
  #runPlace: Place | undefined;
  #afterSpace = true;

  constructor(reading: Reading, outer?: Flow) {
    this.reading = reading;
    this.place = outer?.place;
    this.isBold = outer?.isBold ?? false;
    this.locale = outer?.locale ?? reading.locale;
    this.passageLocale = outer?.passageLocale ?? reading.locale;
    this.isWithinPassage = outer?.isWithinPassage ?? false;
    this.#wrappers = outer ? outer.#wrappers.map(({ model }) => ({ model })) : [];
  }

  /** Text as HTML means it: any run of white space is one space. */
  characters(written: string): void {
    this.inline({ type: 'text', value: written.replace(/[ \t\n\r\f]+/g, ' ') });
  }

  inline(node: Inline): void {
    if (node.type === 'text' && this.#afterSpace) node.value = node.value.replace(/^[ \n]+/, '');
    if (node.type === 'text' && node.value === '') return;
    if (node.type === 'break' && !trimEnd(this.#run, false)) return;
    if (this.#run.length === 0) this.#runPlace = this.place;
    const siblings = this.#innermost();
    const last = siblings.at(-1);
    if (node.type === 'text') markLocale(node, this.locale, this.passageLocale);
    if (node.type === 'text' && last?.type === 'text' && canJoin(last, node))
      last.value += node.value;
    else siblings.push(node);
    this.#afterSpace = node.type === 'break' || (node.type === 'text' && node.value.endsWith(' '));
  }

  /** Puts what `fill` adds into a face or link. */
  within(model: Face | Link, fill: () => void): void {
    this.#wrappers.push({ model });
    fill();
    this.#wrappers.pop();
  }

  /** As `within`, but continues the node that the same model made just before. */
  withinShared(model: Face, fill: () => void): void {
    this.#copies ??= new Map();
    this.#wrappers.push({ model, node: this.#copies.get(model) });
    fill();
    this.#copies.set(model, this.#wrappers.pop()?.node);
  }

  /** Keeps what `fill` adds out of a face that is open. */
  without(type: Face['type'], fill: () => void): void {
    const outer = this.#wrappers;
    this.#wrappers = outer.filter(({ model }) => model.type !== type);
    fill();
    this.#wrappers = outer;
  }

  isWithin(type: Inline['type']): boolean {
    return this.#wrappers.some(({ model }) => model.type === type);
  }

  endParagraph(): void {
    const children = this.#run;
    if (children.length === 0) return;
    this.#run = [];
    this.#afterSpace = true;
    if (!trimEnd(children, true)) return;
    const paragraph: Paragraph = { type: 'paragraph', children, position: this.#runPlace };
    if (this.align) paragraph.align = this.align;
    this.passage(paragraph);
  }

  /** Ends a paragraph that holds only no-break spaces, as pages use for a gap, without a trace. */
  dropIfBlank(): void {
    if (!this.#run.every((node) => node.type === 'text' && node.value.trim() === '')) return;
    this.#run = [];
    this.#afterSpace = true;
  }

  passage(node: PassageNode): void {
    if (!this.isWithinPassage && node.type !== 'code')
      markLocale(node, this.passageLocale, this.reading.locale);
    if (this.reading.anchors.length > 0) node.anchors = this.reading.anchors.splice(0);
    this.#blocks.push(node);
  }

  block(node: Block): void {
    this.#blocks.push(node);
  }

  finish(): Block[] {
    this.endParagraph();
    return this.#blocks;
  }

  #innermost(): Inline[] {
    let siblings = this.#run;
    for (const wrapper of this.#wrappers) {
      // The last copy may be in an earlier paragraph, or have been trimmed away.
      if (!wrapper.node || siblings.at(-1) !== wrapper.node) {
        wrapper.node = { ...wrapper.model, children: [] };
        siblings.push(wrapper.node);
      }
      siblings = wrapper.node.children;
    }
    return siblings;
  }
}
