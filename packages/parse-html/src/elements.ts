/** The loose tree that tags are gathered into, before it becomes blocks. */
import type { Block, Inline, Place } from '@pincite/model';

export interface Element {
  type: 'element';
  name: string;
  attributes: ReadonlyMap<string, string>;
  children: Content[];
  position: Place;
  /** Opened by the markup that the HTML stands in. No tag can close it. */
  hosted: boolean;
  /** Lets that markup replace the blocks that were read within the element. */
  finish?: (blocks: Block[]) => Block[];
  /** Its CSS, once `styleOf` has read it. */
  style?: ReadonlyMap<string, string>;
  /** Marks a heading as the document's title. */
  isTitle?: boolean;
  /** Marks the call of a note. Only its first call has the text, and none if that is in another file. */
  note?: { mark: string; body?: Element | undefined; isForeign?: boolean };
}

/** Text whose white space has yet to be collapsed. */
interface Characters {
  type: 'characters';
  value: string;
}

/** Inline nodes come ready-made from the markup that the HTML stands in. */
export type Content = Element | Characters | Inline;

export const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

export const HEADINGS = names('h1 h2 h3 h4 h5 h6');

export const VOID = names(
  'area base basefont bgsound br col embed frame hr img input isindex link meta param source spacer track wbr',
);

export const BLOCKS = names(`address article aside blockquote caption center dd details dialog dir
  div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li
  listing main menu multicol nav noframes ol option p plaintext pre search section summary table
  tbody td tfoot th thead tr ul xmp`);

/** What follows these is no markup, up to their end tag. */
export const RAW_TEXT = names('iframe noembed script style textarea title xmp');

/** Tags that say nothing of structure, and that old pages open by the hundred and never close. */
export const IGNORED = names('big blink body font head html ilayer layer marquee nobr small');

const OTHERS = names(`a abbr acronym applet audio b bdi bdo button canvas cite code colgroup data
  datalist del dfn em frameset i ins kbd label map mark math meter noscript object optgroup output
  picture progress q rb rp rt rtc ruby s samp select slot span strike strong sub sup svg template
  time tt u var video`);

/** Whether a tag is HTML at all. `<stdio.h>` and `<your name>` are text that nobody escaped. */
export function isKnown(name: string): boolean {
  const isCustom = /^[a-z]\w*[-:][\w-]+$/.test(name);
  return [OTHERS, BLOCKS, VOID, IGNORED, RAW_TEXT].some((set) => set.has(name)) || isCustom;
}

/** The elements under one, in reading order. */
export function descendants(parent: Element, found: Element[] = []): Element[] {
  for (const child of parent.children) {
    if (child.type !== 'element') continue;
    found.push(child);
    descendants(child, found);
  }
  return found;
}

export function holds(parent: Element, test: (element: Element) => boolean): boolean {
  return parent.children.some(
    (child) => child.type === 'element' && (test(child) || holds(child, test)),
  );
}

/** The text as it was written, without scripts and styles. */
export function textIn(content: Content): string {
  if (content.type !== 'element') return 'value' in content ? content.value : '';
  if (content.name === 'br') return '\n';
  if (content.name === 'script' || content.name === 'style') return '';
  return content.children.map(textIn).join('');
}

export function attribute(element: Element, name: string): string {
  return element.attributes.get(name) ?? '';
}

export function classesOf(element: Element): string[] {
  return element.attributes.get('class')?.split(/\s+/) ?? [];
}

/** The element that a parent opens with, if no text stands before it. */
export function firstChild({ children }: Element): Element | undefined {
  const first = children.find((child) => child.type !== 'characters' || child.value.trim());
  return first?.type === 'element' ? first : undefined;
}

/** A new element at the place of another. */
export function elementLike(
  { position, hosted }: Element,
  name: string,
  children: Content[],
  attributes: Record<string, string> = {},
): Element {
  const own = new Map(Object.entries(attributes));
  return { type: 'element', name, attributes: own, children, position, hosted };
}

export const isBlank = (content: Content): boolean =>
  (content.type === 'characters' || content.type === 'text') && content.value.trim() === '';

/** Attributes may be shared between elements, so they are copied. */
export function setAttribute(element: Element, name: string, value: string): void {
  element.attributes = new Map(element.attributes).set(name, value);
}

/** What is left of an element that is taken out: its name, for links to land on. */
export function standIn(element: Element): Element[] {
  const id = attribute(element, 'id');
  return id ? [elementLike(element, 'span', [], { id })] : [];
}

/** Replaces elements, outermost first. `replace` returns undefined to look within one instead. */
export function replaceElements(
  parent: Element,
  replace: (element: Element) => Content[] | undefined,
): void {
  let replaced: Content[] | undefined;
  parent.children.forEach((child, index) => {
    const replacement = child.type === 'element' ? replace(child) : undefined;
    if (replacement) replaced ??= parent.children.slice(0, index);
    else if (child.type === 'element') replaceElements(child, replace);
    if (replaced) for (const each of replacement ?? [child]) replaced.push(each);
  });
  if (replaced) parent.children = replaced;
}
