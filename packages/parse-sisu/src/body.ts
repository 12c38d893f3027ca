/** Turns chunks into blocks, keeping what runs from one to the next: lists, notes, numbering. */
import { type Block, type Metadata, type PassageNode, passageNodes } from '@pincite/model';
import type { BlockChunk } from './block-reader.js';
import { readCode, readGroup, readPoem } from './blocks.js';
import type { Chunk } from './chunks.js';
import type { Make } from './header/make.js';
import { type HeadingMarker, headingMarkerOf, readHeading } from './heading.js';
import { extractIndex } from './index-terms.js';
import { type Line, padded, placeOf, runsOf, withoutPrefix } from './lines.js';
import { Lists } from './lists.js';
import { BARE_HEADING, type Directive, HEADER_LIKE, INCLUDE, PAIRED_NOTE } from './markers.js';
import { readParagraph } from './paragraph.js';
import { readContent, rescue, type State } from './passage.js';
import { chunksOfRun, type TextChunk } from './run.js';
import { readTable } from './table.js';
import { insertNumber, leaveOrnamentUncounted, leaveUncounted } from './uncounted.js';

export interface BodySettings {
  make: Make;
  metadata: Metadata;
  /** Whether `1~` to `6~` mean `A~` to `3~`. */
  oldLevels: boolean;
}

function hasNoTitle([first]: Line[], heading: HeadingMarker | undefined): boolean {
  return Boolean(first && heading?.length && !/[ \t-\r]/.test(padded(first)));
}

/** Why SiSU 7 gives no number to a passage that it keeps, and whose notes it counts. */
function whyUncounted({ lines, isUncounted }: TextChunk, isUntitled: boolean): string | undefined {
  if (isUntitled) return 'the line of its marker holds no title';
  if (isUncounted) return 'text that touches it holds ~#, -# or a heading with no title';
  // Only a quotation keeps such lines. What SiSU does there with `@name:` alone varies.
  if (lines.some(({ text }) => HEADER_LIKE.test(text) && /\s/.test(text)))
    return 'a line of it looks like a header';
  return lines.some((line) => BARE_HEADING.test(padded(line)))
    ? 'a line of it looks like a heading with no title'
    : undefined;
}

class Body {
  readonly blocks: Block[] = [];
  readonly #settings: BodySettings;
  readonly #state: State;
  readonly #lists = new Lists();
  #numbersOff = false;
  /** Whether this is a `quote` between backticks, where the marker of a heading is text. */
  #isQuoted = false;
  #last: PassageNode | undefined;

  constructor(settings: BodySettings, state: State) {
    this.#settings = settings;
    this.#state = state;
  }

  read(chunk: Chunk): void {
    if (chunk.kind === 'directive') this.#directive(chunk.directive, chunk.line);
    else if (chunk.kind === 'block') this.#block(chunk);
    else if (chunk.kind === 'text' && !this.#annotatesLast(chunk)) this.#passage(chunk);
  }

  #add(block: Block): void {
    this.#lists.end();
    this.blocks.push(block);
    this.#last = passageNodes(block).at(-1) ?? this.#last;
  }

  #directive(directive: Directive, line: Line): void {
    const position = placeOf([line]);
    if (directive === 'rule') this.#add({ type: 'thematicBreak', position });
    else if (directive === 'page' || directive === 'column') {
      this.#add({ type: 'pageBreak', kind: directive, position });
    } else this.#numbersOff = directive === 'numbers-off';
  }

  #block(chunk: BlockChunk): void {
    const state = this.#state;
    if (chunk.name === 'code') this.#add(readCode(chunk, state));
    else if (chunk.name === 'group') this.#add(readGroup(chunk, state));
    else if (chunk.name === 'poem') for (const verse of readPoem(chunk, state)) this.#add(verse);
    else if (chunk.name === 'quote') this.#quote(chunk);
    else this.#add(readTable(chunk, state));
  }

  #quote({ form, lines, bounds }: BlockChunk): void {
    const inner = new Body(this.#settings, this.#state);
    inner.#numbersOff = this.#numbersOff;
    inner.#isQuoted = /^``` +quote/.test(bounds[0]?.text ?? '');
    // SiSU only strips bare backticks, and reads what is between them as any other text.
    const isBare = form === 'tic' && !inner.#isQuoted;
    for (const run of runsOf(lines)) {
      const isCut = isBare && !run.some(({ text }) => INCLUDE.test(text));
      if (!isCut) inner.read({ kind: 'text', lines: run });
      else for (const chunk of chunksOfRun(run, false, this.#state.report)) inner.read(chunk);
    }
    this.#add({ type: 'blockquote', children: inner.blocks, position: placeOf(bounds) });
  }

  /** Takes the text of paired notes, and the index entries that follow a block. */
  #annotatesLast({ lines, lostTo }: TextChunk): boolean {
    if (PAIRED_NOTE.test(lines[0]?.text ?? '')) {
      for (const note of notesOf(lines)) this.#answerNote(note);
      return true;
    }
    if (!lostTo || !this.#last || !/^\s*=\{/.test(lines[0]?.text ?? '')) return false;
    const { lines: rest, index } = extractIndex(lines, this.#state.report);
    if (index.length > 0) this.#last.index = [...(this.#last.index ?? []), ...index];
    if (rest.length > 0) this.#passage({ kind: 'text', lines: rest, lostTo });
    return true;
  }

  #answerNote(lines: Line[]): void {
    const text = withoutPrefix(lines, PAIRED_NOTE.exec(lines[0]?.text ?? '')?.[0].length ?? 0);
    const note = this.#state.awaited[this.#state.answered];
    if (!note) {
      this.#passage({ kind: 'text', lines: text, lostTo: 'no ~^ calls this note' });
      return;
    }
    this.#state.answered++;
    const { index, numbering, ...content } = readContent(text, this.#state);
    note.children = [{ type: 'paragraph', ...content }];
    if (index && this.#last) this.#last.index = [...(this.#last.index ?? []), ...index];
  }

  /** SiSU leaves the marker of such an item in its text, which is then no scene break. */
  #isQuotedItem([first]: Line[]): boolean {
    return this.#isQuoted && /^\s*_/.test(first?.text ?? '');
  }

  #passage(chunk: TextChunk): void {
    const { lines, lostTo } = chunk;
    const { make, metadata, oldLevels } = this.#settings;
    const written = headingMarkerOf(lines[0]?.text ?? '', make, oldLevels);
    const marker = this.#isQuoted ? undefined : written;
    const { node, item } = marker
      ? { node: readHeading(lines, marker, metadata, this.#state), item: undefined }
      : readParagraph(lines, this.#state);
    if (this.#numbersOff) node.numbering = 'none';
    const isUntitled = hasNoTitle(lines, written);
    const why = whyUncounted(chunk, isUntitled);
    if (lostTo) rescue(node, lostTo, this.#state.report);
    else if (why) insertNumber(node, why, this.#state.report);
    else if (marker) leaveOrnamentUncounted(node, withoutPrefix(lines, marker.length));
    else if (!this.#isQuotedItem(lines)) leaveUncounted(node, lines, this.#state.report);
    if (node.type === 'heading') {
      if (lostTo || isUntitled) node.plain = true;
      this.#lists.restartNumbers();
    }
    if (item && node.type === 'paragraph') this.#lists.add(node, item, this.blocks);
    else this.#add(node);
    this.#last = node;
  }
}

/** Several `^~` notes may follow each other without blank lines. */
function notesOf(lines: Line[]): Line[][] {
  const notes: Line[][] = [];
  for (const line of lines) {
    if (PAIRED_NOTE.test(line.text)) notes.push([]);
    notes.at(-1)?.push(line);
  }
  return notes;
}

export function readBody(chunks: readonly Chunk[], settings: BodySettings, state: State): Block[] {
  const body = new Body(settings, state);
  for (const chunk of chunks) body.read(chunk);
  return body.blocks;
}
