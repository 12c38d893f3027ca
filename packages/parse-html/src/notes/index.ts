/** Moves each footnote that a page marks as one to the place where it is first called. */
import { decodeReference } from '@pincite/model';
import {
  attribute,
  BLOCKS,
  type Content,
  classesOf,
  descendants,
  type Element,
  elementLike,
  replaceElements,
  textIn,
} from '../elements.js';
import { bodyOf, joinNoteDefinitions, noteAt, removeNotes } from './bodies.js';
import { isBackLink, isMarkedCall, isMarkedNote, isMarkedNoteList, markIn } from './marks.js';

/** How long a chain of notes may be, in which each calls the next. */
const MOST_NESTED = 4;
/** A call within these would be lost, since they keep only their text or nothing at all. */
const HOLDS_NO_CALL = /^(?:listing|plaintext|pre|template|xmp)$/;

interface Call {
  name: string;
  mark: string;
  /** The note lies in another file. */
  isForeign: boolean;
}

export interface NoteOptions {
  /** The name of the page's file, by which its links may name it. */
  fileName?: string | undefined;
  /** In a book, the names that other files call as notes, each with its mark. */
  calledElsewhere?: ReadonlyMap<string, string> | undefined;
}

class NoteMover {
  readonly #root: Element;
  readonly #parents = new Map<Element, Element>();
  readonly #named = new Map<string, Element>();
  readonly #calls = new Map<Element, Call>();
  readonly #notes = new Map<string, Element>();
  readonly #holders = new Set<Element>();
  readonly #moved = new Set<Element>();

  constructor(root: Element, options: NoteOptions) {
    const { calledElsewhere } = options;
    this.#root = root;
    for (const element of descendants(root)) joinNoteDefinitions(element);
    const elements = descendants(root);
    for (const parent of [root, ...elements])
      for (const child of parent.children)
        if (child.type === 'element') this.#parents.set(child, parent);
    for (const element of elements.toReversed()) {
      if (element.name === 'a') this.#named.set(attribute(element, 'name'), element);
      this.#named.set(attribute(element, 'id'), element);
    }
    for (const element of elements) this.#readCall(element, options);
    const own = [...this.#calls.values()].filter(({ isForeign }) => !isForeign);
    this.#findNotes(new Set([...own.map(({ name }) => name), ...(calledElsewhere?.keys() ?? [])]));
  }

  #readCall(link: Element, { fileName, calledElsewhere }: NoteOptions): void {
    if (link.name !== 'a' || link.hosted) return;
    const [path = '', name] = attribute(link, 'href').split('#').map(decodeReference);
    const mark = name && markIn(textIn(link));
    if (!mark || isBackLink(link)) return;
    // A browser that saves a page of Wikipedia gives every link the page's full address.
    const isForeign = path !== '' && path !== fileName && !name.startsWith('cite_note-');
    if (isForeign && (!calledElsewhere || /^\/|:/.test(path))) return;
    const target = isForeign ? undefined : this.#named.get(name);
    const parent = this.#parents.get(link) ?? link;
    if (isMarkedCall(link, parent, name) || (target && this.#isMarked(target)))
      this.#calls.set(link, { name, mark, isForeign });
  }

  #isMarked(target: Element): boolean {
    const list = target.name === 'li' ? this.#parents.get(target) : undefined;
    const around = [list, list && this.#parents.get(list)];
    return isMarkedNote(target) || around.some((each) => each && isMarkedNoteList(each));
  }

  /** An element that holds several notes, as lines of one paragraph do, is none of them. */
  #findNotes(names: ReadonlySet<string>): void {
    const counts = new Map<Element, number>();
    for (const name of names) {
      for (let each = this.#named.get(name); each; each = this.#parents.get(each))
        counts.set(each, (counts.get(each) ?? 0) + 1);
    }
    for (const name of names) {
      const target = this.#named.get(name);
      const note = target && counts.get(target) === 1 && noteAt(target, name, this.#parents);
      if (!note || counts.get(note) !== 1) continue;
      this.#notes.set(name, note);
      this.#holders.add(note);
    }
  }

  /** Returns the note's text, unless there is no such note or it has been taken. */
  take(name: string, mark: string, depth = 1): Element | undefined {
    const note = this.#notes.get(name);
    if (!note || this.#moved.has(note)) return undefined;
    this.#moved.add(note);
    const body = bodyOf(note, name, mark);
    if (depth < MOST_NESTED) this.replaceCalls(body, depth);
    return body;
  }

  /** The link that an element holds with nothing else but brackets, as in `<sup>[<a>1</a>]</sup>`. */
  #soleCallIn(element: Element): Element | undefined {
    if (this.#calls.has(element)) return element;
    if (BLOCKS.has(element.name) || element.hosted) return undefined;
    const isBracket = (child: Content): boolean =>
      child.type === 'characters' && element.name === 'sup' && /^[\s[\]()]*$/.test(child.value);
    const [only, other] = element.children.filter((child) => !isBracket(child));
    return only?.type === 'element' && !other ? this.#soleCallIn(only) : undefined;
  }

  replaceCalls(parent: Element, depth = 0): void {
    if (this.#calls.size === 0) return;
    replaceElements(parent, (element) => {
      // The calls within a note are replaced when the note itself is called.
      if (this.#holders.has(element) || HOLDS_NO_CALL.test(element.name)) return [element];
      const link = this.#soleCallIn(element);
      const call = link && this.#calls.get(link);
      if (!link || !call) return undefined;
      const id = attribute(element, 'id') || attribute(link, 'id') || attribute(link, 'name');
      const { name, mark } = call;
      if (call.isForeign) {
        const href = attribute(link, 'href');
        return [{ ...elementLike(link, 'a', [], { id, href }), note: { mark, isForeign: true } }];
      }
      const body = this.take(name, mark, depth + 1);
      if (!body && !this.#notes.has(name)) return [element];
      const href = `#${name.replaceAll('%', '%25')}`;
      return [{ ...elementLike(link, 'a', [], { id, href }), note: { mark, body } }];
    });
  }

  finish(): void {
    if (this.#moved.size > 0) removeNotes(this.#root, this.#moved);
  }
}

/** LaTeXML writes a note where it is called, between copies of its mark. */
function replaceInlineNote(element: Element): Content[] | undefined {
  if (!classesOf(element).includes('ltx_note')) return undefined;
  const partNamed = (name: string): Element | undefined =>
    descendants(element).find((each) => classesOf(each).includes(name));
  const [mark, content] = [partNamed('ltx_note_mark'), partNamed('ltx_note_content')];
  if (!mark || !content) return undefined;
  const isLabel = (each: Element): boolean =>
    classesOf(each).some((name) => /^ltx_(?:note_mark|note_type|tag_note)$/.test(name));
  replaceElements(content, (each) => (isLabel(each) ? [] : undefined));
  if (textIn(content).trim() === '') return [mark];
  const call = elementLike(element, 'a', [], { id: attribute(element, 'id') });
  return [{ ...call, note: { mark: textIn(mark).trim(), body: content } }];
}

/** Returns the notes that other files call, by their names. */
export function moveNotes(root: Element, options: NoteOptions): Map<string, Element> {
  replaceElements(root, replaceInlineNote);
  const mover = new NoteMover(root, options);
  mover.replaceCalls(root);
  const lent = new Map<string, Element>();
  for (const [name, mark] of options.calledElsewhere ?? []) {
    const body = mover.take(name, mark);
    if (body) lent.set(name, body);
  }
  mover.finish();
  return lent;
}
