/** Finds the text of a note from the element that its call names, and takes it out of the page. */
import {
  attribute,
  BLOCKS,
  type Content,
  classesOf,
  descendants,
  type Element,
  elementLike,
  firstChild,
  HEADINGS,
  holds,
  isBlank,
  replaceElements,
  setAttribute,
  standIn,
  textIn,
} from '../elements.js';
import { isBackLink, isMarkedNote, isMarkedNoteList, markIn } from './marks.js';

export type Parents = ReadonlyMap<Element, Element>;

const LABEL = /^(?:a|b|span|strong|sup|td)$/;
const HOLDS_NOTE = /^(?:aside|dd|div|li|p|section|span|table)$/;

/** An anchor that opens a paragraph stands for it, and for the wrapper that marks it as a note. */
function holderOf(target: Element, name: string, parents: Parents): Element | undefined {
  let holder: Element | undefined = target;
  const opens = (element: Element): Element | undefined => {
    const parent = parents.get(element);
    return parent && firstChild(parent) === element ? parent : undefined;
  };
  while (holder && !BLOCKS.has(holder.name) && !isMarkedNote(holder)) holder = opens(holder);
  const wrapper = holder?.name === 'p' ? opens(holder) : undefined;
  if (!wrapper || !parents.has(wrapper)) return holder;
  const isOwn = isMarkedNote(wrapper) || wrapper.name === 'li' || /^ftnt\d/.test(name);
  return isOwn ? wrapper : holder;
}

/** Older Sphinx writes each note as a term and its definition. This makes one element of the two. */
export function joinNoteDefinitions(list: Element): void {
  if (list.name !== 'dl' || !classesOf(list).includes('footnote')) return;
  const notes: Element[] = [];
  for (const child of list.children) {
    if (child.type === 'element' && child.name === 'dt') {
      const label = elementLike(child, 'p', child.children, { class: 'backrefs' });
      notes.push(elementLike(child, 'div', [label], { id: attribute(child, 'id') }));
    } else if (notes.length === 0 && !isBlank(child)) return;
    else notes.at(-1)?.children.push(child);
  }
  list.name = 'div';
  list.children = notes;
}

/** The element that holds all of a note and nothing else. */
export function noteAt(target: Element, name: string, parents: Parents): Element | undefined {
  const holder = holderOf(target, name, parents);
  if (!holder || !parents.has(holder) || !HOLDS_NOTE.test(holder.name)) return undefined;
  return holds(holder, (each) => HEADINGS.has(each.name)) ? undefined : holder;
}

function withoutMark(text: string, mark: string): string {
  const [label = ''] = /^\s*[[(]?[^\s.\])]{1,8}[.\])](?=\s)/.exec(text) ?? [];
  return markIn(label) === mark ? text.slice(label.length) : text;
}

/** Takes the note's own mark, such as `[1]` or `1.`, off its start. Returns whether text was met. */
function removeOpeningMark({ children }: Element, mark: string): boolean {
  return children.some((child, at) => {
    if (child.type !== 'element') {
      if (child.type === 'characters') child.value = withoutMark(child.value, mark);
      return !isBlank(child);
    }
    if (!LABEL.test(child.name) || markIn(textIn(child)) !== mark)
      return removeOpeningMark(child, mark);
    children[at] = elementLike(child, 'span', []);
    return true;
  });
}

/** Trims no-break spaces too, and the full stop that a mark has left. Returns whether text was met. */
function trim(children: Content[], side: 'start' | 'end'): boolean {
  return (side === 'start' ? children : children.toReversed()).some((child) => {
    if (child.type === 'element')
      return /^(?:img|pre)$/.test(child.name) || trim(child.children, side);
    if (child.type !== 'characters') return true;
    child.value =
      side === 'end' ? child.value.trimEnd() : child.value.trimStart().replace(/^\.(?:\s+|$)/, '');
    return child.value !== '';
  });
}

/** What a note says, without its mark and its links back. */
export function bodyOf(note: Element, name: string, mark: string): Element {
  removeOpeningMark(note, mark);
  replaceElements(note, (element) => (isBackLink(element) ? [] : undefined));
  // The oldest Sphinx writes a note as a table of its label and its text.
  const cell =
    note.name === 'table' &&
    descendants(note).find((each) => each.name === 'td' && !classesOf(each).includes('label'));
  const { children } = cell || note;
  trim(children, 'start');
  trim(children, 'end');
  const language = attribute(note, 'xml:lang') || attribute(note, 'lang');
  const isNamedWithin = holds(note, (each) =>
    [attribute(each, 'id'), attribute(each, 'name')].includes(name),
  );
  return elementLike(note, 'div', children, { id: isNamedWithin ? '' : name, lang: language });
}

function isSpent(content: Content, inNoteList: boolean): boolean {
  if (content.type !== 'element') return isBlank(content);
  if (HEADINGS.has(content.name)) return inNoteList;
  if (content.note || /^(?:img|svg|iframe|embed|object|video|audio)$/.test(content.name))
    return false;
  return content.children.every((child) => isSpent(child, inNoteList));
}

/** Items that stay in a list of notes keep the numbers that they had. */
function keepNumbers(list: Element): void {
  let number = Number(attribute(list, 'start')) || 1;
  for (const item of list.children) {
    if (item.type !== 'element' || item.name !== 'li') continue;
    number = Number(attribute(item, 'value')) || number;
    setAttribute(item, 'value', String(number++));
  }
}

/** Takes notes out, with the wrappers, rules and headings that held nothing else. Returns whether it took any. */
export function removeNotes(parent: Element, notes: ReadonlySet<Element>): boolean {
  let tookAny = false;
  if (
    parent.name === 'ol' &&
    parent.children.some((each) => each.type === 'element' && notes.has(each))
  )
    keepNumbers(parent);
  parent.children = parent.children.flatMap((child): Content[] => {
    if (child.type !== 'element') return [child];
    if (!notes.has(child) && !removeNotes(child, notes)) return [child];
    tookAny = true;
    if (notes.has(child)) return [];
    const isCell = child.name === 'td' || child.name === 'th';
    return !isCell && isSpent(child, isMarkedNoteList(child)) ? standIn(child) : [child];
  });
  return tookAny;
}
