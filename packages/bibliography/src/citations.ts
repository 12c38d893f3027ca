/** Writes each citation as nodes, in the text or in a note. */
import type { CitedWork, Inline, Text } from '@pincite/model';
import type { Engine } from './csl/engine.js';
import type { Cite } from './csl/libraries.js';
import type { Run } from './csl/output.js';
import { IBID, Positions } from './csl/positions.js';
import type { Occurrence } from './find.js';
import { anchorFor, linkedCitation, text } from './links.js';
import type { Selection } from './selection.js';

/** What takes a citation's place, and whether that is raised and so clings to the word before. */
export interface Formatted {
  nodes: Inline[];
  mark?: 'note' | 'superscript' | undefined;
}

const plain = (value: string): Run => ({ text: value, faces: [] });
const isRaised = (runs: Run[]): boolean => runs[0]?.faces[0] === 'superscript';
const textNode = (node: Inline | undefined): Text | undefined =>
  node?.type === 'text' ? node : undefined;

function asWritten({ key, prefix, suffix, form }: CitedWork): string {
  const work = `${prefix ? `${prefix} ` : ''}${form === 'year' ? '-' : ''}@${key}`;
  return suffix ? `${work}, ${suffix.replace(/^,\s*/, '')}` : work;
}

/** A word such as "see" takes a capital where it opens a sentence. A name such as "van Berg" does not. */
function capitalized(runs: Run[], [cite]: Cite[]): Run[] {
  const [first, ...rest] = runs;
  if (!first || !cite?.prefix) return runs;
  const value = first.text.replace(/^\p{Ll}(?!\p{Lu})/u, (letter) => letter.toUpperCase());
  return [{ ...first, text: value }, ...rest];
}

export class CitationWriter {
  readonly #engine: Engine;
  readonly #selection: Selection;
  readonly #listed: ReadonlySet<string>;
  /** "Ibid." in a note never refers to the text, nor the other way round. */
  readonly #positions = { text: new Positions(), notes: new Positions() };
  #notesAdded = 0;

  /** `listed` has the ids of the works that have an entry to link to. */
  constructor(engine: Engine, selection: Selection, listed: ReadonlySet<string>) {
    this.#engine = engine;
    this.#selection = selection;
    this.#listed = listed;
  }

  /** Takes the citations in reading order. */
  write(occurrence: Occurrence): Formatted {
    const { works } = occurrence.citation;
    const cites = works.flatMap((work) => this.#citeOf(work) ?? []);
    if (cites.length === 0) return { nodes: occurrence.link.children };
    const isNarrative = works.find(({ key }) => this.#selection.idOf(key))?.form === 'author';
    const formatted = this.#format(this.#placed(cites, occurrence), isNarrative, occurrence);
    const unknown = works.filter(({ key }) => !this.#selection.idOf(key)).map(asWritten);
    if (unknown.length === 0) return formatted;
    return { nodes: [...formatted.nodes, text(` [${unknown.join('; ')}]`)] };
  }

  #citeOf({ key, prefix, suffix, form }: CitedWork): Cite | undefined {
    const id = this.#selection.idOf(key);
    if (!id) return undefined;
    return {
      id,
      ...(prefix && { prefix: /[([“‘]$/.test(prefix) ? prefix : `${prefix} ` }),
      ...this.#engine.locators.read(suffix),
      ...(form === 'year' && { 'suppress-author': true }),
    };
  }

  #placed(cites: Cite[], { note, notesSoFar }: Occurrence): Cite[] {
    const { isNoteStyle } = this.#engine;
    if (isNoteStyle && !note) this.#notesAdded++;
    if (!isNoteStyle && !note) return this.#positions.text.place(cites, 0);
    return this.#positions.notes.place(cites, notesSoFar + this.#notesAdded);
  }

  #format(cites: Cite[], isNarrative: boolean, occurrence: Occurrence): Formatted {
    const engine = this.#engine;
    const [first, ...rest] = cites as [Cite, ...Cite[]];
    const named = isNarrative ? engine.authors(first) : undefined;
    const authors = isNarrative ? (named ?? engine.familyNames(first)) : [];
    const isNewNote = engine.isNoteStyle && !occurrence.note;
    const dropsName = named && !this.#isIbid(first, named);
    const runs = engine.cite(dropsName ? [{ ...first, 'suppress-author': true }, ...rest] : cites);
    const nodes = (of: Run[]): Inline[] => this.#linked(of, occurrence);
    if (runs.length === 0 && !isNarrative) throw new Error('it prints nothing for such a work');
    if (runs.length === 0) return { nodes: nodes(authors) };
    if (isNewNote) {
      const children = nodes(engine.enclose(capitalized(runs, cites)));
      const position = occurrence.place;
      const note: Inline = { type: 'note', position, children: [{ type: 'paragraph', children }] };
      return { nodes: [...nodes(authors), note], mark: 'note' };
    }
    if (engine.isNoteStyle)
      return { nodes: nodes(this.#withinNote(authors, runs, cites, occurrence)) };
    const gap = authors.length > 0 && !isRaised(runs) ? [plain(' ')] : [];
    const mark = !isNarrative && isRaised(runs) ? 'superscript' : undefined;
    return { nodes: nodes([...authors, ...gap, ...engine.enclose(runs)]), mark };
  }

  /** Whether the style prints "ibid." in place of the name. The engine would suppress that word too. */
  #isIbid(cite: Cite, name: Run[]): boolean {
    if (!this.#engine.isNoteStyle || (cite.position ?? 0) < IBID) return false;
    const wordsOf = (runs: Run[]): string => runs.map((run) => run.text).join('');
    return !wordsOf(this.#engine.cite([cite])).includes(wordsOf(name));
  }

  /** A citation is a sentence of the note if it opens one, and else stands in brackets. */
  #withinNote(authors: Run[], runs: Run[], cites: Cite[], { before, after }: Occurrence): Run[] {
    const inner = this.#engine.withinSentence(runs);
    if (authors.length > 0) return [...authors, plain(' ('), ...inner, plain(')')];
    const opensSentence =
      !before || /[.?!][”’"')]?\s+$/.test(textNode(before)?.value.slice(-9) ?? '');
    if (!opensSentence) return [plain('('), ...inner, plain(')')];
    const next = textNode(after);
    if (next?.value.startsWith('.')) next.value = next.value.slice(1);
    else if (next && !/^\s*(?:\p{Lu}|$)/u.test(next.value)) return capitalized(runs, cites);
    return this.#engine.enclose(capitalized(runs, cites));
  }

  #linked(runs: Run[], { place }: Occurrence): Inline[] {
    const targetOf = (id: string) => {
      const [work, item] = [this.#selection.works.get(id), this.#selection.items.get(id)];
      if (!work || !item) return undefined;
      return { item, anchor: this.#listed.has(id) ? anchorFor(work.key) : undefined };
    };
    return linkedCitation(runs, targetOf, { isLong: this.#engine.isNoteStyle, position: place });
  }
}

/** A raised mark follows its word with no space, and the mark of a note follows punctuation too. */
export function closeUp({ nodes, mark }: Formatted, { before, after }: Occurrence): Inline[] {
  const [previous, next] = [textNode(before), textNode(after)];
  if (!mark) return nodes;
  if (previous && nodes.length === 1) previous.value = previous.value.trimEnd();
  const signs = mark === 'note' && next && /^[.,;:!?。，、]+/.exec(next.value)?.[0];
  if (!signs) return nodes;
  next.value = next.value.slice(signs.length);
  const isDoubled =
    signs === '.' && nodes.length === 1 && /[.?!][”"]?$/.test(previous?.value.slice(-2) ?? '');
  return isDoubled ? nodes : nodes.toSpliced(-1, 0, text(signs));
}
