/** What all passages share: inline markup, index entries, anchors and the marks that unnumber. */
import {
  type Inline,
  type Node,
  type Note,
  type Paragraph,
  type Place,
  type Reporter,
  walk,
} from '@pincite/model';
import { extractIndex } from './index-terms.js';
import { type InlineSettings, Scanner } from './inline/scanner.js';
import { type Line, placeOf, Span } from './lines.js';
import { NO_NUMBER } from './markers.js';
import type { LineRewriter } from './substitute.js';

/** What the readers of passages need from the document around them. */
export interface State {
  report: Reporter;
  inline: InlineSettings;
  /** Replaces the ids of the bibliography by short titles. */
  cite: LineRewriter;
  /** The `~^` notes so far. Those from `answered` on have no text yet. */
  awaited: Note[];
  answered: number;
  /** The names so far of sections that are kept out of the heading numbers. */
  placeholders: Set<string>;
}

export type Content = Pick<Paragraph, 'anchors' | 'index' | 'numbering' | 'position'> & {
  children: Inline[];
};

/** `~#` and `-#`, at the end of a line or as a word. */
const UNNUMBERED = /(?:^|(?<=\s))[~-]#(?=\s|$)|(?<!\\)[~-]#(?=$|\s*~\{)/g;

function withoutMarks(lines: Line[]): { lines: Line[]; numbering?: 'none' | 'inserted' } {
  if (!lines.some(({ text }) => NO_NUMBER.test(text))) return { lines };
  const cleaned = lines.map((line) => ({ ...line, text: line.text.replace(UNNUMBERED, '') }));
  const isMarked = cleaned.some((line, index) => line.text !== lines[index]?.text);
  return { lines: cleaned, numbering: isMarked ? 'none' : 'inserted' };
}

export function readInlines(
  lines: Line[],
  state: State,
  settings?: Partial<InlineSettings>,
): Content {
  const scanner = new Scanner(
    new Span(state.cite(lines)),
    settings ? { ...state.inline, ...settings } : state.inline,
  );
  const { children, anchors, awaited } = scanner.scan();
  for (const note of awaited) state.awaited.push(note);
  const content: Content = { children, position: placeOf(lines) };
  if (anchors.length > 0) content.anchors = anchors;
  return content;
}

export function readContent(
  all: Line[],
  state: State,
  settings?: Partial<InlineSettings>,
): Content {
  const { lines: text, index } = extractIndex(all, state.report);
  const { lines, numbering } = withoutMarks(text);
  const content = readInlines(lines, state, settings);
  while (content.children.at(-1)?.type === 'break') content.children.pop();
  if (index.length > 0) content.index = index;
  if (numbering) content.numbering = numbering;
  content.position = placeOf(all);
  return content;
}

/** Keeps notes that SiSU does not count from moving the marks of those that it does. */
export function insertNotes(parent: Node): void {
  walk(parent, (node) => {
    if (node.type === 'note') node.inserted = true;
  });
}

/** Keeps a passage that SiSU 7 would lose, without moving the numbers after it. */
export function rescue(
  node: Node & { numbering?: 'none' | 'inserted'; position?: Place | undefined },
  why: string,
  report: Reporter,
): void {
  node.numbering ??= 'inserted';
  insertNotes(node);
  const kept = node.numbering === 'none' ? 'It is kept' : 'It is kept under an inserted number';
  report.warn('rescued-text', `SiSU 7 loses this passage, since ${why}. ${kept}`, node.position);
}
